import { expect, it } from 'vitest';
import { convert, ERRORS, FIND, trying } from './convert.js';

const documented = (doc: string, more = '') =>
  convert(`${ERRORS}${doc}
export const check = (n: number): number => {
  if (n === -1) throw new Missing();${more}
  return n;
};
const twice = (n: number): number => check(n) * 2;${trying('twice(n)')}`);

it.each([
  [
    '/** @throws {Missing} if it is gone */',
    '/** @returns an Ok, or an Err of {@link Missing}: if it is gone */',
  ],
  [
    '/**\n * @throws {Missing} - it is gone\n * @returns the number\n */',
    '/**\n * @returns the number\n * Or an Err of {@link Missing}: it is gone\n */',
  ],
  ['/** Checks. Throws a `Missing` tantrum. */', '/** Checks. Throws a `Missing` tantrum. */'],
  ['/** Checks. Throws an error if it is gone. */', '/** Checks. Returns an Err if it is gone. */'],
])('rewords %j', async (before, after) => {
  expect((await documented(before)).text).toContain(after);
});

it('keeps the words about what is still thrown', async () => {
  const doc = '/**\n * Throws when it is odd.\n * @throws {RangeError} if it is odd\n */';
  const { text } = await documented(doc, '\n  if (n === 1) throw new RangeError();');
  expect(text).toContain(doc);
});

it.each(['throwIfShut', 'findOrThrow'])(
  'keeps %s, whose name says that it throws',
  async (name) => {
    const { reasons } = await convert(`${ERRORS}function ${name}(n: number): number {
  if (n < 0) throw new Missing();
  return n;
}
const twice = (n: number): number => ${name}(n) * 2;${trying('twice(n)')}`);
    expect(reasons).toEqual(['its name says that it throws']);
  },
);

it.each([
  ['', []],
  ['assertOpen(1);', ['its name says that it throws']],
])('converts an assertion only if every caller passes its Err on: %j', async (more, expected) => {
  const { reasons } = await convert(`${ERRORS}function assertOpen(n: number): void {
  if (n < 0) throw new Missing();
}
function twice(n: number): number { assertOpen(n); return n * 2; }
${more}${trying('twice(n)')}`);
  expect(reasons).toEqual(expected);
});

it('takes a check that the cases are exhaustive for a bug', async () => {
  const { report } = await convert(`${ERRORS}function sign(way: 'up' | 'down'): number {
  switch (way) {
    case 'up': return 1;
    case 'down': return -1;
    default: throw new Http(500);
  }
}
const twice = (n: number): number => sign(n < 0 ? 'down' : 'up') * 2;${trying('twice(n)')}`);
  expect(report.changed).toEqual([]);
});

it('names the Result of a use case after its object', async () => {
  const { text } = await convert(`${FIND}class Register { execute(n: number) { return find(n); } }
const registerUseCase = new Register();
function route(n: number) { registerUseCase.execute(n); return 201; }${trying('route(n)')}`);
  expect(text).toContain('const registerResult = registerUseCase.execute(n);');
});

it('keeps a statement whole under a comment that turns a check off for it', async () => {
  const { text } = await convert(`${FIND}const pad = (n: number, width: string) => n + width;
function show(n: number) {
  // @ts-expect-error
  return pad(find(n), 100);
}${trying('show(n)')}`);
  expect(text).toContain('// @ts-expect-error\n    return ok(pad(yield* find(n), 100));');
});

it('asks for a review where a guard has to come under such a comment', async () => {
  const program = (comment) => `${FIND}function show(n: number) {
  try {
    ${comment}
    return String(find(n));
  } catch (error) {
    if (error instanceof Missing) return 'none';
    throw error;
  }
}${trying('show(n)')}`;
  const { report } = await convert(program('// eslint-disable-next-line no-console'));
  expect(report.review).toMatchObject([{ reason: expect.stringContaining('turns a check off') }]);
  expect((await convert(program('// As text.'))).report.review).toEqual([]);
});

it('names no Result `checkNot`, and writes to no property of a `value`', async () => {
  const { text } = await convert(`class Missing extends Error {}
function checkNotAlreadyRegistered(n: number): void { if (n === -1) throw new Missing(); }
function open(n: number) { if (n === -2) throw new Missing(); return { uses: n }; }
function route(n: number): number {
  checkNotAlreadyRegistered(n);
  const account = open(n);
  account.uses += 1;
  return n;
}${trying('route(n)')}`);
  expect(text).toContain('const alreadyRegisteredResult = checkNotAlreadyRegistered(n);');
  expect(text).toContain('account.uses += 1;');
});
