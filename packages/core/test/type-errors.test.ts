import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { compile, createConsumer } from './support/consumer.js';

const RETURN_A_RESULT = 'must return a Result: write return ok(value)';
const NO_SUCH_TAG = `'"Typo"' is not assignable to parameter of type`;

const mistakes = [
  ['matchError(error, { NotFound: (found) => found.id })', 'needs a case for Denied'],
  ['matchError(error as NotFound | Error, { NotFound: () => 0 })', 'needs a case for _'],
  ['matchError(error, { NotFuond: () => 0, Denied: () => 1 })', 'No error has the tag NotFuond'],
  ['Result.gen(function* () { return yield* count; })', RETURN_A_RESULT],
  ['Result.gen(async function* () { return yield* later; })', RETURN_A_RESULT],
  ['Result.gen({}, function* () { return yield* count; })', RETURN_A_RESULT],
  ['Result.fn(function* (n: number) { yield* count; })', RETURN_A_RESULT],
  ['Result.gen(function* () { yield count; return ok(); })', 'uses yield* on Results'],
  ['Result.gen(function* () { return ok(yield* later); })', 'on AsyncResults if it is async'],
  ['Option.gen(function* () { return yield* maybe; })', 'write return some(value)'],
  ['Task.gen(function* () { return yield* count; })', 'must return a Result or a Task'],
  ['Task.fn(function* () { return yield* count; })', 'must return a Result or a Task'],
  ["name.recover('Typo', () => 0)", NO_SUCH_TAG],
  ["name.toAsync().recover('Typo', () => 0)", NO_SUCH_TAG],
  ["Task.from(() => name).recover('Typo', () => 0)", NO_SUCH_TAG],
  ['count.andThen((n) => n)', "'number' is not assignable to type 'AnyResult'"],
] as const;

const PRELUDE = [
  "import { matchError, ok, Option, Result } from '@turnout/core';",
  "import { Task } from '@turnout/core/task';",
  "import { count, later, maybe, name, type Denied, type NotFound } from './support.js';",
  'declare const error: NotFound | Denied;',
];

it.each(['5.9', '6', '7'] as const)(
  'each common mistake is one short error that names it in its first three lines, on TypeScript %s',
  (version) => {
    const root = createConsumer({
      'support.ts': readFileSync(join(import.meta.dirname, 'types/support.ts'), 'utf8'),
      'index.ts': [...PRELUDE, ...mistakes.map(([code]) => `${code};`)].join('\n'),
    });
    const errors = compile(root, version).output.split(/^(?=index\.ts)/m);
    expect(errors).toHaveLength(mistakes.length);
    mistakes.forEach(([code, words], at) => {
      expect(errors[at], code).toContain(`index.ts(${PRELUDE.length + at + 1},`);
      expect(errors[at]!.split('\n', 3).join('\n'), code).toContain(words);
      expect(errors[at]!.length, code).toBeLessThan(600);
    });
  },
);
