import type { ts } from '../prelude.js';
import type { Kept, Part } from './group.js';

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly parts: readonly Part[];
  /** The site of the group that made it; undefined for the engine's own edits to imports. */
  readonly site: ts.Node | undefined;
}

export interface EditTree {
  readonly edit: Edit;
  readonly children: EditTree[];
}

/** Two edits that cannot both be applied. */
export type Clash = readonly [Edit, Edit];

/** Arranges the edits of one file, given in the order they were made, by what lies inside what. */
export function nest(edits: readonly Edit[]): { trees: EditTree[]; clashes: Clash[] } {
  const trees: EditTree[] = [];
  const clashes: Clash[] = [];
  const open: EditTree[] = [];
  for (const edit of outermostFirst(edits)) {
    while (open.length && (open.at(-1)?.edit.end ?? 0) <= edit.start) open.pop();
    const parent = open.at(-1);
    if (parent && !keptParts(parent.edit).some((kept) => covers(kept, edit))) {
      clashes.push([parent.edit, edit]);
      continue;
    }
    const tree = { edit, children: [] };
    (parent?.children ?? trees).push(tree);
    open.push(tree);
  }
  return { trees, clashes };
}

export function covers(outer: Kept, inner: Kept): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function keptParts({ parts }: Pick<Edit, 'parts'>): Kept[] {
  return parts.filter((part) => typeof part !== 'string');
}

export function isInsertion({ start, end }: Edit): boolean {
  return start === end;
}

function outermostFirst(edits: readonly Edit[]): Edit[] {
  const wraps = (edit: Edit): number => Number(keptParts(edit).some((kept) => covers(kept, edit)));
  return edits
    .map((edit, order) => ({ edit, order }))
    .sort(({ edit: a, order: i }, { edit: b, order: j }) => {
      if (a.start !== b.start) return a.start - b.start;
      if (isInsertion(a) && isInsertion(b)) return i - j;
      const insertionFirst = Number(isInsertion(b)) - Number(isInsertion(a));
      return insertionFirst || b.end - a.end || wraps(b) - wraps(a) || j - i;
    })
    .map(({ edit }) => edit);
}
