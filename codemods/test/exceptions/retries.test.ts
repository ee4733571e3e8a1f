import { expect, it } from 'vitest';
import { convert, FIND, trying } from './convert.js';

const WAIT = `trace('failed', last instanceof Missing);

      // The second try is the last.
      const isLast = round > 0;
      if (isLast || last instanceof Locked) break;
      if (n === -3) throw new RangeError();
      await trace('wait');`;

const retrying = ({
  attempt = 'const found = find(n + round);\n      return found * 2;',
  store = 'last = error as Error;',
  rest = WAIT,
  after = '',
  end = "return last ? 'gave up' : 'none';",
} = {}) =>
  convert(`${FIND}async function retry(n: number) {
  let last: Error | undefined;
  for (let round = 0; round < 3; round++) {
    try {
      ${attempt}
    } catch (error) {
      ${store}
      ${rest}
    }${after}
  }
  ${end}
}${trying('retry(n)')}`);

it('stores an Err as the catch of a retry loop does, and runs the rest once for either', async () => {
  const { text, report } = await retrying();
  expect(text).toContain(`
    try {
      const foundResult = find(n + round);
      if (foundResult.isErr()) {
        last = foundResult.error;
      } else {
        return foundResult.value * 2;
      }
    } catch (error) {
      last = error as Error;
    }

    trace('failed', last instanceof Missing);

    // The second try is the last.
    const isLast = round > 0;
    if (isLast || last instanceof Locked) break;
    if (n === -3) throw new RangeError();
    await trace('wait');
  }
`);
  expect(report.callers).toMatchObject({ handle: 1, orThrow: 0 });
});

it.each([
  ['it is all of the catch', { attempt: 'trace(find(n));', rest: '', after: '\n trace(round);' }],
  ['it is one side of a choice', { store: 'last = error instanceof Error ? error : new Error();' }],
  ['a comment follows it', { store: 'last = error as Error; // For the report.' }],
  ['the rest fails', { rest: "trace('failed'); JSON.parse('{');" }],
  ['the rest throws an expected error', { rest: 'if (round > 0) throw new Http(503);' }],
  ['the function returns a Result', { end: 'throw new Http(last ? 503 : 500);' }],
])('stores the Err where %s', async (_, parts) => {
  expect((await retrying(parts)).text).toMatch(/last = \w+Result\.error;/);
});

it.each([
  ['a success would get to the rest', { attempt: 'trace(find(n));' }],
  ['the rest names the error', { rest: 'trace(error); trace(round);' }],
  ['a `finally` has to follow the rest', { after: " finally { trace('finally'); }" }],
  ['the rest would hide a name', { rest: 'const n = 5; trace(n);' }],
  ['storing runs code', { store: 'last = new Error(JSON.stringify(error));' }],
  [
    'a clean-up ran ahead of the catch',
    { attempt: 'try { return find(n); } finally { trace(last); }' },
  ],
])('leaves a retry loop where %s', async (_, parts) => {
  expect((await retrying(parts)).report.changed).toEqual([]);
});

it.each([
  ['after the loop', 'unknown', '', 'throw last;'],
  ['after the loop, by its type', 'Error | undefined', '', 'throw last ?? new Error();'],
  ['in the rest', 'unknown', 'if (round > 0) throw last;', 'return 0;'],
  ['under a test', 'unknown', 'if (last instanceof Missing) throw last;', 'return 0;'],
])('keeps the catch that gets a stored Err which is thrown %s', async (_, type, rest, end) => {
  const { text } = await convert(`${FIND}async function retry(n: number): Promise<number> {
  if (n === 1) throw new Missing();
  let last: ${type};
  for (let round = 0; round < 2; round++) {
    try {
      return find(n);
    } catch (error) {
      last = error as Error;
      ${rest}
    }
  }
  ${end}
}
async function route(n: number) {
  try {
    return await retry(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    if (error instanceof Locked) return 423;
    throw error;
  }
}${trying('route(n)')}`);
  expect(text).toMatch(/last = \w+Result\.error;/);
});

it.each([
  { attempt: 'trace(find(n + round));\n      break;' },
  { attempt: 'trace(find(n + round));\n      continue;' },
  { attempt: 'if (round > 1) return find(n);\n      return find(n + round);' },
  { attempt: 'const a = find(n + round);\n      return find(a - 1);' },
  { attempt: 'if (n === 1) throw new Locked();\n      return find(n);' },
  { attempt: 'const last = find(n);\n      return last;' },
  { attempt: 'inner: { if (find(n) === 0) break inner; return 1; }' },
  { attempt: 'for (const each of [n, 1]) trace(find(each));\n      return 1;' },
  { attempt: 'trace(last, find(n), last);\n      return 1;' },
  { attempt: 'var found = find(n);\n      return found;', rest: 'trace(found!);' },
  { attempt: 'try { return find(n); } catch (inner) { trace(1); throw inner; }' },
  { rest: 'if (round === 0) continue;\n      return -1;' },
  { rest: 'if (round === 0) continue;\n      return -1;', end: 'throw new Http(500);' },
  { rest: 'const read = () => last;\n      await null;\n      trace(read());' },
  { rest: 'const findResult = 1, foundResult = 2; trace(findResult, foundResult);' },
  { rest: 'trace({ error });' },
  { store: 'last ??= error as Error;' },
  { store: 'last = error as Error; trace(1); // Once.' },
  { store: 'last = round > 0 ? (error as Error) : undefined;' },
  { store: 'last = error instanceof Missing ? error : new Error();' },
])('does the same in the retry loop of %j', async (parts) => {
  await retrying(parts);
});

it('stores no Err where the rest calls the function too', async () => {
  const { text } = await retrying({ rest: 'trace(find(n - 1));' });
  expect(text).not.toMatch(/last = \w+Result\.error;/);
});
