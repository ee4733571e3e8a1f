import path from 'node:path';
import { dependsOn, findUp, readManifest, relative } from '@turnout/analysis/project';
import { CORE } from './load/resolver.js';
import { memoize } from './memoize.js';
import type { FileChange } from './migration.js';

/** Names each package whose code now imports core without depending on it. */
export function installSteps(changes: readonly FileChange[], cwd: string): string[] {
  const manifestOf = memoize((folder: string) => findUp(folder, 'package.json'));
  const manifests = changes
    .filter(({ after }) => after.includes(CORE))
    .map((change) => manifestOf(path.dirname(change.path)));
  return [...new Set(manifests)].flatMap((file) => {
    if (dependsOn(readManifest(file), CORE)) return [];
    const where = file === undefined ? 'the project' : relative(cwd, file);
    return [`Add ${CORE} to the dependencies of ${where}, from its tarball.`];
  });
}
