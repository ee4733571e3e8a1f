import { syntax, ts } from '@turnout/analysis';
import { jumpsOutOf, loopEndedBy, targetOfJump } from '@turnout/analysis/flow/completion';
import { hasIdentifier, identifiersNamed } from '@turnout/analysis/references/names';
import { variableAt } from '@turnout/analysis/references/variables';
import { narrowingOf } from '@turnout/analysis/types/narrowing';
import { type HandedOut, handedOutBy, movedInBy } from './declarations.js';
import { canAssignLater, type Construction, isInert } from './movable.js';
import { canReturn, promiseObstacle } from './obstacles.js';
import { returnDirectly, splitReturns } from './returns.js';
import type { TrySite } from './site.js';

/** The body of a `try`, divided into what the closure runs and what follows a success. */
export interface Split {
  readonly work: readonly ts.Statement[];
  /** What the closure returns in place of the last statement of `work`. */
  readonly value?: ts.Expression;
  readonly delivery: Delivery;
  /** The last statements of the body. They cannot throw, so they need no closure. */
  readonly tail: readonly ts.Statement[];
}

/** What becomes of the closure's value. */
export type Delivery =
  | { readonly kind: 'nothing'; readonly continues: readonly ts.Statement[] }
  | { readonly kind: 'assign'; readonly target: ts.Expression }
  | { readonly kind: 'declare'; readonly variable: syntax.Variable }
  | { readonly kind: 'hand-out'; readonly variables: readonly HandedOut[] }
  /** The body returns on some paths only, so the closure gives an Option. */
  | { readonly kind: 'maybe-return'; readonly continues: readonly ts.Statement[] }
  /** The value may be a promise, which an async closure would await unless an object held it. */
  | { readonly kind: 'boxed-return'; readonly key: string }
  /** The constants of the body that its tail uses, as `a` or `{ a, b }`. */
  | { readonly kind: 'share'; readonly names: readonly string[]; readonly pattern: string }
  | Return;

export interface Return {
  readonly kind: 'return';
  /** The `ok(…)` that goes back around the value, so that no Result nests in another. */
  readonly wrapper?: Construction;
  /** The `return` of a constant after the statement, which the closure repeats at its end. */
  readonly fallsInto?: ts.ReturnStatement;
}

const NOTHING: Delivery = { kind: 'nothing', continues: [] };

/** Gives the reason when the body cannot be divided. */
export function splitBody(site: TrySite): Split | string {
  const { body, returns } = site;
  const work = body.statements;
  const jumps = jumpsOutOf(body);
  const exits = [...returns, ...jumps];

  const variables = exits.length ? [] : handedOutBy(site);
  if (variables.length) return { work, delivery: { kind: 'hand-out', variables }, tail: [] };

  // What leaves the block would run after a `using` is disposed of, not before.
  if (exits.every((exit) => exit === work.at(-1)) && !work.some(syntax.isUsing)) {
    const split = splitOffTail(site);
    if (!split.work.length) return 'nothing in the try block can throw';
    if (!exits.length || !exits.some((exit) => split.work.includes(exit))) {
      return returnDirectly(site, split) ?? split;
    }
  }
  if (!jumps.every((jump) => endsRound(site, jump))) {
    return 'a break or continue leaves the middle of the try block';
  }
  if (returns.length) return splitReturns(site, jumps);
  return { work, delivery: { kind: 'nothing', continues: jumps }, tail: [] };
}

/** A wordier division, for when the checker would not follow the plain one. */
export function splitOtherwise(site: TrySite): Split | undefined {
  if (jumpsOutOf(site.body).length) return undefined;
  if (site.returns.length) return splitBeforeReturn(site);
  const variables = movedInBy(site);
  const work = site.body.statements;
  return variables.length
    ? { work, delivery: { kind: 'hand-out', variables }, tail: [] }
    : undefined;
}

/** Leaves the only `return` outside the closure, where its value is typed as it was before. */
function splitBeforeReturn(site: TrySite): Split | undefined {
  const { body, returns, sema } = site;
  const work = body.statements.slice(0, -1);
  const [last] = returns;
  if (!last || last !== body.statements.at(-1) || !canLeave(site, last)) return undefined;
  if (work.some(syntax.isUsing)) return undefined;

  const names = namesOwnedBy(work).filter((name) => hasIdentifier(last, name));
  const reads = names.flatMap(
    (name) =>
      identifiersNamed(name, last).find((use) => {
        const variable = variableAt(use, sema);
        return variable && syntax.isInside(variable, body) && syntax.isConstant(variable);
      }) ?? [],
  );
  const [first, second] = reads;
  if (!first || reads.length < names.length || names.includes('then')) return undefined;
  const pattern = second || !canReturn(site, first) ? `{ ${names.join(', ')} }` : first.text;
  return { work, delivery: { kind: 'share', names, pattern }, tail: [last] };
}

/** Every expression that the closure returns. */
export function closureValues(site: TrySite, { value, delivery }: Split): ts.Expression[] {
  if (value) return [value];
  if (!returnsValue(delivery)) return [];
  const extra = delivery.kind === 'return' && delivery.fallsInto;
  const returns = extra ? [...site.returns, extra] : site.returns;
  return returns.flatMap(({ expression }) => expression ?? []);
}

/** Whether the closure's value becomes that of the function. */
export function returnsValue({ kind }: Delivery): boolean {
  return kind === 'return' || kind === 'maybe-return' || kind === 'boxed-return';
}

/** The user's code that ends up inside the closure. */
export function closureCode({ work, value }: Split): ts.Node[] {
  return value ? [...work.slice(0, -1), value] : [...work];
}

function endsRound({ statement }: TrySite, jump: ts.BreakOrContinueStatement): boolean {
  return ts.isContinueStatement(jump) && targetOfJump(jump) === loopEndedBy(statement);
}

function splitOffTail(site: TrySite): Split {
  const { statements } = site.body;
  const longest = statements.findLastIndex((statement) => !canLeave(site, statement)) + 1;
  for (let cut = longest; ; cut++) {
    const work = statements.slice(0, cut);
    const tail = statements.slice(cut);
    const needed = namesOwnedBy(work).filter((name) => tail.some((s) => hasIdentifier(s, name)));
    const split = needed.length ? declaring(site, work, tail, needed) : assigning(site, work, tail);
    if (split) return split;
  }
}

/** The names that only the closure will be able to see. */
function namesOwnedBy(work: readonly ts.Statement[]): string[] {
  return [...new Set([...syntax.namesDeclaredBy(work), ...work.flatMap(syntax.hoistedIn)])];
}

function canLeave(site: TrySite, statement: ts.Statement): boolean {
  if (ts.isBreakOrContinueStatement(statement)) return true;
  if (usesNarrowingOfBody(site, statement)) return false;
  if (ts.isReturnStatement(statement)) {
    const { expression } = statement;
    const mayReject = expression && site.awaitsReturns && promiseObstacle(site, expression);
    return !expression || (!mayReject && isInert(site, expression));
  }
  if (!syntax.isAssignment(statement)) return false;
  const { left, right } = statement.expression;
  return isInert(site, right) && canAssignLater(site, left, right);
}

function usesNarrowingOfBody({ body, sema }: TrySite, statement: ts.Statement): boolean {
  const read = syntax.isAssignment(statement) ? statement.expression.right : statement;
  const earlier = body.statements.filter(({ end }) => end <= statement.pos);
  return syntax.findAll(read, ts.isIdentifier).some((name) => {
    const variable = variableAt(name, sema);
    if (!variable || syntax.isInside(variable, body)) return false;
    return earlier.some((each) => hasIdentifier(each, name.text)) && narrowingOf(name, sema);
  });
}

function assigning(site: TrySite, work: ts.Statement[], tail: ts.Statement[]): Split {
  const last = work.at(-1);
  if (last && syntax.isAssignment(last)) {
    const { left: target, right: value } = last.expression;
    const isOuter = !namesOwnedBy(work).includes(target.getText());
    if (isOuter && canAssignLater(site, target, value) && canReturn(site, value)) {
      return { work, value, delivery: { kind: 'assign', target }, tail };
    }
  }
  return { work, delivery: NOTHING, tail };
}

/** The tail may use one variable of the body: the one that its last statement declares. */
function declaring(
  site: TrySite,
  work: ts.Statement[],
  tail: ts.Statement[],
  [name, another]: string[],
): Split | undefined {
  const last = work.at(-1);
  const variable = last && syntax.soleVariable(last);
  const value = variable?.initializer;
  if (!value || another || variable.name.text !== name || !canReturn(site, value)) return undefined;
  if ([...work.slice(0, -1), value].some((node) => hasIdentifier(node, name))) return undefined;
  return { work, value, delivery: { kind: 'declare', variable }, tail };
}
