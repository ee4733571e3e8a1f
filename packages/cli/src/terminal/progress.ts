import { Worker } from 'node:worker_threads';
import type { Terminal } from './terminal.js';

export type ShowProgress = (status: string) => void;

export interface ProgressLine {
  /** Milliseconds until the line first appears. */
  readonly delay: number;
  readonly columns: number;
}

/** Milliseconds from the start of the process in which a run is too short to need progress. */
const PATIENCE = 1000;

/**
 * Shows the latest status of `work` on stderr, if that is a terminal, once the run has taken a second.
 * A second thread draws it, since the compiler keeps this one too busy for timers to fire.
 */
export async function withProgress<T>(
  { stderr, env }: Terminal,
  work: (show: ShowProgress) => Promise<T>,
): Promise<T> {
  if (!stderr.isTTY || env.TERM === 'dumb') return work(() => undefined);

  const workerData: ProgressLine = {
    delay: Math.max(0, PATIENCE - performance.now()),
    columns: stderr.columns,
  };
  const painter = new Worker(new URL('./progress-line.js', import.meta.url), { workerData });
  // Progress is a courtesy: a terminal that has gone away must not stop the work.
  painter.on('error', () => undefined);
  try {
    return await work((status) => painter.postMessage(status));
  } finally {
    await painter.terminate();
    if (performance.now() > PATIENCE) stderr.write('\r\x1b[K');
  }
}
