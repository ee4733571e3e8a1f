import os from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Texts } from '@turnout/analysis/project/compiler';
import type { Location } from '../load/locate.js';
import type { Snapshot } from '../load/snapshot.js';

/** With fewer, the check is over by the time that a thread has loaded the project. */
const FEWEST_FILES = 500;

/** What the threads know of each file. */
export const State = { unchecked: 0, taken: 1, clean: 2 } as const;

export interface CheckRequest {
  readonly location: Location;
  readonly unsaved: Texts;
  readonly edited: Texts;
  readonly paths: readonly string[];
  /** One `State` for each path, in shared memory. */
  readonly states: Uint8Array;
}

interface Turn {
  readonly path: string;
  /** How many files come before it. */
  readonly done: number;
}

export function requestFor({ workspace, texts }: Snapshot, paths: readonly string[]): CheckRequest {
  const { location, unsaved } = workspace;
  const states = new Uint8Array(new SharedArrayBuffer(paths.length));
  return { location, unsaved, edited: texts, paths, states };
}

/**
 * The files that the caller must check, less those that a second thread has found clean meanwhile.
 * That thread starts from the other end and is never waited for, so if it fails, only time is lost.
 */
export function* leftToCheck(snapshot: Snapshot, paths: readonly string[]): Generator<Turn> {
  const request = requestFor(snapshot, paths);
  if (paths.length >= FEWEST_FILES && hasRoomForThread()) {
    new Worker(new URL('./check-worker.js', import.meta.url), { workerData: request })
      .on('error', () => undefined)
      .unref();
  }
  yield* takeFiles(request);
}

export function* takeFiles({ paths, states }: CheckRequest): Generator<Turn> {
  for (const [done, path] of paths.entries())
    if (Atomics.exchange(states, done, State.taken) !== State.clean) yield { path, done };
}

/** The thread needs up to as much memory as this one has. */
function hasRoomForThread(): boolean {
  return os.availableParallelism() > 1 && process.availableMemory() > 2 * process.memoryUsage.rss();
}
