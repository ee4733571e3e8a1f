import { groupBy, reachable, ts } from '../prelude.js';
import type { Compilation } from '../project/compiler.js';
import { typeDeclarationsIn } from '../types/custom-types.js';
import { lookupKeysIn } from './implementations.js';
import { declaresGlobals } from './module-graph.js';

/** The ways in which a file can matter to one that does not import it. */
export interface Outline {
  readonly isGlobal: boolean;
  /** The keys by which a search for implementations finds its code. */
  readonly keys: readonly string[];
  /** Its types, any of which the settings may name as a Result. */
  readonly types: readonly string[];
}

export function outlineOf(source: ts.SourceFile): Outline {
  if (source.flags & ts.NodeFlags.JsonFile) return { isGlobal: false, keys: [], types: [] };
  if (declaresGlobals(source)) return { isGlobal: true, keys: [], types: [] };
  const types = typeDeclarationsIn(source).map(({ name }) => name?.text ?? 'default');
  return { isGlobal: false, keys: lookupKeysIn(source), types };
}

export interface Changes {
  /** The files that are new, gone, or not as they were. */
  readonly files: readonly string[];
  /** A file's outline as it is and as it was. */
  readonly outlinesOf: (file: string) => readonly Outline[];
  /** What the earlier runs searched for implementations by. */
  readonly keys: ReadonlySet<string>;
  /** The names of the team's own Result types. */
  readonly resultTypes: ReadonlySet<string>;
}

/**
 * The files on which a rule's finding may differ after the changes; undefined for all of them.
 * It errs towards too many: any mention of a member's name is taken for a call.
 */
export function invalidatedBy(
  changes: Changes,
  { program, importsOf }: Compilation,
): Set<string> | undefined {
  const sources = program.getSourceFiles();
  const importers = groupBy(sources, (source) => importsOf(source).map(({ file }) => file));
  // A declaration file has no calls.
  const code = sources.filter((source) => !source.isDeclarationFile);
  const unfollowed = new Set(changes.keys);
  const dependentsOf = (file: string): string[] => {
    const keys = changes.outlinesOf(file).flatMap((outline) => outline.keys);
    const names = keys
      .filter((key) => unfollowed.delete(key))
      .map((key) => key.replace(/^\w+ /, ''));
    const callers = names.flatMap((name) => code.filter(({ text }) => text.includes(name)));
    return [...(importers.get(file) ?? []), ...callers].map(({ fileName }) => fileName);
  };
  const reached = reachable(changes.files, dependentsOf);
  const reachesAll = reached
    .flatMap(changes.outlinesOf)
    .some(({ isGlobal, types }) => isGlobal || types.some((name) => changes.resultTypes.has(name)));
  return reachesAll ? undefined : new Set(reached);
}
