import type { ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import type { ValueFlow } from '@turnout/analysis/flow/values/value-flow';
import type { CodeFile } from '@turnout/analysis/references/codebase';
import type { Exit } from '../declaration/exits.js';
import type { Shape } from '../shape.js';

/** How one piece of calling code deals with the Option that it now gets. */
export interface Use {
  /** `restores` when it only takes the old value back out. */
  readonly kind: 'idiom' | 'restores';
  readonly edits: readonly ((group: Group) => void)[];
  /** Code that could tell null from undefined here. */
  readonly observer?: ts.Node | undefined;
  /** Exits of converted functions that hand the Option on as it is. */
  readonly forwards?: readonly Exit[];
  /** Why the function cannot be converted after all. */
  readonly obstacle?: string;
}

/** What planning a use needs to know of the file and of the other conversions. */
export interface Context {
  readonly file: CodeFile;
  readonly flow: ValueFlow;
  /** For a call of a function that is being converted. */
  calleeOf(call: ts.Node): { readonly shape: Shape; readonly isPromised: boolean } | undefined;
  /** For a value that such a function returns. */
  returnOf(value: ts.Node): { readonly shape: Shape; readonly exit: Exit } | undefined;
}

export const UNCHANGED: Use = { kind: 'idiom', edits: [] };

export function idiom(edit: (group: Group) => void): Use {
  return { kind: 'idiom', edits: [edit] };
}

/** The edits of all the uses, inner ones first. */
export function combine(uses: readonly Use[]): Use {
  return {
    kind: uses.some(({ kind }) => kind === 'restores') ? 'restores' : 'idiom',
    edits: uses.flatMap(({ edits }) => edits),
    observer: uses.find(({ observer }) => observer)?.observer,
    forwards: uses.flatMap(({ forwards = [] }) => forwards),
  };
}
