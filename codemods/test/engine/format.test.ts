import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { lineMap } from '../../src/engine/format/line-map.js';
import { planMigration } from '../../src/index.js';
import { inProject } from '../support/temp-project.js';

const CLEAN = `import { limit } from "./limit";

export function parse(text: string): number {
  if (text.length > limit) throw new RangeError(text);
  return Number.parseInt(text, 10) + Number.parseInt(text, 16) + 1000 + limit;
}

function check(text: string): void {
  if (!text) throw new Error(text);
}
["a"].forEach(check);
// ${'A line this long tells the codemod that it need not wrap. '.repeat(2).trim()}
`;
const WRAPPED = '  return ok(\n    Number';
const sources = { 'limit.ts': 'export const limit = 5;\n', 'port.ts': CLEAN };

const setups = {
  Prettier: { packages: ['prettier'], files: { '.prettierrc': '{}' } },
  Biome: {
    packages: ['@biomejs/biome'],
    files: { 'biome.json': '{ "formatter": { "indentStyle": "space" } }' },
  },
  dprint: {
    packages: ['dprint', '@dprint/typescript'],
    files: {
      'dprint.json': JSON.stringify({
        lineWidth: 80,
        plugins: ['./node_modules/@dprint/typescript/plugin.wasm'],
      }),
    },
  },
};

function migrated({ packages, files }, more = {}, options = {}) {
  return inProject(
    { ...sources, ...files, ...more },
    async (cwd) => {
      const migration = await planMigration({ codemod: 'throws', cwd, ...options });
      const onDisk = fs.readFileSync(path.join(cwd, 'port.ts'), 'utf8');
      expect(onDisk).toBe({ ...sources, ...more }['port.ts']);
      expect(migration.report.changed).toEqual(['port.ts']);
      return { ...migration, text: migration.changes[0]!.after };
    },
    ['@turnout/core', ...packages],
  );
}

describe.each(Object.entries(setups))('%s', (name, setup) => {
  it('formats a file that was clean, and the report counts its new lines', async () => {
    const { text, report, nextSteps } = await migrated(setup);
    expect(text).toContain(WRAPPED);
    expect(text.split('\n')[report.skipped[0]!.line - 1]).toMatch(/^function check/);
    expect(nextSteps.join()).not.toContain('Format');
    if (name !== 'Prettier') expect(text).toMatch(/^import .* from "@turnout\/core"/);
  });

  it('keeps the symbols in a string', async () => {
    const symbols = 'export const marks = "✖ ⚠ ✔";\n';
    const { text } = await migrated(setup, { 'port.ts': CLEAN + symbols });
    expect(text).toContain(WRAPPED);
    expect(text.endsWith(symbols)).toBe(true);
  });

  it('leaves a file that was not clean', async () => {
    const { text } = await migrated(setup, { 'port.ts': `${CLEAN}export const x   = 1;\n` });
    expect(text).not.toContain(WRAPPED);
    expect(text).toContain('x   = 1');
  });
});

describe('formatting', () => {
  const { Prettier } = setups;

  it('applies in a dry run, whose report counts the old lines', async () => {
    const { text, report } = await migrated(Prettier, {}, { dry: true });
    expect(text).toContain(WRAPPED);
    expect(report.skipped[0]).toMatchObject({ line: 8 });
  });

  it.each([
    ['when turned off', {}, { format: false }],
    ['to an ignored file', { '.prettierignore': 'port.ts\n' }, {}],
    ['with settings that the file does not follow', { '.prettierrc': 'semi: false' }, {}],
  ])('does not apply %s', async (_, files, options) => {
    expect((await migrated(Prettier, files, options)).text).not.toContain(WRAPPED);
  });

  it('follows .editorconfig, and keeps CRLF and a BOM', async () => {
    const { text } = await migrated(Prettier, {
      '.editorconfig': '[*]\nend_of_line = crlf\n',
      'port.ts': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
    });
    expect(text).toContain(WRAPPED.replaceAll('\n', '\r\n'));
    expect(text[0]).toBe('\uFEFF');
  });

  it('does not wrap a line whose type error is suppressed', async () => {
    const { text, nextSteps } = await migrated(Prettier, {
      'port.ts': CLEAN.replace('  return', '  // @ts-ignore\n  return'),
    });
    expect(text).not.toContain(WRAPPED);
    expect(nextSteps).toContain(
      'Format port.ts yourself: Prettier would move code away from its @ts- comment.',
    );
  });

  it.each([
    [{ ...Prettier, packages: [] }, /^Format port\.ts yourself: Prettier is not installed\.$/],
    [{ ...Prettier, files: { '.prettierrc': '{ "semi": 3 }' } }, /Prettier failed \(.*semi/],
    [{ ...setups.Biome, files: { 'biome.json': '{ "x": 1 }' } }, /Biome failed \(/],
  ])('says when the formatter cannot run, and still migrates', async (setup, step) => {
    const { text, nextSteps } = await migrated(setup);
    expect(text).toContain('return err(');
    expect(nextSteps.at(-1)).toMatch(step);
  });
});

it('follows a line through wrapping and joining', () => {
  const map = lineMap('a(b, c)\nd(\n  e\n)\nf', 'a(\n  b,\n  c,\n);\nd(e);\nf;');
  expect([1, 2, 3, 5].map(map)).toEqual([1, 5, 5, 6]);
});
