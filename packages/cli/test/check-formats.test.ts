import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { formats } from '../src/check/formats/index.js';
import { resultOf } from '../src/check/result.js';
import { outputTo } from '../src/terminal/terminal.js';
import { CLEAN, DROPPED, checkout, project, turnout } from './support.js';

const require = createRequire(import.meta.url);
const ajv = new Ajv({ schemaId: 'id', format: 'full', meta: false });
ajv.addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'));
const isSarif = ajv.compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));

function parseSarif(text: string) {
  const log = JSON.parse(text);
  void isSarif(log);
  expect(isSarif.errors).toBeNull();
  return log.runs[0];
}

describe('the example', () => {
  const example = path.join(checkout, 'packages/example');

  test.each(['stylish', 'github', 'sarif'])(
    'has exactly its four mistakes, in %s',
    async (name) => {
      const args = ['check', '--format', name];
      const { status, stdout, stderr } = await turnout(example, args);
      expect([status, stderr]).toEqual([1, '']);
      const portable = stdout.replace(pathToFileURL(example).href, 'file:///example');
      await expect(portable).toMatchFileSnapshot(`golden/check-${name}.txt`);
    },
  );
});

describe('SARIF', () => {
  test.each([
    ['nothing', CLEAN, []],
    ['a finding', DROPPED, ['turnout/must-handle-result']],
    ['a file that does not parse', 'function f() {', ['turnout/parse-error']],
  ])('for %s is valid against the schema', async (_, text, ruleIds) => {
    const { stdout } = await turnout(project({ 'src/a.ts': text }), ['check', '-f', 'sarif']);
    const { results, tool } = parseSarif(stdout);
    expect(results).toMatchObject(ruleIds.map((ruleId) => ({ ruleId })));
    expect(tool.driver.rules).toEqual(
      expect.arrayContaining(ruleIds.map((id) => expect.objectContaining({ id }))),
    );
  });

  test('the schema can refuse a log', () => {
    expect(isSarif({ version: '2.1.0', runs: [{ tool: {} }] })).toBe(false);
  });
});

describe("users' names and text", () => {
  const cwd = path.resolve('/repo/app');
  const filePath = path.join(cwd, 'a b,c:100%#?é\x1b[2J\n::error::.ts');
  const message = '`"{0}"` 5%\r\n::warning::\x1b]0;title\x07\x9b\u202e';
  const finding = { ruleId: 'turnout/x', severity: 2 as const, line: 2, column: 3, message };
  const results = [resultOf({ filePath, messages: [finding], suppressedMessages: [] })];
  const format = (name: keyof typeof formats, env = {}) => {
    const output = outputTo({ write: () => {} }, env);
    return formats[name](results, { cwd, env, stdout: output, stderr: output });
  };

  test.each(['stylish', 'json', 'github', 'sarif'] as const)('control nothing in %s', (name) => {
    expect(format(name).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
    expect(format(name)).not.toContain('\n::');
  });

  test('come back from json as they were', () => {
    expect(JSON.parse(format('json'))).toMatchObject([{ filePath, messages: [finding] }]);
  });

  test('are escaped as GitHub expects, with paths from the root of the checkout', () => {
    expect(format('github', { GITHUB_WORKSPACE: path.dirname(cwd) })).toBe(
      '::error file=app/a b%2Cc%3A100%25#?é\\u001b[2J%0A%3A%3Aerror%3A%3A.ts,line=2,col=3,title=turnout/x' +
        '::app/a b,c:100%25#?é\\u001b[2J%0A::error::.ts:2:3 `"{0}"` 5%25%0D%0A::warning::\\u001b]0;title\\u0007\\u009b\\u202e\n',
    );
  });

  test('make a URI and a message without placeholders in SARIF', () => {
    const {
      results: [result],
      originalUriBaseIds,
    } = parseSarif(format('sarif'));
    const { uri, uriBaseId } = result.locations[0].physicalLocation.artifactLocation;
    expect(fileURLToPath(new URL(uri, originalUriBaseIds[uriBaseId].uri))).toBe(filePath);
    expect(result.message.text).toBe(message.replace('{0}', '{{0}}'));
  });
});
