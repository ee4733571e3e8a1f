export const codemodNames = [
  'neverthrow',
  'try-catch',
  'throws',
  'nullable',
  'exceptions',
] as const;
export type CodemodName = (typeof codemodNames)[number];

export interface MigrationOptions {
  readonly codemod: CodemodName;
  /** What relative paths, in these options and in the report, are relative to. */
  readonly cwd: string;
  /** A tsconfig or its folder. By default, the nearest `tsconfig.json` to the paths or `cwd`. */
  readonly project?: string | undefined;
  /** Limits which sites are converted; their callers change wherever they are. */
  readonly paths?: readonly string[] | undefined;
  readonly only?: readonly string[] | undefined;
  /** Converts one site alone, in one pass: the function or `try` that has this span. */
  readonly at?: SiteSpan | undefined;
  /** An editor's texts by real path, which are read in place of the files. Not for `writeMigration`. */
  readonly unsaved?: ReadonlyMap<string, string> | undefined;
  /** For `exceptions`: the classes that are expected, in place of the project's own. */
  readonly errors?: readonly string[] | undefined;
  /** For `exceptions`: names and paths whose functions keep their signatures. */
  readonly boundaries?: readonly string[] | undefined;
  /** Whether to leave alone a site whose error would only be thrown again. */
  readonly worthwhile?: boolean | undefined;
  /** When given, groups that touch any other file are skipped. */
  readonly editable?: readonly string[] | undefined;
  /** The changes will not be written, so the report's lines are those of the unchanged files. */
  readonly dry?: boolean | undefined;
  /** Whether to take `settings.turnout` from the project's ESLint config. It does unless told not to. */
  readonly configLookup?: boolean | undefined;
  /** Whether to apply the project's formatters to the changed files. It does unless told not to. */
  readonly format?: boolean | undefined;
  /** Groups to leave out, by their ids in an earlier plan of the same files, each with the reason. */
  readonly backedOut?: ReadonlyMap<GroupId, string> | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface SiteSpan {
  /** Real and absolute. */
  readonly file: string;
  /** Offsets in the file's text, less any BOM. */
  readonly start: number;
  readonly end: number;
}

/** A group of edits, as `path:offset` of its site in the text on disk. */
export type GroupId = string;

export interface Progress {
  readonly step: 'loading' | 'planning' | 'verifying';
  readonly done?: number;
  readonly total?: number;
}

/** A verified plan. Nothing is on disk until `writeMigration`. */
export interface Migration {
  /** The folder of the project's tsconfig. */
  readonly root: string;
  readonly changes: readonly FileChange[];
  /** The groups that make the changes. Absent where an interrupted run is being finished. */
  readonly groups?: readonly GroupId[];
  readonly report: Report;
  /** What the user has left to do, a sentence each. */
  readonly nextSteps: readonly string[];
}

export interface FileChange {
  /** Absolute. */
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

export interface Report {
  readonly version: 1;
  readonly codemod: CodemodName;
  readonly changed: readonly string[];
  readonly converted: number;
  readonly skipped: readonly Skip[];
  readonly review: readonly Site[];
  /** What the calls of the converted functions do now, tests aside. Only where there are any. */
  readonly callers?: Readonly<Record<CallerKind, number>>;
  /** Each call that says `orThrow()`, with why the Err stops there. */
  readonly boundaries?: readonly Site[];
}

export type CallerKind = 'propagate' | 'handle' | 'orThrow';

export interface Site {
  readonly file: string;
  readonly line: number;
  readonly reason: string;
}

export interface Skip extends Site {
  /** Names the kind of reason, and stays from release to release. Older reports lack it. */
  readonly code?: string;
}

/** The migration could not run, or could not be written. The message is for the user. */
export class MigrationError extends Error {
  override readonly name = 'MigrationError';
}
