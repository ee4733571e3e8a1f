import { parentPort, workerData } from 'node:worker_threads';
import type { MigrationOptions } from '../engine/migration.js';
import { planMigration } from '../registry.js';

parentPort?.postMessage(await planMigration(workerData as MigrationOptions));
