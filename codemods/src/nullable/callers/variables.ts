import { ts } from '@turnout/analysis';
import { identifiersNamed } from '../../engine/edit/names.js';
import { withBrackets } from '../../syntax/brackets.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { isWithin } from '../../syntax/walk.js';
import { narrowingOf } from '../../syntax/types.js';
import { isVariable, isWritten, referencesTo, type Variable } from '../../syntax/variables.js';
import type { Shape } from '../shape.js';
import { isSubset, UNDEFINED } from '../values/blanks.js';
import { hasWrittenType } from '../values/origins.js';
import { forbidsCall, isCallee } from '../values/positions.js';
import { guardedBy, isGuarded, testOf } from '../values/tests.js';
import { isNarrowedFurther } from './closures.js';
import { planExpression, planForward } from './expressions.js';
import { append, treatsEmptiesAlike } from './restore.js';
import { combine, type Context, idiom, type Use } from './use.js';

/** How a variable that receives the Option can go on. */
interface Holding {
  /** Lets it hold the Option; undefined where that is not exact, or reads worse than the old value. */
  readonly use: Use | undefined;
  /** Code that could tell null from undefined if it holds the old value instead. */
  readonly observer: ts.Node | undefined;
}

/** The variable that `value` initialises. */
export function variableHolding(value: ts.Expression): Variable | undefined {
  const { parent } = withBrackets(value);
  return ts.isVariableDeclaration(parent) && isVariable(parent) ? parent : undefined;
}

export function planVariable(variable: Variable, shape: Shape, context: Context): Holding {
  const { checker } = context.file;
  const references = referencesTo(variable, checker);
  if (isOpenToOthers(variable) || references.some(isWritten)) {
    return { use: undefined, observer: variable };
  }

  const guarded: ts.ReadonlyTextRange[] = [];
  const uses: Use[] = [];
  let observer: ts.Node | undefined;
  let canHold = !hasWrittenType(variable);
  let hasIdiom = false;
  let testEnd = 0;
  for (const reference of references) {
    if (reference.end <= testEnd) continue;
    canHold &&= takesMember(reference);
    if (isGuarded(reference, guarded)) {
      canHold &&= keepsNarrowing(reference, variable, checker);
      uses.push(planPresent(reference, shape, context));
      continue;
    }

    const use = planExpression(reference, shape, context);
    uses.push(use);
    hasIdiom ||= use.kind === 'idiom';
    canHold &&= needsNoNarrowing(reference, use, checker);
    if (!treatsEmptiesAlike(reference, checker)) observer ??= reference;
    const test = testOf(reference, checker);
    if (!test || !isSubset(shape.absent, test.blanks)) continue;
    canHold &&= use.kind === 'idiom';
    testEnd = test.whole.end;
    // If a `never` call does return, `none.value` is undefined, which only one empty was before.
    const believer = shape.absent === UNDEFINED ? checker : undefined;
    guarded.push(...guardedBy(test.whole, !test.blankWhen, believer));
  }
  const readsWell = hasIdiom && uses.filter(({ kind }) => kind === 'restores').length <= 1;
  return { use: canHold && readsWell ? combine(uses) : undefined, observer };
}

/** Whether code that is not among its references can read or write the variable. */
function isOpenToOthers(variable: Variable): boolean {
  const source = variable.getSourceFile();
  if (identifiersNamed('eval', enclosingFunction(variable) ?? source).length > 0) return true;
  if (ts.isParameter(variable)) return false;
  const flags = ts.getCombinedNodeFlags(variable);
  const isGlobal = variable.parent.parent.parent === source && !ts.isExternalModule(source);
  return (
    isGlobal ||
    !(flags & ts.NodeFlags.BlockScoped) ||
    (flags & ts.NodeFlags.Using) !== 0 ||
    (ts.getCombinedModifierFlags(variable) & ts.ModifierFlags.Export) !== 0
  );
}

/** Whether `.value` can follow the name here, and change nothing else, such as a call's `this`. */
function takesMember(reference: ts.Identifier): boolean {
  const { parent } = reference;
  return !(
    isCallee(reference) ||
    forbidsCall(reference) ||
    ts.isExportSpecifier(parent) ||
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isJsxOpeningLikeElement(parent)
  );
}

/** The variable is known to be a Some here. */
function planPresent(reference: ts.Identifier, shape: Shape, context: Context): Use {
  const forward =
    !isNarrowedFurther(reference, context.file.checker) &&
    planForward(reference, { ...shape, absent: 0 }, context);
  return forward || idiom((group) => append(group, reference, '.value'));
}

/** A closure forgets what was learnt about `.value`, and a class also that it is there. */
function keepsNarrowing(
  reference: ts.Identifier,
  variable: Variable,
  checker: ts.TypeChecker,
): boolean {
  const owner = ts.findAncestor(reference, ts.isClassLike);
  if (owner && !isWithin(variable, owner)) return false;
  const isInClosure = enclosingFunction(reference) !== enclosingFunction(variable);
  return !isInClosure || !isNarrowedFurther(reference, checker);
}

/** Nothing narrows a call such as `toUndefined()`, so the code must not have relied on it. */
function needsNoNarrowing(reference: ts.Identifier, use: Use, checker: ts.TypeChecker): boolean {
  const narrowed = narrowingOf(reference, checker)?.actual;
  if (!narrowed) return use.kind === 'idiom' || !isDereferenced(reference);
  const isEmpty = (checker.getNonNullableType(narrowed).flags & ts.TypeFlags.Never) !== 0;
  return isEmpty && use.edits.length === 0;
}

function isDereferenced(reference: ts.Identifier): boolean {
  const { parent } = reference;
  return (
    ts.isNonNullExpression(parent) ||
    (ts.isPropertyAccessExpression(parent) && !parent.questionDotToken)
  );
}
