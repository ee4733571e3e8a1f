import { writeFile } from 'node:fs/promises';
import { chart } from './chart.js';
import { measureBundles, measureSpeeds } from './measure.js';
import { page, publish } from './page.js';
import { tables } from './tables.js';

/** Measures the runtime beside its peers. With `--write`, also puts the figures in the manual. */
export async function run(flags: readonly string[]): Promise<void> {
  const rows = await measureSpeeds();
  const figures = tables(rows, await measureBundles());
  console.log(figures);
  if (!flags.includes('--write')) return;

  await publish('runtime figures', figures);
  await writeFile(new URL('performance.svg', page), chart(rows));
}
