import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { ts } from '../prelude.js';
import { diskPath, realPath } from './paths.js';

const BOM = '\uFEFF';

export interface TextFile {
  /** Without a BOM or CR-only line ends, which no edit should have to think about. */
  readonly text: string;
  /** Gives those back to an edited `text`. */
  readonly restore: (text: string) => string;
  /** Why the file could not be written back as it was read. */
  readonly problem?: string | undefined;
  /** Where `text` is only the scripts of a component: the whole of it, and what no checker sees. */
  readonly component?: { readonly file: TextFile; readonly unread: string };
}

/** Where the user's files are read from. */
export interface FileReader {
  exists(name: string): boolean;
  read(name: string): TextFile;
}

export const DISK: FileReader = {
  exists: (name) => ts.sys.fileExists(diskPath(name)),
  read: readTextFile,
};

/** The files as they will be once an editor has saved these texts. */
export function withUnsaved(unsaved: ReadonlyMap<string, string>, disk = DISK): FileReader {
  return {
    exists: (name) => unsaved.has(name) || disk.exists(name),
    read(name) {
      const text = unsaved.get(name);
      return text === undefined ? disk.read(name) : textFileOf(text);
    },
  };
}

/** The file as it is on disk, where a module stands for a component. */
export function wholeFileOf(file: TextFile): TextFile {
  return file.component?.file ?? file;
}

export function readTextFile(name: string): TextFile {
  const file = diskPath(name);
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
  return textFileOf(bytes.toString('utf8'));
}

export function textFileOf(whole: string): TextFile {
  const bom = whole.startsWith(BOM) ? BOM : '';

  const text = whole.slice(bom.length);
  if (text.includes('\n') || !text.includes('\r')) {
    return { text, restore: (edited) => bom + edited };
  }
  const restore = (edited: string): string => bom + edited.replaceAll('\n', '\r');
  return { text: text.replaceAll('\r', '\n'), restore };
}

function unusable(text: string, problem: string): TextFile {
  return { text, restore: (same) => same, problem };
}

/** Writes `file` whole or not at all. A link to it, its mode and its owner stay as they are. */
export function replaceFile(file: string, text: string | Buffer): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  // A pipe or a device cannot be replaced.
  if (existing && !existing.isFile()) return fs.writeFileSync(file, text);
  const target = realPath(file);
  const staged = `${target}.${process.pid}.tmp`;
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  try {
    stageCopy(target, staged, text);
    fs.renameSync(staged, target);
  } finally {
    fs.rmSync(staged, { force: true });
  }
}

/** Writes a new file that a rename can put in the place of `file`. */
export function stageCopy(file: string, staged: string, text: string | Buffer): void {
  const original = fs.statSync(file, { throwIfNoEntry: false });
  fs.writeFileSync(staged, text, { flag: 'wx', mode: original?.mode });
  if (!original) return;
  if (process.getuid?.() === 0) fs.chownSync(staged, original.uid, original.gid);
  fs.chmodSync(staged, original.mode);
}
