import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { Config } from '@turnout/analysis';
import {
  filesMatching,
  isDeclarationFile,
  isFile,
  isInNodeModules,
  isSourceFile,
  isWithin,
  outermost,
} from '@turnout/analysis/project';
import { CliError } from '../errors.js';
import { TYPESCRIPT_GLOB } from '../project/eslint-config.js';
import { listedFiles, ownConfigs, tsconfigsBelow, tsconfigsFor } from '../project/tsconfigs.js';

/** A tsconfig to load, and the files to check with its options. */
export interface Project {
  readonly config: Config;
  readonly files: readonly string[];
  /** Whether a file that the program reaches only by an import is to be checked as well. */
  readonly adopts: (file: string) => boolean;
}

export interface Scope {
  readonly projects: readonly Project[];
  /** The folders that the user will take to have been checked. */
  readonly folders: readonly string[];
}

interface Request {
  readonly cwd: string;
  readonly project: string | undefined;
  readonly paths: readonly string[];
}

/** Gives each file to check to exactly one project, the innermost that lists it. */
export function findScope(request: Request): Scope {
  const targets = request.paths.map((given) => existing(given, request.cwd));
  const entries = entryTsconfigs(request, targets);
  const known = new Map<string, Config>();
  const loaded = entries.map((entry) => ownConfigs(entry, known));
  const configs = innermostFirst(loaded.flatMap(({ own }) => own));
  const listed = new Set(loaded.flatMap(({ all }) => all.flatMap(listedFiles)));
  const isWanted = (file: string): boolean =>
    targets.length === 0 || targets.some((target) => isWithin(target, file));

  const owners = new Map<string, Config>();
  for (const config of configs) {
    for (const file of listedFiles(config).filter(isWanted)) {
      const rival = owners.get(file);
      if (!rival || (!holds(rival, file) && holds(config, file))) owners.set(file, config);
    }
  }
  // What the user names is checked even where the tsconfig leaves it out, as it often does tests.
  for (const target of targets) {
    if ([...owners.keys()].some((file) => isWithin(target, file))) continue;
    const files = isFile(target) ? [target] : filesMatching(target, [TYPESCRIPT_GLOB]);
    for (const file of files.filter(isCheckable)) owners.set(file, closestTo(file, configs));
  }

  const roots = entries.map((entry) => path.dirname(entry));
  const mayAdopt = (file: string): boolean =>
    isCheckable(file) &&
    isWanted(file) &&
    !listed.has(file) &&
    !owners.has(file) &&
    roots.some((root) => isWithin(root, file));
  const projects = configs
    .map((config) => ({
      config,
      files: [...owners.keys()].filter((file) => owners.get(file) === config && isCheckable(file)),
      adopts: mayAdopt,
    }))
    .filter(({ files }) => files.length > 0);
  const implied = request.project === undefined ? [request.cwd, ...roots] : roots;
  const folders = targets.length > 0 ? targets.filter((target) => !isFile(target)) : implied;
  return { projects, folders: outermost(folders) };
}

function entryTsconfigs({ cwd, project }: Request, targets: readonly string[]): string[] {
  if (project !== undefined) {
    const named = existing(project, cwd);
    return [isFile(named) ? named : existing(path.join(project, 'tsconfig.json'), cwd)];
  }
  const folderOf = (target: string): string => (isFile(target) ? path.dirname(target) : target);
  const folders = targets.length > 0 ? [...new Set(targets.map(folderOf))] : [cwd];
  const nearest = folders.flatMap((folder) => {
    const found = tsconfigsFor(folder);
    if (found.length > 0) return found;
    throw new CliError(
      `No tsconfig.json in ${folder}, above it or beneath it.`,
      'The rules need types. Name a tsconfig with --project, or make one with "tsc --init".',
    );
  });
  if (targets.length === 0) return nearest;

  const isRelated = (tsconfig: string): boolean =>
    targets.some(
      (target) => isWithin(path.dirname(tsconfig), target) || isWithin(target, tsconfig),
    );
  // The solution in the working folder may list a file that its nearest tsconfig does not.
  const solution = [path.join(cwd, 'tsconfig.json')].filter(isFile);
  const nested = targets.filter((target) => !isFile(target)).flatMap(tsconfigsBelow);
  return [...new Set([...nearest, ...nested, ...solution])].filter(isRelated);
}

function existing(given: string, cwd: string): string {
  const location = path.resolve(cwd, given);
  if (!existsSync(location)) throw new CliError(`${given} does not exist.`);
  return realpathSync.native(location);
}

export function isCheckable(file: string): boolean {
  return isSourceFile(file) && !isDeclarationFile(file) && !isInNodeModules(file);
}

function innermostFirst(configs: readonly Config[]): Config[] {
  const depth = (config: Config): number => config.path.split(path.sep).length;
  const distinct = new Map(configs.map((config) => [config.path, config]));
  return [...distinct.values()].sort((a, b) => depth(b) - depth(a));
}

function holds(config: Config, file: string): boolean {
  return isWithin(path.dirname(config.path), file);
}

/** A solution's tsconfig has no options worth borrowing, so one with files of its own comes first. */
function closestTo(file: string, configs: readonly Config[]): Config {
  const around = configs.filter((config) => holds(config, file));
  const closest = around.find(({ parsed }) => parsed.fileNames.length > 0) ?? around[0];
  if (closest) return closest;
  throw new CliError(`${file} lies outside the project: no tsconfig covers it.`);
}
