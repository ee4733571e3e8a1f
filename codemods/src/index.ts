export { projectRootOf } from './engine/load/locate.js';
export * from './engine/migration.js';
export { requireCleanTree, requireOtherTreesClean } from './engine/write/clean-tree.js';
export { writeMigration } from './engine/write/write-migration.js';
export { type Refactoring, refactoringsAt } from './refactorings.js';
export { planMigration } from './registry.js';
export {
  type RunProgress,
  VerificationInterrupted,
  writeVerifiedMigration,
} from './engine/command/verified-migration.js';
