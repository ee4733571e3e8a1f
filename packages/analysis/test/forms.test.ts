import { expect } from 'vitest';
import { declaredTypeOf } from '../src/types/declared-types.js';
import { declaredForms, formsByCallee } from '../src/types/forms.js';
import { table } from './support.js';

const header = `import { ok, Result } from '@turnout/core';
declare const text: string, list: string[], anything: any, result: Result<number, Error>;
declare function either(): string | string[];
declare function same<T>(value: T): T;
`;

table(
  'the forms that declarations allow a value',
  (node, sema) => declaredForms(node, sema)?.map((type) => sema.checker.typeToString(type)),
  {
    'a name': ['void «list»;', ['string[]']],
    'a call': ['void «text.split(",")»;', ['string[]']],
    'a generic call, without inference': ['void «list.map((each) => each.length)»;', ['U[]']],
    'a constant, by its value': ['const made = list.map(Number); void «made»;', ['U[]']],
    'a union, without narrowing': [
      'const value = either(); if (Array.isArray(value)) void «value»;',
      ['string | string[]'],
    ],
    'both sides of a condition between Results': [
      'declare function f<T>(a: T): T extends 1 ? Result<1, 2> : never; void «f(1)»;',
      ['Result<1, 2>'],
    ],
    'none for any other condition': [
      'declare function f<T>(a: T): T extends 1 ? string : T; void «f(1)»;',
      undefined,
    ],
    'a success': ['void «ok(1)»;', [expect.stringMatching(/^Ok</)]],
    'a step of a chain, without its hints': [
      'void «result.andThen(ok)»;',
      [expect.stringMatching(/^Ok</), expect.stringMatching(/^Err</)],
    ],
    'a traversal, without its hint': [
      'void «Result.traverse(list, ok)»;',
      [expect.stringMatching(/^Ok</), expect.stringMatching(/^Err</)],
    ],
    'a mapped interface': [
      'interface A { a?: 1 } declare const all: Required<A>; void «all.a»;',
      ['1'],
    ],
    'none for a mapped type parameter': [
      'declare function f<T>(a: T): Required<T>; void «f(list)»;',
      undefined,
    ],
    'each overload': [
      'declare function f(a: 1): string; declare function f(a: 2): number; void «f(1)»;',
      ['string', 'number'],
    ],
    'an optional chain': [
      'declare const o: { n: 1 } | undefined; void «o?.n»;',
      ['1', 'undefined'],
    ],
    'a member that is a type argument': ['void (result.isErr() && «result.error»);', ['Error']],
    'a member that holds one': ['void «list.pop()»;', ['string | undefined']],
    'a member that a base gets another for': [
      'interface A<T> { a: T } interface B<T, U> extends A<U> { b: T } declare const b: B<1, 2>; void «b.a»;',
      ['2'],
    ],
    'a member that a mapped base changes': [
      'interface A { a: 1 } interface B<T> extends Record<keyof A, T> {} declare const b: B<2>; void «b.a»;',
      ['2'],
    ],
    'an element of a tuple': ['declare const t: [1, 2]; void «t.length»;', ['2']],
    'what is awaited': ['declare const p: Promise<1>; async () => «await p»;', ['1']],
    "a callback's parameter": ['list.forEach((each) => «each»);', ['string']],
    'a member of an intersection': [
      'declare function f<T>(a: T): { all(): T[] } & { b: 1 }; void «f(1).all()»;',
      ['T[]'],
    ],
    'none for an intersection with a type parameter': [
      'declare function f<T>(a: T): T & { b: 1 }; void «f(result)»;',
      undefined,
    ],
    'none for a member that a guard may have added to an intersection': [
      'declare const u: ({ a: 1 } & { b: 1 }) | { save(): string }; declare function saves(x: unknown): x is { save(): 1 }; if (saves(u)) void «u.save()»;',
      undefined,
    ],
    'none for a bare type parameter': ['void «same(result)»;', undefined],
    'none for any': ['void «anything.x»;', undefined],
    'none for what a guard may refine': ['(value: unknown) => «value»;', undefined],
    'none for the empty type': ['(value: {}) => «value»;', undefined],
    'none past an index signature': ['(o: Record<string, 1>) => «o.key»;', undefined],
    'the widened type of a variable': ['let n = 1; n++; void «n»;', ['number']],
  },
  { header },
);

table(
  'the kind of a Result, by its forms or else by inference',
  (node, sema) => sema.resultKindOf(node),
  {
    'a step of a chain': ['void «result.map((n) => n + 1)»;', 'result'],
    'through a generic function': ['void «same(ok(1))»;', 'result'],
    'a union that is narrowed to one': [
      '(value: Result<1, 2> | string) => typeof value === "string" || «value»;',
      'result',
    ],
    'a union that is narrowed to none': [
      '(value: Result<1, 2> | string) => typeof value === "string" && «value»;',
      undefined,
    ],
    'the overload that applies': [
      'declare function f(a: 1): string; declare function f(a: 2): Result<1, 2>; void «f(1)»;',
      undefined,
    ],
    'a constant at the end of a long chain': [
      `const c0 = result;${Array.from({ length: 250 }, (_, n) => `const c${n + 1} = c${n};`).join('')} void «c250»;`,
      'result',
    ],
  },
  { header },
);

table(
  'the type that a declaration alone gives',
  (node, sema) => {
    const type = declaredTypeOf(node, sema);
    return type && sema.checker.typeToString(type);
  },
  {
    'a call': ['void «either()»;', 'string | string[]'],
    'a class with inherited overloads': ['class Gone extends Error {} void «new Gone()»;', 'Gone'],
    'none for a generic call': ['void «same(1)»;', undefined],
    'none for a generic class': ['class Box<T> { of?: T } void «new Box<1>()»;', undefined],
    'none where overloads differ': ['void «new Map()»;', undefined],
  },
  { header },
);

table(
  'the forms that an inferred callee allows a call',
  (node, sema) => formsByCallee(node, sema)?.map((type) => sema.checker.typeToString(type)),
  {
    'the declared ones, where there are some': ['void «list.map(Number)»;', ['U[]']],
    'a method of an inferred receiver': ['void «same(list).map(Number)»;', ['U[]']],
    'a callee under a cast': ['void «(anything as () => string)()»;', ['string']],
    'an untyped callee': ['void «anything.log(result)»;', ['any']],
    'an optional call': ['void «same(list).at(0)?.trim()»;', ['string', 'undefined']],
    'none where the arguments decide': ['void «same(same)(result)»;', undefined],
    'none for what is no call': ['void «same(list).length»;', undefined],
  },
  { header },
);
