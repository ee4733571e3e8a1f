import { ts } from '@turnout/analysis';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { relative } from '@turnout/analysis/paths';
import { dependsOn, manifestFor, readManifest } from '@turnout/analysis/project/manifest';
import { packageOf } from '@turnout/analysis/project/packages';
import { usersOfBuilds } from '@turnout/analysis/references/builds';
import { untypedImports } from '@turnout/analysis/references/module-uses';
import type { Project } from './codemod.js';
import type { FileChange } from './migration.js';

/** Names each changed package that another sees only as a build, since no check reached that one. */
export function unverifiedSteps(
  project: Project,
  changes: readonly FileChange[],
  cwd: string,
): string[] {
  const changed = new Set(changes.flatMap((change) => packageOf(change.path) ?? []));
  return [...changed].flatMap(({ name, directory }) => {
    const user = usersOfBuilds(project)
      .get(name)
      ?.find(({ installed }) => installed?.directory === directory);
    if (!user) return [];
    return `Build ${name} and type-check its users, such as ${relative(cwd, user.file.path)}: they import a build whose sources were not found, so they were neither updated nor verified.`;
  });
}

/** Says so where the changes were checked by our compiler in place of the project's own. */
export function compilerSteps(unusable: ReadonlyMap<string, string>): string[] {
  return [...unusable].map(
    ([version, cause]) =>
      `Run your type check: the changes were verified with TypeScript ${ts.versionMajorMinor}, since ${version} could not be used (${cause}).`,
  );
}

/** A value without types may be anything, so sites are skipped for it. */
export function untypedSteps({ files }: Project): string[] {
  const [first, ...others] = new Set(
    files.flatMap(({ source, sema }) => untypedImports(source, sema)),
  );
  if (first === undefined) return [];
  const list = others.length > 0 ? `${first} and ${others.length} more` : first;
  return [
    `Install and build the dependencies, then run again: found no types for ${list}, which may be why sites were skipped.`,
  ];
}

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
