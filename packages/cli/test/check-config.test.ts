import path from 'node:path';
import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import { CLEAN, DROPPED, check, droppedIn, placesIn, project, read, using } from './support.js';
import { write, type Files } from './support.js';

const RULE = 'turnout/must-handle-result';
const INSTALLED = ['neverthrow', '@turnout/eslint-plugin', '@typescript-eslint/parser'];

const configured = (entries: string, files: Files) =>
  project(
    {
      'eslint.config.js': `import turnout from '@turnout/eslint-plugin';
        import parser from '@typescript-eslint/parser';
        export default [${entries}];`,
      ...files,
    },
    INSTALLED,
  );

describe("the project's flat config", () => {
  test('sets severities by file, and warnings alone exit 0', async () => {
    const root = configured(
      `turnout.configs.recommended,
       { rules: { '${RULE}': 'warn' } },
       { files: ['src/old/**'], rules: { '${RULE}': 'off' } }`,
      { 'src/a.ts': DROPPED, 'src/old/b.ts': DROPPED },
    );
    expect(await check(root)).toMatchObject({
      status: 0,
      found: droppedIn('src/a.ts'),
      results: [{ warningCount: 1, errorCount: 0 }, { warningCount: 0 }],
    });
  });

  test('sets options, even where the plugin is not installed', async () => {
    const root = project(
      { 'src/a.ts': "import { Result } from '@turnout/core';\nResult.try(() => 1).expect('one');" },
      ['@turnout/core'],
    );
    expect((await check(root)).found).toEqual(['src/a.ts:2 no-unsafe-unwrap']);
    const rules = { 'turnout/no-unsafe-unwrap': ['error', { allowExpect: true }] };
    write(root, { 'eslint.config.mjs': `export default [${JSON.stringify({ rules })}];` });
    expect(await check(root)).toMatchObject({ status: 0, found: [] });
  });

  test("names a team's own Result type, in TypeScript", async () => {
    const root = project({
      'eslint.config.ts': `const name: string = 'Outcome';
        export default [{ settings: { turnout: { resultTypes: [{ from: 'file', name, path: 'src/a.ts' }] } } }];`,
      'src/a.ts': `type Outcome = { ok: true } | { ok: false }; declare function pay(): Outcome;\npay();`,
    });
    expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
    expect((await check(path.join(root, 'src'))).found).toEqual(droppedIn('a.ts'));
    expect((await check(root, '--no-config-lookup')).found).toEqual([]);
  });

  test('ignores files, but a config that merely does not mention them does not', async () => {
    const root = configured(`{ ignores: ['src/generated'] }, { rules: { 'no-undef': 2 } }`, {
      'src/a.ts': using('pay(); unknown;'),
      'src/generated/b.ts': DROPPED,
    });
    expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
    expect(await check(root, 'src/generated')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        'Nothing was checked: the ESLint config ignores every source',
      ),
    });
  });

  test('that turns every rule off does not make a clean run', async () => {
    const rules =
      "Object.fromEntries(Object.keys(turnout.rules).map((id) => [`turnout/${id}`, 'off']))";
    const { status, stderr } = await check(
      configured(`{ rules: ${rules} }`, { 'src/a.ts': DROPPED }),
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('Nothing was checked')]);
  });

  test('is the nearest to each file', async () => {
    const root = configured('{}', {
      'src/a.ts': DROPPED,
      'src/old/b.ts': DROPPED,
      'src/old/eslint.config.cjs': `module.exports = [{ rules: { '${RULE}': 'off' } }];`,
    });
    expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
  });

  test('may give the plugin another name', async () => {
    const root = configured('{ plugins: { results: turnout } }', {
      'src/a.ts': using('pay();\npay(); // eslint-disable-line results/must-handle-result'),
    });
    expect((await check(root)).found).toEqual(['src/a.ts:2 results/must-handle-result']);
  });

  test('is passed over, with a notice, when it does not load and does not name Turnout', async () => {
    const root = project({ 'src/a.ts': DROPPED, 'eslint.config.cjs': "require('absent');" });
    expect(await check(root)).toMatchObject({
      found: droppedIn('src/a.ts'),
      stderr: expect.stringMatching(
        /eslint.config.cjs: Cannot find module 'absent' \(checked without/,
      ),
    });
  });

  test.each([
    ['throws', 'missing', /Cannot load .*eslint.config.js: missing is not defined/],
    ['has a wrong option', `{ rules: { '${RULE}': [2, { x: 1 }] } }`, /must-handle-result/],
    ['has a wrong setting', '{ settings: { turnout: { types: [] } } }', /settings.turnout.types/],
  ])('stops the run when it %s', async (_, entry, message) => {
    const { status, stderr } = await check(configured(entry, { 'src/a.ts': CLEAN }));
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe('comments', () => {
  test('disable our rules', async () => {
    const root = project({
      'src/a.ts': using(`pay(); // eslint-disable-line ${RULE} -- best effort`),
      'src/b.ts': `/* eslint-disable */\n${DROPPED}`,
      'src/c.ts': using(`// eslint-disable-next-line react/jsx-key, ${RULE}\npay();`),
      'src/d.ts': `/* eslint ${RULE}: off */\n${DROPPED}`,
    });
    expect(await check(root)).toMatchObject({ status: 0, found: [] });
  });

  test('for other plugins make no noise and hide nothing', async () => {
    const body = `pay(); // eslint-disable-line @typescript-eslint/no-floating-promises
      /* eslint no-debugger: 2, import/order: 2 */ debugger;
      /* eslint-env node */ /* eslint is [ */ // eslint-disable-line`;
    expect((await check(project({ 'src/a.ts': using(body) }))).found).toEqual(
      droppedIn('src/a.ts'),
    );
  });

  test('that misspell one of our rules are reported', async () => {
    const root = project({ 'src/a.ts': using('// eslint-disable-next-line turnout/must-use') });
    expect((await check(root)).found).toEqual(['src/a.ts:2 must-use']);
  });

  test('count for nothing under noInlineConfig', async () => {
    const root = configured('{ linterOptions: { noInlineConfig: true } }', {
      'src/a.ts': using('pay(); // eslint-disable-line'),
    });
    expect((await check(root)).found).toEqual(droppedIn('src/a.ts'));
  });
});

describe('bulk suppressions', () => {
  const FILE = 'eslint-suppressions.json';
  const allow = (count: number) => JSON.stringify({ 'src/a.ts': { [RULE]: { count } } });
  const twice = using('pay();\npay();');

  test.each([
    [1, 2],
    [2, 0],
    [3, 0],
  ])('with %i of two errors recorded, %i are reported, as by ESLint', async (count, reported) => {
    const languageOptions = '{ parser, parserOptions: { projectService: true } }';
    const root = configured(
      `turnout.configs.recommended, { files: ['**/*.ts'], languageOptions: ${languageOptions} }`,
      { 'src/a.ts': twice, [FILE]: allow(count) },
    );
    const { found, results } = await check(root);
    expect(found).toHaveLength(reported);
    const stock = await new ESLint({ cwd: root, applySuppressions: true }).lintFiles('src');
    expect(placesIn(root, stock)).toEqual(found);
    expect(results).toEqual(stock);
  });

  test('are found from a subfolder, or where the flag says', async () => {
    const root = project({ 'src/a.ts': DROPPED, 'ci/known.json': allow(1) });
    expect((await check(root)).status).toBe(1);
    expect((await check(root, '--suppressions-location', 'ci/known.json')).status).toBe(0);
    expect((await check(root, '--suppressions-location', 'ci/gone.json')).status).toBe(2);
    write(root, { [FILE]: allow(1) });
    expect((await check(path.join(root, 'src'))).status).toBe(0);
  });

  test('--suppress-all records today, prunes what is mended and keeps the rest', async () => {
    const once = { count: 1 };
    const root = project({
      'src/a.ts': twice,
      'src/broken.ts': 'let = = 1',
      'src/mended.ts': CLEAN,
      [FILE]: JSON.stringify({
        'src/a.ts': { semi: once },
        'src/broken.ts': { [RULE]: once },
        'src/mended.ts': { [RULE]: once },
      }),
    });
    expect((await check(root, '--suppress-all')).found).toEqual(['src/broken.ts:1 parse']);
    expect(JSON.parse(read(root, FILE))).toEqual({
      'src/a.ts': { semi: once, [RULE]: { count: 2 } },
      'src/broken.ts': { [RULE]: once },
    });
    write(root, { 'src/broken.ts': CLEAN, 'src/mended.ts': DROPPED });
    expect((await check(root)).found).toEqual(droppedIn('src/mended.ts'));
  });

  test.each(['{', '[]', '{ "src/a.ts": { "semi": 1 } }'])('%s stops the run', async (text) => {
    const root = project({ 'src/a.ts': DROPPED, [FILE]: text });
    const { status, stderr } = await check(root, '--suppress-all');
    expect([status, stderr, read(root, FILE)]).toEqual([2, expect.stringContaining(FILE), text]);
  });
});
