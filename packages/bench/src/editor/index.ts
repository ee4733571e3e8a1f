import path from 'node:path';
import { serviceModule } from '../lint/sources.js';
import { TURNOUT } from '../process/commands.js';
import { median, runOf } from '../process/cost.js';
import { inProject } from '../process/project.js';
import type { Typing } from './worker.js';

const WORKER = path.join(import.meta.dirname, 'worker.js');
const FILES = 1000;
const EDITS = 1000;
const ROUNDS = 3;
/** In the middle of its chain of imports. */
const EDITED = 510;

/** Times `turnout lsp` from an edit to its diagnostics, beside a cold `turnout check`. */
export async function run(): Promise<void> {
  const modules = Array.from({ length: FILES }, (_, n) => serviceModule(n));
  const { cold, typing } = inProject(modules, (root) => ({
    cold: median(Array.from({ length: ROUNDS }, () => runOf(root, 1, TURNOUT, 'check'))).seconds,
    typing: JSON.parse(runOf(root, 0, WORKER, String(EDITED), String(EDITS)).stdout) as Typing,
  }));

  const row = (title: string, seconds: number): void =>
    console.log(
      `| ${title} | ${(seconds * 1000).toFixed(0)} ms | ${(seconds / cold).toFixed(3)}× |`,
    );
  const sorted = typing.edits.toSorted((a, b) => a - b);
  const percentile = (share: number): number => sorted[Math.floor(share * sorted.length)] ?? NaN;
  console.log('| Run | Time | Beside the cold run |');
  console.log('| --- | --: | --: |');
  row('`turnout check`, cold', cold);
  row('`turnout lsp`, from its start to the first diagnostics', typing.start);
  row('From an edit to its diagnostics, median', percentile(0.5));
  row('The same, 95th percentile', percentile(0.95));

  console.log('\n| After edit | Heap in use | Resident |');
  console.log('| --: | --: | --: |');
  const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(0)} MB`;
  for (const { edit, heapUsed, rss } of typing.memory) {
    console.log(`| ${edit} | ${megabytes(heapUsed)} | ${megabytes(rss)} |`);
  }
}
