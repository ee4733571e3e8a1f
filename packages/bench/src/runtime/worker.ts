// Measures one library on one workload, and prints a Measurement as JSON. It has the process to
// itself, so that what the engine learns from one cannot help or hinder another.
import assert from 'node:assert/strict';
import { loadLibrary, sizedWorkloads, workloads, type Workload } from './workloads.js';

export interface Measurement {
  readonly nanoseconds: number;
  /** Heap that each outcome keeps alive. */
  readonly bytes: number;
}

const KEPT = 1024;
const WARM_UP_MS = 150;
const MEASURE_MS = 350;
const BATCH_MS = 25;

const [name, workload] = process.argv.slice(2) as [string, Workload];
const library = await loadLibrary(name);
const operation = library.operations[workload] ?? assert.fail(`${name} has no ${workload}`);
const isAsync = workload.startsWith('async');

// Outcomes are stored where the compiler cannot prove them dead, or it would not create them at all.
const kept = new Array<unknown>(KEPT).fill(null);

function runSync(count: number): void {
  for (let n = 0; n < count; n++) kept[n % KEPT] = operation(n);
}

async function runAsync(count: number): Promise<void> {
  for (let n = 0; n < count; n++) kept[n % KEPT] = await operation(n);
}

async function timeBatch(count: number): Promise<number> {
  const start = performance.now();
  await (isAsync ? runAsync(count) : runSync(count));
  return performance.now() - start;
}

/** The fastest of many batches, each long enough to include its share of garbage collection. */
async function fastest(count: number, duration: number): Promise<number> {
  let best = Infinity;
  const end = performance.now() + duration;
  for (let batches = 0; batches < 3 || performance.now() < end; batches++) {
    best = Math.min(best, await timeBatch(count));
  }
  return best / count;
}

function checkAnswers(count: number): void {
  for (let n = count - KEPT; n < count; n++) {
    assert.deepEqual(library.read(kept[n % KEPT] as never), workloads[workload].answer(n));
  }
}

function heapUsed(): number {
  // Some garbage outlives one collection.
  for (let pass = 0; pass < 3; pass++) gc?.();
  return process.memoryUsage().heapUsed;
}

/** What letting go of each outcome frees. */
function retainedBytes(): number {
  const outcomes = Array.from({ length: 100_000 }, (_, n) => operation(n));
  const holding = heapUsed();
  outcomes.fill(null);
  return (holding - heapUsed()) / outcomes.length;
}

const count = Math.max(KEPT, Math.ceil(BATCH_MS / (await fastest(KEPT, WARM_UP_MS))));
const nanoseconds = (await fastest(count, MEASURE_MS)) * 1e6;
checkAnswers(count);
const bytes = sizedWorkloads.includes(workload) ? retainedBytes() : 0;
console.log(JSON.stringify({ nanoseconds, bytes } satisfies Measurement));
