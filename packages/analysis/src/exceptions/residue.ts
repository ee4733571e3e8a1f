import { canComplete } from '../flow/completion.js';
import { effectsIn } from '../flow/effects.js';
import { isEffectFree } from '../flow/operations.js';
import { endsProcess } from '../hosts/replies.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { identifiersNamed } from '../references/names.js';
import { onlyRuns } from '../references/sole-callee.js';
import { isReassigned, variableAt } from '../references/variables.js';
import { isAny } from '../types/shapes.js';
import type { Verdict } from '../verdict.js';
import { classTestedBy, hasOwnIdentity } from './identity.js';
import { exceptionsIn } from './index.js';
import { Narrowing, type Tested } from './narrowing.js';

/** One step of what is left of a handler, once it is known which errors arrive. */
export type Residue<T extends Tested = Tested> = {
  /** The errors that get this far. */
  readonly errors: readonly T[];
  /** The statements that it stands for: the `if`s that were decided on the way to it, and its own. */
  readonly sources: readonly ts.Statement[];
} & (
  | {
      readonly kind: 'plain';
      readonly statement: ts.Statement;
      readonly ends: boolean;
      /** Of each `?:` in it that is decided, the one operand that is left. */
      readonly chosen: readonly ts.Expression[];
    }
  /** It throws or returns the very error that it was given. */
  | {
      readonly kind: 'pass';
      readonly statement: ts.ThrowStatement | ts.ReturnStatement;
      readonly chosen: readonly ts.Expression[];
    }
  | {
      readonly kind: 'if';
      readonly statement: ts.IfStatement;
      /** Its condition, less the first operands that are decided. */
      readonly test: ts.Expression;
      readonly whenTrue: readonly Residue<T>[];
      readonly whenFalse: readonly Residue<T>[];
    }
);

/**
 * What a block does when `subject` holds one of these errors: its statements, without the tests that
 * are decided and the code that they rule out. A test is left in unless it is sure, and changes nothing.
 * An error that `isFresh` has only the properties of its class, until some code has had it.
 */
export function residueOf<T extends Tested>(
  block: ts.Block,
  subject: syntax.Variable | undefined,
  errors: readonly T[],
  codebase: Codebase,
  isFresh = false,
): Residue<T>[] {
  const sema = codebase.semanticsOf(block);
  const context = { codebase, types: exceptionsIn(codebase).types, isStrict: true };
  const known = subject && !isReassigned(subject, sema) ? subject : undefined;
  const isSubject = (value: ts.Expression): boolean =>
    !!known && variableAt(syntax.skipWrappers(value), sema) === known;

  const chosenIn = (code: ts.Node, arriving: readonly T[]): ts.Expression[] => {
    const chosen: ts.Expression[] = [];
    for (const choice of known ? syntax.findOwn(code, ts.isConditionalExpression) : []) {
      const test = syntax.skipParentheses(choice.condition);
      const isOpen =
        !syntax.isOperation(test, ts.SyntaxKind.InstanceOfKeyword) ||
        !isPureTest(test, codebase) ||
        ts.isExpressionStatement(choice.parent) ||
        syntax.isCallee(syntax.withParentheses(choice)) ||
        /\/[/*]/.test(choice.getText()) ||
        chosen.some(({ parent }) => syntax.isInside(choice, parent));
      if (!known || isOpen) continue;
      const verdicts = arriving.map((error) =>
        hasOwnIdentity(error.type) ? 'maybe' : new Narrowing(known, error, context).test(test),
      );
      if (verdicts.every((each) => each === 'yes')) chosen.push(choice.whenTrue);
      else if (verdicts.every((each) => each === 'no')) chosen.push(choice.whenFalse);
    }
    return chosen;
  };

  const follow = (
    statements: readonly ts.Statement[],
    arriving: readonly T[],
    decided: readonly ts.Statement[],
  ): { steps: Residue<T>[]; going: readonly T[] } => {
    const steps: Residue<T>[] = [];
    let going = arriving;
    for (const statement of statements) {
      if (going.length === 0) break;
      const step = { errors: going, sources: [...(steps.length > 0 ? [] : decided), statement] };
      const leaves = ts.isThrowStatement(statement) || ts.isReturnStatement(statement);
      if (!ts.isIfStatement(statement)) {
        const chosen = chosenIn(statement, going);
        const value = leaves && statement.expression && syntax.skipWrappers(statement.expression);
        const isPass = !!value && isSubject(chosen.find(({ parent }) => parent === value) ?? value);
        const exits =
          ts.isExpressionStatement(statement) && endsProcess(statement.expression, codebase);
        const ends = exits || !canComplete(statement);
        steps.push(
          isPass
            ? { ...step, kind: 'pass', statement, chosen }
            : { ...step, kind: 'plain', statement, ends, chosen },
        );
        if (ends) going = [];
        continue;
      }
      const { expression, thenStatement, elseStatement } = statement;
      const here = { ...context, isFresh: isFresh && statement === block.statements[0] };
      const verdictOf = (test: ts.Expression, error: T): Verdict => {
        const node = syntax.skipParentheses(test);
        if (!known || hasOwnIdentity(error.type)) return 'maybe';
        if (isPureTest(node, codebase)) return new Narrowing(known, error, here).test(node);
        // The right operand may do anything, if it is not evaluated.
        const stop = stopOf(node);
        return stop && verdictOf(stop.left, error) === stop.verdict ? stop.verdict : 'maybe';
      };
      const undecided = (test: ts.Expression): ts.Expression => {
        const stop = stopOf(test);
        const goesOn = stop?.verdict === 'yes' ? 'no' : 'yes';
        return stop && going.every((error) => verdictOf(stop.left, error) === goesOn)
          ? syntax.skipParentheses(stop.right)
          : test;
      };
      const verdicts = going.map((error) => verdictOf(expression, error));
      const ifTrue = going.filter((_, index) => verdicts[index] !== 'no');
      const ifFalse = going.filter((_, index) => verdicts[index] !== 'yes');
      const taken = ifTrue.length > 0 ? thenStatement : elseStatement;
      const isDecided = (ifTrue.length === 0 || ifFalse.length === 0) && canUnwrap(taken, block);
      const sources = isDecided ? step.sources : [];
      const whenTrue = follow(contentsOf(thenStatement), ifTrue, sources);
      const whenFalse = follow(contentsOf(elseStatement), ifFalse, sources);
      if (isDecided) steps.push(...whenTrue.steps, ...whenFalse.steps);
      else {
        const arms = { whenTrue: whenTrue.steps, whenFalse: whenFalse.steps };
        steps.push({ ...step, kind: 'if', statement, test: undecided(expression), ...arms });
      }
      going = going.filter((it) => whenTrue.going.includes(it) || whenFalse.going.includes(it));
    }
    return { steps, going };
  };
  return follow(block.statements, errors, []).steps;
}

/** Whether the test changes nothing, and is sure to fail when `subject` holds any of these errors. */
export function failsFor(
  test: ts.Expression,
  subject: syntax.Variable,
  errors: readonly Tested[],
  codebase: Codebase,
): boolean {
  const context = { codebase, types: exceptionsIn(codebase).types, isStrict: true };
  const fails = (error: Tested): boolean =>
    !hasOwnIdentity(error.type) && new Narrowing(subject, error, context).test(test) === 'no';
  return (
    !isReassigned(subject, codebase.semanticsOf(subject)) &&
    isPureTest(test, codebase) &&
    errors.every(fails)
  );
}

/** Each step, at any depth. */
export function stepsOf<T extends Tested>(residue: readonly Residue<T>[]): Residue<T>[] {
  return residue.flatMap((step) =>
    step.kind === 'if' ? [step, ...stepsOf(step.whenTrue), ...stepsOf(step.whenFalse)] : step,
  );
}

/** The operands that are left of each `?:` that is decided. */
export function chosenOperandsOf(residue: readonly Residue[]): ts.Expression[] {
  return stepsOf(residue).flatMap((step) => (step.kind === 'if' ? [] : step.chosen));
}

/** Whether the node is in the code of some step, and not in what a decided `?:` leaves out. */
export function isLeftIn(residue: readonly Residue[], node: ts.Node): boolean {
  const isCut = (operand: ts.Node): boolean =>
    syntax.isInside(node, operand.parent) && !syntax.isInside(node, operand);
  return (
    stepsOf(residue).some((step) => syntax.isInside(node, codeOf(step))) &&
    !chosenOperandsOf(residue).some(isCut)
  );
}

export function codeOf(step: Residue): ts.Node {
  return step.kind === 'if' ? step.test : step.statement;
}

/** Whether control can run off the end. It errs towards yes. */
export function completes(residue: readonly Residue[]): boolean {
  return residue.every((step) =>
    step.kind === 'if'
      ? completes(step.whenTrue) || completes(step.whenFalse)
      : step.kind === 'plain' && !step.ends,
  );
}

/** Whether it does nothing but throw the error again, or with `return` give it back. */
export function onlyPasses(residue: readonly Residue[], by = ts.isThrowStatement as Is): boolean {
  const [first] = residue;
  return first?.kind === 'pass' && by(first.statement);
}

type Is = (node: ts.Node) => boolean;

/** The operands of `&&` or `||`, and the verdict on the left one that spares the right. */
function stopOf(
  test: ts.Expression,
): { left: ts.Expression; right: ts.Expression; verdict: Verdict } | undefined {
  const operator = syntax.operatorOf(test);
  if (!ts.isBinaryExpression(test) || (operator !== '&&' && operator !== '||')) return undefined;
  return { left: test.left, right: test.right, verdict: operator === '||' ? 'yes' : 'no' };
}

function contentsOf(statement: ts.Statement | undefined): readonly ts.Statement[] {
  return statement && ts.isBlock(statement) ? statement.statements : [statement ?? []].flat();
}

/** Whether what an arm declares can join the scope around it. */
function canUnwrap(arm: ts.Statement | undefined, block: ts.Block): boolean {
  return syntax
    .namesDeclaredBy(contentsOf(arm))
    .every((name) =>
      identifiersNamed(name, block).every((use) => arm && syntax.isInside(use, arm)),
    );
}

/** Made of comparisons, `instanceof` on ordinary classes, and guards that are such tests themselves. */
function isPureTest(test: ts.Expression, codebase: Codebase, depth = 0): boolean {
  const node = syntax.skipWrappers(test);
  const sema = codebase.semanticsOf(node);
  const isPure = (part: ts.Expression): boolean => isPureTest(part, codebase, depth);
  if (syntax.isNegation(node)) return isPure(node.operand);
  if (ts.isTypeOfExpression(node)) return isPure(node.expression);
  if (ts.isPropertyAccessExpression(node)) {
    const isSafe = !!node.questionDotToken || !mayBeMissing(node.expression, sema);
    return isSafe && !effectsIn(codebase).isGetter(node) && isPure(node.expression);
  }
  if (syntax.isOperation(node, ts.SyntaxKind.InKeyword) && mayBeMissing(node.right, sema))
    return false;
  if (syntax.isOperation(node, ts.SyntaxKind.InstanceOfKeyword))
    return isPure(node.left) && !!classTestedBy(node, exceptionsIn(codebase).types, codebase);
  if (ts.isBinaryExpression(node) && /^(&&|\|\||[!=]==?|in)$/.test(syntax.operatorOf(node) ?? ''))
    return isPure(node.left) && isPure(node.right);
  if (!ts.isCallExpression(node)) return ts.isIdentifier(node) || isEffectFree(node, sema);
  const guard = sema.calleeOf(node);
  if (!guard || depth > 3 || ![node.expression, ...node.arguments].every(isPure)) return false;
  if (!syntax.isCallable(guard)) return !codebase.fileOf(guard) && isPredicate(guard);
  if (!onlyRuns(node, guard, codebase) || guard.parameters.some((it) => it.initializer))
    return false;
  const [returned] = syntax.returnedExpressions(guard);
  const isSimple = !ts.isBlock(guard.body) || guard.body.statements[0] === returned?.parent;
  return !!returned && isSimple && isPureTest(returned, codebase, depth + 1);
}

/** The `error.response` of `error.response.status`, where only an `any` or a cast says that it is there. */
function mayBeMissing(value: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(value);
  if (!syntax.isAccess(node)) return false;
  const isClaimed = (each: ts.Expression): boolean =>
    syntax.isTypeWrapper(syntax.skipParentheses(each));
  return isAny(sema.typeOf(node)) || isClaimed(value) || isClaimed(node.expression);
}

/** A dependency's guard, such as the `is` of a tagged class. */
function isPredicate({ type }: ts.SignatureDeclaration): boolean {
  return !!type && ts.isTypePredicateNode(type) && !type.assertsModifier;
}
