import { syntax, ts } from '@turnout/analysis';
import { inspectedBy } from '@turnout/analysis/flow/inspections';
import { alwaysSucceeds } from '@turnout/analysis/flow/outcomes';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { actsAsBuiltIn } from '@turnout/analysis/libraries/operations';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { stepOf } from '@turnout/analysis/libraries/steps';
import type { LintedFile } from '../linted-file.js';
import { type Obligation, obligationOf } from './obligation.js';
import { directOriginsOf } from './origins.js';

/** An expression that says how a Result turned out, and does nothing else with it. */
export interface Answer {
  readonly node: ts.Expression;
  readonly subject: ts.Expression;
  readonly obligation: Obligation;
}

/**
 * The answers that go nowhere but into this value, so that they are lost with it. They may come out
 * of a callback, as in `ids.map((id) => save(id).isOk())`.
 */
export function answersIn(value: ts.Expression, file: LintedFile): Answer[] {
  return directOriginsOf(value).flatMap((node): Answer[] => {
    if (decidesWhatRuns(node, value)) return [];
    const own = asAnswer(node, file);
    if (own) return [own];
    // The names come first, so that the checker is asked only once there is an answer to lose.
    const carried = partsCarriedBy(node).flatMap((part) => answersIn(part, file));
    return carried.length > 0 && isCarrier(node, file) ? carried : [];
  });
}

function asAnswer(node: ts.Expression, file: LintedFile): Answer | undefined {
  const inspected = inspectedBy(node, file.sema);
  const subject = inspected && syntax.skipParentheses(inspected);
  const obligation = subject && obligationOf(file.typeOf(subject), file.sema);
  if (!subject || !obligation || alwaysSucceeds(inspected, file.sema)) return undefined;
  return { node, subject, obligation };
}

/** The answer in `r.isOk() || warn()` is acted on. */
function decidesWhatRuns(origin: ts.Node, whole: ts.Node): boolean {
  for (let node = origin; node !== whole; node = node.parent) {
    const { parent } = node;
    if (syntax.isChoice(parent) && parent.left === node && !syntax.isLiteral(parent.right))
      return true;
  }
  return false;
}

/**
 * What only goes into the value, if the names mean what they usually do. The answer that `some`,
 * `every` or `find` is given decides how far it goes, and is not among them.
 */
function partsCarriedBy(node: ts.Expression): readonly ts.Expression[] {
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(syntax.valueOfProperty);
  if (!ts.isCallExpression(node)) return [];
  const step = syntax.asMethodCall(node);
  if (!step) return returnedBy(node.expression);
  const { name, receiver, arguments: given } = step;
  if (hostHas('combiningCall', name)) return given;
  if (name === 'catch' || name === 'finally') return [receiver, ...given.flatMap(returnedBy)];
  if (mayBeOperation(name, 'match')) return given.flatMap(armsIn).flatMap(returnedBy);
  return /^(map|flatMap|filter|from|fromAsync|then)$/.test(name) ? given.flatMap(returnedBy) : [];
}

function returnedBy(callback: ts.Node): ts.Expression[] {
  const fn = ts.isExpression(callback) ? syntax.skipWrappers(callback) : callback;
  return syntax.isCallable(fn) && !fn.asteriskToken ? syntax.returnedExpressions(fn) : [];
}

/** The members of `match({ ok, err })`, or else the argument itself. */
function armsIn(argument: ts.Expression): readonly ts.Node[] {
  if (!ts.isObjectLiteralExpression(argument)) return [argument];
  return argument.properties.flatMap((each) => syntax.functionDeclaredBy(each) ?? []);
}

/** A team's own `map` or `then` may act on what its callback gives. */
function isCarrier(node: ts.Expression, { sema }: LintedFile): boolean {
  const step = syntax.asMethodCall(node);
  return !step || actsAsBuiltIn(step.call, sema) || !!stepOf(node, sema, 'map', 'match');
}
