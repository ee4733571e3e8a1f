import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { ESLint, Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import turnout from '../src/index.js';
import { Project, writeProject } from './support/project.js';

const { recommended } = turnout.configs;
const MISTAKES = `import type { Result } from '@turnout/core';
declare function charge(): Result<number, Error>;
charge();
charge().unwrap();
`;
const BOTH = ['turnout/must-handle-result', 'turnout/no-unsafe-unwrap'];
const rulesOf = (messages: Linter.LintMessage[]) => messages.map(({ ruleId }) => ruleId);

describe('the recommended config', () => {
  const tests = ['a.test.ts', 'src/a.spec.tsx', 'test/a.ts', 'src/__tests__/deep/a.mts'];
  const others = ['src/contest.ts', 'src/testing/a.cts', 'tests/app/src/a.ts'];
  const project = new Project({
    ...Object.fromEntries([...tests, ...others].map((name) => [name, MISTAKES])),
    'tests/app/package.json': '{ "name": "app" }',
  });

  test.each(tests)('spares %s no-unsafe-unwrap alone', (name) => {
    expect(rulesOf(project.lint(name, recommended))).toEqual(['turnout/must-handle-result']);
  });

  test.each(others)('does not take %s for a test', (name) => {
    expect(rulesOf(project.lint(name, recommended))).toEqual(BOTH);
  });

  test('still spares tests when the rule is given options', () => {
    const rules: Linter.RulesRecord = {
      'turnout/no-unsafe-unwrap': ['error', { allowExpect: true }],
    };
    expect(project.lint('a.test.ts', recommended, { rules })).toHaveLength(1);
  });

  test('checks tests too when the setting is off', () => {
    const settings = { turnout: { allowUnwrapInTests: false } };
    expect(rulesOf(project.lint('a.test.ts', recommended, { settings }))).toEqual(BOTH);
  });

  test('leaves tests out altogether under ignoreTests', () => {
    const settings = { turnout: { ignoreTests: true } };
    expect(project.lint('a.test.ts', recommended, { settings })).toEqual([]);
    expect(rulesOf(project.lint('src/contest.ts', recommended, { settings }))).toEqual(BOTH);
  });

  test.each([
    ['strict', '`settings.turnout` must be an object'],
    [{ resultType: [] }, '`settings.turnout.resultType` is not a setting'],
    [{ resultTypes: 'Outcome' }, 'must be an array of type specifiers'],
    [{ resultTypes: [{ from: 'package', name: 'Either' }] }, 'must be an array of type specifiers'],
    [{ allowUnwrapInTests: 'yes' }, 'must be true or false'],
  ])('says once what is wrong with the settings %j', (value, problem) => {
    const messages = project.lint('src/contest.ts', recommended, { settings: { turnout: value } });
    expect(messages).toMatchObject([{ line: 1, message: expect.stringContaining(problem) }]);
  });
});

describe('without type information', () => {
  const untyped = [recommended, { files: ['**/*.ts', '**/*.mjs'], languageOptions: { parser } }];
  const lint = (name: string) => new Linter().verify('export const a = f();', untyped, name);

  test('a TypeScript file gets one message that says how to turn it on', () => {
    expect(lint('a.ts')).toMatchObject([
      { message: expect.stringContaining('projectService: true') },
    ]);
  });

  test.each(['eslint.config.js', 'eslint.config.mjs'])('%s gets none', (name) => {
    expect(lint(name)).toEqual([]);
  });
});

test.each([{ projectService: true }, { project: 'tsconfig.json' }])(
  'ESLint finds the mistakes with %j, in a file with a BOM and CRLF',
  async (parserOptions) => {
    const cwd = writeProject({
      'tsconfig.json':
        '{ /* strict */ "compilerOptions": { "strict": true, "module": "preserve" } }',
      'eslint.config.js': 'export default [];',
      'a.ts': `\uFEFF${MISTAKES.replaceAll('\n', '\r\n')}`,
    });
    const languageOptions = { parser, parserOptions: { ...parserOptions, tsconfigRootDir: cwd } };
    const overrideConfig = [{ files: ['**/*.ts'], languageOptions }, recommended];
    const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(
      '.',
    );
    expect(
      results.map(({ filePath, messages }) => [path.basename(filePath), rulesOf(messages)]),
    ).toEqual([
      ['a.ts', BOTH],
      ['eslint.config.js', []],
    ]);
  },
);
