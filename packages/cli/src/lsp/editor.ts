import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  absolute,
  compilerName,
  diskPath,
  isWithin,
  realPath,
  relative,
} from '@turnout/analysis/paths';
import type { Position, Range, WorkspaceFolder } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';

/** An open document of a file. Offsets are the compiler's, which count no BOM. */
export class OpenFile {
  constructor(
    /** Real, and as the compiler spells it. */
    readonly path: string,
    readonly document: TextDocument,
  ) {}

  offsetAt(position: Position): number {
    return Math.max(0, this.document.offsetAt(position) - this.#bomLength());
  }

  rangeOf(start: number, end: number): Range {
    const at = (offset: number): Position => this.document.positionAt(offset + this.#bomLength());
    return { start: at(start), end: at(end) };
  }

  #bomLength(): number {
    return this.document.getText().startsWith('\uFEFF') ? 1 : 0;
  }
}

/** What the editor has open. It names files by URI, and perhaps through links; we by real path. */
export class Editor {
  /** The text of each open file, by path. */
  readonly unsaved = new Map<string, string>();
  /** By URI. The one that was edited last comes last. */
  readonly #files = new Map<string, OpenFile>();
  #folders: string[];

  constructor(folderUris: readonly string[]) {
    this.#folders = folderUris.flatMap((uri) => pathOf(uri) ?? []);
  }

  /** The one that was edited last comes first. */
  get files(): OpenFile[] {
    return [...this.#files.values()].reverse();
  }

  fileAt(uri: string): OpenFile | undefined {
    return this.#files.get(uri);
  }

  /** Undefined for a document that is no file, such as an untitled one or a side of a diff. */
  update(document: TextDocument): OpenFile | undefined {
    const given = pathOf(document.uri);
    if (given === undefined) return undefined;
    const file = this.#files.get(document.uri) ?? new OpenFile(realName(given), document);
    this.#files.delete(document.uri);
    this.#files.set(document.uri, file);
    this.unsaved.set(file.path, document.getText());
    return file;
  }

  close(uri: string): OpenFile | undefined {
    const file = this.#files.get(uri);
    if (!file) return undefined;
    this.#files.delete(uri);
    const throughLink = this.fileOf(file.path);
    if (throughLink) this.unsaved.set(file.path, throughLink.document.getText());
    else this.unsaved.delete(file.path);
    return file;
  }

  fileOf(name: string): OpenFile | undefined {
    return this.files.find((file) => file.path === name);
  }

  /** The URI by which the editor knows a file, or would. Under another it would open a second buffer. */
  uriOf(name: string): string {
    const open = this.fileOf(name);
    if (open) return open.document.uri;
    const folder = this.#folders.find((each) => isWithin(realPath(each), name));
    const given = folder ? path.join(folder, relative(realPath(folder), name)) : diskPath(name);
    return pathToFileURL(given).href;
  }

  /** The outermost workspace folder that holds the file. */
  folderOf(name: string): string | undefined {
    const holding = this.#folders.map(realPath).filter((folder) => isWithin(folder, name));
    return holding.sort((a, b) => a.length - b.length)[0];
  }

  changeFolders(added: readonly WorkspaceFolder[], removed: readonly WorkspaceFolder[]): void {
    const pathsOf = (folders: readonly WorkspaceFolder[]): string[] =>
      folders.flatMap(({ uri }) => pathOf(uri) ?? []);
    const gone = pathsOf(removed);
    this.#folders = [...this.#folders.filter((each) => !gone.includes(each)), ...pathsOf(added)];
  }
}

function pathOf(uri: string): string | undefined {
  try {
    return absolute(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** A file that is not written yet lies in a folder that may be a link. */
function realName(given: string): string {
  const folder = path.dirname(given);
  if (folder === given) return given;
  return compilerName(realPath(absolute(diskPath(realName(folder)), path.basename(given))));
}
