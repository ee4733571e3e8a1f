import { ts } from '@turnout/analysis';
import { skipWrappers } from '../../syntax/brackets.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { oldResultAt } from '../library.js';
import type { Survey } from '../survey.js';
import { asMember, nodesOf } from '../syntax.js';
import type { Note } from '../translate/translation.js';
import { isUsing } from '../../syntax/statements.js';

/** `safeTry` abandons its generator at an Err, and `Result.gen` closes it. */
export function reviewGenerators({ file }: Survey): Note[] {
  const { source, checker } = file;
  if (!/yield\s*\*/.test(source.text)) return [];
  return nodesOf(source)
    .filter(ts.isYieldExpression)
    .flatMap((exit) => {
      const cleanups = cleanupsAround(exit, checker);
      return cleanups.length && mayStop(exit, checker) ? cleanups : [];
    });
}

function mayStop({ expression }: ts.YieldExpression, checker: ts.TypeChecker): boolean {
  if (!expression) return false;
  const value = skipWrappers(expression);
  if (ts.isCallExpression(value) && asMember(value.expression)?.key.text === 'safeUnwrap')
    return true;
  const type = checker.getTypeAtLocation(value);
  // A helper generator that yields Errs stops its caller as well.
  const [yielded] = type.getSymbol()?.name.endsWith('Generator')
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];
  return (
    (type.flags & ts.TypeFlags.Any) !== 0 || oldResultAt(yielded ?? type, checker) !== undefined
  );
}

function cleanupsAround(exit: ts.YieldExpression, checker: ts.TypeChecker): Note[] {
  const notes: Note[] = [];
  const body = enclosingFunction(exit);
  for (let inner: ts.Node = exit; inner !== body && inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (ts.isTryStatement(parent) && parent.finallyBlock && inner !== parent.finallyBlock) {
      notes.push({
        site: parent.finallyBlock,
        reason: 'this finally now also runs when yield* meets an Err',
      });
    } else if (
      ts.isForOfStatement(parent) &&
      inner === parent.statement &&
      canBeClosed(parent.expression, checker)
    ) {
      notes.push({ site: parent, reason: 'this iterator is now closed when yield* meets an Err' });
    } else if (ts.isBlock(parent)) {
      for (const site of parent.statements.filter(
        (each) => each.end <= inner.pos && isUsing(each),
      )) {
        notes.push({ site, reason: 'this resource is now disposed of when yield* meets an Err' });
      }
    }
  }
  return notes;
}

function canBeClosed(iterable: ts.Expression, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeAtLocation(iterable);
  if (type.flags & ts.TypeFlags.Any) return true;
  const isPlain = /^(Readonly)?(Set|Map)$|^(Array|Map|Set)Iterator$/.test(
    type.getSymbol()?.name ?? '',
  );
  return !isPlain && !checker.isArrayLikeType(type) && !(type.flags & ts.TypeFlags.StringLike);
}
