import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Migration, MigrationOptions } from '@turnout/codemods';
import type { PlanMessage } from './plan-worker.js';

/**
 * `planMigration`, in a thread of its own: diagnostics go on meanwhile, an abort stops it at once,
 * and its programs are freed with it.
 */
export async function planInThread(
  { onProgress, ...options }: MigrationOptions,
  signal: AbortSignal,
): Promise<Migration> {
  const worker = new Worker(new URL('./plan-worker.js', import.meta.url), { workerData: options });
  try {
    const messages = on(worker, 'message', { signal, close: ['exit'] });
    for await (const [message] of messages as AsyncIterable<[PlanMessage]>) {
      if ('migration' in message) return message.migration;
      onProgress?.(message.progress);
    }
    throw new Error('The planning ended without a result.');
  } finally {
    // An error that was on its way as the signal came has no listener left.
    void worker.on('error', () => undefined).terminate();
  }
}
