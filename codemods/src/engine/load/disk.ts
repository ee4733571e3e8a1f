import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { ts } from '@turnout/analysis';

const MEBIBYTE = 1024 * 1024;
const SIZE_LIMIT = 2 * MEBIBYTE;
const BOM = '\uFEFF';

export const TOO_LARGE = `the file is larger than ${SIZE_LIMIT / MEBIBYTE} MiB`;

export interface DiskFile {
  /** Without the BOM, which no codemod should have to think about. */
  readonly text: string;
  readonly bom: string;
  /** Why the file could not be written back as it was read. */
  readonly problem: string | undefined;
}

export function isTooLarge(file: string): boolean {
  return (fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0) > SIZE_LIMIT;
}

export function readDiskFile(file: string): DiskFile {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return { text: '', bom: '', problem: `the file cannot be read: ${code}` };
  }
  if (!isUtf8(bytes)) {
    // TypeScript reads UTF-16 and tolerates other encodings, so the file's types still count.
    return { text: ts.sys.readFile(file) ?? '', bom: '', problem: 'the file is not UTF-8' };
  }
  const whole = bytes.toString('utf8');
  const bom = whole.startsWith(BOM) ? BOM : '';
  const problem = bytes.length > SIZE_LIMIT ? TOO_LARGE : undefined;
  return { text: whole.slice(bom.length), bom, problem };
}
