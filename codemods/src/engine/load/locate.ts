import fs from 'node:fs';
import path from 'node:path';
import {
  absolute,
  findUp,
  foldersUp,
  isWithin,
  isWorkspaceRoot,
  realPath,
} from '@turnout/analysis/project';
import { MigrationError, type MigrationOptions } from '../migration.js';

type Where = Pick<MigrationOptions, 'cwd' | 'project' | 'paths' | 'editable'>;

export interface Location {
  readonly root: string;
  /** Undefined for a workspace whose packages have tsconfigs while its root has none. */
  readonly tsconfig: string | undefined;
  /** The user's paths, absolute. */
  readonly paths: readonly string[];
}

/** The folder of the project that these options would migrate. */
export function projectRootOf(options: Where): string {
  return locate(options).root;
}

export function locate({ cwd, project, paths = [], editable = [] }: Where): Location {
  const existing = (given: string): string => {
    if (!fs.existsSync(absolute(cwd, given))) throw new MigrationError(`${given} does not exist.`);
    return realPath(absolute(cwd, given));
  };
  const targets = paths.map(existing);

  if (project !== undefined) {
    const named = existing(project);
    const tsconfig = isFolder(named) ? existing(path.join(project, 'tsconfig.json')) : named;
    return { root: path.dirname(tsconfig), tsconfig, paths: targets };
  }

  // The working folder comes first: its project also holds the callers of what the paths name.
  // A file that was handed over in bulk may be a link to anywhere, so it counts where it was found.
  const held = [...targets, ...editable.map((file) => absolute(cwd, file))];
  const starts = [existing('.'), ...held.slice(0, 1)];
  const found = starts
    .flatMap(foldersUp)
    .filter((folder) => held.every((target) => isWithin(folder, target)))
    .find((folder) => fs.existsSync(tsconfigIn(folder)) || isWorkspaceRoot(folder));
  if (found === undefined) {
    if (!held.some((target) => findUp(target, 'tsconfig.json')))
      throw noTsconfig(starts.at(-1) ?? cwd);
    throw new MigrationError(
      'No one tsconfig.json or workspace holds all of the paths.\nMigrate one project at a time, or name a tsconfig with --project.',
    );
  }
  const root = realPath(found);
  const tsconfig = fs.existsSync(tsconfigIn(root)) ? tsconfigIn(root) : undefined;
  return { root, tsconfig, paths: targets };
}

export function noTsconfig(folder: string): MigrationError {
  return new MigrationError(
    `No tsconfig.json in ${folder} or above it.\nThe codemods need types. Name a tsconfig with --project, or make one with "tsc --init".`,
  );
}

function tsconfigIn(folder: string): string {
  return absolute(folder, 'tsconfig.json');
}

function isFolder(file: string): boolean {
  return fs.statSync(file).isDirectory();
}
