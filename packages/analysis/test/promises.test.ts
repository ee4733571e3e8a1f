import { isThenable, returnsThenable } from '../src/types/promises.js';
import { returnsResult } from '../src/types/result-functions.js';
import { table } from './support.js';

const header = `import { AsyncResult, ok, type Result } from '@turnout/core';
declare const later: Promise<1>, anything: any, text: string;
`;

table(
  'whether a value is a promise',
  isThenable,
  {
    'a promise': ['void «later»;', 'yes'],
    'an async Result': ['void «AsyncResult.ok(1)»;', 'yes'],
    'a new one': ['void «new Promise(() => {})»;', 'yes'],
    'one branch': ['void («text ? later : 1»);', 'yes'],
    'one behind a cast': ['void («later as unknown as number»);', 'yes'],
    'a literal with a then': ['void «{ then() {} }»;', 'yes'],
    'a literal that spreads one': ['const base = { then() {} }; void «{ ...base }»;', 'yes'],
    'not a Result': ['void «ok(1)»;', 'no'],
    'not null behind a cast': ['void («null as any»);', 'no'],
    'not what is awaited': ['void («await anything»);', 'no'],
    'not parsed JSON': ['const data = JSON.parse(text); void «data.a»;', 'no'],
    any: ['void «anything»;', 'maybe'],
    'a type parameter': ['<T>(value: T) => «value»;', 'maybe'],
    'the empty type': ['(value: {}) => «value»;', 'maybe'],
  },
  { header },
);

table(
  'whether a function gives a promise',
  returnsThenable,
  {
    'an async one': ['void («async () => 1»);', 'yes'],
    'a named one': ['void «fetch»;', 'yes'],
    'one that calls untyped code': ['void («() => anything()»);', 'maybe'],
    'not one that hands its argument back': ['void («(error: unknown) => error»);', 'no'],
  },
  { header },
);

table(
  'whether a function returns a Result',
  returnsResult,
  {
    'by inference': ['«function f() { return ok(1); }»', true],
    'in a promise': ['«async function f() { return ok(1); }»', true],
    'by its context': ['const f: () => Result<1, 2> = «() => { throw 1; }»;', true],
    'not where the context also allows a plain value': [
      'const f: () => Result<1, 2> | 1 = «() => 1 as const»;',
      false,
    ],
    'where nothing is returned, by its context': [
      'declare function run(f: () => Result<1, 2> | undefined): void; run(«() => undefined»);',
      true,
    ],
    'not where nobody reads what it returns': ['[1].forEach(«() => console.log()»);', false],
    'not a declaration that returns nothing': [
      '«function f() { if (text) return undefined; }»',
      false,
    ],
    'not through any': ['«function f() { return anything; }»', false],
  },
  { header },
);
