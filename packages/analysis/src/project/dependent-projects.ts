import path from 'node:path';
import { memoize, ts } from '../prelude.js';
import { repositoryOf } from './git.js';
import { listFiles } from './list-files.js';
import { dependenciesAmong, manifestFor } from './manifest.js';
import { packageAt } from './packages.js';
import { absolute, foldersUp, isFixture, isWithin, relative } from './paths.js';
import { type Config, readConfigsIfValid, referencesOf } from './tsconfig.js';
import { workspaceTsconfigs } from './workspaces.js';

const UPWARD_PATH = /(?<=['"`])\.\.\/[^'"`\n]*/g;

/**
 * The projects around `folders` that use their code, directly or through one another. A run from
 * one package of a repository has callers to update there.
 */
export function dependentProjects(root: string, folders: readonly string[]): Config[] {
  const isInside = (file: string): boolean => folders.some((folder) => isWithin(folder, file));
  const known = new Map<string, Config>();
  const around = tsconfigsAround(root)
    .filter((file) => !isInside(file))
    .flatMap((file) => readConfigsIfValid(file, known))
    .filter((config) => config.parsed.fileNames.length > 0 && !isInside(config.path));

  const reachOf = memoize(placesReached);
  const waiting = new Set(around);
  const used = new Set(folders);
  // A set's iterator also visits what is added on the way.
  for (const folder of used) {
    const target = packageAt(folder);
    for (const config of waiting) {
      const isUser =
        dependenciesAmong(manifestFor(config.path), target ? [target] : []).size > 0 ||
        reachOf(config).some((file) => isWithin(folder, file));
      if (!isUser) continue;
      waiting.delete(config);
      used.add(folderOf(config));
    }
  }
  return [...new Set(around)].filter((config) => !waiting.has(config));
}

/** Without a repository to mark the bounds, only what a solution or a workspace above declares. */
function tsconfigsAround(root: string): string[] {
  const top = repositoryOf(root);
  if (top !== undefined) {
    return listFiles(top).filter(
      (file) => file.endsWith('/tsconfig.json') && !isFixture(relative(top, file)),
    );
  }
  return foldersUp(root).flatMap((folder) => {
    const solution = readConfigsIfValid(absolute(folder, 'tsconfig.json')).at(-1);
    return [...(solution ? referencesOf(solution) : []), ...(workspaceTsconfigs(folder) ?? [])];
  });
}

/** Where a project's settings and relative imports lead. A path that is no import only costs time. */
function placesReached(config: Config): string[] {
  const { fileNames, options } = config.parsed;
  // TypeScript notes here which tsconfig of an `extends` chain declared the aliases.
  const base = String(options.baseUrl ?? options['pathsBasePath'] ?? folderOf(config));
  const aliased = Object.values(options.paths ?? {}).flatMap((targets) =>
    targets.map((target) => absolute(base, target)),
  );
  const imported = fileNames.flatMap((file) =>
    (ts.sys.readFile(file)?.match(UPWARD_PATH) ?? []).map((to) => absolute(path.dirname(file), to)),
  );
  return [...new Set([...referencesOf(config), ...aliased, ...fileNames, ...imported])];
}

function folderOf(config: Config): string {
  return absolute(path.dirname(config.path));
}
