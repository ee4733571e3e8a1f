import { inAsyncFunction, testCases } from './support/cases.js';

const files = {
  'outcome/sides.ts': `export interface Done<T> { readonly ok: true; readonly value: T }
    export interface Broke<E> { readonly ok: false; readonly error: E }`,
  'outcome/index.ts': `import type { Done, Broke } from './sides';
    export type Outcome<T, E> = Done<T> | Broke<E>;
    export type Reply<T, E = string> = { ok: true; value: T } | { ok: false; error: E };
    export type Pair<T> = [Error, null] | [null, T];
    export type Loose<T> = T | Error;
    export declare class Box<T, E> {
      static fail<T, E>(error: E): Box<T, E>;
      isOk(): boolean; isErr(): boolean; unwrap(): T; map<U>(f: (value: T) => U): Box<U, E>;
    }
    type Mine<T> = Outcome<T, Error>;
    export declare function outcome(): Outcome<number, string>;
    export declare const reply: () => Reply<number>, mine: () => Promise<Mine<number> | undefined>;
    export declare const pair: () => Pair<number>, box: () => Box<number, string>;
    export declare const safe: () => Reply<number, never>, safeBox: () => Box<number, never>;
    export declare const no: () => Reply<never>;`,
  'other.ts': `export type Outcome = { other: true } | { other: false }; export declare function other(): Outcome;`,
  'vendor/package.json': `{ "name": "@acme/either" }`,
  'vendor/index.ts': `export class Left<L> { left!: L } export class Right<R> { right!: R }
    export type Either<L, R> = Left<L> | Right<R>;
    export declare const either: () => Either<string, number>, right: () => Either<never, number>;`,
};

const wrap = (code: string) =>
  `import { outcome, reply, mine, pair, box, safe, safeBox, no, Box, type Reply, type Outcome } from './outcome';
  import { other } from './other'; import { either, right } from './vendor';\n${inAsyncFunction(code)}`;

const settings = {
  resultTypes: [
    { from: 'file', name: ['Outcome', 'Reply', 'Pair', 'Loose', 'Box'], path: 'outcome/index.ts' },
    { from: 'package', name: 'Either', package: '@acme/either' },
  ],
};

const suite = { rule: 'must-handle-result', files, wrap, settings };

testCases('a team’s own types', suite, {
  'a union of interfaces from another file': `«dropped»outcome();`,
  'a union of literals': `«dropped»reply();`,
  'under a second alias, in a promise, or undefined': `«dropped»await mine();`,
  'a union of tuples': `«dropped»pair(); const [error] = pair(); log(error);`,
  'a class': `«dropped»box(); «chained»box().map(log);`,
  'from a package': `«dropped»either();`,
  'an early return': `const «partlyHandled»r = reply(); if (due) return; if (!r.ok) log();`,
  'an early success literal': `return (): Reply<number> => { const «partlyHandled»r = reply(); if (due) return { ok: true, value: 1 }; return r; };`,
  'an early failure literal': `return async (): Promise<Outcome<number, string>> => { const r = outcome(); if (due) return { ok: false, error: 'no' }; return r; };`,
  'an early narrowed failure': `const a = reply(), b = reply(); if (!a.ok) return a; return b;`,
  'an early failure from a helper': `const r = reply(); if (due) return no(); return r;`,
  'an early failure from a static': `return (): Box<number, string> => { const r = box(); if (due) return Box.fail('no'); return r; };`,
  'an error type of never': `safe(); safeBox(); right();`,
  'the same name in another file': `other();`,
  'a built-in member of the union': `new Error('x');`,
  'the known libraries as well': `«dropped»charge(id);`,
});

testCases(
  'a type named without a place',
  { ...suite, settings: { resultTypes: ['Outcome'] } },
  {
    'matches in any file': `«dropped»outcome(); «dropped»other(); reply();`,
  },
);

testCases(
  'a file specifier without a path',
  { ...suite, settings: { resultTypes: [{ from: 'file', name: 'Reply' }] } },
  {
    'matches in the project': `«dropped»reply(); outcome();`,
  },
);

testCases(
  'without the setting',
  { ...suite, settings: {} },
  {
    'they are ordinary types': `outcome(); reply(); box(); either();`,
  },
);

testCases(
  'unwrapping a team’s own class',
  { ...suite, rule: 'no-unsafe-unwrap' },
  {
    'with no guard': `box().«unproved»unwrap();`,
    'after a guard that does not narrow': `const b = box(); if (b.isOk()) b.unwrap(); if (b.isErr()) return; b.unwrap();`,
    'after a guard and a new value': `let b = box(); if (b.isErr()) return; b = box(); b.«unproved»unwrap();`,
    'on the way to a new value': `const next = (_: number) => box(); let b = box(); while (b.isOk()) b = next(b.unwrap());`,
  },
);

testCases(
  'throwing from a team’s own function',
  { ...suite, rule: 'no-throw-in-result-fn' },
  {
    'but not from the constructor of its class': `return class extends Box<1, 2> { constructor() { super(); throw new Declined(); } };`,
    'that returns its Result': `return (): Reply<number> => { «throws»throw new Declined(); };`,
  },
);

testCases(
  'nesting a team’s own class',
  { ...suite, rule: 'no-nested-result' },
  {
    'with map': `return box().«nested»map(box);`,
  },
);
