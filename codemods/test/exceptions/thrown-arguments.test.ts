import { expect, it } from 'vitest';
import { convert, trying } from './convert.js';

const routeWith = (parameter: string, step: string, argument: string) => `
class Missing extends Error {}
function raise(problem: Error): never { throw problem; }
function check(n: number, problem: Error): void { if (n < -2) throw new Missing(); if (n > 0) throw problem; }
async function find(n: number, ${parameter}): Promise<number> {
  if (n < 0) throw new Missing();
  if (n > 0) ${step};
  return n;
}
async function route(n: number) {
  try {
    await find(n, ${argument});
    return 200;
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}
${trying('route(n)')}`;

it.each([
  ['an Error', 'problem: Error', 'throw problem', 'new Missing()'],
  ['anything', 'problem: unknown', 'throw problem', 'new Missing()'],
  ['what a factory makes', 'make: () => Error', 'throw make()', '() => new Missing()'],
  [
    'an option',
    'options: { problem: Error }',
    'throw options.problem',
    '{ problem: new Missing() }',
  ],
  [
    'a part of a pattern',
    '{ problem }: { problem: Error }',
    'throw problem',
    '{ problem: new Missing() }',
  ],
  ['a rejection', 'problem: Error', 'await Promise.reject(problem)', 'new Missing()'],
  ['what a helper throws', 'problem: Error', 'raise(problem)', 'new Missing()'],
  ['what a converted callee throws', 'problem: Error', 'check(n, problem)', 'new Missing()'],
  ['a class to make', 'Problem: new () => Error', 'throw new Problem()', 'Missing'],
  ['a callback', 'fail: () => void', 'fail()', '() => raise(new Missing())'],
  ['a default', 'problem: Error = new Missing()', 'throw problem', 'undefined'],
])('keeps the catch for an error that is passed in as %s', async (_, parameter, step, argument) => {
  const { text } = await convert(routeWith(parameter, step, argument));
  expect(text).toMatch(/catch \(error\) \{\s+if \(error instanceof Missing\) return/);
});
