import type { Effects } from '@turnout/analysis/flow/effects';
import type { Project } from '../engine/codemod.js';
import type { Signatures } from '../signatures.js';
import type { Errors } from './errors.js';
import type { Handlers } from './handlers.js';

/** What every step of the planner needs. */
export interface Context {
  readonly project: Project;
  /** Whether an Err goes on through functions that have no `throw`, to a handler or a boundary. */
  readonly travels: boolean;
  readonly signatures: Signatures;
  readonly errors: Errors;
}

export interface Analysed extends Context {
  /** It knows the callee of each call to a candidate. */
  readonly effects: Effects;
  readonly handlers: Handlers;
}
