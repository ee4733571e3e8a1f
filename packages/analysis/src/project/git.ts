import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { absolute, foldersUp } from './paths.js';

/** The top folder of the repository, or the submodule, that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUp(folder).find((each) => existsSync(absolute(each, '.git')));
}

/** Git's NUL-separated output, or undefined where there is no git or no repository. */
function git(folder: string, ...args: string[]): string[] | undefined {
  const run = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return run.status === 0 ? run.stdout.split('\0').filter(Boolean) : undefined;
}

/**
 * The tracked and untracked files below `folder` that git does not ignore, relative to it.
 * Undefined when git does not look after the folder, as when a repository around it ignores it.
 */
export function filesKnownToGit(folder: string): string[] | undefined {
  const files = git(folder, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  return files?.length ? files : undefined;
}

/** The changed and untracked files of the repository that holds `folder`. */
export function uncommittedFiles(folder: string): string[] | undefined {
  const STATUS_WIDTH = 3;
  return git(
    folder,
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=normal',
  )?.map((entry) => entry.slice(STATUS_WIDTH));
}
