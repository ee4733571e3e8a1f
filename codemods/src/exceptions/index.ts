import type { Codemod } from '../engine/codemod.js';
import { prepare } from '../throws/planner.js';
import { staleThrowsTags } from '../throws/throws-tags.js';
import { remainingThrows, unknownErrorClass } from '../throws/advice.js';

/** Makes values of the expected errors, all the way from the `throw` to the handler. */
export const codemod: Codemod = {
  objection: unknownErrorClass,
  prepare: (project) => prepare(project, true),
  nextSteps: (project) => [...remainingThrows(project), ...staleThrowsTags(project)],
};
