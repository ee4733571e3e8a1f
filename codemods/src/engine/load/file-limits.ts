import fs from 'node:fs';
import { syntax } from '@turnout/analysis';
import { diskPath } from '@turnout/analysis/paths';

const MEBIBYTE = 1024 * 1024;
const SIZE_LIMIT = 2 * MEBIBYTE;

export const TOO_LARGE = `the file is larger than ${SIZE_LIMIT / MEBIBYTE} MiB`;

export function isTooLarge(file: string): boolean {
  return (fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > SIZE_LIMIT;
}

export const TOO_DEEP = `the file nests more than ${syntax.MAX_DEPTH} levels deep`;

export function isReadOnly(file: string): boolean {
  const stats = fs.statSync(diskPath(file), { throwIfNoEntry: false });
  // By its mode, since root may write anything and a rename needs no permission of the file's.
  return stats !== undefined && (stats.mode & 0o222) === 0;
}
