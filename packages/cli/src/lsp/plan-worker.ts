import '../one-typescript.js';
import { parentPort, workerData } from 'node:worker_threads';
import type { Migration, MigrationOptions, Progress } from '@turnout/codemods';

export type PlanMessage = { readonly progress: Progress } | { readonly migration: Migration };

const post = (message: PlanMessage): void => parentPort?.postMessage(message);
const { planMigration } = await import('@turnout/codemods');
const options = workerData as MigrationOptions;
post({
  migration: await planMigration({ ...options, onProgress: (progress) => post({ progress }) }),
});
