import { describeResult, ts } from '@turnout/analysis';
import type { Project, ProjectFile } from '../engine/codemod.js';
import type { Signatures } from '../signatures/index.js';
import { canComplete } from '../syntax/completion.js';
import {
  enclosingFunction,
  type FunctionWithBody,
  isAsync,
  ownReturns,
} from '../syntax/functions.js';
import { findAll, findOwn } from '../syntax/walk.js';
import { isCaught } from './catching.js';

/** A function with a `throw` of its own, whose signature is free to change. */
export interface Candidate {
  readonly fn: FunctionWithBody;
  readonly body: ts.Block;
  readonly file: ProjectFile;
  /** Those that the function does not catch itself. */
  readonly throws: readonly ts.ThrowStatement[];
  readonly calls: readonly ts.CallExpression[];
  /** What it gives its callers, after any `await`. */
  readonly valueType: ts.Type;
  /** Whether it needs a `return ok()` at its end. */
  readonly fallsOff: boolean;
}

export function findCandidates(
  project: Project,
  signatures: Signatures,
): { candidates: Candidate[]; refused: Map<ts.Node, string> } {
  const candidates: Candidate[] = [];
  const refused = new Map<ts.Node, string>();
  for (const file of project.files) {
    if (!file.selected || !file.source.text.includes('throw')) continue;
    for (const [fn, throws] of throwsByFunction(file.source)) {
      if (!project.selects(fn)) continue;
      const verdict = examine(fn, throws, file, signatures);
      if (typeof verdict === 'string') refused.set(fn, verdict);
      else candidates.push(verdict);
    }
  }
  return { candidates, refused };
}

/** Whether the function's own or contextual type says that it reports failure as a value. */
export function returnsResult(fn: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const isExpression = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn);
  const context = isExpression ? checker.getContextualType(fn)?.getNonNullableType() : undefined;
  return [checker.getSignatureFromDeclaration(fn), ...(context?.getCallSignatures() ?? [])].some(
    (signature) => {
      const returned = signature?.getReturnType();
      // A generator's own result is its second type argument.
      const final = fn.asteriskToken ? (returned as ts.TypeReference).typeArguments?.[1] : returned;
      const settled = final && (checker.getAwaitedType(final) ?? final);
      const kind = settled && describeResult(settled, checker)?.kind;
      return kind !== undefined && kind !== 'option';
    },
  );
}

function throwsByFunction(source: ts.SourceFile): Map<FunctionWithBody, ts.ThrowStatement[]> {
  const found = new Map<FunctionWithBody, ts.ThrowStatement[]>();
  for (const statement of findAll(source, ts.isThrowStatement)) {
    const fn = enclosingFunction(statement);
    if (fn && !isCaught(statement) && !found.get(fn)?.push(statement)) found.set(fn, [statement]);
  }
  return found;
}

function examine(
  fn: FunctionWithBody,
  throws: readonly ts.ThrowStatement[],
  file: ProjectFile,
  signatures: Signatures,
): Candidate | string {
  const { checker } = file;
  const body = fn.body as ts.Block;
  const uses = signatures.usesOf(fn);
  if ('obstacle' in uses) return uses.obstacle;
  if (returnsResult(fn, checker)) return 'it already returns a Result, and throws besides';

  const endsByTypes = canComplete(body, checker);
  if (!endsByTypes && ownReturns(fn).length === 0) return 'a function that never returns';
  const returned = checker.getSignatureFromDeclaration(fn)?.getReturnType() ?? checker.getAnyType();
  const valueType = (isAsync(fn) && checker.getAwaitedType(returned)) || returned;

  // The types can be wrong, and a caller must then still get `undefined` and not a crash.
  const mayEnd = endsByTypes || canComplete(body);
  const mayAddReturn =
    checker.isTypeAssignableTo(checker.getUndefinedType(), valueType) &&
    file.program.getCompilerOptions().allowUnreachableCode !== false;
  const fallsOff = endsByTypes || (mayEnd && mayAddReturn);
  if (mayEnd && !fallsOff && trustsSwitch(body, checker)) {
    return 'a switch without a default may fall off the end';
  }
  return { fn, body, file, throws, calls: uses.calls, valueType, fallsOff };
}

function trustsSwitch(body: ts.Block, checker: ts.TypeChecker): boolean {
  return findOwn(body, ts.isSwitchStatement).some(
    (statement) =>
      !statement.caseBlock.clauses.some(ts.isDefaultClause) && !canComplete(statement, checker),
  );
}
