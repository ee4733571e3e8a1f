import type { ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import type { FileStyle } from '@turnout/analysis/edit/style';
import type { Codebase, CodeFile } from '@turnout/analysis/references/codebase';
import type { CallerKind } from './migration.js';

/**
 * A codemod only says what to change. The engine calls `prepare` once per pass and the planner
 * once per attempt: whenever it has to drop a group, it asks for a whole new plan without it.
 * Passes repeat on the edited text until one changes nothing, so a second run changes nothing.
 */
export interface Codemod {
  /** Why the project cannot be migrated as asked, in words for the user. */
  objection?(project: Project): string | undefined;
  /** Does the costly analysis. Nothing learnt from a checker may outlive the pass. */
  prepare(project: Project): Planner;
  /** What the user has left to do, judged on the migrated project. */
  nextSteps?(project: Project): string[];
}

export type Planner = (plan: Plan) => void;

/** The user's code across every tsconfig, read-only files included, and what was asked of it. */
export interface Project extends Codebase {
  readonly files: readonly ProjectFile[];
  /** The names given with `--only`; empty when there are none. */
  readonly only: readonly string[];
  fileOf(node: ts.Node): ProjectFile | undefined;
  /**
   * Whether the user asked for this site: its file is selected and, under `--only`, it is or lies
   * inside a declaration of that name (`find` or `Repo.find`).
   */
  selects(site: ts.Node): boolean;
  /** Whether `--boundary` names the function, what holds it, or its path. */
  isBoundary(fn: ts.Node): boolean;
  readonly request: {
    /** The classes given with `--errors`. */
    readonly errors: readonly string[];
    readonly worthwhile: boolean;
  };
}

export interface ProjectFile extends CodeFile {
  readonly style: FileStyle;
  /** Under the paths that the user gave, or any file when none were given. */
  readonly inPaths: boolean;
  /** In the paths, editable, and either listed by a tsconfig, a test, or named on its own. */
  readonly selected: boolean;
  /** Why the file may not be edited. The engine drops a group that tries, with this reason. */
  readonly readOnly: string | undefined;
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
  /** Counts a call of a converted function. For an `orThrow()`, the reason names the boundary. */
  caller(call: ts.Node, kind: CallerKind, reason?: string): void;
}

export interface Note {
  readonly site: ts.Node;
  readonly reason: string;
}

export interface CallerNote extends Note {
  readonly kind: CallerKind;
}
