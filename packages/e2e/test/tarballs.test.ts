import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkout, publicPackages } from '../../../scripts/public-packages.js';
import { entryPoints } from './support/entry-points.js';
import { current, installation, tarballs } from './support/installations.js';
import { shell, tool } from './support/shell.js';

let folder: string;
let paths: Record<string, string>;
beforeAll(async () => {
  paths = await tarballs();
  folder = await installation(current);
});

const names = publicPackages.map(({ manifest }) => manifest.name);

describe.each(names)('the tarball of %s', (name) => {
  it('carries the licence', () => {
    const licence = (directory: string) => readFileSync(join(directory, 'LICENSE'), 'utf8');
    expect(licence(join(folder, 'node_modules', name))).toBe(licence(checkout));
  });

  it('passes publint', async () => {
    const { all } = await shell(folder)`${tool('publint')} run --strict ${`${paths[name]}`}`;
    expect(all).toContain('All good!');
  });
});

describe('are-the-types-wrong', () => {
  // Users import core and the plugin from anywhere. The other two are there for the CLI.
  it.each([
    ['@turnout/core', 'strict'],
    ['@turnout/eslint-plugin', 'strict'],
    ['@turnout/analysis', 'esm-only'],
    ['@turnout/codemods', 'esm-only'],
  ])('finds no problem in %s', async (name, profile) => {
    const flags = ['--profile', profile, '--format', 'ascii', '--no-definitely-typed'];
    const { all } = await shell(folder)`${tool('attw')} ${`${paths[name]}`} ${flags}`;
    // It also exits 0 for a package with no types at all.
    expect(all).toMatch(/node16 \(from ESM\)\W+\(ESM\)/);
  });
});

describe('the installed packages', () => {
  /** Evaluates an expression in the installation, and gives back its value. */
  async function evaluate(expression: string, ...flags: string[]) {
    const script = `(async () => console.log(JSON.stringify(${expression})))()`;
    const { stdout } = await shell(folder)`node ${flags} --eval ${script}`;
    return JSON.parse(stdout);
  }

  it.each(entryPoints('@turnout/core'))(
    '%s has the same exports under import and under plain CommonJS',
    async (entry) => {
      const [imported, required] = await evaluate(
        `[await import('${entry}'), require('${entry}')].map((it) => Object.keys(it).sort())`,
        '--no-experimental-require-module',
      );
      expect(required).toEqual(imported);
    },
  );

  it('give the plugin itself to require', async () => {
    const plugin = '@turnout/eslint-plugin';
    expect(await evaluate(`require('${plugin}') === (await import('${plugin}')).default`)).toBe(
      true,
    );
  });

  it('hold the page that each rule links to', async () => {
    const links: string[] = await evaluate(
      `Object.values(require('@turnout/eslint-plugin').rules).map((rule) => rule.meta.docs.url)`,
    );
    expect(links).not.toEqual([]);
    expect(links.filter((link) => !existsSync(fileURLToPath(link)))).toEqual([]);
  });
});
