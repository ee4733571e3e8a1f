import { describe, expect, test } from 'vitest';
import { migrateAndCompare, tsconfig } from '../support/index.js';
import { converted, program, USERS } from './support.js';

test('converts a function, and narrows its caller with isNone', async () => {
  const text = await converted(`type Id = number;
interface User { name: string }
const users: User[] = [{ name: 'ada' }];

function find(id: Id): User | undefined {
  return users.find((_, index) => index === id);
}

function welcome(id: Id, greet: (user: User) => void): void {
  const user = find(id);
  if (user === undefined) return;
  greet(user);
}

export const main = () => [0, 1].forEach((id) => welcome(id, trace));
`);
  expect(text).toContain(`function find(id: Id): Option<User> {
  return Option.fromNullable(users.find((_, index) => index === id));
}`);
  expect(text).toContain(`  const user = find(id);
  if (user.isNone()) return;
  greet(user.value);`);
});

describe('returns', () => {
  test('a bare return and the end of the body give none', async () => {
    const declaration = `function sign(n: number): number | undefined {
  if (n === 2) return;
  if (n === 0) return n;
  // the rest have none
}`;
    expect(await converted(program(declaration, 'trace(sign(id));'))).toContain(`
  if (n === 2) return none;
  if (n === 0) return some(n);
  // the rest have none
  return none;
}`);
  });

  test('a bare return does not run on into the next line', async () => {
    const declaration = `function pair(n: number): number[] | undefined {
  if (n === 2) return
  [n] = [n + 1]
  return[n]
}`;
    const text = await converted(program(declaration, 'trace(pair(id))'));
    expect(text).toContain('return none;\n  [n] = [n + 1]\n  return some([n])');
  });

  test('an arrow that returns a cast object still returns it', async () => {
    const declaration = `interface Row { id: number }
const find = (id: number) => ({ id }) as Row | null;`;
    expect(await converted(program(declaration, 'trace(find(id));'))).toContain(
      'const find = (id: number): Option<Row> => Option.fromNullable(({ id }) as Row | null);',
    );
  });

  test('brackets with a comment become those of the call', async () => {
    const declaration = `function parts(n: number): number[] | null {
  if (n === 2) return null;
  return (
    // both of them
    [n, n]
  );
}`;
    const text = await converted(program(declaration, 'trace(parts(id));'));
    expect(text).toContain('return some(\n    // both of them\n    [n, n]\n  );');
  });

  test('a line that grows too long is broken', async () => {
    const value = "['the first of the names', 'the second one'].find((_, i) => i === n)";
    const text = await converted({
      'main.ts': program(
        `function at(n: number): string | undefined {\n  return ${value};\n}`,
        'trace(at(id));',
      ),
      '.prettierrc': '{ "printWidth": 80 }',
    });
    expect(text).toContain(`  return Option.fromNullable(\n    ${value}`);
  });

  test('converted functions hand one another their Options, recursion included', async () => {
    const declarations = `${USERS}
function previous(id: number): User | undefined { return id < 0 ? undefined : find(id) ?? previous(id - 1); }
function orNull(id: number): User | null { return find(id) ?? null; }
function nameOf(id: number): string | undefined { return find(id)?.name; }
function checked(id: number): User | null { const user = find(id); if (!user) return null; return user; }`;
    const text = await converted(
      program(declarations, 'trace(previous(id), orNull(id), nameOf(id), checked(id));'),
    );
    expect(text).toContain('return id < 0 ? none : find(id).orElse(() => previous(id - 1));');
    expect(text).toContain('orNull(id: number): Option<User> { return find(id); }');
    expect(text).toContain('return find(id).map((user) => user.name); }');
    expect(text).toContain('if (user.isNone()) return none; return user;');
  });

  test('a Result that was unwrapped to null becomes an Option directly', async () => {
    const declarations = `import { Result } from '@turnout/core';
function big(n: number): bigint | null { return Result.try(() => BigInt(n / 2)).unwrapOr(null); }
function parse(text: string): object | null { return Result.try(() => JSON.parse(text)).unwrapOr(null); }`;
    const text = await converted(
      program(declarations, "trace(big(id), parse(['{}', 'null'][id] ?? '{'));"),
    );
    expect(text).toContain('return Result.try(() => BigInt(n / 2)).toOption();');
    expect(text).toContain(
      'Option.fromNullable(Result.try(() => JSON.parse(text)).unwrapOr(null))',
    );
  });

  test('converting one function at a time ends as converting all does', async () => {
    const input = program(
      `${USERS}function outer(id: number): User | undefined { return find(id); }`,
      'trace(outer(id));',
    );
    const first = await converted(input, { only: ['find'] });
    expect(first).toContain('User | undefined { return find(id).toUndefined(); }');
    expect(await converted(first)).toBe(await converted(input));
  });

  test('names that are taken get an alias', async () => {
    const declaration = `function pick(some: number, none = 2): number | null { return some === none ? null : some; }`;
    expect(await converted(program(declaration, 'trace(pick(id));'))).toContain(
      'some === none ? turnoutNone : turnoutSome(some)',
    );
  });
});

describe('promises', () => {
  const FETCH = `const fetchName = (id: number): Promise<string | null> => names(id);
const names: (id: number) => Promise<any> = (id) => id < 2 ? Promise.resolve(id ? null : '') : Promise.reject(new Error());`;
  const only = ['name'];

  test('a returned promise is awaited, or chained where a catch would then cover it', async () => {
    const declarations = `${FETCH}
async function name(id: number): Promise<string | null> {
  if (id === 0) return fetchName(id);
  try { return fetchName(id); } catch { return 'caught'; } finally { trace('end'); }
}`;
    const text = await converted(program(declarations, "trace((await name(id)) ?? 'none');"), {
      only,
    });
    expect(text).toContain('if (id === 0) return Option.fromNullable(await fetchName(id));');
    expect(text).toContain('try { return fetchName(id).then(Option.fromNullable); }');
  });

  test('a function that is not async resolves to an Option', async () => {
    const declaration = `function name(id: number): Promise<string | null> {
  if (id === 0) return Promise.resolve(null);
  if (id === 1) return Promise.reject(new Error());
  return new Promise((resolve) => resolve('ada'));
}`;
    const text = await converted(program(declaration, 'trace(await name(id));'));
    expect(text).toContain('return Promise.resolve(none);');
    expect(text).toContain(
      "new Promise<string | null>((resolve) => resolve('ada')).then(Option.fromNullable)",
    );
  });

  test('a thenable behind any is still adopted', async () => {
    const declaration = `const later: any = { then: (resolve: (value: null) => void) => resolve(null) };
async function name(id: number): Promise<string | null> { return id ? later : 'ada'; }`;
    expect(await converted(program(declaration, 'trace(!(await name(id)));'))).toContain(
      "id ? Option.fromNullable(await later) : some('ada')",
    );
  });

  test('a promise that may be absent is a value like any other', async () => {
    const declaration = `function pending(id: number): Promise<number> | undefined { if (id) return Promise.resolve(id); }`;
    const text = await converted(program(declaration, 'trace(await pending(id));'));
    expect(text).toContain('Option<Promise<number>>');
    expect(text).toContain('await pending(id).toUndefined()');
  });
});

describe('return types', () => {
  test('lose their empties, wherever those are written', async () => {
    const declarations = `export type Maybe<T> = T | null;
type MaybeId = number | undefined;
function a(id: number): null | (() => number) { return id ? () => id : null; }
function b(id: number): Maybe<number[]> { return id ? [id] : null; }
function c(id: number): MaybeId { return id || undefined; }
function d(id: number): string /* a name */ | number | null { return id || null; }`;
    const text = await converted(program(declarations, 'trace(a(id), b(id), c(id), d(id));'));
    expect(text.match(/(?<=\(id: number\): )Option<.*>(?= \{)/g)).toEqual([
      'Option<() => number>',
      'Option<number[]>',
      'Option<NonNullable<MaybeId>>',
      'Option<string /* a name */ | number>',
    ]);
  });

  test('are written out where literals would widen', async () => {
    const declaration = `const level = async (n: number) => (n > 1 ? 'high' : n ? 'low' : null);`;
    const text = await converted(
      program(declaration, "const l: 'high' | 'low' | null = await level(id); trace(l);"),
    );
    expect(text).toContain("async (n: number): Promise<Option<'high' | 'low'>> =>");
  });

  test('change in JSDoc, and JavaScript gains no type syntax', async () => {
    const text = await converted({
      'tsconfig.json': tsconfig({ allowJs: true, checkJs: true }),
      'main.js': `/**
 * @param {number} id
 * @returns {?string[]} the tags
 */
function tagsOf(id) { return id ? ['a'] : null; }
/** @param {unknown} id
@returns {string | null} */
const textOf = (id) => { return /** @type {string} */ (id); };
/** @param {number} id */
const rowOf = (id) => (id ? { id } : undefined);
export const main = () => [0, 1].forEach((id) => trace(tagsOf(id), !rowOf(id), textOf(id)));
`,
    });
    expect(text).toContain("@returns {import('@turnout/core').Option<string[]>} the tags");
    expect(text).toContain('return some(/** @type {string} */ (id)).filter(');
    expect(text).toContain('const rowOf = (id) => (id ? some({ id }) : none);');
  });
});

describe('across files', () => {
  test('callers change through barrels and namespaces, and exports keep the old value', async () => {
    const { files, report } = await migrateAndCompare('nullable', {
      'find.ts':
        'export function find(id: number): number[] | null {\r\n\treturn id ? [id] : null;\r\n}\r\n',
      'index.ts': "export { find as lookUp } from './find.js';\n",
      'first.ts':
        "import * as api from './index.js';\nconst first = api.lookUp(0);\nif (!first) trace('none');\nexport { first };\n",
      'main.ts': "import { first } from './first.js';\ntrace(first);\n",
    });
    expect(report.changed).toEqual(['find.ts', 'first.ts']);
    expect(files['find.ts']).toContain('{\r\n\treturn id ? some([id]) : none;\r\n}\r\n');
    expect(files['first.ts']).toContain('const first = api.lookUp(0).toNullable();');
  });

  test('JSX children get the old value and no marker', async () => {
    const text = await converted({
      'tsconfig.json': tsconfig({ jsx: 'react' }),
      'main.tsx': `declare global { namespace JSX { interface IntrinsicElements { p: object } } }
const React = { createElement: (...parts: unknown[]) => parts };
function count(id: number): number | null { return id < 2 ? id : null; }
export const main = () => [0, 1, 2].map((id) => <p>n: {count(id)} {count(id) && <p />}</p>);
`,
    });
    expect(text).toContain('<p>n: {count(id).toNullable()} {count(id).toNullable() && <p />}</p>');
  });

  test('a constant that may not be set yet stays a lazy fallback', async () => {
    const text = await converted(`trace(label(1));
const FALLBACK = 'none';
function name(id: number): string | null { return id ? 'ada' : null; }
function label(id: number): string { return name(id) ?? FALLBACK; }
export {};
`);
    expect(text).toContain('name(id).unwrapOrElse(() => FALLBACK)');
  });
});
