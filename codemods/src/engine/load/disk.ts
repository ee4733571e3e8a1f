import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { ts } from '@turnout/analysis';

const MEBIBYTE = 1024 * 1024;
const SIZE_LIMIT = 2 * MEBIBYTE;
const BOM = '\uFEFF';

export const TOO_LARGE = `the file is larger than ${SIZE_LIMIT / MEBIBYTE} MiB`;

export interface DiskFile {
  /** Without a BOM or CR-only line ends, which no codemod should have to think about. */
  readonly text: string;
  /** Gives those back to an edited `text`. */
  readonly restore: (text: string) => string;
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
    return unusable('', `the file cannot be read: ${code}`);
  }
  if (!isUtf8(bytes)) {
    // TypeScript reads UTF-16 and tolerates other encodings, so the file's types still count.
    return unusable(ts.sys.readFile(file) ?? '', 'the file is not UTF-8');
  }
  const whole = bytes.toString('utf8');
  const bom = whole.startsWith(BOM) ? BOM : '';
  const problem = bytes.length > SIZE_LIMIT ? TOO_LARGE : undefined;
  const text = whole.slice(bom.length);
  if (text.includes('\n') || !text.includes('\r')) {
    return { text, restore: (edited) => bom + edited, problem };
  }
  const restore = (edited: string): string => bom + edited.replaceAll('\n', '\r');
  return { text: text.replaceAll('\r', '\n'), restore, problem };
}

function unusable(text: string, problem: string): DiskFile {
  return { text, restore: (same) => same, problem };
}
