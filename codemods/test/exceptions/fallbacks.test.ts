import { expect, it } from 'vitest';
import { convert, FIND, trying } from './convert.js';

const CREATE = `async function create(n: number): Promise<number> {
  await trace('create', n);
  if (n === -2) throw new Http(400);
  if (n === -3) JSON.parse('{');
  return n;
}
`;

const upsert = (handler: string, clean = '') =>
  convert(`${FIND}${CREATE}async function upsert(n: number): Promise<number> {
  try {
    return find(n);
  } catch (error) {
    ${handler}
  }${clean}
}
async function route(n: number): Promise<string> {
  return String(await upsert(n)) + String(await create(0));
}${trying('route(n)')}`);

it.each([
  'create(n)',
  'create(n - 1)',
  'await create(n - 1)',
  'await create(n - 2)',
  'find(n - 1)',
])('returns the Result of %s, which the catch falls back on', async (fallback) => {
  const { text } = await upsert(
    `if (error instanceof Missing) return ${fallback};\n    throw error;`,
    " finally {\n    trace('closed');\n  }",
  );
  expect(text).toContain(`return ${fallback};`);
  expect(text).toMatch(/function upsert\(\s*n: number,?\s*\): Promise<Result<number, [^>]*Locked/);
  expect(text).not.toContain('catch (');
});

it('returns the Err of a function that only fails', async () => {
  const { text } = await convert(`${FIND}function fail(status: number): never {
  throw new Http(status);
}
function route(n: number): number {
  try {
    return find(n);
  } catch (error) {
    if (error instanceof Missing) return fail(404);
    throw error;
  }
}${trying('route(n)')}`);
  expect(text).toContain('if (findResult.error instanceof Missing) return fail(404);');
  expect(text).toContain('function route(n: number): Result<number, Locked | Http> {');
});

it('retries by calling itself', async () => {
  const { text } = await upsert(
    'if (error instanceof Locked) return upsert(n + 1);\n    throw error;',
  );
  expect(text).toContain('if (findResult.error instanceof Locked) return upsert(n + 1);');
});

it.each([
  ['takes bugs too', 'if (error instanceof Missing) return await create(n - 2);\n    return 500;'],
  [
    'goes on with the value',
    'if (error instanceof Missing) return (await create(n)) + 1;\n    throw error;',
  ],
  [
    'has a failure in an argument',
    'if (error instanceof Missing) return create(find(0));\n    throw error;',
  ],
])('leaves a fallback in a catch that %s', async (_, handler) => {
  const { text } = await upsert(handler);
  expect(text).toContain('if (error instanceof Missing)');
});

it('returns a class that a catch which stays throws on, where the file only tests for it', async () => {
  const { files } = await convert({
    'store.ts': FIND.replace(/^(class|function)/gm, 'export $1'),
    'main.ts': `import { find, Locked, Missing } from './store';
function pair(n: number): number {
  const first = find(n + 1);
  try {
    return find(n);
  } catch (error) {
    if (error instanceof Locked) return first + find(0);
    throw error;
  }
}
function route(n: number): number {
  try {
    return pair(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying('route(n)')}`,
  });
  expect(files['main.ts']).toContain(
    'if (error instanceof Missing) return err(error);\n    throw error;',
  );
});

const collecting = (setUp: string) =>
  convert(`${FIND}function all(ids: number[]): number[] {
  const failed: number[] = [];
  ${setUp}
  for (const id of ids) {
    try {
      find(id);
    } catch (error) {
      if (error instanceof Missing || error instanceof Locked) {
        failed.push(id);
      } else {
        trace('bug');
      }
    }
  }
  return failed;
}${trying('all([0, n])')}`);

it('collects Errs in a list of its own, beside a catch that takes bugs', async () => {
  const { text } = await collecting('');
  expect(text).toContain('if (findResult.isErr()) failed.push(id);');
  expect(text).toContain("} catch {\n      trace('bug');");
});

it('leaves in the catch a push to a list that other code has had', async () => {
  const { text } = await collecting('Object.freeze(failed);');
  expect(text).not.toContain('isErr');
});
