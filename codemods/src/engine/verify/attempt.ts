import { memoize } from '@turnout/analysis';
import { relative } from '@turnout/analysis/paths';
import type { Snapshot } from '../load/snapshot.js';
import type { Draft } from '../plan/draft.js';
import type { NewError } from './culprits.js';
import { errorsIn, newErrors } from './new-errors.js';
import { statementAt } from './suspects.js';

/** A draft under test. */
export interface Attempt {
  readonly draft: Draft;
  readonly snapshot: Snapshot;
  newErrorsIn(path: string): NewError[];
}

export function attempt(base: Snapshot, draft: Draft): Attempt {
  const snapshot = base.with(new Map([...draft.rewrites].map(([path, { text }]) => [path, text])));
  const newErrorsIn = memoize((path: string): NewError[] => {
    const source = base.sourceOf(path);
    if (!source || snapshot === base) return [];
    const after = errorsIn(snapshot, path, draft.rewrites.get(path));
    // The unedited file is checked only when there is something to compare.
    const added = after.length ? newErrors(errorsIn(base, path), after) : [];
    return added.map(({ position, code, message }) => ({
      path,
      position,
      statement: statementAt(source, position),
      description: `TS${code} in ${relative(base.workspace.root, path)}: ${message}`,
    }));
  });
  return { draft, snapshot, newErrorsIn };
}
