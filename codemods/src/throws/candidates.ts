import { syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { SignatureFamily } from '@turnout/analysis/escape/families';
import type { MockedExport } from '@turnout/analysis/escape/mocked-exports';
import { exceptionsIn } from '@turnout/analysis/exceptions/index';
import { canComplete, endOf } from '@turnout/analysis/flow/completion';
import { type Relay, relayOf } from '@turnout/analysis/flow/relays';
import { catcherOf } from '@turnout/analysis/flow/unwinding';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { because } from '@turnout/analysis/references/codebase';
import { isThenable, promisedType } from '@turnout/analysis/types/promises';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import { isNever } from '@turnout/analysis/types/shapes';
import type { Project, ProjectFile } from '../engine/codemod.js';
import type { Context } from './context.js';
import { receiverOfOrThrow } from './failures.js';
import { redirectableOf } from './redirects.js';
import { registrationsOf } from './routes.js';

/** A function whose signature is free to change. */
export interface Candidate {
  readonly fn: syntax.Callable;
  readonly file: ProjectFile;
  /** What it gives its callers, after any `await`. */
  readonly valueType: ts.Type;
  /** Whether its Result comes in a promise. It need not be `async` for that. */
  readonly isAsync: boolean;
  /** Whether it needs a `return ok()` at its end. */
  readonly fallsOff: boolean;
}

/** The functions that share one signature, and so change together. Most are alone. */
export interface Family extends Omit<SignatureFamily, 'functions'> {
  readonly members: readonly [Candidate, ...Candidate[]];
  /** Its direct calls, and those of its relays. */
  readonly calls: readonly ts.CallExpression[];
  /** Whether those calls give a promise. */
  readonly isAsync: boolean;
  /** Why it keeps its signature, unless no call of it would need an `orThrow()`. */
  readonly reluctance: string | undefined;
  /** Its calls give nothing but an Err. */
  readonly onlyFails?: boolean;
  /** Set for an Express handler: where routers get it, which is through an adapter from now on. */
  readonly registrations?: readonly ts.Node[];
  /** It keeps its signature and its body is split off, for those of `calls` that have a use for the Err. */
  readonly isSplit?: boolean;
  /** The tests that mock a function that is split. Each needs all of its `uses` redirected, or none. */
  readonly mocks?: readonly MockedExport[];
}

export interface Candidates {
  readonly families: readonly Family[];
  /** The functions and modules in which an error starts. */
  readonly origins: readonly ts.Node[];
  /** Why each of the other functions that an Err could reach keeps its signature. */
  readonly refused: ReadonlyMap<ts.Node, string>;
}

/** Starts where the errors do, and where they travel goes on to every caller. */
export function findCandidates(context: Context): Candidates {
  const origins = context.project.files.flatMap((file) => originsIn(file, context));
  const families: Family[] = [];
  const refused = new Map<ts.Node, string>();
  const placed = new Set<ts.Node>();
  const reached = new Set(origins);
  for (const fn of reached) {
    if (!syntax.isCallable(fn) || placed.has(fn)) continue;
    const family = familyOf(fn, context);
    if (typeof family === 'string') {
      refused.set(fn, family);
      continue;
    }
    families.push(family);
    // It is a boundary until it is known that it gets an adapter, or that a caller gains by its split.
    if ((family.registrations ?? family.isSplit) && family.reluctance)
      refused.set(fn, family.reluctance);
    for (const member of family.members) placed.add(member.fn);
    for (const call of context.travels ? family.calls : []) {
      if (!isInTest(call, context)) reached.add(enclosingCodeOf(call));
    }
  }
  return { families, origins, refused };
}

/** The function that runs a node, or else its module. */
export function enclosingCodeOf(node: ts.Node): syntax.Callable | ts.SourceFile {
  return syntax.enclosingFunction(node) ?? node.getSourceFile();
}

/** Set where the call runs the family as its callback. */
export function relayAt(call: ts.Node, { relays }: Family): Relay | undefined {
  return relays.find((relay) => relay.call === call);
}

/** Whether it is a callback, written where it is passed. */
export function isInline({ relays, members: [{ fn }] }: Family): boolean {
  return relays[0]?.callback === fn;
}

export function isInTest(node: ts.Node, { project }: Pick<Context, 'project'>): boolean {
  return isTestFile(node.getSourceFile().fileName, project.root);
}

function originsIn({ selected, source, sema }: ProjectFile, context: Context): ts.Node[] {
  const { project, errors, travels } = context;
  const mayThrow = (travels ? /throw|orThrow/ : /throw/).test(source.text);
  if (!selected || !mayThrow || (travels && isInTest(source, context))) return [];
  const starts = (node: ts.Node): boolean => {
    if (ts.isThrowStatement(node)) return (travels || !catcherOf(node)) && !!errors.of(node);
    return travels && ts.isCallExpression(node) && !!receiverOfOrThrow(node, sema, errors);
  };
  const owners = new Set(
    syntax
      .nodesOfKind(source, 'ThrowStatement', 'CallExpression')
      .filter(starts)
      .map(enclosingCodeOf),
  );
  return [...owners].filter((owner) => project.selects(owner));
}

function familyOf(fn: syntax.Callable, context: Context): Family | string {
  const { project, signatures, travels } = context;
  const uses = travels ? signatures.familyOf(fn) : signatures.usesOf(fn);
  if ('obstacle' in uses)
    return project.isBoundary(fn)
      ? NAMED
      : (asCallback(fn, uses.obstacle, context) ??
          asRoute(fn, uses.obstacle, context) ??
          asSplit(fn, uses.obstacle, context) ??
          uses.obstacle);
  const { functions, ...contract } = { functions: [fn], ...UNTIED, ...uses };
  const isAlone = functions.length === 1 && contract.signatures.length === 0;
  const examined = functions.map((each) => examine(each, isAlone, context));
  const obstacle = examined.find((each) => typeof each === 'string');
  if (obstacle) return obstacle;
  const members = examined as [Candidate, ...Candidate[]];
  const isAsync = members.some((member) => member.isAsync && !isLooseDouble(member.fn, context));
  const fits = (member: Candidate): boolean =>
    member.isAsync === isAsync || (isAsync && isLooseDouble(member.fn, context));
  const isUniform =
    members.every(fits) &&
    contract.signatures.every((each) => givesPromise(each, context) === isAsync);
  if (!isUniform) return 'only some of the functions behind its signature give a promise';
  const [stuck] = contract.relays.filter((relay) => !canRelay(relay, members[0]));
  if (stuck) return because('used as a callback', stuck.call, project);
  const calls = [...contract.calls, ...contract.relays.map(({ call }) => call)];
  const reluctance = reluctanceOf(members[0], isAlone, context);
  return {
    ...contract,
    calls,
    members,
    isAsync,
    reluctance,
    onlyFails: reluctance === NEVER_RETURNS,
  };
}

const UNTIED: Pick<Family, 'signatures' | 'stubs' | 'relays'> = {
  signatures: [],
  stubs: [],
  relays: [],
};

/** A callback whose Result would come out of the call that it is written in. */
function asCallback(fn: syntax.Callable, reluctance: string, context: Context): Family | undefined {
  const { project, signatures, travels } = context;
  if (!travels || !ts.isArrowFunction(fn) || project.fileOf(fn)?.readOnly) return undefined;
  const relay = relayOf(fn, fn, project);
  const member = relay && examine(fn, relay.kind !== 'catch', context);
  if (!relay || typeof member !== 'object' || !canRelay(relay, member)) return undefined;
  let isAsync = member.isAsync || relay.kind === 'then' || relay.kind === 'catch';
  if (relay.kind === 'wrapper') {
    // An override or a mock could do anything with the callback.
    const around = signatures.familyOf(relay.wrapper);
    if ('obstacle' in around || around.functions.length + around.stubs.length > 1) return undefined;
    isAsync ||= syntax.isAsync(relay.wrapper);
  }
  // The call would wait for a promise that the callback gives, but not for one in an Ok.
  const mayPromise = (value: ts.Expression): boolean =>
    isThenable(value, member.file.sema) !== 'no';
  if (isAsync && !member.isAsync && syntax.returnedExpressions(fn).some(mayPromise))
    return undefined;
  return {
    ...UNTIED,
    members: [member],
    calls: [relay.call],
    relays: [relay],
    isAsync,
    reluctance,
  };
}

function asRoute(fn: syntax.Callable, reluctance: string, context: Context): Family | undefined {
  const registrations = context.travels ? registrationsOf(fn, context) : undefined;
  const member = registrations && examine(fn, true, context);
  if (typeof member !== 'object') return undefined;
  return { ...UNTIED, members: [member], calls: [], isAsync: true, reluctance, registrations };
}

function asSplit(fn: syntax.Callable, reluctance: string, context: Context): Family | undefined {
  if (!context.travels) return undefined;
  const { calls, mocks } = redirectableOf(fn, context);
  const member = calls.length > 0 ? examine(fn, true, context) : undefined;
  if (typeof member !== 'object' || reluctanceOf(member, true, context)) return undefined;
  const { isAsync } = member;
  if (isAsync !== syntax.isAsync(fn)) return undefined;
  const stubs = mocks.flatMap(({ script }) => script?.stubs ?? []);
  return { ...UNTIED, members: [member], calls, stubs, mocks, isAsync, reluctance, isSplit: true };
}

/** `Result.traverse` waits for no promise, and has no place for a comment between its arguments. */
function canRelay(relay: Relay, { fn, isAsync }: Candidate): boolean {
  if (neverReturns(fn)) return false;
  if (relay.kind === 'catch') return !losesComment(relay.call, relay.promise, relay.callback);
  return (
    relay.kind !== 'list' || (!isAsync && !losesComment(relay.call, relay.list, relay.callback))
  );
}

function reluctanceOf(
  { fn }: Candidate,
  isAlone: boolean,
  { project, travels }: Context,
): string | undefined {
  if (isAlone && neverReturns(fn)) return NEVER_RETURNS;
  return travels && ASSERTS.test(nameUnlessChosen(fn, project)) ? NAME_THROWS : undefined;
}

/** Whether every way through it ends in a `throw`, as in `fail(message): never`. */
function neverReturns(fn: syntax.Callable): boolean {
  const { body, type } = fn;
  return (
    type?.kind === ts.SyntaxKind.NeverKeyword &&
    ts.isBlock(body) &&
    syntax.ownReturns(fn).length === 0 &&
    !canComplete(body)
  );
}

/** What a test gives an untyped mock to run. It may skip the promise that its callers only await. */
function isLooseDouble(fn: syntax.Callable, context: Context): boolean {
  return (
    syntax.isInlineFunction(fn) && !fn.type && !!syntax.callTaking(fn) && isInTest(fn, context)
  );
}

const NAMED = 'named with --boundary';
const NEVER_RETURNS = 'a function that never returns';
const NAME_THROWS = 'its name says that it throws';

function givesPromise(fn: ts.SignatureDeclaration, { project }: Context): boolean {
  const sema = project.semanticsOf(fn);
  const returned = sema.returnTypeOf(fn);
  return !!returned && !!promisedType(returned, sema);
}

function examine(fn: syntax.Callable, isAlone: boolean, context: Context): Candidate | string {
  const { project, errors, travels } = context;
  const file = project.fileOf(fn);
  if (!file) return 'the file belongs to a dependency';
  const { sema } = file;
  if (project.isBoundary(fn) && !isInTest(fn, context)) return NAMED;
  if (returnsResult(fn, sema)) return 'it already returns a Result, and throws besides';
  const isSilent = ts.isBlock(fn.body) && syntax.ownReturns(fn).length === 0;
  const isStuck = isAlone && isSilent && endOf(fn, sema) !== 'reachable';
  const saysNever = fn.type?.kind === ts.SyntaxKind.NeverKeyword && !isInTest(fn, context);
  const mayBeReturned = travels && isAlone && neverReturns(fn);
  if ((isStuck || saysNever) && !mayBeReturned) return NEVER_RETURNS;
  const candidate = candidateOf(fn, file, travels);
  if (typeof candidate === 'string') return candidate;
  if (!isNever(candidate.valueType) && errors.isErrorType(candidate.valueType, sema))
    return 'it returns an error, which is no success';
  if (travels && isOfErrorClass(fn, context)) return "it is an error class's own way to throw";
  return travels && SAYS_THROW.test(nameUnlessChosen(fn, project)) ? NAME_THROWS : candidate;
}

/** Empty for a function that `--only` names. */
function nameUnlessChosen(fn: syntax.Callable, { only }: Project): string {
  const name = syntax.declaredNameOf(syntax.namingDeclarationOf(fn) ?? fn) ?? '';
  return only.some((it) => it.split('.').at(-1) === name) ? '' : name;
}

/** `assertOpen` is expected to stop its caller, which it still does if every caller looks at the Err. */
const ASSERTS = /^[_#]*assert(?![a-z])/;

/** `throwIfGone` or `findOrThrow`, which a Result would make a lie. */
const SAYS_THROW = /^[_#]*(re)?throw(?![a-z])|(Or|And)(Ret|T)hrow(?![a-z])/;

/** How the function ends, and what it gives. */
export function candidateOf(
  fn: syntax.Callable,
  file: ProjectFile,
  travels: boolean,
): Candidate | string {
  const { sema } = file;
  const end = endOf(fn, sema);
  const endsByTypes = end === 'reachable';
  const returned = sema.returnTypeOf(fn) ?? sema.checker.getAnyType();
  const isAsync = syntax.isAsync(fn) || (travels && !!promisedType(returned, sema));
  const valueType = isAsync ? sema.awaited(returned) : returned;

  // The types can be wrong, and a caller must then still get `undefined` and not a crash.
  const mayAddReturn =
    sema.isAssignable(sema.checker.getUndefinedType(), valueType) &&
    file.program.getCompilerOptions().allowUnreachableCode !== false;
  const fallsOff = endsByTypes || (end !== 'unreachable' && mayAddReturn);
  if (end === 'past-switch' && !fallsOff) {
    return 'a switch without a default may fall off the end';
  }
  return { fn, file, valueType, isAsync, fallsOff };
}

/** `NotFound.assert(condition)` and the like. */
function isOfErrorClass({ parent }: ts.Node, { project }: Context): boolean {
  if (!ts.isClassLike(parent)) return false;
  let type = exceptionsIn(project).types.ofDeclaration(parent);
  while (type.base) type = type.base;
  return type.name === 'Error';
}
