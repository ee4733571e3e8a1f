import { expect, test } from 'vitest';
import { check, project, read, turnout, using } from './support.js';

const RULE = 'no-throwing-call-in-result-fn';
const files = { 'src/a.ts': using('export const parse = (text: string) => ok(JSON.parse(text));') };
const setting = (level: string) => ({
  ...files,
  'eslint.config.js': `export default [{ rules: { 'turnout/${RULE}': '${level}' } }];`,
});

test.each([
  ['a warning by default', files, [], 0, [1]],
  ['an error with --strict', files, ['--strict'], 1, [2]],
  ['an error where the config says so', setting('error'), [], 1, [2]],
  ['an error with --strict, over a warning in the config', setting('warn'), ['--strict'], 1, [2]],
  ['silent where the config turns it off', setting('off'), ['--strict'], 0, []],
])('a throwing call is %s', async (_, layout, args, exitCode, severities) => {
  const { status, results } = await check(project(layout), ...args);
  expect(results.flatMap(({ messages }) => messages.map(({ severity }) => severity))).toEqual(
    severities,
  );
  expect(status).toBe(exitCode);
});

test('init --strict writes the strict config', async () => {
  const root = project(files);
  expect((await turnout(root, ['init', '--strict'])).status).toBe(0);
  expect(read(root, 'eslint.config.js')).toContain('...turnout.configs.strict,');
});

test('init --strict raises the config that init wrote, once', async () => {
  const root = project(files);
  await turnout(root, ['init']);
  const before = read(root, 'eslint.config.js');
  expect((await turnout(root, ['init', '--strict'])).stdout).toContain(
    'Made the rules in eslint.config.js strict.',
  );
  expect((await turnout(root, ['init', '--strict'])).stdout).toContain('already has');
  expect(read(root, 'eslint.config.js')).toBe(
    before.replace('configs.recommended', 'configs.strict'),
  );
});
