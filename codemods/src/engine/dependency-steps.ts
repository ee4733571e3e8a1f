import { CORE } from '@turnout/analysis/libraries/turnout';
import { relative } from '@turnout/analysis/paths';
import { dependsOn, manifestFor, readManifest } from '@turnout/analysis/project/manifest';
import type { FileChange } from './migration.js';

/** Names each package whose code now imports core without depending on it. */
export function dependencySteps(changes: readonly FileChange[], cwd: string): string[] {
  const manifests = changes
    .filter(({ after }) => after.includes(CORE))
    .map((change) => manifestFor(change.path));
  return [...new Set(manifests)].flatMap((file) => {
    if (dependsOn(readManifest(file), CORE)) return [];
    const where = file === undefined ? 'the project' : relative(cwd, file);
    return [`Add ${CORE} to the dependencies of ${where}, from its tarball.`];
  });
}
