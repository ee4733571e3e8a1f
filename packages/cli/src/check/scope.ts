import path from 'node:path';
import { groupBy } from '@turnout/analysis';
import {
  absolute,
  isComponent,
  isDeclarationFile,
  isFile,
  isInNodeModules,
  isSourceFile,
  isWithin,
  outermost,
} from '@turnout/analysis/paths';
import {
  discoverProjects,
  innermostFirst,
  nearestConfig,
  ownersOf,
  type ProjectRequest,
  readProjects,
} from '@turnout/analysis/project/discovery';
import type { Config } from '@turnout/analysis/project/tsconfig';
import { filesMatching } from '@turnout/analysis/project/workspaces';
import { CliError } from '../errors.js';
import { TYPESCRIPT_GLOB } from '../eslint-config.js';

/** A tsconfig to load, and the files to check with its options. */
export interface CheckedProject {
  readonly config: Config;
  readonly files: readonly string[];
  /** Whether a file that the program reaches only by an import is to be checked as well. */
  readonly adopts: (file: string) => boolean;
}

export interface Scope {
  readonly projects: readonly CheckedProject[];
  /** Those of the projects, and of all that they depend on. */
  readonly configs: readonly Config[];
  /** The folders that the user will take to have been checked. */
  readonly folders: readonly string[];
}

/** Gives each file to check to exactly one project, the innermost that lists it. */
export function findScope(request: ProjectRequest): Scope {
  const { paths: targets, tsconfigs, uncovered } = discoverProjects(request);
  if (uncovered.length > 0) {
    throw new CliError(
      `No tsconfig.json in ${uncovered[0]}, above it or beneath it.`,
      'The rules need types. Name a tsconfig with --project, or make one with "tsc --init".',
    );
  }
  const { own, all } = readProjects(tsconfigs, request.cwd);
  const listed = new Set(all.flatMap(({ parsed }) => parsed.fileNames));
  const isWanted = (file: string): boolean =>
    targets.length === 0 || targets.some((target) => isWithin(target, file));
  const owners = new Map([...ownersOf(own)].filter(([file]) => isWanted(file)));

  // What the user names is checked even where the tsconfig leaves it out, as it often does tests.
  for (const target of targets) {
    if ([...owners.keys()].some((file) => isWithin(target, file))) continue;
    const files = isFile(target)
      ? [target]
      : filesMatching(target, [TYPESCRIPT_GLOB, '**/*.{vue,svelte}']);
    for (const file of files.filter(isCheckable)) {
      const around = own.filter((config) => isWithin(path.dirname(config.path), file));
      const config = nearestConfig(file, around);
      if (!config) throw new CliError(`${file} lies outside the project: no tsconfig covers it.`);
      owners.set(absolute(file), config);
    }
  }

  const roots = tsconfigs.map((tsconfig) => path.dirname(tsconfig));
  const adopts = (file: string): boolean =>
    isCheckable(file) &&
    isWanted(file) &&
    !listed.has(file) &&
    !owners.has(file) &&
    roots.some((root) => isWithin(root, file));
  const filesOf = groupBy([...owners.keys()].filter(isCheckable), (file) => [owners.get(file)]);
  const projects = innermostFirst(own)
    .map((config) => ({ config, files: filesOf.get(config) ?? [], adopts }))
    .filter(({ files }) => files.length > 0);
  const implied = request.project === undefined ? [request.cwd, ...roots] : roots;
  const folders = targets.length > 0 ? targets.filter((target) => !isFile(target)) : implied;
  return { projects, configs: all, folders: outermost(folders) };
}

export function isCheckable(file: string): boolean {
  return (
    (isSourceFile(file) || isComponent(file)) && !isDeclarationFile(file) && !isInNodeModules(file)
  );
}
