import { memoizeWeakly, type ts } from '../prelude.js';
import { type ErrorType, UNKNOWN } from './error-types.js';

/** How an error comes out: at once, when a promise is awaited or a generator run, or as a value. */
export type Outcome = 'thrown' | 'rejected' | 'iterated' | 'value';

/** A question about a value: the outcome after it has been called so many times. */
export interface Facet {
  readonly calls: number;
  readonly outcome: Outcome;
}

export const now = (outcome: Outcome): Facet => ({ calls: 0, outcome });
export const onCall = (outcome: Outcome): Facet => ({ calls: 1, outcome });

const OUTCOMES: readonly Outcome[] = ['thrown', 'rejected', 'iterated', 'value'];

/** A number for each facet, which is cheaper to look up than a string that is put together. */
export function indexOf({ calls, outcome }: Facet): number {
  return calls * OUTCOMES.length + OUTCOMES.indexOf(outcome);
}

export type Evidence =
  /** The project throws it, or rejects with it. */
  | 'code'
  /** The table of built-ins, or `throwingCalls`. */
  | 'table'
  | 'tag'
  /** A promise from code without a body. */
  | 'promise'
  /** Only in a strict answer: code runs that we do not see. */
  | 'unseen'
  /** Only in a strict answer: an operation fails, such as reading a property of `undefined`. */
  | 'bug';

/** A path of calls, as a list whose tail the callers share. */
export interface Step {
  readonly node: ts.Node;
  readonly next: Step | undefined;
  readonly length: number;
  /** The last node, where the error starts. */
  readonly origin: ts.Node;
}

/** What one call passes for a parameter, where that is known. */
export interface Arguments {
  (parameter: ts.ParameterDeclaration): readonly ts.Expression[] | undefined;
  /** What it passes as `this`. */
  readonly receiver?: ts.Expression | undefined;
}

/** A test that an error must pass, such as the way to a `throw e`. */
export interface Guard {
  (fact: Fact, given?: Arguments): boolean;
  /** Whether its answer may depend on what is given. */
  readonly readsArguments?: () => boolean;
}

/** Stands for the errors of whatever a caller passes for a parameter. */
export interface Pending {
  readonly parameter: ts.ParameterDeclaration;
  /** It is this member of the argument that is called, as in `options.onError()`. */
  readonly member?: string;
  readonly facet: Facet;
  readonly guards: readonly Guard[];
  /** Once out of the parameter's function: which call, counted from the last, gives the argument. */
  readonly boundAt?: number;
}

/** That an error can come out somewhere. */
export interface Fact {
  readonly type: ErrorType;
  /** False when it may be an instance of a subclass. */
  readonly isExact: boolean;
  /** `statement` tracks a `throw` itself, whatever it throws. `none` is only ever pending. */
  readonly evidence: Evidence | 'statement' | 'none';
  /** Undefined for a value that has not been thrown yet. */
  readonly path: Step | undefined;
  readonly hasLeftResultFunction?: boolean;
  /** See `Thrown`. */
  readonly isFromValue?: boolean;
  /** With it, the other fields say what to assume where the argument is not known. */
  readonly pending?: Pending | undefined;
}

export type Sink = (fact: Fact) => void;

export function stepAt(node: ts.Node, next?: Step): Step {
  return { node, next, length: (next?.length ?? 0) + 1, origin: next?.origin ?? node };
}

export function unknownAt(node: ts.Node, evidence: Fact['evidence']): Fact {
  return { type: UNKNOWN, isExact: false, evidence, path: stepAt(node) };
}

/** Recursion could pile guards up for ever. One that is left out only lets more errors through. */
const MAX_GUARDS = 3;

export function guarded(fact: Fact, guard: Guard): Fact | undefined {
  const { pending } = fact;
  if (!pending) return guard(fact) ? fact : undefined;
  const isNew = pending.guards.length < MAX_GUARDS && !pending.guards.includes(guard);
  const guards = isNew ? [...pending.guards, guard] : pending.guards;
  const evidence = fact.evidence !== 'none' && guard(fact) ? fact.evidence : 'none';
  return { ...fact, evidence, pending: { ...pending, guards } };
}

let lastId = 0;
export const idOf = memoizeWeakly((_: object) => ++lastId);

/** Two facts with one key differ only in their path. */
export function keyOfFact(fact: Fact, bySite: boolean): string {
  const { type, evidence, isExact, hasLeftResultFunction, isFromValue, path, pending } = fact;
  const site = path ? (bySite ? idOf(path.node) : 0) : '';
  const key = `${idOf(type)} ${evidence} ${+isExact}${+!!hasLeftResultFunction}${+!!isFromValue} ${site}`;
  if (!pending) return key;
  const { parameter, member, facet, boundAt, guards } = pending;
  return `${key} ${idOf(parameter)}.${member} ${facet.calls}${facet.outcome}${boundAt} ${guards.map(idOf).join()}`;
}

/** Shorter first, then by place, so that no answer depends on the order of the questions. */
export function comparePaths(a: Step | undefined, b: Step | undefined): number {
  const byLength = (a?.length ?? 0) - (b?.length ?? 0);
  if (byLength !== 0) return byLength;
  for (; a && b && a !== b; a = a.next, b = b.next) {
    if (a.node !== b.node) return compareNodes(a.node, b.node);
  }
  return 0;
}

export function compareNodes(a: ts.Node, b: ts.Node): number {
  const [left, right] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  return left === right ? a.pos - b.pos || a.end - b.end : left < right ? -1 : 1;
}
