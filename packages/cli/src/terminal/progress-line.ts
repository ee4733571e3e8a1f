import { writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import type { ProgressLine } from './progress.js';
import { printable } from './text.js';

// The thread that `withProgress` starts. It writes to the descriptor itself, because a worker's
// `process.stderr` goes through the main thread.

const STDERR = 2;
const FRAMES = '|/-\\';
const { delay, columns } = workerData as ProgressLine;

let status = 'Starting';
let frame = 0;

function draw(): void {
  const line = `${FRAMES[frame++ % FRAMES.length]} ${printable(status)}`;
  // A line that wrapped could not be erased.
  writeSync(STDERR, `\r${line.slice(0, columns - 1)}\x1b[K`);
  setTimeout(draw, 100);
}

parentPort?.on('message', (latest: string) => (status = latest));
setTimeout(draw, delay);
