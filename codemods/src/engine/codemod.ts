import type { ts } from '@turnout/analysis';

/**
 * A codemod only says what to change. The engine calls `prepare` once per pass and the planner
 * once per attempt: whenever it has to drop a group, it asks for a whole new plan without it.
 * Passes repeat on the edited text until one changes nothing, so a second run changes nothing.
 */
export interface Codemod {
  /** Does the costly analysis. Nothing learnt from a checker may outlive the pass. */
  prepare(project: Project): Planner;
  /** What the user has left to do, judged on the migrated project. */
  nextSteps?(project: Project): string[];
}

export type Planner = (plan: Plan) => void;

/** The user's code, across every tsconfig. A node is the same object in every program. */
export interface Project {
  /** The folder of the tsconfig that the run started from. */
  readonly root: string;
  /** Every source file of the user's, read-only ones included, and never a dependency's. */
  readonly files: readonly ProjectFile[];
  /** Files that may use the code but that no checker reads, such as `.vue` and oversize files. */
  readonly opaqueFiles: readonly OpaqueFile[];
  /** The names given with `--only`; empty when there are none. */
  readonly only: readonly string[];
  /** Undefined for a node of a dependency or of the standard library. */
  fileOf(node: ts.Node): ProjectFile | undefined;
  /** The checker of the program that owns the node's file. Types of two checkers do not mix. */
  checkerOf(node: ts.Node): ts.TypeChecker;
  /**
   * Whether the user asked for this site: its file is selected and, under `--only`, it is or lies
   * inside a declaration of that name (`find` or `Repo.find`).
   */
  selects(site: ts.Node): boolean;
  /** The file that a module specifier (the string literal in an import or a mock) names. */
  resolveModule(specifier: ts.StringLiteralLike): ts.SourceFile | undefined;
}

export interface ProjectFile {
  readonly path: string;
  readonly source: ts.SourceFile;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly style: FileStyle;
  /** Under the paths that the user gave, or any file when none were given. */
  readonly inPaths: boolean;
  /** In the paths, editable, and either listed by a tsconfig, a test, or named on its own. */
  readonly selected: boolean;
  /** Why the file may not be edited. The engine drops a group that tries, with this reason. */
  readonly readOnly: string | undefined;
}

export interface OpaqueFile {
  readonly path: string;
  readonly text: string;
}

export interface FileStyle {
  readonly quote: "'" | '"';
  /** What ends a statement. */
  readonly semicolon: ';' | '';
  /** One level of indentation. */
  readonly indent: string;
  /** Whether the last item of a list that spans lines takes a comma. */
  readonly trailingComma: boolean;
  /** The line length to stay within. */
  readonly width: number;
  readonly lineEnd: '\n' | '\r\n';
}

export interface Plan {
  /**
   * Opens the group of edits that converts `site`, the node that identifies it from one attempt to
   * the next. Undefined when an earlier attempt dropped it; the engine reports why.
   */
  group(site: ts.Node): Group | undefined;
  /** Whether `group(site)` would be undefined. */
  isDropped(site: ts.Node): boolean;
  /** Reports a site that is left as it is. Reasons are grouped by their text before any colon. */
  skip(site: ts.Node, reason: string): void;
}

/**
 * Edits that stand or fall together, in any number of files.
 *
 * Edits nest: one that lies inside a `Kept` part of another is applied there, whichever group made
 * it. Of two on the same range the later goes around the earlier, or else the one that keeps the
 * whole range goes outside. Any other overlap puts the later group off until the next pass.
 */
export interface Group {
  /** What the group adds to the report's `converted` count; 1 unless set. */
  converted: number;
  /** An empty `parts` removes the target, and an empty span inserts. */
  replace(target: ts.Node | Span, ...parts: Part[]): void;
  wrap(target: ts.Node | Span, before: string, after: string): void;
  /**
   * The text that names an export of `@turnout/core` (or of `options.from`) at `at`. The engine
   * adds the import, under another name where this one is taken.
   */
  importName(name: string, at: ts.Node, options?: ImportOptions): string;
  /**
   * A name for a new local in the function around `at` that captures and hides nothing: the first
   * of `wanted` that is free, or else the first with a number.
   */
  freshName(at: ts.Node, ...wanted: [string, ...string[]]): string;
  /** Notes a deliberate difference in behaviour that the code here could notice. */
  review(site: ts.Node, reason: string): void;
}

export interface ImportOptions {
  readonly typeOnly?: boolean;
  readonly from?: string;
}

/** Offsets into `source.text`. */
export interface Span {
  readonly source: ts.SourceFile;
  readonly start: number;
  readonly end: number;
}

/**
 * New text, whose `\n` becomes the file's line end, or text of the user's. Never copy the user's
 * code into a string: only a kept part carries nested edits and protects multi-line literals.
 */
export type Part = string | Kept;

/** A stretch of the replaced range that stays. Make one with `keep`. */
export interface Kept {
  readonly start: number;
  readonly end: number;
  readonly reindent?: Reindent;
}

/** On each line after the first, outside literals, a leading `from` becomes `to`. */
export interface Reindent {
  readonly from: string;
  readonly to: string;
}
