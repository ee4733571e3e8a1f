import { isDeclarationFile, isInNodeModules } from '@turnout/analysis/paths';
import type { Sources } from '@turnout/analysis/project/sources';
import { wholeFileOf } from '@turnout/analysis/project/text-files';
import type { Config } from '@turnout/analysis/project/tsconfig';
import { invalidatedBy, neededFor, type Outline } from '@turnout/analysis/references/invalidation';
import type { Linter } from 'eslint';
import { hashOf, type Store } from './store.js';

/** What checking one file came to. Suggestions depend on more than we track, so none is kept. */
export interface Verdict {
  readonly messages: Linter.LintMessage[];
  readonly suppressedMessages: Linter.SuppressedLintMessage[];
  readonly untyped: readonly string[];
}

export interface Entry extends Outline {
  /** A hash of it. */
  readonly text: string;
  /** All that the compiler and the rules know of the file, apart from the other files. */
  readonly fingerprint: string;
  readonly skeleton: string | undefined;
  readonly checked?: { readonly settings: string; readonly verdict: Verdict } | undefined;
}

interface Contents {
  readonly options: string;
  readonly entries: Readonly<Record<string, Entry>>;
  readonly keys: readonly string[];
  readonly resultTypes: readonly string[];
}

/** What the earlier runs on a project left, before its program is made. */
export class StoredProject {
  readonly contents: Contents | undefined;

  constructor(
    private readonly store: Store,
    private readonly config: Config,
    private readonly sources: Sources,
  ) {
    this.contents = store.read(config.path) as Contents | undefined;
  }

  /**
   * A stand-in for each unchanged file that a check of `files` is unlikely to read, which spares
   * parsing it. This is a guess from the old imports: `ProjectCache.suffices` has the last word.
   */
  skeletons(files: readonly string[]): Map<string, string> {
    const old = new Map(Object.entries(this.contents?.entries ?? {}));
    const searches = {
      keys: new Set(this.contents?.keys),
      resultTypes: new Set(this.contents?.resultTypes),
      codeOf: this.codeOf,
    };
    const own = [...old].filter(([file, { skeleton }]) => skeleton && !isInNodeModules(file));
    const known = new Set([...files, ...own.map(([file]) => file)]);
    const changed = [...known].filter((file) => old.get(file)?.text !== hashOf(this.textOf(file)));
    const invalid = invalidatedBy({ files: changed, before: old, after: old, ...searches });
    if (!invalid) return new Map();
    const needed = neededFor(
      [...invalid, ...files.filter((file) => !old.get(file)?.checked && old.has(file))],
      old,
      searches,
    );
    return new Map(
      own
        .filter(([file]) => !needed.has(file))
        .map(([file, { skeleton = '' }]) => [file, skeleton]),
    );
  }

  private textOf(file: string): string {
    return this.sources.onDisk(file).text;
  }

  /** A declaration file has no calls, and a component has them in its template too. */
  readonly codeOf = (file: string): string | undefined =>
    isDeclarationFile(file) ? undefined : wholeFileOf(this.sources.onDisk(file)).text;

  write(contents: Contents): void {
    this.store.write(this.config.path, contents);
  }
}
