import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Measurement } from './worker.js';
import { libraries, loadLibrary, workloads, type LibraryName, type Workload } from './workloads.js';

const ROUNDS = 5;

// Left to itself, the young generation has a size that depends on how many modules a library loads.
const ENGINE_FLAGS = ['--expose-gc', '--min-semi-space-size=16', '--max-semi-space-size=16'];

/** One workload, by each library that can do it. */
export interface Row {
  readonly workload: Workload;
  readonly results: Partial<Record<LibraryName, Measurement>>;
}

function measureOnce(library: LibraryName, workload: Workload): Measurement {
  const args = [...ENGINE_FLAGS, join(import.meta.dirname, 'worker.js'), library, workload];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Measurement;
}

function median(samples: Measurement[]): Measurement | undefined {
  return samples.toSorted((a, b) => a.nanoseconds - b.nanoseconds)[samples.length >> 1];
}

/** Libraries take turns within each round, so that a slow spell on the machine falls on them all. */
async function measureWorkload(workload: Workload): Promise<Row> {
  const samples = new Map<LibraryName, Measurement[]>();
  for (const name of libraries) {
    if ((await loadLibrary(name)).operations[workload]) samples.set(name, []);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, taken] of samples) taken.push(measureOnce(name, workload));
  }
  const medians = [...samples].map(([name, taken]) => [name, median(taken)] as const);
  return { workload, results: Object.fromEntries(medians) };
}

export async function measureSpeeds(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const workload of Object.keys(workloads) as Workload[]) {
    if (process.stderr.isTTY) console.error(`Measuring ${workloads[workload].title}`);
    rows.push(await measureWorkload(workload));
  }
  return rows;
}

const smallestImports: Partial<Record<LibraryName, string>> = {
  turnout: "export { ok, err } from '@turnout/core'",
  neverthrow: "export { ok, err } from 'neverthrow'",
  'true-myth': "export { ok, err } from 'true-myth/result'",
  'better-result': "export { Result } from 'better-result'",
};

/** What the smallest import that makes Results adds to a bundle, minified and gzipped. */
export async function measureBundles(): Promise<Map<string, number>> {
  const sizes = new Map<string, number>();
  for (const [name, contents] of Object.entries(smallestImports)) {
    const stdin = { contents, resolveDir: import.meta.dirname };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    sizes.set(name, gzipSync(outputFiles.map((file) => file.text).join('')).length);
  }
  return sizes;
}
