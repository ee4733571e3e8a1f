import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { absolute, foldersUp } from './paths.js';

/** The top folder of the repository, or the submodule, that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  return foldersUp(folder).find((each) => existsSync(absolute(each, '.git')));
}

/** Git's output, or undefined where there is no git or no repository. */
function outputOf(folder: string, args: readonly string[], input?: string): Buffer | undefined {
  const run = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd: folder,
    input,
    maxBuffer: Infinity,
  });
  return run.status === 0 ? run.stdout : undefined;
}

/** The same, for output that is separated by NUL. */
function git(folder: string, ...args: string[]): string[] | undefined {
  return outputOf(folder, args)?.toString().split('\0').filter(Boolean);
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
  return git(folder, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal')
    ?.map((entry) => entry.slice(STATUS_WIDTH))
    .concat(hiddenEdits(folder));
}

interface UnwatchedFile {
  /** From the top of the repository. */
  readonly name: string;
  readonly path: string;
  readonly hash: string;
}

/** The files under `skip-worktree` or `assume-unchanged`, which `git status` does not look at. */
function unwatchedFiles(folder: string): UnwatchedFile[] {
  const top = repositoryOf(folder);
  const entries = (top && git(top, 'ls-files', '-z', '-v', '--stage')) || [];
  return entries.flatMap((entry) => {
    const [, hash, name] = /^[Sa-z] 100\d+ (\w+) \d\t(.+)$/s.exec(entry) ?? [];
    return top && hash && name ? { name, path: absolute(top, name), hash } : [];
  });
}

function hiddenEdits(folder: string): string[] {
  const present = unwatchedFiles(folder).filter(({ path }) => existsSync(path));
  if (present.length === 0) return [];
  const paths = present.map(({ path }) => `${path}\n`).join('');
  const hashes = outputOf(folder, ['hash-object', '--stdin-paths'], paths)?.toString().split('\n');
  return present.filter(({ hash }, index) => hashes?.[index] !== hash).map(({ name }) => name);
}

/** The files that a sparse checkout lacks, each with its text if that can be had without a download. */
export function filesLeftOutOfCheckout(
  folder: string,
  wanted: (file: string) => boolean,
): { path: string; text: string | undefined }[] {
  const absent = unwatchedFiles(folder).filter(({ path }) => wanted(path) && !existsSync(path));
  if (absent.length === 0) return [];
  const isPartial = outputOf(folder, ['config', '--get-regexp', '\\.(promisor|partialclone)$']);
  const hashes = absent.map(({ hash }) => `${hash}\n`).join('');
  const blobs = isPartial
    ? undefined
    : outputOf(folder, ['cat-file', '--batch=%(objectsize)'], hashes);
  let position = 0;
  return absent.map(({ path }) => {
    if (!blobs) return { path, text: undefined };
    const start = blobs.indexOf('\n', position) + 1;
    const size = Number(blobs.toString('utf8', position, start));
    position = Number.isNaN(size) ? start : start + size + 1;
    return {
      path,
      text: Number.isNaN(size) ? undefined : blobs.toString('utf8', start, start + size),
    };
  });
}
