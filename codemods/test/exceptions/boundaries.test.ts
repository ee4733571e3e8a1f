import { expect, it } from 'vitest';
import { migrate } from '../support/index.js';
import { convert, ERRORS, FIND, trying } from './convert.js';

const LOAD = `${FIND}async function load(n: number): Promise<number> {
  return find(n);
}
`;

const controller = (body: string) => `${LOAD}const Get = () => (_: unknown, __: unknown) => {};
class Orders {
  base = 1;
  @Get()
  async show(n: number): Promise<number> {
    ${body}
  }
}${trying('new Orders().show(n)')}`;

it('gathers the errors that meet at a boundary, for one orThrow()', async () => {
  const { text, report, boundaries } = await convert(
    controller(`if (n === 1) throw new Http(400);
    if (n === 0) throw new TypeError('a bug');
    try {
      return (await load(n)) + (await load(n + this.base));
    } finally {
      trace('closed');
    }`),
  );
  expect(text).toContain('return Result.gen(this, async function* () {');
  expect(text).toContain('if (n === 1) return err(new Http(400));');
  expect(text).toContain("if (n === 0) throw new TypeError('a bug');");
  expect(text.match(/orThrow/g)).toHaveLength(1);
  expect(report.callers).toEqual({ propagate: 3, handle: 0, orThrow: 1 });
  expect(boundaries).toEqual(['a decorated member: Orders.show']);
});

it('writes no generator without a yield', async () => {
  const { text } = await convert(
    controller(
      'if (n > 0) return await load(1); if (n < -2) return await load(-1); return await load(n);',
    ),
  );
  expect(text).toContain('return ok(yield* await load(n));');
});

it('makes no Err only to throw it', async () => {
  const guards = 'if (n === 0) throw new Http(400); if (n === 1) throw new Http(401);';
  const { text } = await convert(controller(`${guards} return await load(n);`));
  expect(text).toContain(guards);
  expect(text).toContain('return (await load(n)).orThrow();');
});

const published = (body: string) =>
  migrate('exceptions', {
    'package.json': JSON.stringify({ name: 'shop', type: 'module', exports: './index.ts' }),
    'index.ts': `class Missing extends Error {}
function check(n: number): void {
  if (n < 0) throw new Missing();
}
export async function run(n: number): Promise<void> {
  ${body}
}
`,
  });

it('gathers in a published function that has errors of its own', async () => {
  const { files } = await published('check(n);\n  check(-n);\n  if (n > 9) throw new Missing();');
  expect(files['index.ts']).toContain('yield* check(n);');
  expect(files['index.ts']).toContain('export async function run(n: number): Promise<void> {');
});

it('leaves alone what a published function would only throw again', async () => {
  expect((await published('check(n);')).report.changed).toEqual([]);
});

it('puts no generator around a published function that would have nothing to yield', async () => {
  const { report } = await published(
    'if (n > 9) return check(n);\n  if (n < 9) return check(-n);\n  throw new Missing();',
  );
  expect(report.changed).toEqual([]);
});

const PADDING = '  trace(n);\n'.repeat(30);
const STEPS = `  if (n === 1) throw new Http(400);
  const first = await load(n);
${PADDING}  const second = find(n + step);
  const third = await load(deps.shift(n));
  return first + second + third + rest.length + (label?.length ?? 0);
`;
const PARAMETERS =
  '(n: number, unused: string, label?: string, step = 1, deps = { shift: (given: number) => given - 1, spare: [trace] }, ...rest: number[])';
const long = (code: string) =>
  convert(
    `${LOAD}${code}${trying("run(n, '')", "run(n, '', 'a', 2, undefined, 7)", 'run.length')}`,
    {
      boundaries: ['run'],
    },
  );

it.each([
  `/** Throws. */\nexport async function run${PARAMETERS}: Promise<number> {\n${STEPS}}`,
  `/** Throws. */\nexport const run = async ${PARAMETERS}: Promise<number> => {\n${STEPS}};`,
])('splits a long boundary, and indents none of it: %#', async (code) => {
  const { text, report } = await long(code);
  expect(text).toContain(
    `${code.slice(0, code.indexOf(STEPS))}  return (await tryRun(n, label, step, deps, ...rest)).orThrow();`,
  );
  expect(text).toContain('  step: number,\n  deps: NonNullable<Parameters<typeof run>[4]>,');
  expect(text).toContain('): Promise<Result<number, Http | Missing | Locked>>');
  expect(text).toContain(`\n${PADDING}`);
  expect(report.callers).toEqual({ propagate: 4, handle: 0, orThrow: 1 });
});

it.each([
  ['a default closes over a parameter that changes', 'given - 1', 'given - n', '  n += 0;\n'],
  ['a parameter is a pattern', 'unused: string', '{ length }: string', '  trace(length);\n'],
])('does not split a boundary where %s', async (_, old, replacement, first) => {
  const parameters = PARAMETERS.replace(old, replacement);
  const { text } = await long(
    `async function run${parameters}: Promise<number> {\n${first}${STEPS}}`,
  );
  expect(text).toContain('return Result.gen(async function* () {');
});

it.each([
  ['deps = { isFinite, toNumber: parseFloat, log: trace }', 'isFinite: typeof isFinite;'],
  [
    'deps = { retries: 3, timeoutInSeconds: 30, isVerbose: false }',
    'isVerbose: false },\n): Promise<Result',
  ],
  ['deps?: () => void, last = 1', 'deps: (() => void) | undefined,'],
])('writes the type of `%s` as a person would', async (parameter, expected) => {
  const steps = STEPS.replace('deps.shift(n)', 'n').replace('n + step', 'n');
  const { text } = await convert(
    `${LOAD}async function run(n: number, ${parameter}): Promise<number> {
  trace(typeof deps${parameter.includes('last') ? ', last' : ''});
${steps.replace(/ \+ rest.*/, ';')}}${trying('run(n)')}`,
    { boundaries: ['run'] },
  );
  expect(text).toContain(expected);
  expect(text).not.toContain('Parameters<');
});

it.each([
  ['literals would widen in its inferred type', '', '', "return third ? 'yes' : 'no';"],
  [
    'object literals would lose their optional properties',
    '',
    '',
    'return third ? { first } : { second };',
  ],
  [
    'a check is turned off for it',
    '// eslint-disable-next-line complexity\n',
    ': Promise<number>',
    'return third;',
  ],
])('gathers nothing in a boundary where %s', async (_, comment, type, end) => {
  const steps = STEPS.replace('deps.shift(n)', 'n')
    .replace('n + step', 'n')
    .replace(/return first.*/, end);
  const { text, report } = await convert(
    `${LOAD}${comment}export async function run(n: number)${type} {\n${steps}}${trying('run(n)')}`,
    { boundaries: ['run'] },
  );
  expect(text).toContain('const first = (await load(n)).orThrow();');
  expect(report.callers?.orThrow).toBe(3);
});

it.each([
  [
    'return third;',
    'function tryRun(n: number): Promise<Result<number, Http | Missing | Locked>> {',
  ],
  ['return third ? first : trace(second);', 'function tryRun(n: number) {'],
])('writes the inferred type of `%s` unless it has a void in a union', async (end, expected) => {
  const steps = STEPS.replace('deps.shift(n)', 'n')
    .replace('n + step', 'n')
    .replace(/return first.*/, end);
  const { text } = await convert(
    `${LOAD}async function run(n: number) {\n${steps}}${trying('run(n)')}`,
    { boundaries: ['run'] },
  );
  expect(text).toContain(expected);
});

it('keeps the signature of what the users of a published function may pass in its place', async () => {
  const { files, report } = await migrate('exceptions', {
    'package.json': JSON.stringify({ name: 'shop', type: 'module', exports: './index.ts' }),
    'index.ts': `${ERRORS}function check(n: number): void {
  if (n < 0) throw new Missing();
}
function lock(n: number): void {
  if (n < 0) throw new Locked();
}
function inner(n: number, deps = { lock }): void {
  deps.lock(n);
}
const defaults = { check };
export function run(n: number, given: Partial<typeof defaults> = {}): number {
  const deps = { ...defaults, ...given };
  try {
    deps.check(n);
    inner(n);
    return 200;
  } catch (error) {
    if (error instanceof Missing || error instanceof Locked) return 404;
    throw error;
  }
}
`,
  });
  expect(files['index.ts']).toContain('function check(n: number): void {');
  expect(files['index.ts']).toContain('function lock(n: number): Result<void, Locked> {');
  expect(report.skipped.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('exported by a published package'),
  ]);
});
