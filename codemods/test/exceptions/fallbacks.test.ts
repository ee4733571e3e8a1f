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

it('passes on the Errs of both calls of a find-or-create', async () => {
  const { text } = await convert(`${FIND}${CREATE}async function load(n: number): Promise<number> {
  return find(n);
}
async function upsert(n: number): Promise<number> {
  let user: number;
  try {
    user = await load(n);
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    // It is new.
    user = await create(n - 1); // At last.
  }
  return user;
}
async function route(n: number): Promise<string> {
  return String(await upsert(n));
}${trying('route(n)')}`);
  expect(text).toContain('function upsert(n: number): Promise<Result<number, Locked | Http>> {');
  expect(text).toContain(`    // It is new.
    const createResult = await create(n - 1);
    if (createResult.isErr()) return createResult;
    user = createResult.value; // At last.
  } else {
    user = userResult.value;
  }`);
});

it.each([
  'return (await create(n - 1)) + 1;',
  'return (await create(n - 2)) + 1;',
  'return create(find(n - 1));',
  'return n++ + (await create(n - error.message.length)) + find(n - 2);',
  '{\n      const made = await create(n - 1);\n      return made + made;\n    }',
  'await create(n - 1);',
])('guards the fallback in %j', async (arm) => {
  const { text } = await upsert(`if (error instanceof Missing) ${arm}\n    throw error;`);
  expect(text).not.toContain('catch (');
  expect(text).toMatch(/function upsert\(\s*n: number,?\s*\): Promise<Result<number, [^>]*Http/);
});

it('returns the Err of a function that only fails, which a catch calls as a statement', async () => {
  const { text } = await convert(`${FIND}function fail(status: number): never {
  throw new Http(status);
}
function route(n: number): number {
  try {
    find(n);
  } catch (error) {
    if (error instanceof Missing) fail(404);
    throw error;
  }
  return n;
}${trying('route(n)')}`);
  expect(text).toContain('if (findResult.error instanceof Missing) return fail(404);');
});

it('makes its own error before it calls the fallback', async () => {
  const { text } =
    await convert(`${FIND}${CREATE}async function route(n: number): Promise<unknown[]> {
  try {
    if (n === -1) throw new Missing(String(n--));
    return [find(n)];
  } catch (error) {
    if (error instanceof Missing) return [error, await create(n)];
    throw error;
  }
}${trying('route(n)')}`);
  expect(text).toContain('const failure = new Missing(String(n--));');
});

it('gives braces to each case whose throw becomes a guarded fallback', async () => {
  const { text } = await convert(`${FIND}${CREATE}async function route(n: number): Promise<number> {
  try {
    switch (n) {
      case -1:
        throw new Missing();
      case 0:
        throw new Missing();
    }
    return find(n);
  } catch (error) {
    if (error instanceof Missing) return (await create(n - 1)) + 1;
    throw error;
  }
}${trying('route(n)')}`);
  expect(text).toContain('case 0: {\n      const createResult = await create(n - 1);');
});

it('leaves out of the type the errors of a fallback that no Err gets to', async () => {
  const { text } = await upsert(
    'if (error instanceof Missing) return 0;\n    if (error instanceof Http) return create(n);\n    throw error;',
  );
  expect(text).toContain('function upsert(n: number): Promise<Result<number, Locked>> {');
});

it.each([
  ['takes bugs too', 'if (error instanceof Missing) return await create(n - 2);\n    return 500;'],
  [
    'tests the value',
    'if (error instanceof Missing) if (await create(n - 1)) return 1;\n    throw error;',
  ],
  [
    'calls it in a loop',
    'if (error instanceof Missing) for (const m of [n, -2]) await create(m);\n    throw error;',
  ],
  [
    'throws the value',
    'if (error instanceof Missing) throw new Http(await create(n - 1));\n    throw error;',
  ],
])('leaves a fallback in a catch that %s', async (_, handler) => {
  const { text } = await upsert(handler);
  expect(text).toContain('if (error instanceof Missing)');
});

it('returns a class that a catch which stays throws on, where the file only tests for it', async () => {
  const { files } = await convert({
    'store.ts': FIND.replace(/^(class|function)/gm, 'export $1'),
    'main.ts': `import { find, Http, Locked, Missing } from './store';
function pair(n: number): number {
  const first = find(n + 1);
  try {
    return find(n);
  } catch (error) {
    if (error instanceof Locked) throw new Http(first + find(0));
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

it.each([
  'Object.freeze(failed);',
  'const box = { failed }; Object.freeze(box.failed);',
  "(failed as any).push = () => { throw new RangeError('full'); };",
  "(failed!.push as unknown) = () => { throw new RangeError('full'); };",
])('leaves in the catch a push to a list after %s', async (setUp) => {
  const { text } = await collecting(setUp);
  expect(text).not.toContain('isErr');
});
