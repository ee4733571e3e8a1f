import fc from 'fast-check';
import type { Files } from '../support/index.js';

// Programs that type-check while they hide a caller, an implementation or an empty from the types.
// Each case is a chain of steps, and `$` stands for its number.

/** Each hands a value on under another type or name. */
const CARRIERS: readonly ((value: string, id: string) => [declarations: string, value: string])[] =
  [
    (value, id) => [`function same${id}<T>(x: T): T { return x; }`, `same${id}(${value})`],
    (value, id) => [
      `class Box${id}<T> { constructor(private v: T) {} get() { return this.v; } }`,
      `new Box${id}(${value}).get()`,
    ],
    (value, id) => [`const bag${id} = { inner: ${value} };`, `bag${id}.inner`],
    (value, id) => [`const [first${id}] = [${value}] as const;`, `first${id}`],
    (value, id) => [`const make${id} = () => ${value};`, `make${id}()`],
    (value, id) => [
      `function* each${id}() { yield ${value}; }\nlet last${id} = undefined! as ReturnType<typeof each${id}> extends Generator<infer Y> ? Y : never;\nfor (const item of each${id}()) last${id} = item;`,
      `last${id}`,
    ],
    (value, id) => [
      `function call${id}<T>(make: () => T) { return make(); }`,
      `call${id}(() => ${value})`,
    ],
    (value) => ['', `[0].map(() => ${value}).reduce((a) => a)`],
  ];

const carried = (start: string) =>
  fc.array(fc.constantFrom(...CARRIERS), { maxLength: 3 }).map((carriers) =>
    carriers.reduce<[string, string]>(
      ([before, value], carry, step) => {
        const [declarations, next] = carry(value, `$_${step}`);
        return [`${before}${declarations}\n`, next];
      },
      ['', start],
    ),
  );

const METHODS = {
  throws: "m$(n: number): number { if (n < 0) throw new RangeError('n'); return n; }",
  nullable: 'm$(n: number): number | null { return n < 0 ? null : n; }',
};

const VIEWS = [
  '«»',
  '(«» as Base$)',
  '(«» as { id: number })',
  '(«» as object)',
  '(«» as unknown)',
];
const REFLECTIONS = [
  '(«» as any)[key$](-1)',
  'Reflect.get(«» as object, key$).call(«», -1)',
  'Object.getPrototypeOf(«»)[key$](-1)',
  'invoke$(«»)',
  '(«» as Base$).dispatch()',
];

/** A call that names no declaration. */
const unseenCaller = (method: string) =>
  fc
    .tuple(
      fc.constantFrom('', 'private ', 'protected '),
      carried('new Own$()'),
      fc.constantFrom(...VIEWS),
      fc.constantFrom(...REFLECTIONS),
    )
    .map(
      ([access, [declarations, value], view, reflection]) => `const key$ = ['m', '$'].join('');
class Base$ { id = 1; ${reflection.includes('dispatch') ? 'dispatch() { return (this as any)[key$](-1); }' : ''} }
class Own$ extends Base$ { ${access}${method} }
function invoke$<T>(target: T) { return (target[key$ as keyof T] as (n: number) => unknown)(-1); }
${declarations}const seen$ = ${view.replace('«»', () => value)};
attempt(() => ${reflection.replaceAll('«»', () => 'seen$')});`,
    );

const FORGERIES = [
  'new Proxy({}, { get: () => () => 7 }) as Own$',
  "Object.fromEntries([['m' + '$', () => 7]]) as unknown as Own$",
  'forge$<Own$>()',
];

/** A value of the class's type that the class did not make. */
const unseenImplementation = (method: string) =>
  fc.tuple(fc.constantFrom(...FORGERIES), carried('fake$')).map(
    ([forgery, [declarations, value]]) => `class Own$ { ${method} }
function forge$<T>(): T { return Object.create({ ['m' + '$']: () => 7 }); }
const fake$ = ${forgery};
${declarations}attempt(() => ${value}.m$(1));`,
  );

const HOLES = [
  'table$.absent',
  '([] as Row$[])[0]',
  '(JSON.parse(\'{"row":null}\') as { row: Row$ }).row',
  'new Late$().row',
  '(source$ as Source$).load()',
  'stored$.values().next().value!',
];

/** A row that is typed as present and is not. */
const hole = fc
  .tuple(fc.constantFrom(...HOLES).chain(carried), fc.constantFrom('null', 'undefined'))
  .map(
    ([[declarations, value], empty]) => `interface Row$ { name: string }
interface Source$ { load(): Row$ }
const table$: Record<string, Row$> = {};
class Late$ { row!: Row$; fill() { this.row = { name: 'late' }; } }
const source$ = { load: () => table$.absent };
const stored$ = new Map<string, Row$>();
stored$.set('a', table$.absent);
${declarations}function find$(n: number): Row$ | ${empty} { return n ? ${value} : ${empty}; }
attempt(() => { const row = find$(1); return row ? row.name : 'none'; });
attempt(() => [find$(1) === ${empty}, find$(0) === ${empty}]);`,
  );

const IMPORTS = ["import './cycle';", "import 'neverthrow';", "import './idle';"];

/** A case that a codemod should convert, called by way of a cycle before its file has loaded. */
const PLAIN = {
  throws:
    "export function plain(n: number): number { if (n < 0) throw new RangeError('n'); return n; }",
  nullable: 'export function plain(n: number): number | null { return n < 0 ? null : n; }',
};

export function programs(codemod: keyof typeof METHODS): fc.Arbitrary<Files> {
  const method = METHODS[codemod];
  const kinds = [
    unseenCaller(method),
    unseenImplementation(method),
    ...(codemod === 'nullable' ? [hole, hole] : []),
  ];
  return fc
    .tuple(
      fc.array(fc.oneof(...kinds), { minLength: 10, maxLength: 10 }),
      fc.shuffledSubarray(IMPORTS, { minLength: 3 }),
    )
    .map(([cases, imports]) => ({
      'main.ts': [
        ...imports,
        PLAIN[codemod],
        "function attempt(run: () => unknown) { try { trace(run()); } catch { trace('threw'); } }",
        ...cases.map((text, index) => text.replaceAll('$', String(index))),
      ].join('\n'),
      'cycle.ts': "import { plain } from './main';\ntrace(plain(1));\n",
      'idle.ts': 'export {};\n',
    }));
}
