import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { apiPage } from './support/api-page.js';
import { coreDirectory } from './support/consumer.js';
import { readEntryPoints, withMembers } from './support/exports.js';

const entryPoints = readEntryPoints().filter(({ exports }) => exports.length > 0);

describe.each(entryPoints)('$specifier', (entryPoint) => {
  it('has a doc comment on every export and member', () => {
    const bare = withMembers(entryPoint.exports).filter(
      ({ declarations }) => !declarations.some(({ summary }) => summary),
    );
    expect(bare.map(({ name }) => name)).toEqual([]);
  });

  it('has a reference page that is up to date (rewrite it with --update)', async () => {
    const path = join(
      coreDirectory,
      '../../docs/api',
      `${entryPoint.specifier.split('/').at(-1)}.md`,
    );
    await expect(await apiPage(entryPoint, path)).toMatchFileSnapshot(path);
  });
});

it.each(entryPoints)(
  'the page of $specifier has each heading once, and nothing internal',
  async (entryPoint) => {
    const page = await apiPage(entryPoint, join(coreDirectory, 'page.md'));
    const headings = page.match(/^#.*/gm)!;
    expect(headings).toEqual([...new Set(headings)]);
    expect(page).not.toMatch(/_base\b|@hidden/);
  },
);
