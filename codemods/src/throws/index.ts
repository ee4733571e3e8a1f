import type { Codemod } from '../engine/codemod.js';
import { prepare } from './planner.js';
import { staleThrowsTags } from './throws-tags.js';

/** Makes each function that throws return a Result, and keeps what its callers do. */
export const codemod: Codemod = {
  prepare: (project) => prepare(project, false),
  nextSteps: staleThrowsTags,
};
