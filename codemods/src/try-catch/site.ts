import { ts } from '@turnout/analysis';
import type { ProjectFile } from '../engine/codemod.js';
import { enclosingFunction, type FunctionWithBody, isAsync } from '../syntax/functions.js';
import { isJavaScript } from '../syntax/return-type.js';
import { findOwn } from '../syntax/walk.js';

export type TryCatch = ts.TryStatement & { readonly catchClause: ts.CatchClause };

/** A `try` statement with a `catch`, and the facts that every step asks about. */
export interface Site {
  readonly statement: TryCatch;
  readonly body: ts.Block;
  readonly handler: ts.Block;
  readonly file: ProjectFile;
  readonly checker: ts.TypeChecker;
  /** Undefined at top level and in a static block. */
  readonly owner: FunctionWithBody | undefined;
  /** Whether the body awaits, so that its closure must be async. */
  readonly awaits: boolean;
  /** In an async generator, a `return` awaits its value while still inside the try. */
  readonly awaitsReturns: boolean;
  readonly returns: readonly ts.ReturnStatement[];
  /** False in plain JavaScript, where nothing depends on what the checker can prove. */
  readonly isChecked: boolean;
}

export function isTryCatch(node: ts.Node): node is TryCatch {
  return ts.isTryStatement(node) && node.catchClause !== undefined;
}

export function siteOf(statement: TryCatch, file: ProjectFile): Site {
  const body = statement.tryBlock;
  const owner = enclosingFunction(statement);
  return {
    statement,
    body,
    handler: statement.catchClause.block,
    file,
    checker: file.checker,
    owner,
    awaits: findOwn(body, isAwaiting).length > 0,
    awaitsReturns: owner?.asteriskToken !== undefined && isAsync(owner),
    returns: findOwn(body, ts.isReturnStatement),
    isChecked: !isJavaScript(statement) || file.program.getCompilerOptions().checkJs === true,
  };
}

/** `await`, `for await` or `await using`. */
export function isAwaiting(
  node: ts.Node,
): node is ts.AwaitExpression | ts.ForOfStatement | ts.VariableDeclarationList {
  if (ts.isForOfStatement(node)) return node.awaitModifier !== undefined;
  if (!ts.isVariableDeclarationList(node)) return ts.isAwaitExpression(node);
  return (node.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing;
}
