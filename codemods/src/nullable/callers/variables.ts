import { type Semantics, syntax, ts } from '@turnout/analysis';
import { type Condition, passedAt } from '@turnout/analysis/flow/conditions';
import { nullishTestOf } from '@turnout/analysis/flow/values/nullish-tests';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { referencesTo } from '@turnout/analysis/references/variables';
import { isSubset, UNDEFINED } from '@turnout/analysis/types/falsy';
import { isNarrowedFurther, narrowingOf } from '@turnout/analysis/types/narrowing';
import type { Shape } from '../shape.js';
import { planExpression, planForward } from './expressions.js';
import { append, treatsEmptiesAlike } from './restore.js';
import { combine, type Context, idiom, type Use } from './use.js';

/** How a variable that receives the Option can go on. */
interface VariablePlan {
  /** Lets it hold the Option; undefined where that is not exact, or reads worse than the old value. */
  readonly use: Use | undefined;
  /** Code that could tell null from undefined if it holds the old value instead. */
  readonly observer: ts.Node | undefined;
}

/** The variable that `value` initialises. */
export function variableHolding(value: ts.Expression): syntax.Variable | undefined {
  const { parent } = syntax.withParentheses(value);
  return ts.isVariableDeclaration(parent) && syntax.isVariable(parent) ? parent : undefined;
}

export function planVariable(
  variable: syntax.Variable,
  shape: Shape,
  context: Context,
): VariablePlan {
  const { sema } = context.file;
  const references = referencesTo(variable, sema);
  if (isOpenToOthers(variable) || references.some(syntax.isWritten)) {
    return { use: undefined, observer: variable };
  }

  const guards: Condition[] = [];
  // If a `never` call does return, `none.value` is undefined, which only one empty was before.
  const trustingNever = shape.absent === UNDEFINED ? sema : undefined;
  const uses: Use[] = [];
  let observer: ts.Node | undefined;
  let canHold = !syntax.hasWrittenType(variable);
  let hasIdiom = false;
  let testEnd = 0;
  for (const reference of references) {
    if (reference.end <= testEnd) continue;
    canHold &&= takesMember(reference);
    if (passedAt(reference, guards, trustingNever).length > 0) {
      canHold &&= keepsNarrowing(reference, variable, sema);
      uses.push(planPresent(reference, shape, context));
      continue;
    }

    const use = planExpression(reference, shape, context);
    uses.push(use);
    hasIdiom ||= use.kind === 'idiom';
    canHold &&= needsNoNarrowing(reference, use, sema);
    if (!treatsEmptiesAlike(reference, sema)) observer ??= reference;
    const test = nullishTestOf(reference, sema);
    if (!test || !isSubset(shape.absent, test.falsy)) continue;
    canHold &&= use.kind === 'idiom';
    testEnd = test.whole.end;
    guards.push({ test: test.whole, holds: !test.falsyWhen });
  }
  const readsWell = hasIdiom && uses.filter(({ kind }) => kind === 'restores').length <= 1;
  return { use: canHold && readsWell ? combine(uses) : undefined, observer };
}

/** Whether code that is not among its references can read or write the variable. */
function isOpenToOthers(variable: syntax.Variable): boolean {
  const source = variable.getSourceFile();
  if (identifiersNamed('eval', syntax.enclosingFunction(variable) ?? source).length > 0)
    return true;
  if (ts.isParameter(variable)) return false;
  const flags = ts.getCombinedNodeFlags(variable);
  const isGlobal = variable.parent.parent.parent === source && !ts.isExternalModule(source);
  return (
    isGlobal ||
    !(flags & ts.NodeFlags.BlockScoped) ||
    (flags & ts.NodeFlags.Using) !== 0 ||
    syntax.hasModifier(variable, ts.ModifierFlags.Export)
  );
}

/** Whether `.value` can follow the name here, and change nothing else, such as a call's `this`. */
function takesMember(reference: ts.Identifier): boolean {
  const { parent } = reference;
  return !(
    syntax.isCallee(reference) ||
    syntax.forbidsCall(reference) ||
    ts.isExportSpecifier(parent) ||
    ts.isTypeQueryNode(parent) ||
    ts.isQualifiedName(parent) ||
    ts.isJsxOpeningLikeElement(parent)
  );
}

/** The variable is known to be a Some here. */
function planPresent(reference: ts.Identifier, shape: Shape, context: Context): Use {
  const forward =
    !isNarrowedFurther(reference, context.file.sema) &&
    planForward(reference, { ...shape, absent: 0 }, context);
  return forward || idiom((group) => append(group, reference, '.value'));
}

/** A closure forgets what was learnt about `.value`, and a class also that it is there. */
function keepsNarrowing(
  reference: ts.Identifier,
  variable: syntax.Variable,
  sema: Semantics,
): boolean {
  const owner = ts.findAncestor(reference, ts.isClassLike);
  if (owner && !syntax.isInside(variable, owner)) return false;
  const isInClosure = syntax.enclosingFunction(reference) !== syntax.enclosingFunction(variable);
  return !isInClosure || !isNarrowedFurther(reference, sema);
}

/** Nothing narrows a call such as `toUndefined()`, so the code must not have relied on it. */
function needsNoNarrowing(reference: ts.Identifier, use: Use, sema: Semantics): boolean {
  const narrowed = narrowingOf(reference, sema)?.actual;
  if (!narrowed) return use.kind === 'idiom' || !isDereferenced(reference);
  const isEmpty = (narrowed.getNonNullableType().flags & ts.TypeFlags.Never) !== 0;
  return isEmpty && use.edits.length === 0;
}

function isDereferenced(reference: ts.Identifier): boolean {
  const { parent } = reference;
  return (
    ts.isNonNullExpression(parent) ||
    (ts.isPropertyAccessExpression(parent) && !parent.questionDotToken)
  );
}
