import fc from 'fast-check';

/** Where a piece of code stands. Each piece falls back to something that is legal there. */
interface Scope {
  isAsync: boolean;
  isGenerator: boolean;
  inLoop: boolean;
  variables: string[];
  caught: boolean;
  next: () => number;
}
type Code = (scope: Scope) => string;

const pick = (...codes: Code[]) => fc.constantFrom(...codes);
const step: Code = (s) => `step(${s.next()})`;
const awaited: Code = (s) => (s.isAsync ? `await later(${s.next()})` : step(s));
const variable = fc.nat(5).map(
  (n): Code =>
    (s) =>
      s.variables.at(-1 - (n % s.variables.length))!,
);

const value: fc.Arbitrary<Code> = fc.oneof(
  { weight: 5, arbitrary: pick(step, awaited) },
  { weight: 2, arbitrary: variable },
  {
    weight: 2,
    arbitrary: pick(
      () => `'fixed'`,
      (s) => (s.caught ? 'String(error)' : `''`),
    ),
  },
  pick(
    (s) => `${step(s)} + (${awaited(s)})`,
    (s) => `flip() ? ${awaited(s)} : ${step(s)}`,
    (s) => (s.isAsync ? `await later(${s.next()}, ${step(s)})` : 'box.text'),
    (s) => `loose(${s.next()})`,
  ),
);

const returned: fc.Arbitrary<Code> = fc.oneof(
  { weight: 6, arbitrary: value },
  value.map(
    (v): Code =>
      (s) =>
        `ok(${v(s)})`,
  ),
  value.map(
    (v): Code =>
      (s) =>
        `err(${v(s)})`,
  ),
  pick(
    () => '',
    () => 'null',
    (s) => `later(${s.next()})`,
  ),
);

const exit: fc.Arbitrary<Code> = fc.oneof(
  {
    weight: 4,
    arbitrary: returned.map(
      (v): Code =>
        (s) =>
          `return ${v(s)};`,
    ),
  },
  pick(
    (s) => (s.caught ? 'throw error;' : `throw new TypeError('${s.next()}');`),
    (s) => (s.inLoop ? 'break;' : 'return;'),
    (s) => (s.inLoop ? 'continue;' : 'return null;'),
  ),
);

const simple: fc.Arbitrary<Code> = fc.oneof(
  {
    weight: 3,
    arbitrary: pick(step, awaited).map(
      (v): Code =>
        (s) =>
          `${v(s)};`,
    ),
  },
  {
    weight: 3,
    arbitrary: fc.tuple(variable, value).map(
      ([x, v]): Code =>
        (s) =>
          `${x(s)} = ${v(s)};`,
    ),
  },
  value.map(
    (v): Code =>
      (s) =>
        `box.text = ${v(s)};`,
  ),
  fc.tuple(variable, value).map(
    ([x, v]): Code =>
      (s) =>
        `[${x(s)}] = [${v(s)}];`,
  ),
  variable.map(
    (x): Code =>
      (s) =>
        `trace(${x(s)});`,
  ),
  pick(
    (s) => (s.caught ? 'trace(error);' : 'peek();'),
    (s) => (s.isGenerator ? `yield ${step(s)};` : 'peek();'),
    (s) => (s.caught ? 'if (!(error instanceof RangeError)) throw error;' : `${step(s)};`),
  ),
);

/** Declares a variable, under one of so few names that they often hide one another. */
const declaring = fc
  .tuple(value, fc.constantFrom('x', 'y'), fc.nat(2))
  .map(([v, name, use]): Code => (s) => {
    const initial = v({ ...s, variables: s.variables.filter((each) => each !== name) });
    return `let ${name} = ${initial};\n${[`return [${name}];`, `return ok(${name});`, `shared = ${name};`][use]}`;
  });

const { block, attempt } = fc.letrec<{ block: Code; statement: Code; attempt: Code }>((tie) => ({
  block: fc
    .tuple(
      fc.array(tie('statement'), { maxLength: 2 }),
      fc.oneof(
        pick(() => ''),
        exit,
        simple,
        declaring,
      ),
    )
    .map(
      ([statements, last]): Code =>
        (s) =>
          `{\n${[...statements, last].map((each) => each(s)).join('\n')}\n}`,
    ),
  statement: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'statement' },
    { weight: 6, arbitrary: simple },
    {
      weight: 3,
      arbitrary: exit.map(
        (e): Code =>
          (s) =>
            `if (flip()) ${e(s)}`,
      ),
    },
    tie('attempt'),
    tie('block').map(
      (b): Code =>
        (s) =>
          `if (flip()) ${b(s)}`,
    ),
  ),
  attempt: fc
    .tuple(tie('block'), tie('block'), fc.nat(9), fc.boolean())
    .map(([body, handler, extra, caught]): Code => (s) => {
      const forwards = [`v${s.next()}`, `v${s.next()}`].slice(0, extra < 4 ? 1 + (extra >> 1) : 0);
      const inner = { ...s, variables: [...s.variables, ...forwards] };
      const sets = forwards.map((name) => `${name} = ${awaited(s)};`).join('\n');
      return [
        ...forwards.map((name) => (extra === 1 ? `let ${name} = '';` : `let ${name};`)),
        `try ${sets && extra !== 3 ? `{ ${sets} }` : body(inner).replace('{', `{\n${sets}`)}`,
        `catch ${caught ? '(error) ' : ''}${handler({ ...inner, caught: caught || s.caught })}`,
        extra === 9 ? `finally { ${step(s)}; }` : '',
        ...forwards.map((name) => `trace(${name});`),
      ].join('\n');
    }),
}));

/** A function around a `try`, whose failures and branches depend on the round it is called in. */
export const generatedFunction = fc
  .tuple(attempt, fc.option(fc.oneof(block, exit), { freq: 2 }), fc.nat(7), fc.nat(3))
  .map(([main, after, kind, place]) => {
    let count = 0;
    const isAsync = kind % 2 === 1;
    const isGenerator = kind >= 6;
    const variables = ['shared', 'x', 'y'];
    const scope = {
      isAsync,
      isGenerator,
      inLoop: false,
      variables,
      caught: false,
      next: () => count++,
    };
    const body = place
      ? main(scope)
      : `for (const _ of [1, 2]) {\n${main({ ...scope, inLoop: true })}\n}`;
    return `${isAsync ? 'async ' : ''}function${isGenerator ? '*' : ''} () {
      let x = 'x';
      let y = 'y';
      const peek = () => trace(x, shared);
      ${body}
      ${after?.(scope) ?? ''}
    }`;
  });

export const WORLD = `
let state = 1;
function chance(oneIn: number) {
  state = (state * 48271) % 2147483647;
  return state % oneIn === 0;
}
export const flip = () => chance(2);
export function step(id: number): string {
  trace('step', id);
  if (chance(4)) throw chance(2) ? new RangeError(\`\${id}\`) : id;
  return \`value \${id}\`;
}
export function later(id: number, _?: string): Promise<string> {
  const text = step(id);
  return chance(4) ? Promise.reject(new RangeError(text)) : Promise.resolve(text);
}
/** Gives a thenable that the checker knows nothing of. */
export const loose = (id: number): any => ({ then: (_: unknown, reject: Function) => reject(id) });
export const box = { get text() { return step(-1); }, set text(value) { trace(value); step(-2); } };

export async function play(functions: (() => any)[], seen: () => unknown) {
  for (const [index, fn] of functions.entries()) {
    for (let round = 1; round <= 12; round++) {
      state = round * 7919 + index;
      try {
        const outcome = await fn();
        if (!outcome?.next) trace(index, outcome);
        for (let done = !outcome?.next; !done; ) {
          const item = await (chance(4) ? outcome.throw('in') : outcome.next());
          trace(index, await item.value);
          done = item.done;
        }
      } catch (thrown) {
        trace(index, 'threw', thrown);
      }
      trace(seen());
    }
  }
}
`;

export function programOf(functions: string[]) {
  return `import { err, ok } from '@turnout/core';
import { box, flip, later, loose, play, step } from './world';
let shared = 'shared';
export const main = () => play([${functions.join(',\n')}], () => shared);
`;
}
