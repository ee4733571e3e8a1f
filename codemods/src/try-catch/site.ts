import { type Semantics, ts } from '@turnout/analysis';
import {
  enclosingFunction,
  type FunctionWithBody,
  isAsync,
} from '@turnout/analysis/syntax/functions';
import { isAwaiting } from '@turnout/analysis/syntax/operators';
import type { TryCatch } from '@turnout/analysis/syntax/statements';
import { findOwn, isInJavaScript } from '@turnout/analysis/syntax/walk';
import type { ProjectFile } from '../engine/codemod.js';

/** A `try` statement with a `catch`, and the facts that every step asks about. */
export interface TrySite {
  readonly statement: TryCatch;
  readonly body: ts.Block;
  readonly handler: ts.Block;
  readonly file: ProjectFile;
  readonly semantics: Semantics;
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

export function siteOf(statement: TryCatch, file: ProjectFile): TrySite {
  const body = statement.tryBlock;
  const owner = enclosingFunction(statement);
  return {
    statement,
    body,
    handler: statement.catchClause.block,
    file,
    semantics: file.semantics,
    owner,
    awaits: findOwn(body, isAwaiting).length > 0,
    awaitsReturns: owner?.asteriskToken !== undefined && isAsync(owner),
    returns: findOwn(body, ts.isReturnStatement),
    isChecked: !isInJavaScript(statement) || file.program.getCompilerOptions().checkJs === true,
  };
}
