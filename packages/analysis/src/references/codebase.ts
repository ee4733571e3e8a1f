import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { isInNodeModules, relative } from '../project/paths.js';

/** The user's code, in one program or several. A node is the same object in each of them. */
export interface Codebase {
  /** What the paths in a reason start from. */
  readonly root: string;
  /** Every source file of the user's, and never a dependency's. */
  readonly files: readonly CodeFile[];
  /** Files that may use the code but that no checker reads, such as `.vue` and oversize files. */
  readonly opaqueFiles: readonly OpaqueFile[];
  /** Undefined for a node of a dependency or of the standard library. */
  fileOf(node: ts.Node): CodeFile | undefined;
  /** That of the program which owns the node's file. Types of two programs do not mix. */
  semanticsOf(node: ts.Node): Semantics;
  /** The file that a module specifier (the string literal in an import or a mock) names. */
  resolveModule(specifier: ts.StringLiteralLike): ts.SourceFile | undefined;
}

export interface CodeFile {
  readonly path: string;
  readonly source: ts.SourceFile;
  readonly program: ts.Program;
  readonly sema: Semantics;
}

export interface OpaqueFile {
  readonly path: string;
  readonly text: string;
  /** Set for a file that a sparse checkout leaves out. A partial clone does not even have its text. */
  readonly absent?: 'known' | 'unknown';
}

/** The code of one program, which is all that a lint rule has. */
export const codebaseOf = memoizeWeakly((sema: Semantics): Codebase => {
  const { program } = sema;
  const files = new Map(
    program
      .getSourceFiles()
      .filter((source) => !sema.isBuiltIn(source) && !isInNodeModules(source.fileName))
      // The compiler's order follows the imports, so an edit elsewhere would change an answer's.
      .sort((a, b) => (a.fileName < b.fileName ? -1 : 1))
      .map((source) => [source, { path: source.fileName, source, program, sema }]),
  );
  return {
    root: program.getCurrentDirectory(),
    files: [...files.values()],
    opaqueFiles: [],
    fileOf: (node) => files.get(node.getSourceFile()),
    semanticsOf: () => sema,
    resolveModule: (specifier) => sema.symbolOf(specifier)?.declarations?.find(ts.isSourceFile),
  };
});

/** A skip reason that points at the code to blame, as in `used as a callback: src/a.ts:12`. */
export function because(reason: string, culprit: ts.Node, codebase: Codebase): string {
  const file = relative(codebase.root, culprit.getSourceFile().fileName);
  return `${reason}: ${file}:${syntax.locationOf(culprit).line}`;
}
