import path from 'node:path';
import { absolute, foldersUp, isFile, isWithin, realPath } from '@turnout/analysis/paths';
import { discoverProjects } from '@turnout/analysis/project/discovery';
import { ConfigError } from '@turnout/analysis/project/tsconfig';
import { isWorkspaceRoot } from '@turnout/analysis/project/workspaces';
import { MigrationError, type MigrationOptions } from '../migration.js';

type Where = Pick<MigrationOptions, 'cwd' | 'project' | 'paths' | 'editable'>;

export interface Location {
  /** The folder that holds all that was asked for. */
  readonly root: string;
  readonly tsconfigs: readonly string[];
  /** The user's paths, absolute. */
  readonly paths: readonly string[];
}

/** The folder of the project that these options would migrate. */
export function projectRootOf(options: Where): string {
  return locate(options).root;
}

export function locate({ cwd: given, project, paths, editable = [] }: Where): Location {
  const cwd = realPath(absolute(given));
  const asked = asMigrationError(() => discoverProjects({ cwd, project, paths }));
  const [named] = project === undefined ? [] : asked.tsconfigs;
  if (named) return { ...asked, root: path.dirname(named) };

  // The working folder comes first: its project also holds the callers of what the paths name.
  // A file that was handed over in bulk may be a link to anywhere, so it counts where it was found.
  const held = [...asked.paths, ...editable.map((file) => path.dirname(absolute(cwd, file)))];
  const holding = [cwd, ...held.slice(0, 1)]
    .flatMap(foldersUp)
    .filter((folder) => held.every((target) => isWithin(folder, target)));
  const governed = holding.find(
    (folder) => isFile(absolute(folder, 'tsconfig.json')) || isWorkspaceRoot(folder),
  );
  const root = realPath(governed ?? holding.find((folder) => !isFile(folder)) ?? cwd);
  const around = discoverProjects(governed ? { cwd: root } : { cwd, paths: [...new Set(held)] });
  const tsconfigs = [...new Set([...around.tsconfigs, ...(paths?.length ? asked.tsconfigs : [])])];
  if (!tsconfigs.length) throw noTsconfig(around.uncovered[0] ?? root);
  return { root, tsconfigs, paths: asked.paths };
}

function noTsconfig(folder: string): MigrationError {
  return new MigrationError(
    `No tsconfig.json in ${folder}, above it or beneath it.\nThe codemods need types. Name a tsconfig with --project, or make one with "tsc --init".`,
  );
}

export function asMigrationError<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof ConfigError ? new MigrationError(error.message) : error;
  }
}
