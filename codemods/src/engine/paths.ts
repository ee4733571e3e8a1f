import fs from 'node:fs';
import path from 'node:path';

/** Absolute and with forward slashes, as TypeScript spells file names on every platform. */
export function absolute(...segments: string[]): string {
  return withSlashes(path.resolve(...segments));
}

export function relative(from: string, to: string): string {
  return withSlashes(path.relative(from, to));
}

/** The path with its links resolved, or itself when nothing is there. */
export function realPath(file: string): string {
  try {
    return withSlashes(fs.realpathSync.native(file));
  } catch {
    return file;
  }
}

/** Whether `file` is `folder` or lies below it. Both come from `absolute`. */
export function isWithin(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** `folder` and each folder above it, nearest first. */
export function foldersUp(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export function findUp(folder: string, name: string): string | undefined {
  return foldersUp(folder)
    .map((each) => absolute(each, name))
    .find((file) => fs.existsSync(file));
}

export function isInNodeModules(file: string): boolean {
  return file.includes('/node_modules/');
}

export function isJavaScript(file: string): boolean {
  return /\.([cm]?js|jsx)$/.test(file);
}

function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}
