import { type Semantics, syntax, ts } from '@turnout/analysis';
import type { ProjectFile } from '../engine/codemod.js';

/** A `try` statement with a `catch`, and the facts that every step asks about. */
export interface TrySite {
  readonly statement: syntax.TryCatch;
  readonly body: ts.Block;
  readonly handler: ts.Block;
  readonly file: ProjectFile;
  readonly sema: Semantics;
  /** Undefined at top level and in a static block. */
  readonly owner: syntax.Callable | undefined;
  /** Whether the body awaits, so that its closure must be async. */
  readonly awaits: boolean;
  /** In an async generator, a `return` awaits its value while still inside the try. */
  readonly awaitsReturns: boolean;
  readonly returns: readonly ts.ReturnStatement[];
  /** False in plain JavaScript, where nothing depends on what the checker can prove. */
  readonly isChecked: boolean;
}

export function trySiteOf(statement: syntax.TryCatch, file: ProjectFile): TrySite {
  const body = statement.tryBlock;
  const owner = syntax.enclosingFunction(statement);
  return {
    statement,
    body,
    handler: statement.catchClause.block,
    file,
    sema: file.sema,
    owner,
    awaits: syntax.findOwn(body, syntax.isAwaiting).length > 0,
    awaitsReturns: owner?.asteriskToken !== undefined && syntax.isAsync(owner),
    returns: syntax.findOwn(body, ts.isReturnStatement),
    isChecked:
      !syntax.isInJavaScript(statement) || file.program.getCompilerOptions().checkJs === true,
  };
}

/** Whether new declarations can stand in the statement's place, with no new block around them. */
export function standsInBlock({ statement }: TrySite): boolean {
  const { parent } = statement;
  return 'statements' in parent && !ts.isCaseOrDefaultClause(parent) && !statement.finallyBlock;
}
