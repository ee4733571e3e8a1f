import { parentPort, workerData } from 'node:worker_threads';
import { ConfigError } from '@turnout/analysis';
import { MigrationError, type MigrationOptions } from '../engine/migration.js';
import { planMigration } from '../registry.js';

const answer = await planMigration(workerData as MigrationOptions).catch((error: unknown) => {
  if (error instanceof MigrationError || error instanceof ConfigError) return error.message;
  throw error;
});
parentPort?.postMessage(answer);
