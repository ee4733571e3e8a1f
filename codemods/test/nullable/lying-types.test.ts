import { describe, expect, test } from 'vitest';
import { migrateAndCompare, tsconfig } from '../support/index.js';
import { converted, program } from './support.js';

const DATA = `interface Row { id: number }
const rows: Row[] = [{ id: 0 }];
const byKey: Record<string, Row> = {};
const loose: any[] = [undefined, 0, null];
`;
const EVERY_USE = `trace(get(id), get(id) === null, get(id) == null, !get(id), get(id) ?? 'none', get(id)?.id);
  const row = get(id);
  if (row !== null) trace(row);`;

test('a function typed null keeps apart an undefined that gets in, by any way', async () => {
  const ways = {
    index: ['', 'rows[id]'],
    indexSignature: ['', 'byKey.missing'],
    any: ['', 'loose[id]'],
    cast: ['const unknown: unknown = loose[id];', 'unknown as Row'],
    nonNull: ['', 'rows.find((row) => row.id > id)!'],
    variable: ['let row = rows[0]; row = rows[id];', 'row'],
    unsetVariable: ['let row!: Row;', 'row'],
    setInCallback: ['let row: Row; rows.slice(id).forEach((each) => { row = each; });', 'row!'],
    indexedThis: [
      'class Bag { [key: string]: Row; constructor() { this.first = rows[id]; } } const [row = null, ...rest] = [null, ...Object.values(new Bag())]; for (const each of rest) return each;',
      'row',
    ],
    listOfSameShape: [
      'const fill = (add: (list: { id: number }[]) => void) => { const list: Row[] = []; add(list); return list; }; for (const each of fill((list) => list.push(rows[id]))) return each;',
      'null',
    ],
    baseConstructor: [
      'abstract class View { shown = this.show(); abstract show(): Row; } class Page extends View { top = { id }; show() { return this.top; } }',
      'new Page().shown',
    ],
    staticOrder: [
      'class Site { static shown: Row = Site.show(); static home = { id }; static show(): Row { return Site.home; } }',
      'Site.shown',
    ],
    hoisted: ['const read = (): Row => late; const early = read(); var late = { id };', 'early'],
    destructuring: ['const [, second] = rows;', 'second'],
    parsedData: ["const data = JSON.parse('{}') as { row: Row };", 'data.row'],
    helper: ['const head = <T,>(items: T[]): T => items[id];', 'head(rows)'],
    callback: ['', '[id].map((i) => rows[i]).reduce((_, row) => row)'],
    field: ['class Box { row = { id }; constructor() { this.row = rows[id]; } }', 'new Box().row'],
    unsetField: ['class Box { row!: Row }', 'new Box().row'],
    getter: ['const box = { get row(): Row { return rows[id]; } };', 'box.row'],
    literalThis: ['const box = { row: rows[id], get() { return this.row; } };', 'box.get()'],
    call: ['const at = (i: number): Row => rows[i];', 'at.call(null, id)'],
    patch: [
      'type Box = { row: Row }; const box: Box = { row: { id } }; const patch: Partial<Box> = { row: undefined }; Object.assign(box, patch);',
      'box.row',
    ],
    genericPatch: [
      'class Store<S> { constructor(public state: S) {} set(patch: Partial<S>) { this.state = { ...this.state, ...patch }; } } const store = new Store({ kept: { id } }); store.set({ kept: undefined });',
      'store.state.kept',
    ],
    constructorPatch: [
      'class Form { first = { id }; constructor(init: Partial<Form>) { Object.assign(this, init); } }',
      'new Form({ first: undefined }).first',
    ],
    abstractGetter: [
      'abstract class Page { abstract get top(): Row; } class Home extends Page { get top() { return rows[id]; } } const page: Page = new Home();',
      'page.top',
    ],
    tableEntry: [
      "const table = { made: (): Row => ({ id }), read: (): Row => rows[id] }; const key = (id ? 'read' : 'made') as keyof typeof table;",
      'table[key]()',
    ],
    choiceOfObjects: [
      'const made = { row: (): Row => ({ id }) }; const read = { row: (): Row => rows[id] }; const source = id < 0 ? made : read;',
      'source.row()',
    ],
    choiceOfClassOrObject: [
      'class Made { take(): Row { return { id }; } } const source = id < 0 ? new Made() : { take: (): Row => rows[id] };',
      'source.take()',
    ],
    choiceOfNamedFunctions: [
      'function made(): Row { return { id }; } function read(): Row { return rows[id]; } const source = id < 0 ? { pick: made } : { pick: read };',
      'source.pick()',
    ],
    detachedOverride: [
      'class Base { fetch(): Row { return { id }; } } class Sub extends Base { override fetch() { return rows[id]; } } const base: Base = new Sub(); const detached = base.fetch;',
      'detached()',
    ],
    functionFromGetter: [
      'class Lazy { get lookUp() { return (): Row => rows[id]; } }',
      'new Lazy().lookUp()',
    ],
    addedFunction: [
      'class Hooks { all = [(): Row => ({ id })]; } const hooks = new Hooks(); hooks.all.unshift(() => rows[id]);',
      'hooks.all[0]()',
    ],
    staticOverride: [
      'class Base { static seed: Row = { id }; static sow(): Row { return this.seed; } } class Sub extends Base { static override seed = rows[id]; }',
      'Sub.sow()',
    ],
    overriddenFactory: [
      'class Base { reader(): () => Row { return () => ({ id }); } } class Sub extends Base { override reader() { return () => rows[id]; } } const base: Base = new Sub(); const read = base.reader();',
      'read()',
    ],
    staleNarrowing: [
      'const box: { row?: Row } = { row: { id } }; if (!box.row) return null; Object.assign(box, { row: undefined });',
      'box.row',
    ],
  };
  const names = Object.keys(ways).map((way) => `${way}Of`);
  const declarations = Object.values(ways).map(
    ([before, value], index) =>
      `function ${names[index]}(id: number): Row | null { ${before} return id === 0 ? null : ${value}; }`,
  );
  const uses = names.map((name) => `{ trace('${name}'); ${EVERY_USE.replaceAll('get', name)} }`);
  const text = await converted(program(DATA + declarations.join('\n'), uses.join('\n')));
  expect(text.match(/: Option<Row>/g)).toHaveLength(names.length);
});

test.each([
  [
    'an optional member',
    'const query: { row?: Row } = { row: undefined };',
    'Object.values(query)',
  ],
  ['a sized array', '', 'Array<Row>(2)'],
  ['an array-like', '', 'Array.from<Row>({ length: 2 })'],
  ['a borrowed push', 'const list: Row[] = []; list.push.apply(list, [rows[9]]);', 'list'],
  [
    'a function with another name for the type',
    'const list: Row[] = []; function fill(into: { id: number }[]) { into.push(rows[9]); } fill(list);',
    'list',
  ],
  ['a key', 'const seen = new Map<Row, number>(); seen.set(rows[9], 1);', 'seen.keys()'],
  ['a named entry', 'byKey.first = rows[9];', 'Object.values(byKey)'],
  ["a library's field", "const error = new Error(); error.name = ['a'][9];", '[error.name]'],
  ['a longer length', 'const list: Row[] = []; list.length = 2;', 'list'],
  ['a swap', 'const list: Row[] = [{ id: 1 }]; [list[0], list[1]] = [list[1], list[0]];', 'list'],
  ['an iterator', 'class Ring { *[Symbol.iterator]() { yield rows[9]; } }', 'new Ring()'],
  ['a group', "const [, ...groups] = /(b)?/.exec('a')!;", 'groups'],
])('a loop can meet an undefined from %s', async (_, before, list) => {
  const declaration = `function head(): Row | string | null { for (const each of ${list}) return each; return null; }`;
  const text = await converted(program(DATA + before + declaration, "trace(head() ?? 'none');"));
  expect(text).toContain('return Option.fromNullable(each);');
});

test('an argument can lie too', async () => {
  const declaration = `function keep(row: Row, id: number): Row | null { return id ? row : null; }`;
  const text = await converted(
    program(DATA + declaration, "trace(keep(rows[id], id) ?? 'none', keep(rows[id], id));"),
  );
  expect(text).toContain("keep(rows[id], id).toNullable() ?? 'none'");
});

test('a variable that a callback sets may be falsy, though the checker takes it for null', async () => {
  const declaration = `function last(id: number): number | null {
  let found: number | null = null;
  [0, 1].slice(0, id).forEach((each) => { found = each; });
  return found;
}`;
  const text = await converted(program(declaration, 'trace(!last(id));'));
  expect(text).toContain('!last(id).isSomeAnd(Boolean)');
});

test('an Option that may hold an empty is not handed on as one that cannot', async () => {
  const declarations = `async function get(id: number): Promise<Row | null> { return id ? rows[id] : null; }
async function outer(id: number): Promise<Row | null> { return (await get(id)); }`;
  const text = await converted(
    program(DATA + declarations, 'trace(await get(id), !(await outer(id)));'),
  );
  expect(text).toContain('return Option.fromNullable((await get(id)).toNullable());');
});

test('a guard makes an index trustworthy again', async () => {
  const declaration = `function get(id: number): Row | null { const row = rows[id]; if (!row) return null; return row; }`;
  const text = await converted(program(DATA + declaration, EVERY_USE));
  expect(text).toContain(
    "get(id).isNone(), get(id).isNone(), get(id).isNone(), get(id).unwrapOr('none')",
  );
});

test('a test of a property says nothing once other code has run', async () => {
  const ways = {
    call: 'if (!queue.length) return null; queue.pop(); return queue.length;',
    condition: 'if (queue.length && queue.pop()) return queue.length; return null;',
    index: 'if (!queue[at.i]) return null; at.i++; return queue[at.i];',
    owner: 'if (!box.at.i) return null; box.at = { i: 0 }; return box.at.i;',
    loop: 'if (!queue.length) return null; for (let i = 0; ; i++) { if (i) return queue.length; queue.pop(); }',
    readonly: 'if (!view.top) return null; queue.pop(); return view.top;',
  };
  const declarations = Object.entries(ways).map(
    ([way, body]) => `function ${way}Of(id: number): number | null {
  const queue = [1, 2].slice(0, id), at = { i: 0 }, box = { at: { i: id } };
  const view: View = { get top() { return queue.length ? 1 : null; } };
  ${body}
}`,
  );
  const uses = Object.keys(ways).map((way) => `trace(!${way}Of(id), ${way}Of(id) ?? 'none');`);
  const view = 'interface View { readonly top: 1 | null }';
  const { report } = await migrateAndCompare(
    'nullable',
    program([view, ...declarations].join('\n'), uses.join('\n')),
  );
  expect(report.converted).toBe(declarations.length);
});

test('JSON.stringify may give undefined, though not for a plain object', async () => {
  const declarations = `function show(value: unknown): string | null { try { return JSON.stringify(value); } catch { return null; } }
function showId(id: number): string | null { return id ? JSON.stringify({ id }) : null; }`;
  const text = await converted(
    program(DATA + declarations, "trace(show(loose[id]) ?? 'none', showId(id));"),
  );
  expect(text).toContain('Option.fromNullable(JSON.stringify(value))');
  expect(text).toContain('some(JSON.stringify({ id }))');
});

test('the JSON of an invalid date is not taken for a value', async () => {
  const declaration = `function iso(id: number): string | undefined { if (id) return new Date(id > 1 ? NaN : 0).toJSON(); }`;
  const text = await converted(program(declaration, "trace(iso(id) ?? 'none');"));
  expect(text).toContain('Option.fromNullable(new Date(');
});

test('an index in a function typed undefined is not taken for a value', async () => {
  const declaration = `function get(id: number): Row | undefined { return rows[id]; }`;
  const text = await converted(program(DATA + declaration, 'trace(get(id) === undefined);'));
  expect(text).toContain('return Option.fromNullable(rows[id]);');
});

test('both empties become None when no caller tells them apart', async () => {
  const declaration = `function get(id: number): Row | null | undefined { if (id) return id === 1 ? null : { id }; }`;
  const text = await converted(
    program(
      DATA + declaration,
      "trace(get(id) ?? 'none'); const row = get(id); if (row) trace(row);",
    ),
  );
  expect(text).toContain('if (id) return id === 1 ? none : some({ id }); return none; }');
});

describe('a generic function', () => {
  const FIRST = 'function first<T>(items: T[]): T | undefined { return items[0]; }';

  test('uses fromNullable when no caller passes null', async () => {
    const text = await converted(program(FIRST, 'trace(first([0, 1].slice(id)));'));
    expect(text).toContain('Option<T> { return Option.fromNullable(items[0]); }');
  });

  test('keeps a null element as a value', async () => {
    const text = await converted(program(FIRST, 'trace(first([null, 0].slice(id)));'));
    expect(text).toContain('some(items[0]).filter((value) => value !== undefined)');
  });
});

test('without null checks, what is not spelled out may be either empty', async () => {
  const declaration = `function nick(user: { nick: string }, id: number): string | null { return id ? user.nick : null; }
function row(id: number) { if (id) return { id }; }`;
  const text = await converted({
    'tsconfig.json': tsconfig({ strict: false }),
    'main.ts': program(
      declaration,
      'trace(nick({ nick: id > 1 ? null : undefined }, id)); const found = row(id); if (found) trace(found.id);',
    ),
  });
  expect(text).toContain('some(user.nick).filter((value) => value !== null)');
  expect(text).toContain('if (found.isSome()) trace(found.value.id);');
});
