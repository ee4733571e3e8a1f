import { ts } from '@turnout/analysis';
import type { Rewrite } from '@turnout/analysis/edit/rewrite';
import type { CompileError } from '@turnout/analysis/project/native-compiler';
import type { Snapshot } from '../load/snapshot.js';

/** What `tsc` would report for one file of the snapshot, at its place in the text before the edits. */
export function errorsIn(snapshot: Snapshot, path: string, rewrite?: Rewrite): CompileError[] {
  const source = snapshot.sourceOf(path);
  if (!source) return [];
  const errors =
    snapshot.workspace.native.errorsIn(snapshot.compilationOf(path), path) ??
    ownErrorsIn(source, snapshot.compilationOf(path).program);
  return errors.map((error) => ({
    ...error,
    position: rewrite?.toOld(error.position) ?? error.position,
  }));
}

function ownErrorsIn(source: ts.SourceFile, program: ts.Program): CompileError[] {
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...(declaration || composite ? program.getDeclarationDiagnostics(source) : []),
  ]
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ start = 0, code, messageText }) => ({
      position: start,
      code,
      message: typeof messageText === 'string' ? messageText : messageText.messageText,
    }));
}

/**
 * The errors of `after` that `before` does not account for. An old error may have moved with its
 * code, or may now name a changed type; one that did both counts as new.
 */
export function newErrors(
  before: readonly CompileError[],
  after: readonly CompileError[],
): CompileError[] {
  const unmatched = new Set(before);
  const without = (errors: readonly CompileError[], same: keyof CompileError): CompileError[] =>
    errors.filter((error) => {
      const old = [...unmatched].find(
        (each) => each.code === error.code && each[same] === error[same],
      );
      return !old || !unmatched.delete(old);
    });
  return without(without(after, 'position'), 'message');
}
