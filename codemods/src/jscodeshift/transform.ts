import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';

import { absolute, realPath, relative } from '@turnout/analysis/paths';
import type { CodemodName, Migration, MigrationOptions } from '../engine/migration.js';

interface FileInfo {
  readonly path: string;
  readonly source: string;
}

interface Api {
  report(message: string): void;
}

interface Options {
  readonly runInBand?: boolean;
  readonly dry?: boolean;
  readonly format?: boolean;
  readonly project?: string;
  readonly only?: string | readonly string[];
  readonly errors?: string | readonly string[];
  readonly boundary?: string | readonly string[];
  readonly worthwhile?: boolean;
}

interface Run {
  readonly given: FileInfo[];
  /** The plan, and how many of the files it was made for. */
  readonly planned: Promise<{ migration: Migration; count: number }>;
}

/** A pause this long between files suggests that all have arrived. */
const QUIET_MS = 50;

/** jscodeshift passes every file of a run the same options object. */
const runs = new WeakMap<Options, Run>();

/** One file's share of a migration that is planned once, over all the files of the run. */
export async function transform(
  codemod: CodemodName,
  file: FileInfo,
  api: Api,
  options: Options,
): Promise<string> {
  if (!options.runInBand) {
    throw refusal(`The ${codemod} transform plans across files: pass --run-in-band.`);
  }
  const run = runs.get(options) ?? startRun(codemod, options);
  runs.set(options, run);
  const path = realPath(absolute(file.path));
  const position = run.given.push(file);
  const { migration, count } = await run.planned;
  if (position > count)
    throw refusal('It was read after the migration had been planned: run the transform again.');
  const { changes, report, nextSteps } = migration;
  const name = relative(realPath(process.cwd()), path);
  const lists = {
    skipped: report.skipped,
    review: report.review,
    orThrow: report.boundaries ?? [],
  };
  for (const [kind, sites] of Object.entries(lists)) {
    for (const site of sites) {
      if (site.file === name) api.report(`line ${site.line}: ${kind}: ${site.reason}`);
    }
  }
  if (position === 1) for (const step of nextSteps) api.report(`next: ${step}`);
  return changes.find((change) => change.path === path)?.after ?? file.source;
}

function startRun(codemod: CodemodName, options: Options): Run {
  const { dry, format, project, only = [] } = options;
  const given: FileInfo[] = [];
  // jscodeshift does not say which files a run has. It starts to read them all at once, and calls
  // the transform as each arrives. So a plan stands only if no file arrived while it was being made.
  const plan = async (): Run['planned'] => {
    let count;
    do {
      count = given.length;
      await sleep(QUIET_MS);
    } while (count < given.length);
    const migration = await planInWorker({
      codemod,
      cwd: process.cwd(),
      project,
      format,
      only: [only].flat().map(String),
      errors: [options.errors ?? []].flat().map(String),
      boundaries: [options.boundary ?? []].flat().map(String),
      worthwhile: options.worthwhile,
      editable: given.map(({ path }) => path),
      dry,
    });
    if (count < given.length) return plan();
    const read = new Map(given.map(({ path, source }) => [realPath(absolute(path)), source]));
    const stale = migration.changes.find(({ path, before }) => read.get(path) !== before);
    if (stale) throw refusal(`${stale.path} changed on disk during the run.`);
    return { migration, count };
  };
  return { given, planned: plan() };
}

// This file imports only `analysis/paths`, which loads no TypeScript.
// A thread is out of reach of jscodeshift's Babel hook, which takes 20 s to compile TypeScript itself.
async function planInWorker(workerData: MigrationOptions): Promise<Migration> {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData });
  const [answer] = (await once(worker, 'message')) as [Migration | string];
  if (typeof answer === 'string') throw refusal(answer);
  return answer;
}

/** jscodeshift prints an error's stack, and these are no faults of ours to trace. */
function refusal(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}
