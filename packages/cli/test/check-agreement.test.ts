import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  check,
  checkout,
  committed,
  DROPPED,
  droppedIn,
  project,
  read,
  tsconfig,
  turnout,
  using,
} from './support.js';

const RULE = 'turnout/must-handle-result';
const config = (entries: string) => `import turnout from '@turnout/eslint-plugin';
  import parser from '@typescript-eslint/parser';
  export default [
    { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { projectService: true } } },
    ${entries}
  ];`;
const INSTALLED = ['neverthrow', '@turnout/eslint-plugin', '@typescript-eslint/parser'];

test('check and eslint share the suppressions of a config that has only some rules, for some files', async () => {
  const both = using('pay();\npay()._unsafeUnwrap();');
  const root = project(
    {
      'eslint.config.js': config(`{ ignores: ['src/vendor'] },
        { ignores: ['src/scripts/**'], plugins: { turnout }, rules: { 'turnout/no-unsafe-unwrap': 'error' } }`),
      'src/a.ts': both,
      'src/a.test.ts': both,
      'src/scripts/b.ts': both,
      'src/vendor/c.ts': both,
      'src/vendor/eslint.config.js': 'export default [];',
    },
    INSTALLED,
  );
  const where = ['--suppressions-location', 'known/'];
  const first = await check(root);
  expect(first.found).toEqual(['src/a.ts:3 no-unsafe-unwrap', 'src/a.test.ts:3 no-unsafe-unwrap']);
  expect(first.stderr).toContain('only for other files: src/scripts/b.ts');

  expect((await check(root, '--suppress-all', ...where)).status).toBe(0);
  const eslint = path.join(checkout, 'node_modules/eslint/bin/eslint.js');
  const run = spawnSync(process.execPath, [eslint, '.', ...where], { cwd: root, encoding: 'utf8' });
  expect([run.status, run.stdout + run.stderr]).toEqual([0, '']);
  expect((await check(root, ...where)).status).toBe(0);
});

test('a malformed comment about our rules fails, and neither it nor a deleted file upsets the record', async () => {
  const root = project({
    'src/a.ts': `${DROPPED}/* eslint ${RULE}: [2, { */\n/* eslint other/rule: [2, { */`,
    'eslint-suppressions.json': JSON.stringify({ 'src/gone.ts': { [RULE]: { count: 1 } } }),
  });
  expect((await check(root, '--suppress-all')).found).toEqual(['src/a.ts:3 parse']);
  expect(JSON.parse(read(root, 'eslint-suppressions.json'))).toEqual({
    'src/a.ts': { [RULE]: { count: 1 } },
  });
});

test('findings in tests come last, and are counted apart', async () => {
  const { stdout } = await turnout(project({ 'src/a.test.ts': DROPPED, 'src/b.ts': DROPPED }), [
    'check',
  ]);
  expect(stdout).toMatch(
    /^src\/b\.ts\n[^]*\nIn tests:\n\nsrc\/a\.test\.ts\n[^]*; 1 outside tests and 1 in tests, 2 files/,
  );
});

test('paths for GitHub start at the repository, also in a folder of the workspace', async () => {
  const root = committed(project({ 'src/a.ts': DROPPED }));
  const env = { GITHUB_WORKSPACE: path.dirname(root) };
  const { stdout } = await turnout(path.join(root, 'src'), ['check', '-f', 'github'], { env });
  expect(stdout).toMatch(/^::error file=src\/a\.ts,.*::src\/a\.ts:2:1 This Result/);
});

test('--verbose names every import that has no types', async () => {
  const root = project({
    'src/a.ts': ['a', 'b', 'c', 'd'].map((name) => `export * from '${name}';`).join(''),
  });
  expect((await check(root)).stderr).toContain('a, b, c and 1 more');
  expect((await check(root, '--verbose')).stderr).toContain('a, b, c, d,');
});

test.each([
  ['by default', undefined],
  [
    'with options and settings',
    `export default [{ settings: { turnout: { ignoreTests: true } }, rules: { '${RULE}': ['warn', { pedantic: true }], 'turnout/no-nested-result': 'off' } }];`,
  ],
])('a file gives the same report whether or not it takes ESLint to read it, %s', async (_, own) => {
  const code = `import { ok, type Result } from 'neverthrow';
    declare function pay(): Result<number, Error>;
    export function run(text: string): Result<unknown, Error> {
      pay();
      const _unused = pay();
      if (!text) throw new Error(pay()._unsafeUnwrap().toFixed());
      return ok(JSON.parse(text)).map(() => pay());
    }
    pay().map(() => pay());
`;
  const reportOn = async (text: string) => {
    const files = { 'src/a.ts': text, 'src/a.test.ts': text, 'eslint.config.mjs': own };
    const { stdout } = await turnout(project(files), ['check', '--format', 'json']);
    return (JSON.parse(stdout) as { messages: { suggestions?: [] }[] }[]).map(
      ({ messages }) => messages,
    );
  };
  const direct = await reportOn(code);
  expect(direct[0]!.filter(({ suggestions }) => suggestions).length).toBeGreaterThan(3);
  expect(JSON.stringify(direct)).toBe(JSON.stringify(await reportOn(`${code}// eslint`)));
});

test.each([
  [
    'a setting that is undefined',
    '{ settings: { turnout: { allowUnwrapInTests: undefined } } }',
    'pay()._unsafeUnwrap();',
  ],
  [
    'a rule of a newer plugin',
    `{ plugins: { turnout: { ...turnout, rules: { ...turnout.rules, later: { create: () => ({}) } } } }, rules: { 'turnout/later': 2, '${RULE}': 2 } }`,
    '',
  ],
  ["code that only typescript-eslint's parser refuses", '{}', 'class A { abstract m() {} }'],
])('a comment that names ESLint changes no report, with %s', async (_, entry, code) => {
  const text = using(`pay(); ${code}`);
  const files = { 'src/a.test.ts': text, 'src/b.test.ts': `${text}// eslint` };
  const root = project({ 'eslint.config.js': config(entry), ...files }, INSTALLED);
  expect((await check(root)).found).toEqual(droppedIn('src/a.test.ts', 'src/b.test.ts'));
});

test('a directive counts wherever a comment may stand, and nowhere else', async () => {
  const off = `// eslint-disable-line ${RULE}`;
  const lines = [
    `pay(); ${off}`,
    `pay(); '${off}';`,
    `pay(); \`\${1}${off}\`; /[/*]/;`,
    `pay(); <b>${off}</b>;`,
    `pay(); <b>{/* eslint-disable-line */}</b>;`,
    `pay(); \`\${1 /* eslint-disable-line */}\`;`,
  ];
  const root = project({
    'tsconfig.json': tsconfig({ jsx: 'preserve' }),
    'src/a.tsx': `#!/usr/bin/env node\n${using(lines.join('\n'))}`,
  });
  expect((await check(root)).found).toEqual(
    [4, 5, 6].map((line) => `src/a.tsx:${line} must-handle-result`),
  );
});

test('scripts that share a name each have their own variable', async () => {
  const root = project({
    'package.json': '{}',
    'tsconfig.json': tsconfig({ allowJs: true, moduleDetection: 'legacy' }),
    'src/pay.d.ts': "declare function pay(): import('neverthrow').Result<number, string>;",
    'src/a.js': 'const paid = pay();\nif (paid.isErr()) throw paid.error;',
    'src/b.js': 'const paid = pay();\nif (paid.isErr()) throw paid.error;',
    'src/c.js': '\nvar paid = pay();',
  });
  expect((await check(root)).found).toEqual(droppedIn('src/c.js'));
});

test('JSDoc can ask for a nested Result', async () => {
  const root = project({
    'tsconfig.json': tsconfig({ allowJs: true }),
    'src/a.js': `import { err, ok } from 'neverthrow';
      /** @returns {import('neverthrow').Result<import('neverthrow').Result<number, string>, never>} */
      export function asked() { return ok(err('a')); }
      export function unasked() { return ok(err('a')); }`,
  });
  expect((await check(root)).found).toEqual(['src/a.js:4 no-nested-result']);
});

test('a table of data with very many elements is checked', async () => {
  const table = `export const table = [${'1,'.repeat(150_000)}];`;
  const root = project({ 'src/a.ts': using(`pay();\n${table}`) });
  expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
});

test('a file whose types overflow the checker is named, with the cause', async () => {
  const links = Array.from({ length: 6000 }, (_, n) => `const c${n + 1} = [c${n}][0];`);
  const root = project({ 'src/a.ts': using(`const c0 = pay;\n${links.join('\n')}\nc6000!();`) });
  const { status, stderr } = await turnout(root, ['check']);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/a\.ts: its types depend on each other/),
  ]);
});
