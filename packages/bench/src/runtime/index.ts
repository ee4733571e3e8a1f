import { readFile, writeFile } from 'node:fs/promises';
import { chart } from './chart.js';
import { measureBundles, measureSpeeds } from './measure.js';
import { tables } from './tables.js';

const page = new URL('../../../../docs/performance.md', import.meta.url);
const FIGURES = /(?<=<!-- runtime figures -->\n).*(?=<!-- end of runtime figures -->)/s;

/** Measures the runtime beside its peers. With `--write`, also puts the figures in the manual. */
export async function run(flags: readonly string[]): Promise<void> {
  const rows = await measureSpeeds();
  const figures = tables(rows, await measureBundles());
  console.log(figures);
  if (!flags.includes('--write')) return;

  const before = await readFile(page, 'utf8');
  if (!FIGURES.test(before))
    throw new Error('docs/performance.md has lost its "runtime figures" markers');
  await writeFile(
    page,
    before.replace(FIGURES, () => `\n${figures}\n\n`),
  );
  await writeFile(new URL('performance.svg', page), chart(rows));
}
