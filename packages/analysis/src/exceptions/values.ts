import { lazy, memoize, memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { variableAt } from '../references/variables.js';
import { isThenableType } from '../types/promises.js';
import { holdsTypeArgument } from '../types/values.js';
import { errorsOfEntry, narrowByElements } from './arguments.js';
import { isListedCall, makerEntryOf, tableEntryOf, taggedErrors } from './declared.js';
import { type ErrorType, isPlainError, UNKNOWN } from './error-types.js';
import {
  type Facet,
  type Fact,
  type Guard,
  guarded,
  type Pending,
  type Sink,
  stepAt,
  unknownAt,
} from './facts.js';
import { filterByArguments } from './guarded-sites.js';
import type { Inference } from './inference.js';
import { constructorOf } from './invocations.js';
import { Narrowing } from './narrowing.js';
import { defineDeferred } from './promises.js';
import { narrowByReceiver } from './template-methods.js';

// The errors in the value of a name, and in what is declared under one.

/** The call of a callee, or else the node itself. */
export function siteOf(node: ts.Node): ts.Node {
  const outer = syntax.withWrappers(node);
  const { parent } = outer;
  const isCallee = ts.isCallOrNewExpression(parent)
    ? parent.expression === outer
    : syntax.isCallee(node);
  return isCallee ? parent : node;
}

export function defineReference(
  node: ts.Node,
  facet: Facet,
  add: Sink,
  inference: Inference,
): void {
  const { sources, unseen } = inference;
  const isPlainValue = facet.calls === 0 && facet.outcome === 'value';
  if (isPlainValue && !ts.isIdentifier(node)) return unseen.value(node, facet, add, 'own');
  const declarations = sources.declarationsOf(node);
  const said = addDeclared(node, declarations, facet, add, inference);
  if (said === 'all' && !inference.isStrict) return;

  const site = siteOf(node);
  const [first] = declarations;
  const variable = ts.isIdentifier(node) && first && syntax.isVariable(first) ? first : undefined;
  const isLocal = variable && syntax.enclosingFunction(variable) === syntax.enclosingFunction(node);
  let sink = add;
  if (variable && isPlainValue && variable.getSourceFile() === node.getSourceFile()) {
    const guard = reachOf(inference)(node)(variable);
    sink = (fact) => {
      const passed = guarded(fact, guard);
      if (passed) add(passed);
    };
  }
  if (variable && ts.isParameter(variable)) addPending(variable, node, facet, sink, inference);

  const option = facet.calls > 0 && !inference.isStrict ? optionAt(node, inference) : undefined;
  if (option && facet.outcome !== 'value') {
    // Every implementation counts, until a call shows the very object that it passes.
    const pending = { ...option, facet, guards: [] };
    add({ ...unknownAt(site, 'none'), pending });
    sink = (fact) => add(fact.pending ? fact : { ...fact, pending });
  }

  const { nodes, isOpen } = sources.ofReference(node);
  const isCaught = variable && ts.isCatchClause(variable.parent);
  const onward = (isLocal || isCaught) && facet.calls === 0 ? sink : inference.via(site, sink);
  const isPlainCall = facet.calls === 1 && facet.outcome !== 'value' && site !== node;
  for (const source of nodes) {
    const next = leavingResultFunction(source, onward, inference);
    if (isPlainCall && !inference.isStrict && ts.isCallOrNewExpression(site))
      pipeForCall(source, site, facet, next, inference);
    else inference.pipe(source, facet, next);
  }
  if (isOpen && (said === 'nothing' || inference.isStrict)) {
    const isForeign = first && declarations.every((each) => sources.isForeign(each));
    // A global that the project declares is one that it may set.
    const isSetByUs = (each: ts.Declaration): boolean =>
      holdsTypeArgument(each, inference.sema(node)) ||
      (ts.isVariableDeclaration(each) && !!inference.codebase.fileOf(each));
    const isOurs = !isForeign || (inference.isStrict && declarations.some(isSetByUs));
    unseen.value(node, facet, sink, isOurs ? 'own' : 'foreign');
  }
}

/** Like `pipe`, without the errors that the call's arguments or receiver rule out. A clean callee costs no more. */
function pipeForCall(
  source: ts.Node,
  call: syntax.Call,
  facet: Facet,
  sink: Sink,
  inference: Inference,
): void {
  const goesBySite = lazy(() => {
    const isClass = ts.isClassLike(source);
    const fn = isClass ? constructorOf(source) : inference.sources.soleFunctionOf(source);
    if (!fn) return false;
    const canArise = filterByArguments(fn, call, inference.codebase);
    const onward = leavingResultFunction(fn, sink, inference);
    const narrowed = narrowByReceiver(fn, call, onward, inference);
    if (!canArise && !narrowed) return false;
    // The set of a name keeps one error of a kind, which may be the very one that is ruled out.
    inference.solver.each(inference.running(fn, facet), (fact) => {
      if (!canArise || canArise(fact)) (narrowed ?? onward)(fact);
    });
    if (isClass) inference.initialise(source, sink);
    return true;
  });
  inference.pipe(source, facet, (fact) => {
    if (!goesBySite()) sink(fact);
  });
}

/** The member of a parameter that a name stands for: `options.onError`, or `{ onError }` in its place. */
function optionAt(
  node: ts.Node,
  { sources }: Inference,
): Pick<Pending, 'parameter' | 'member'> | undefined {
  const access = syntax.asMember(node);
  const name = access?.owner ?? node;
  const [declaration] = ts.isIdentifier(name) ? sources.declarationsOf(name) : [];
  if (!declaration) return undefined;
  const isPart = !access && ts.isBindingElement(declaration) && !declaration.initializer;
  const parameter = isPart ? declaration.parent.parent : declaration;
  const key = isPart ? (declaration.propertyName ?? declaration.name) : access?.key;
  return key && ts.isIdentifier(key) && ts.isParameter(parameter)
    ? { parameter, member: key.text }
    : undefined;
}

/** Marks what comes out of a function that returns a Result: it is reported there. */
export function leavingResultFunction(source: ts.Node, sink: Sink, inference: Inference): Sink {
  if (!syntax.isCallable(source) || inference.isStrict) return sink;
  return (fact) => {
    const isLeaving = fact.path && !fact.hasLeftResultFunction && inference.returnsResult(source);
    sink(isLeaving ? { ...fact, hasLeftResultFunction: true } : fact);
  };
}

export function defineDeclaration(
  node: ts.Node,
  facet: Facet,
  add: Sink,
  inference: Inference,
): void {
  const { sources, solver, unseen } = inference;
  const { parent } = node;
  if (ts.isCatchClause(parent)) {
    if (facet.calls > 0 || facet.outcome !== 'value') return;
    solver.each(inference.evaluating(parent.parent.tryBlock), (fact) => {
      if (fact.evidence !== 'statement') add(fact);
    });
  }
  if (!inference.isStrict && defineDeferred(node, facet, add, inference)) return;
  if (ts.isBindingElement(node)) defineReference(node, facet, add, inference);
  const { nodes, isOpen } = sources.ofDeclaration(node);
  const isCaught = ts.isCatchClause(parent);
  const isElement = ts.isVariableDeclaration(node) && ts.isForOfStatement(parent.parent);
  const isByType = isElement && facet.calls === 0 && facet.outcome === 'value';
  for (const source of isByType ? [] : nodes) {
    const kept = sources.isMemberKey(node) ? keptParameter(source, inference) : undefined;
    const values = kept
      ? [...sources.argumentsFor(kept), sources.defaultFor(kept) ?? []].flat()
      : [source];
    for (const value of values)
      inference.pipe(value, facet, leavingResultFunction(value, add, inference));
    if (kept && (values.length === 0 || inference.isStrict)) unseen.value(kept, facet, add, 'own');
  }
  if ((isOpen && !isCaught) || isByType) unseen.value(node, facet, add, 'own');
}

/** The parameter of a constructor that gives a field its value. */
function keptParameter(source: ts.Node, inference: Inference): ts.ParameterDeclaration | undefined {
  const [declaration] = ts.isIdentifier(source)
    ? inference.sources.declarationsOf(source)
    : [source];
  const isKept =
    declaration && ts.isParameter(declaration) && ts.isConstructorDeclaration(declaration.parent);
  return isKept ? declaration : undefined;
}

/** One guard for each use of a variable, since facts are told apart by the identity of theirs. */
const reachOf = memoizeWeakly((inference: Inference) =>
  memoize((use: ts.Node) =>
    memoize((variable: syntax.Variable): Guard => {
      const guard: Guard = (fact, given) =>
        new Narrowing(variable, fact, inference, given).canReach(use);
      const readsArguments = lazy(() => isTestedWithParameter(variable, inference.sema(use)));
      return Object.assign(guard, { readsArguments });
    }),
  ),
);

/** Whether the variable's scope has a test, and reads some other parameter. */
function isTestedWithParameter(variable: syntax.Variable, sema: Semantics): boolean {
  const scope = syntax.scopeOf(variable);
  const isOther = (name: ts.Identifier): boolean => {
    const other = syntax.isUse(name) ? variableAt(name, sema) : undefined;
    return !!other && other !== variable && ts.isParameter(other);
  };
  return (
    syntax.findAll(scope, syntax.isBranching).length > 0 &&
    syntax.findAll(scope, ts.isIdentifier).some(isOther)
  );
}

function addPending(
  parameter: ts.ParameterDeclaration,
  use: ts.Node,
  facet: Facet,
  add: Sink,
  inference: Inference,
): void {
  const pending = { parameter, facet, guards: [] };
  const assumed: Fact[] = [];
  inference.unseen.value(use, facet, (fact) => assumed.push(fact), 'given');
  const nothing = unknownAt(siteOf(use), 'none');
  const silent = facet.outcome === 'value' ? { ...nothing, path: undefined } : nothing;
  for (const fact of assumed.length > 0 ? assumed : [silent]) add({ ...fact, pending });
}

/** Adds what the settings, the table and tags say of calling a name, and tells how much that is. */
function addDeclared(
  node: ts.Node,
  declarations: readonly ts.Declaration[],
  { calls, outcome }: Facet,
  add: Sink,
  inference: Inference,
): 'all' | 'some' | 'nothing' {
  if (calls < 1 || calls > 2 || (outcome !== 'thrown' && outcome !== 'rejected')) return 'nothing';
  const { sources, types } = inference;
  const sema = inference.sema(node);
  if (calls === 1 && !inference.isStrict && isListedCall('safeCalls', declarations, sema))
    return 'all';
  const site = siteOf(node);
  const call = ts.isCallOrNewExpression(site) && site !== node ? site : undefined;
  const addAll = (errors: readonly ErrorType[], evidence: 'table' | 'tag'): void => {
    for (const type of errors) {
      const isExact = evidence === 'table' && type !== UNKNOWN && !isPlainError(type);
      add({ type, isExact, evidence, path: stepAt(site) });
    }
  };

  for (const declaration of declarations) {
    const own = sources.isForeign(declaration) ? tableEntryOf(declaration, sema) : undefined;
    const entry = own ?? makerEntryOf(declaration, sema);
    if (!entry || calls !== (own?.makes ? 2 : 1)) continue;
    if (entry.onlyWith?.test(call?.arguments?.[0]?.getText() ?? '') === false) continue;
    const applies = outcome === (entry.rejects ? 'rejected' : 'thrown');
    const listed = applies ? errorsOfEntry(entry, call, sema, inference.isStrict) : [];
    const names = call || inference.isStrict ? listed : narrowByElements(node, listed, sema);
    addAll(
      names.map((name) => types.fromTable(name, declaration, sema)),
      'table',
    );
    return 'all';
  }
  if (calls !== 1) return 'nothing';

  const tagged = taggedDeclarations(declarations, call, inference).flatMap((each) =>
    taggedErrors(each, inference, sema),
  );
  const isListed = isListedCall('throwingCalls', declarations, sema);
  if (tagged.length === 0 && !isListed) return 'nothing';
  const isLater = inference
    .typesAfter(node, 1)
    .some((type) => isThenableType(type, sema) === 'yes');
  if (isLater !== (outcome === 'rejected')) return 'nothing';
  addAll(tagged, 'tag');
  if (isListed) addAll([UNKNOWN], 'table');
  return 'some';
}

/** Where to look for tags. A function with a body answers for its own. */
function taggedDeclarations(
  declarations: readonly ts.Declaration[],
  call: syntax.Call | undefined,
  inference: Inference,
): ts.Node[] {
  const bodiless = declarations.flatMap((each): ts.Node[] => {
    if (ts.isClassLike(each))
      return each.members.filter((one) => ts.isConstructorDeclaration(one) && !one.body);
    const { initializer } = each as ts.VariableDeclaration;
    const isInline =
      initializer && syntax.declarationInitialisedBy(initializer) && syntax.isCallable(initializer);
    return syntax.isCallable(each) || isInline || ts.isParameter(each) ? [] : [each];
  });
  if (bodiless.length < 2 || !call) return bodiless;
  const sema = inference.sema(call);
  if (!bodiless.some((each) => taggedErrors(each, inference, sema).length > 0)) return [];
  const chosen = sema.calleeOf(call);
  return chosen && bodiless.includes(chosen) ? [chosen] : bodiless;
}
