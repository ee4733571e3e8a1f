import path from 'node:path';
import { NativeCompilers } from '@turnout/analysis/project/native-compiler';
import { afterEach, expect, it, vi } from 'vitest';
import { codemod as throws } from '../../src/throws/index.js';
import { inProject, tsconfig } from '../support/temp-project.js';
import { increment, planIn } from './toy-codemods.js';

afterEach(() => vi.restoreAllMocks());

const manifest = (more = {}) =>
  JSON.stringify({ devDependencies: { 'typescript-7': 'npm:typescript@7.1.2' }, ...more });
const PARSE = `export function parse(text: string): number {
  if (!text) throw new RangeError('é😀');
  return text.length;
}
`;

/** The plan on each compiler, after making sure that 7 was the one to check it. */
async function plans(files, { codemod = throws, installed = ['@turnout/core'] } = {}) {
  const plan = (more, packages) =>
    inProject(
      { ...files, ...more },
      async (cwd) => {
        const { changes, report } = await planIn(cwd, codemod);
        return { report, texts: changes.map((each) => [path.basename(each.path), each.after]) };
      },
      packages,
    );
  const on6 = await plan({}, installed);
  const asked = vi.spyOn(NativeCompilers.prototype, 'errorsIn');
  const given = JSON.parse(files['package.json'] ?? '{}');
  const on7 = await plan({ 'package.json': manifest(given) }, [...installed, 'typescript-7']);
  expect(asked).toHaveBeenCalled();
  expect(asked).not.toHaveReturnedWith(undefined);
  return { on6, on7 };
}

it.each([
  [
    'an old error after wide characters',
    { 'a.ts': `\uFEFF${PARSE}export const n: string = parse('😀');\r\n` },
    {},
  ],
  ['a runtime that is not installed yet', { 'a.ts': PARSE }, { installed: [] }],
  [
    'a test that no tsconfig lists, and a paths alias',
    {
      'tsconfig.json': tsconfig({ paths: { '~/*': ['./src/*'] } }, { include: ['src'] }),
      'src/a.ts': PARSE,
      'test/a.test.ts': "import { parse } from '~/a';\nexport const n: number = parse('a');\n",
    },
    {},
  ],
  [
    'a referenced project that is not built',
    {
      'tsconfig.json': tsconfig({}, { files: [], references: [{ path: 'app' }, { path: 'lib' }] }),
      'lib/tsconfig.json': tsconfig({ composite: true, noEmit: false, outDir: 'dist' }),
      'lib/a.ts': PARSE,
      'app/tsconfig.json': tsconfig({}, { references: [{ path: '../lib' }] }),
      'app/b.ts': "import { parse } from '../lib/a';\nexport const n: number = parse('a');\n",
    },
    {},
  ],
])('gives the same migration as on 6 with %s', async (_, files, options) => {
  const { on6, on7 } = await plans(files, options);
  expect(on7).toEqual(on6);
  expect(on7.report).toMatchObject({ converted: 1, skipped: [] });
});

it('drops only the group whose error 7 alone reports', async () => {
  // A package can give each compiler its own types.
  const exports = { 'types@>=7': './exact.d.ts', types: './loose.d.ts' };
  const { on6, on7 } = await plans(
    {
      'node_modules/dep/package.json': JSON.stringify({ name: 'dep', exports }),
      'node_modules/dep/loose.d.ts': 'export type Wanted = number;',
      'node_modules/dep/exact.d.ts': 'export type Wanted = 42;',
      'a.ts': `import type { Wanted } from 'dep'; // ${'😀'.repeat(40)}
trace(42);
export const n: Wanted = 42;
trace(42, 'a statement that a misplaced error would fall into');
`,
    },
    { codemod: increment },
  );
  expect(on6.report.converted).toBe(3);
  expect(on7.report).toMatchObject({
    converted: 2,
    skipped: [{ file: 'a.ts', line: 3, code: 'would-add-a-type-error' }],
  });
});

it.each([
  ['7.0.2', 'its API starts with 7.1'],
  ['7.2.0', 'Cannot find module'],
])('says so where %s cannot check the changes', async (version, cause) => {
  const files = {
    'a.ts': PARSE,
    'node_modules/typescript/package.json': JSON.stringify({
      name: 'typescript',
      version,
      exports: { './sync': './gone.js' },
    }),
  };
  const { report, nextSteps } = await inProject(files, (cwd) => planIn(cwd, throws));
  expect(report.converted).toBe(1);
  expect(nextSteps.join('\n')).toContain(`since ${version} could not be used (${cause}`);
});
