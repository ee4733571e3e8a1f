import type { ts } from '../prelude.js';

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
