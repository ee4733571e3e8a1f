import { syntax, ts } from '@turnout/analysis';
import { isErrorObserved } from '@turnout/analysis/flow/inspections';
import { isUncalledCheck, variantOfElements } from '@turnout/analysis/flow/result-guards';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { constantValueOf, isExported, readsOf } from '@turnout/analysis/references/variables';
import { hasNullChecks, isUntyped } from '@turnout/analysis/types/shapes';
import type { LintedFile } from '../linted-file.js';
import { answersIn } from './answers.js';
import {
  fateOfReturnValue,
  goesToUserOfValue,
  mayCancelEvent,
  obligationOfCalling,
} from './callers.js';
import { isShownByPresence, type Obligation, obligationOf } from './obligation.js';
import {
  directOriginsOf,
  isProducer,
  obligationFrom,
  obligationOfValue,
  variablesRepeatedBy,
} from './origins.js';
import { isLength } from './presence.js';
import type { LossSites } from './sites.js';

/** A value that is lost in the expression that makes it. */
export interface Drop {
  readonly node: ts.Node;
  readonly obligation: Obligation;
  readonly how:
    | 'dropped'
    | 'chained'
    | 'tested'
    | 'takenForError'
    | 'collected'
    | 'ignored'
    | 'handedOver'
    | 'discarded'
    | 'skipped'
    | 'unusedAnswer'
    | 'innerDropped'
    | 'onlySettled'
    | 'rendered'
    | 'voidContract'
    | 'voidFit'
    | 'listener'
    | 'committed';
  /** The Result that `node` asks about, where it is the answer that is lost. */
  readonly subject?: ts.Expression;
  /** The method of `node` that returns the Result, where it is an object that is handed over. */
  readonly method?: string;
}

/** Reads of variables that handle nothing, as in `if (r)` and `await p;`. */
export type IdleReads = ReadonlyMap<ts.Node, Drop['how']>;

interface Drops {
  readonly drops: readonly Drop[];
  readonly idleReads: IdleReads;
}

/** Finds the values that are lost on the spot. */
export function findDrops(sites: LossSites, file: LintedFile, pedantic: boolean): Drops {
  const drops = new Map<ts.Node, Drop>();
  const idleReads = new Map<ts.Node, Drop['how']>();

  const lose = (value: ts.Expression, how: Drop['how']): void => {
    const nodes = directOriginsOf(value).flatMap((origin) =>
      syntax.isAccess(origin) && isUncalledCheck(origin, file.sema)
        ? directOriginsOf(origin.expression)
        : origin,
    );
    for (const node of nodes) {
      if (ts.isIdentifier(node)) idleReads.set(node, how);
      const obligation =
        obligationFrom(node, file) ?? (how === 'tested' ? alwaysTruthyIn(node, file) : undefined);
      if (!obligation && how === 'dropped')
        for (const each of racersIn(node, file)) lose(each, how);
      if (!obligation || drops.has(node)) continue;
      if (how === 'tested' && isShownByPresence(obligation)) continue;
      if (how !== 'tested' && !pedantic && isObserved(node, obligation, file)) continue;
      const isChain = how === 'dropped' && isCalledOnResult(node, file);
      drops.set(node, { node, obligation, how: isChain ? 'chained' : how });
    }
  };

  const loseAnswer = (value: ts.Expression): void => {
    for (const answer of answersIn(value, file)) {
      const { node, subject, obligation } = answer;
      // Behind a check that is not called, the Result itself has been found lost.
      const isKnown = [node, ...directOriginsOf(subject)].some(
        (each) => drops.has(each) || idleReads.has(each),
      );
      if (!isKnown && (pedantic || !isObserved(subject, obligation, file)))
        drops.set(node, { ...answer, how: 'unusedAnswer' });
    }
  };

  for (const { value, how } of sites.sinks) {
    if (how !== 'dropped' && (isInspection(value) || isCountOfOneSide(value, file))) continue;
    lose(value, how === 'unread' ? 'dropped' : how);
    if (how === 'dropped' || (how === 'unread' && isOnlyWaitedFor(value))) loseAnswer(value);
  }
  for (const { value, from } of sites.returns) {
    if (isOnlyDeclared(from) || from.asteriskToken || goesToUserOfValue(from)) continue;
    const mayMatter = (): boolean =>
      directOriginsOf(value).some(
        (origin) => isOwnVariable(origin, file) || obligationFrom(origin, file),
      ) || answersIn(value, file).length > 0;
    // What is expected of a callback costs the inference of its call, so there the value comes first.
    const isCallback = syntax.ancestorsInFunction(from).some(ts.isCallOrNewExpression);
    const fate = !isCallback || mayMatter() ? fateOfReturnValue(from, file) : undefined;
    if (fate) lose(value, fate);
    if (fate === 'ignored' && !mayCancelEvent(from, file)) loseAnswer(value);
  }
  // `void` says that the outcome does not matter, but a Task that nobody runs has none.
  for (const node of sites.discards.flatMap(directOriginsOf)) {
    const obligation = obligationFrom(node, file);
    if (obligation?.result.kind === 'task') drops.set(node, { node, obligation, how: 'discarded' });
  }
  for (const node of sites.handedOver) {
    const obligation = obligationOfCalling(node, file);
    if (obligation && fateOfReturnValue(node, file)) {
      drops.set(node, { node, obligation, how: 'handedOver' });
    }
  }
  return excuseRepeats([...drops.values()], idleReads, file);
}

/** A timeout of type `unknown` swallows the types of the promises that it is raced with. */
function racersIn(race: ts.Node, file: LintedFile): readonly ts.Expression[] {
  const [list] = syntax.isPromiseCall(race, 'race', 'any') ? race.arguments : [];
  const isSwallowed =
    list && ts.isArrayLiteralExpression(list) && isUntyped(file.sema.awaited(file.typeOf(race)));
  return isSwallowed ? list.elements : [];
}

/** It stands where nothing is expected of what it returns. */
function isOnlyDeclared(fn: syntax.Callable): boolean {
  const holder = syntax.namingDeclarationOf(fn);
  return !!holder && (ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder));
}

function isOwnVariable(name: ts.Node, file: LintedFile): boolean {
  const variable = file.variableOf(name);
  return !!variable && !ts.isParameter(syntax.rootOf(variable));
}

/** `if (r.isOk())` is the commonest condition of all, and needs no question to the checker. */
function isInspection(condition: ts.Node): boolean {
  const step = syntax.asMethodCall(condition);
  return step?.call.arguments.length === 0 && mayBeOperation(step.name, 'check');
}

/** A Task is not run by watching it, and watching one level says nothing of another. */
export function isObserved(
  node: ts.Expression,
  { result, container }: Obligation,
  file: LintedFile,
): boolean {
  return result.kind !== 'task' && container !== 'success' && isErrorObserved(node, file.sema);
}

/** No path through a template is followed, so a test that cannot fail is reported where it stands. */
function alwaysTruthyIn(node: ts.Expression, file: LintedFile): Obligation | undefined {
  const obligation = file.isInTemplate(node)
    ? obligationOf(file.typeOf(node), file.sema)
    : undefined;
  const isAlwaysThere = obligation?.container === 'none' && !obligation.result.mixed;
  return isAlwaysThere && hasNullChecks(file.sema) && syntax.isCondition(node)
    ? obligation
    : undefined;
}

/** To count the failures is to look at them. */
function isCountOfOneSide(array: ts.Expression, file: LintedFile): boolean {
  const member = syntax.accessOn(array);
  const isOwed = ts.isIdentifier(array) ? !!constantValueOf(array, file.sema) : true;
  const obligation = member && isLength(member) && isOwed && obligationOfValue(array, file);
  return (
    !!obligation && (obligation.result.variant ?? variantOfElements(array, file.sema)) !== undefined
  );
}

/** `promise.then(() => …)` takes no value from the promise. */
function isOnlyWaitedFor(promise: ts.Node): boolean {
  return syntax.methodCallOn(promise)?.name === 'then';
}

function isCalledOnResult(node: ts.Node, file: LintedFile): boolean {
  const step = syntax.asMethodCall(node);
  return step !== undefined && file.describe(step.receiver) !== undefined;
}

/** `pending.push(refund(id))` puts a new Result in a list, and looks at none. */
function onlyCollects(list: ts.Node, file: LintedFile): boolean {
  const step = syntax.methodCallOn(list);
  const start = step?.name === 'push' && constantValueOf(list, file.sema);
  if (!start || !ts.isArrayLiteralExpression(syntax.skipWrappers(start))) return false;
  return step.arguments
    .flatMap(directOriginsOf)
    .every((value) => isProducer(value) && !variablesRepeatedBy(value, file));
}

/** `r.tapErr(log);` loses nothing when `r` itself is used elsewhere, so `r` answers for it. */
function excuseRepeats(all: Drop[], idleReads: Map<ts.Node, Drop['how']>, file: LintedFile): Drops {
  const repeats = new Map(
    all.map((drop) => [
      drop,
      drop.how === 'handedOver' || ts.isIdentifier(drop.node)
        ? undefined
        : variablesRepeatedBy(drop.subject ?? drop.node, file),
    ]),
  );
  const repeatedReads = new Set([...repeats.values()].flat());
  const isUsedElsewhere = (variable: syntax.Variable | undefined): boolean =>
    variable !== undefined &&
    (isExported(variable, file.sema) ||
      readsOf(variable, file.sema).some(
        (read) => !idleReads.has(read) && !repeatedReads.has(read) && !onlyCollects(read, file),
      ));

  const drops = all.filter((drop) => {
    const reads = repeats.get(drop);
    if (!reads?.every((read) => isUsedElsewhere(file.variableOf(read)))) return true;
    for (const read of reads) idleReads.set(read, 'chained');
    return false;
  });
  return { drops, idleReads };
}
