import { groupBy, lazy, memoize, memoizeWeakly, reachable, ts } from '../prelude.js';
import { modulePathOf, stemOf } from '../project/paths.js';
import type { Codebase, CodeFile } from './codebase.js';
import { loadsAtOnce, loadsWithFile, moduleUsesIn } from './module-uses.js';

/**
 * Which of the user's files name which others. It errs towards too many edges: a type's import
 * counts, and so does a guess at an alias that no tsconfig has. A computed specifier has none.
 */
export class ModuleGraph {
  readonly importsOf = memoize((file: CodeFile) =>
    moduleUsesIn(file.source).flatMap(({ specifier }) => this.filesNamedBy(specifier)),
  );
  private readonly importers = lazy(() => groupBy(this.codebase.files, this.importsOf));
  private readonly filesByStem = lazy(() =>
    groupBy(this.codebase.files, ({ path }) => [stemOf(path)]),
  );

  /** The files that it loads as it loads, in order. A `require` in a function may come much later. */
  readonly loadsOf = memoize(({ source }: CodeFile) =>
    moduleUsesIn(source)
      .filter(loadsWithFile)
      .flatMap(({ specifier }) => this.filesNamedBy(specifier)),
  );

  /** Whether the file's imports lead back to it, so that its code may run before it has loaded. */
  readonly isInCycle = memoize((file: CodeFile) => {
    const loadedBy = ({ source }: CodeFile): CodeFile[] =>
      moduleUsesIn(source)
        .filter(loadsAtOnce)
        .flatMap(({ specifier }) => this.filesNamedBy(specifier));
    return reachable(loadedBy(file), loadedBy).includes(file);
  });

  constructor(private readonly codebase: Codebase) {}

  /** Whether an import above this position leads back to the file, whose functions may then run. */
  mayRunBefore(file: CodeFile, position: number): boolean {
    const earlier = moduleUsesIn(file.source).filter(
      (use) => use.specifier.end <= position && loadsAtOnce(use),
    );
    return (
      earlier.some(({ specifier }) => this.filesNamedBy(specifier).length > 0) &&
      this.isInCycle(file)
    );
  }

  /** The module's file, or else the one that a bundler's alias most likely means. */
  resolve(specifier: ts.StringLiteralLike): ts.SourceFile | undefined {
    return this.codebase.resolveModule(specifier) ?? this.guess(specifier.text)[0]?.source;
  }

  filesNamedBy(specifier: ts.StringLiteralLike): CodeFile[] {
    const resolved = this.codebase.resolveModule(specifier);
    return resolved ? [this.codebase.fileOf(resolved) ?? []].flat() : this.guess(specifier.text);
  }

  importersOf(file: CodeFile): CodeFile[] {
    return this.importers().get(file) ?? [];
  }

  /** The files and everything that they import, however indirectly. */
  closureOf(files: readonly CodeFile[]): CodeFile[] {
    return reachable(files, this.importsOf);
  }

  /** The files whose types a change to `changed` can reach, those included. */
  affectedBy(changed: readonly CodeFile[]): readonly CodeFile[] {
    const reached = reachable(changed, (file) => this.importersOf(file));
    return reached.some(({ source }) => declaresGlobals(source)) ? this.codebase.files : reached;
  }

  /** The user's files whose path ends like an alias, such as `~/db/users`. */
  private guess(specifier: string): CodeFile[] {
    const tail = /^(?:[@~#$]\w*\/|[~#]|(?:\.\.?\/)+|src\/)(.+)/.exec(specifier)?.[1];
    if (tail === undefined) return [];
    const ending = `/${modulePathOf(tail)}`;
    const named = this.filesByStem().get(stemOf(tail)) ?? [];
    return named.filter((file) => modulePathOf(file.path).endsWith(ending));
  }
}

export const moduleGraphOf = memoizeWeakly((codebase: Codebase) => new ModuleGraph(codebase));

/** Whether the file can change types in files that do not import it. A CommonJS module counts too. */
export function declaresGlobals(source: ts.SourceFile): boolean {
  const augments = (statement: ts.Statement): boolean =>
    ts.isNamespaceExportDeclaration(statement) ||
    (ts.isModuleDeclaration(statement) &&
      (ts.isStringLiteral(statement.name) || statement.name.text === 'global'));
  return !ts.isExternalModule(source) || source.statements.some(augments);
}
