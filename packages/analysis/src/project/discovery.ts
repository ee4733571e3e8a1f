import fs from 'node:fs';
import path from 'node:path';
import { memoize, reachable } from '../prelude.js';
import {
  absolute,
  compilerName,
  foldersUp,
  isFile,
  isFixture,
  isWithin,
  outermost,
  realPath,
  relative,
} from './paths.js';
import {
  type Config,
  ConfigError,
  readConfigs,
  readConfigsIfValid,
  referencesOf,
} from './tsconfig.js';
import { filesMatching, workspaceTsconfigs } from './workspaces.js';

export interface ProjectRequest {
  readonly cwd: string;
  /** A tsconfig or its folder. With it, no other is looked for. */
  readonly project?: string | undefined;
  readonly paths?: readonly string[] | undefined;
}

export interface Discovery {
  /** The paths that were asked for, absolute and with their links resolved. */
  readonly paths: readonly string[];
  /** The tsconfigs that govern them, or else the working folder. */
  readonly tsconfigs: readonly string[];
  /** The folders that have no tsconfig in, above or beneath them. */
  readonly uncovered: readonly string[];
}

/**
 * Finds the TypeScript projects that a command is about. It reads none of them, and misses a config
 * under another name than `tsconfig.json` unless the user names it.
 */
export function discoverProjects({ cwd, project, paths: given = [] }: ProjectRequest): Discovery {
  const existing = (name: string): string => {
    if (!fs.existsSync(absolute(cwd, name))) throw new ConfigError(`${name} does not exist.`);
    return compilerName(realPath(absolute(cwd, name)));
  };
  const paths = given.map(existing);
  if (project !== undefined) {
    const named = existing(project);
    const tsconfig = isFile(named) ? named : existing(path.join(project, 'tsconfig.json'));
    return { paths, tsconfigs: [tsconfig], uncovered: [] };
  }

  const membersOf = memoize(workspaceTsconfigs);
  const folders = paths.length
    ? paths.map((each) => (isFile(each) ? path.dirname(each) : each))
    : [cwd];
  const governing = new Map(
    [...new Set(folders)].map((folder) => [folder, tsconfigsFor(folder, membersOf)]),
  );
  const uncovered = [...governing].flatMap(([folder, found]) => (found.length ? [] : folder));
  const nearest = [...governing.values()].flat();
  if (!paths.length) return { paths, tsconfigs: nearest, uncovered };

  // The solution in the working folder may list a file that its nearest tsconfig does not.
  const solution = [absolute(cwd, 'tsconfig.json')].filter(isFile);
  const nested = paths.filter((each) => !isFile(each)).flatMap(tsconfigsBelow);
  const isRelated = (tsconfig: string): boolean =>
    paths.some((each) => isWithin(path.dirname(tsconfig), each) || isWithin(each, tsconfig));
  return {
    paths,
    tsconfigs: [...new Set([...nearest, ...nested, ...solution])].filter(isRelated),
    uncovered,
  };
}

export interface Projects {
  /** Each tsconfig, the references in its folder, and those that a solution lists. */
  readonly own: readonly Config[];
  /** Those and the projects that they depend on, each after its references. */
  readonly all: readonly Config[];
}

/** Reads the tsconfigs. One that `mayBeBroken` is passed over if it is; by default, a fixture's. */
export function readProjects(
  tsconfigs: readonly string[],
  cwd: string,
  mayBeBroken = (tsconfig: string): boolean =>
    tsconfigs.length > 1 && isFixture(relative(cwd, tsconfig)),
): Projects {
  const known = new Map<string, Config>();
  const all = new Set<Config>();
  const own = tsconfigs.flatMap((tsconfig) => {
    const configs = (mayBeBroken(tsconfig) ? readConfigsIfValid : readConfigs)(tsconfig, known);
    for (const config of configs) all.add(config);
    const listedBy = (config: Config): Config[] =>
      config.parsed.fileNames.length
        ? []
        : referencesOf(config).flatMap((file) => known.get(file) ?? []);
    return reachable(
      configs.filter((config) => isWithin(path.dirname(tsconfig), config.path)),
      listedBy,
    );
  });
  return { own: [...new Set(own)], all: [...all] };
}

export function innermostFirst(configs: readonly Config[]): Config[] {
  return configs.toSorted((a, b) => depthOf(b) - depthOf(a));
}

/** The project that owns each listed file: as in an editor, the innermost whose folder holds it. */
export function ownersOf(configs: readonly Config[]): Map<string, Config> {
  const holds = (config: Config, file: string): boolean =>
    isWithin(path.dirname(config.path), file);
  const owners = new Map<string, Config>();
  for (const config of innermostFirst(configs)) {
    for (const file of config.parsed.fileNames) {
      const rival = owners.get(file);
      if (!rival || (!holds(rival, file) && holds(config, file))) owners.set(file, config);
    }
  }
  return owners;
}

/** For a file that no tsconfig lists: the one whose options suit it best. A solution has none to lend. */
export function nearestConfig(file: string, configs: readonly Config[]): Config | undefined {
  const size = ({ parsed }: Config): number => parsed.fileNames.length;
  const lending = configs.some(size) ? configs.filter(size) : configs;
  for (const folder of foldersUp(path.dirname(file))) {
    const inside = lending.filter((config) => isWithin(folder, config.path));
    if (inside.length)
      return inside.toSorted((a, b) => depthOf(a) - depthOf(b) || size(b) - size(a))[0];
  }
  return undefined;
}

/** The nearest tsconfig and its workspace's, or else those beneath the folder. */
function tsconfigsFor(folder: string, membersOf: typeof workspaceTsconfigs): string[] {
  for (const each of foldersUp(folder)) {
    const own = absolute(each, 'tsconfig.json');
    const members = membersOf(each)?.map((file) => absolute(file));
    if (isFile(own)) return [own, ...(members ?? [])];
    if (!members) continue;
    const related = members.filter((member) => isWithin(folder, member));
    if (related.length > 0) return related;
    break;
  }
  return tsconfigsBelow(folder);
}

/** The outermost tsconfigs beneath `folder`, such as those of `client/` and `server/`. */
function tsconfigsBelow(folder: string): string[] {
  const all = filesMatching(folder, ['**/tsconfig.json']);
  return outermost(all.map(path.dirname)).map((each) => absolute(each, 'tsconfig.json'));
}

function depthOf(config: Config): number {
  return absolute(config.path).split('/').length;
}
