import '../one-typescript.js';
import { once } from 'node:events';
import type { Migration, MigrationOptions, Progress } from '@turnout/codemods';
import { messageOf } from '../errors.js';

export type PlanMessage =
  | { readonly progress: Progress }
  | { readonly migration: Migration }
  | { readonly failure: string };

const server = process.ppid;

function post(message: PlanMessage): void {
  // A server that was killed could not stop us, and planning is too busy for events to say so.
  if (process.ppid !== server) process.exit();
  process.send?.(message);
}

const [options] = (await once(process, 'message')) as [MigrationOptions];
// A listener keeps the process alive until the server has read the answer and ends it.
process.on('disconnect', () => process.exit());
try {
  const { planMigration } = await import('@turnout/codemods');
  post({
    migration: await planMigration({ ...options, onProgress: (progress) => post({ progress }) }),
  });
} catch (error) {
  post({ failure: messageOf(error) });
}
