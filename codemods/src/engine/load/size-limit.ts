import fs from 'node:fs';

const MEBIBYTE = 1024 * 1024;
const SIZE_LIMIT = 2 * MEBIBYTE;

export const TOO_LARGE = `the file is larger than ${SIZE_LIMIT / MEBIBYTE} MiB`;

export function isTooLarge(file: string): boolean {
  return (fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > SIZE_LIMIT;
}
