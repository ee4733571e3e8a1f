import fs from 'node:fs';
import { absolute, diskPath, foldersUp, isComponent, isSourceFile } from '@turnout/analysis/paths';
import { CONFIG_NAMES } from '@turnout/analysis/project/eslint-configs';

/** What decides how the files beneath a folder are checked. An install rewrites one of the last. */
const SETTINGS = [
  ...CONFIG_NAMES,
  'eslint-suppressions.json',
  'tsconfig.json',
  'package.json',
  'pnpm-workspace.yaml',
  'node_modules/.package-lock.json',
  'node_modules/.modules.yaml',
  'node_modules/.yarn-state.yml',
  'node_modules/.yarn-integrity',
  'bun.lock',
];

export interface DiskChanges {
  readonly settings: boolean;
  /** Whether a source file or a folder came or went. */
  readonly layout: boolean;
  readonly files: readonly string[];
}

/** Remembers how each path looked when it was added, or last asked about. */
class Stamps {
  readonly #known = new Map<string, string>();

  constructor(private readonly stampOf: (name: string) => string) {}

  add(name: string): void {
    if (!this.#known.has(name)) this.#known.set(name, this.stampOf(name));
  }

  changed(among: Iterable<string> = this.#known.keys()): string[] {
    return [...among].filter((name) => {
      const before = this.#known.get(name);
      this.#known.set(name, this.stampOf(name));
      return this.#known.get(name) !== before;
    });
  }
}

/**
 * Finds what changed on disk by looking, since not every editor tells, and none tells of all. A path
 * is added before it is read, so that no change falls between the two.
 */
export class DiskWatch {
  readonly #files = new Stamps(statusOf);
  readonly #settings = new Stamps(statusOf);
  readonly #folders = new Stamps(statusOf);
  /** A folder's status also changes with each swap file and each save by renaming. */
  readonly #listings = new Stamps((folder) => entriesOf(folder).join('\0'));
  readonly #arrivals = new Stamps(statusOf);
  readonly #trees = new Set<string>();

  addFile(file: string): void {
    this.#files.add(file);
  }

  addSetting(file: string): void {
    this.#settings.add(file);
  }

  addSettingsAbove(folder: string): void {
    for (const each of foldersUp(folder)) {
      for (const name of SETTINGS) this.addSetting(absolute(each, name));
    }
  }

  addFolder(folder: string): void {
    this.#folders.add(folder);
    this.#listings.add(folder);
  }

  addTree(folder: string): void {
    if (this.#trees.has(folder)) return;
    this.#trees.add(folder);
    this.addFolder(folder);
    this.#addBranches(folder);
  }

  /** Since the last call. `found` are files that the programs lack, each of which counts once. */
  changes(found: readonly string[]): DiskChanges {
    const relisted = this.#listings.changed(this.#folders.changed());
    for (const folder of relisted) if (this.#trees.has(folder)) this.#addBranches(folder);
    return {
      settings: this.#settings.changed().length > 0,
      layout: this.#arrivals.changed(found).length > 0 || relisted.length > 0,
      files: this.#files.changed(),
    };
  }

  #addBranches(folder: string): void {
    for (const name of entriesOf(folder))
      if (name.endsWith('/')) this.addTree(absolute(folder, name));
  }
}

function statusOf(name: string): string {
  try {
    const status = fs.statSync(diskPath(name), { throwIfNoEntry: false });
    return status ? `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}` : '';
  } catch {
    return '';
  }
}

/** What a tsconfig's patterns or an import could find there. Folders end in a slash. */
function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(diskPath(folder), { withFileTypes: true }).flatMap((entry) => {
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules') return [];
      if (entry.isDirectory()) return `${name}/`;
      return isSourceFile(name) || isComponent(name) || name.endsWith('.json') ? name : [];
    });
  } catch {
    return [];
  }
}
