import { groupBy, reachable, ts } from '../prelude.js';
import { typeDeclarationsIn } from '../types/custom-types.js';
import { lookupKeysIn, USE } from './implementations.js';
import { declaresGlobals } from './module-graph.js';

/** How a file is tied to the others. */
export interface Outline {
  /** The files of the program that it imports. */
  readonly imports: readonly string[];
  readonly isGlobal: boolean;
  /** The keys by which a search for implementations finds its code. */
  readonly keys: readonly string[];
  /** Its types, any of which the settings may name as a Result. */
  readonly types: readonly string[];
}

/** All the files of a program, by name. */
export type Outlines = ReadonlyMap<string, Outline>;

export function outlineOf(source: ts.SourceFile, imports: readonly string[]): Outline {
  const isJson = source.flags & ts.NodeFlags.JsonFile;
  if (isJson || declaresGlobals(source)) return { imports, isGlobal: !isJson, keys: [], types: [] };
  const types = typeDeclarationsIn(source).map(({ name }) => name?.text ?? 'default');
  return { imports, isGlobal: false, keys: lookupKeysIn(source), types };
}

/** The ways in which a check reaches code that its file does not import. */
export interface Searches {
  /** What it searches for implementations and uses by. */
  readonly keys: ReadonlySet<string>;
  /** The names of the team's own Result types. */
  readonly resultTypes: ReadonlySet<string>;
  /** The text of a file that has code, and so may have calls. */
  readonly codeOf: (file: string) => string | undefined;
}

export interface Changes extends Searches {
  /** The files that are new, gone, or not as they were. */
  readonly files: readonly string[];
  readonly before: Outlines;
  readonly after: Outlines;
}

/**
 * The files on which a rule's finding may differ after the changes; undefined for all of them.
 * It errs towards too many: any mention of a member's name is taken for a call.
 */
export function invalidatedBy(changes: Changes): Set<string> | undefined {
  const { before, after, codeOf } = changes;
  const files = [...after.keys()];
  const importers = groupBy(files, (file) => after.get(file)?.imports ?? []);
  const outlinesOf = (file: string): Outline[] =>
    [before.get(file) ?? [], after.get(file) ?? []].flat();
  const unfollowed = new Set(changes.keys);
  const dependentsOf = (file: string): string[] => {
    const names = outlinesOf(file)
      .flatMap(({ keys }) => keys)
      .filter((key) => unfollowed.delete(key))
      .map((key) => key.replace(/^\w+ /, ''));
    const callers = names.flatMap((name) => files.filter((each) => codeOf(each)?.includes(name)));
    return [...(importers.get(file) ?? []), ...callers];
  };
  // A changed file may have lost a use of a member, which only its old text would show.
  const used = changes.files.length > 0 ? namesUsed(changes.keys) : [];
  const definers = files.filter((file) =>
    used.some((name) => after.get(file)?.keys.includes(name)),
  );
  const reached = reachable([...changes.files, ...definers], dependentsOf);
  const reachesAll = reached
    .flatMap(outlinesOf)
    .some(({ isGlobal, types }) => isGlobal || types.some((name) => changes.resultTypes.has(name)));
  return reachesAll ? undefined : new Set(reached);
}

function namesUsed(keys: ReadonlySet<string>): string[] {
  return [...keys].filter((key) => key.startsWith(USE)).map((key) => key.slice(USE.length));
}

/** The files whose code a check of these can read, if it makes only these searches. */
export function neededFor(
  files: Iterable<string>,
  outlines: Outlines,
  { keys, resultTypes, codeOf }: Searches,
): Set<string> {
  const used = namesUsed(keys);
  const unimported = [...outlines]
    .filter(
      ([file, outline]) =>
        outline.isGlobal ||
        outline.keys.some((key) => keys.has(key)) ||
        outline.types.some((name) => resultTypes.has(name)) ||
        used.some((name) => codeOf(file)?.includes(name)),
    )
    .map(([file]) => file);
  return new Set(reachable([...files, ...unimported], (file) => outlines.get(file)?.imports ?? []));
}

/** What brings a file into a program in another way than a plain `import` does. */
const OTHER_IMPORTS = /\b(import|require)\s*\(|<reference|@jsx|resolution-mode/;

/** A module that only imports what the file does, and so keeps the program's files as they are. */
export function skeletonOf(source: ts.SourceFile): string | undefined {
  const isPlain = /\.[cm]?tsx?$/.test(source.fileName) && !source.isDeclarationFile;
  if (!isPlain || declaresGlobals(source) || OTHER_IMPORTS.test(source.text)) return undefined;
  const specifiers = source.statements.flatMap((each) =>
    ts.isImportDeclaration(each) || ts.isExportDeclaration(each)
      ? (each.moduleSpecifier ?? [])
      : [],
  );
  return `${specifiers.map((each) => `import ${each.getText(source)};`).join('')}export {};`;
}
