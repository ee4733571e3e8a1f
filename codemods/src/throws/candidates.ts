import { groupBy, syntax, ts } from '@turnout/analysis';
import { endOf } from '@turnout/analysis/flow/completion';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import type { Project, ProjectFile } from '../engine/codemod.js';
import type { Signatures } from '../signatures.js';

/** A function with a `throw` of its own, whose signature is free to change. */
export interface Candidate {
  readonly fn: syntax.Callable;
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

function throwsByFunction(source: ts.SourceFile): Map<syntax.Callable, ts.ThrowStatement[]> {
  const uncaught = syntax.findAll(source, ts.isThrowStatement).filter((each) => !catcherOf(each));
  return groupBy(uncaught, (each) => [syntax.enclosingFunction(each) ?? []].flat());
}

function examine(
  fn: syntax.Callable,
  throws: readonly ts.ThrowStatement[],
  file: ProjectFile,
  signatures: Signatures,
): Candidate | string {
  const { sema } = file;
  const body = fn.body as ts.Block;
  const uses = signatures.usesOf(fn);
  if ('obstacle' in uses) return uses.obstacle;
  if (returnsResult(fn, sema)) return 'it already returns a Result, and throws besides';

  const end = endOf(fn, sema);
  const endsByTypes = end === 'reachable';
  if (!endsByTypes && syntax.ownReturns(fn).length === 0) return 'a function that never returns';
  const returned = sema.returnTypeOf(fn) ?? sema.checker.getAnyType();
  const valueType = syntax.isAsync(fn) ? sema.awaited(returned) : returned;

  // The types can be wrong, and a caller must then still get `undefined` and not a crash.

  const mayAddReturn =
    sema.isAssignable(sema.checker.getUndefinedType(), valueType) &&
    file.program.getCompilerOptions().allowUnreachableCode !== false;
  const fallsOff = endsByTypes || (end !== 'unreachable' && mayAddReturn);
  if (end === 'past-switch' && !fallsOff) {
    return 'a switch without a default may fall off the end';
  }
  return { fn, body, file, throws, calls: uses.calls, valueType, fallsOff };
}
