import { statSync } from 'node:fs';
import path from 'node:path';

export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;
export const TYPESCRIPT_GLOB = '**/*.{ts,tsx,mts,cts}';

/** Whether `inner` is `outer` or lies beneath it. */
export function contains(outer: string, inner: string): boolean {
  const way = path.relative(outer, inner);
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}

/** With forward slashes on every platform, as reports, globs and suppressions have them. */
export function relativePath(from: string, to: string): string {
  return path.relative(from, to).split(path.sep).join('/') || '.';
}

/** `folder`, and then each one above it. */
export function ancestry(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestry(parent)];
}

export function isFile(location: string): boolean {
  return statSync(location, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** The first of `names` that is a file, in the first of `folders` to have one. */
export function findFile(folders: readonly string[], names: readonly string[]): string | undefined {
  return folders.flatMap((folder) => names.map((name) => path.join(folder, name))).find(isFile);
}
