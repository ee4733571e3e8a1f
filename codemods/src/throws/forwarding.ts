import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { catcherOf, cleanUpsAt } from '@turnout/analysis/flow/unwinding';
import { hasIdentifier, isDeclaredWithin } from '@turnout/analysis/references/names';
import type { Body, Round } from './bodies.js';
import { failuresIn } from './failures.js';
import { routedUsesOf } from './routes.js';
import { planStatements } from './statements.js';

const NEXT = 'next';

/**
 * Plans an Express handler that gives the error of an Err to `next`, as its router did with the
 * rejection. Undefined for any other function.
 */
export function planForwarding(fn: syntax.Callable, round: Round): Body | undefined {
  const { project } = round;
  const file = project.fileOf(fn);
  if (!file || !syntax.isAsync(fn) || fn.asteriskToken || round.isDropped(fn.body))
    return undefined;
  const { sema } = file;
  // Both would run after `next`, where they ran before it.
  const isLast = (node: ts.Node): boolean =>
    !catcherOf(node) && cleanUpsAt(node, sema).length === 0;
  const failures = failuresIn(fn, round.calleeOf, round).filter(
    ({ node, callee, isPending }) => callee && !isPending && isLast(node),
  );
  if (failures.length === 0 || !canCallNext(fn) || !routedUsesOf(fn, round)) return undefined;
  // Its own errors take the same way out.
  const throws = syntax
    .findOwn(fn.body, ts.isThrowStatement)
    .filter((each) => round.errors.of(each) && isLast(each));
  const statements = planStatements(throws, failures, () => false, round.effects, sema);
  if ('reason' in statements) return undefined;
  const unhandled = { branches: [], handlers: new Map(), ownErrors: [] };
  const shape = { statements, isGenerator: false, forwardsTo: NEXT };
  return { owner: fn, file, candidate: undefined, throws, failures, ...unhandled, ...shape };
}

/** Whether the name can only mean its third parameter, once it has one. */
function canCallNext(fn: syntax.Callable): boolean {
  const { parameters, body } = fn;
  const isPlain = parameters.every(
    (each) => !each.dotDotDotToken && !each.initializer && each.name.getText() !== 'this',
  );
  const mentions = syntax.findAll(body, ts.isIdentifier).filter(({ text }) => text === NEXT);
  if (parameters.length === 2) return isPlain && !hasIdentifier(fn, NEXT);
  const isOnlyCalled = mentions.every((each) => syntax.isCallee(each) || syntax.namesMember(each));
  return (
    isPlain &&
    parameters.length === 3 &&
    parameters[2]?.name.getText() === NEXT &&
    isOnlyCalled &&
    !isDeclaredWithin(NEXT, body)
  );
}

export function addNextParameter(group: Group, { parameters }: syntax.Callable): void {
  const [, response, next] = parameters;
  if (!response || next) return;
  const isTyped = parameters.some(({ type }) => type);
  const type =
    isTyped && group.importName('NextFunction', response, { from: 'express', typeOnly: true });
  group.replace(span(response, response.end), `, ${NEXT}${type ? `: ${type}` : ''}`);
}
