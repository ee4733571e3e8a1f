import { parentPort, workerData } from 'node:worker_threads';
import { EslintConfigError } from '@turnout/analysis/project/eslint-configs';
import { ConfigError } from '@turnout/analysis/project/tsconfig';
import { MigrationError, type MigrationOptions } from '../engine/migration.js';
import { planMigration } from '../registry.js';

const answer = await planMigration(workerData as MigrationOptions).catch((error: unknown) => {
  if ([MigrationError, ConfigError, EslintConfigError].some((type) => error instanceof type))
    return (error as Error).message;
  throw error;
});
parentPort?.postMessage(answer);
