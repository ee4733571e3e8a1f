import { catcherOf } from '../flow/unwinding.js';
import { hostHas } from '../hosts/registry.js';
import { isTestFile } from '../hosts/test-code.js';
import { memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import { callsOf } from '../references/calls.js';
import type { Codebase, CodeFile } from '../references/codebase.js';
import { implementationsIn } from '../references/implementations.js';
import { moduleGraphOf } from '../references/module-graph.js';
import { allModuleUsesIn } from '../references/module-uses.js';
import { constantValueOf, referencesTo, variableAt } from '../references/variables.js';
import { isAny, isCallableType } from '../types/shapes.js';
import { Contents } from './contents.js';
import { baseExpressionOf } from './error-types.js';
import { exceptionsIn } from './index.js';
import type { Tested } from './narrowing.js';
import { ValueSources } from './sources.js';

/**
 * The project's errors that may leave some code beside those that the strict inference `found`
 * there, by ways that it does not follow. It errs towards too many.
 */
export function strayErrorsBeside(found: readonly Tested[], codebase: Codebase): Tested[] {
  const runsUnseen =
    found.some(({ evidence }) => evidence !== 'code' && evidence !== 'bug') ||
    // Any `await` may call the project's own `then`, with a `reject` that we do not see.
    implementationsIn(codebase).named('then').length > 0;
  const unseen = runsUnseen ? [...handedOverIn(codebase), ...thrownOnLoadIn(codebase)] : [];
  return [...thrownImplicitlyIn(codebase), ...unseen];
}

/** Those of the top level of each module that a function or a `try` loads. */
const thrownOnLoadIn = memoizeWeakly((codebase: Codebase): Tested[] => {
  const graph = moduleGraphOf(codebase);
  const files = ownFilesOf(codebase);
  const loaded = files
    .flatMap(({ source }) => allModuleUsesIn(source))
    .filter(({ kind }) => kind.startsWith('load'))
    .filter(({ specifier }) => syntax.enclosingFunction(specifier) ?? catcherOf(specifier))
    .flatMap(({ specifier }) =>
      ts.isStringLiteralLike(specifier) ? graph.filesNamedBy(specifier) : files,
    );
  return graph
    .closureOf([...new Set(loaded)])
    .flatMap(({ source }) => exceptionsIn(codebase).ofCode(source).filter(isOurs));
});

/** Those given to a callback, a stream or an emitter, which a dependency may throw anywhere. */
const handedOverIn = memoizeWeakly((codebase: Codebase): Tested[] => {
  const exceptions = exceptionsIn(codebase);
  const isHandedOver = (origin: ts.Node): boolean =>
    reachable([origin], (each) => placesAfter(each, codebase)).some((each) =>
      isGivenAsFailure(each, codebase),
    );
  return nodesIn(codebase).flatMap((node): readonly Tested[] => {
    if (ts.isCatchClause(node) && node.variableDeclaration)
      return isHandedOver(node.variableDeclaration)
        ? exceptions.ofCode(node.parent.tryBlock).filter(isOurs)
        : [];
    if (ts.isCallExpression(node)) {
      const [first, second] = node.arguments;
      const name = syntax.calleeName(node);
      const onFailure = name === 'catch' ? first : name === 'then' ? second : undefined;
      if (!onFailure)
        return generatorsGivenTo(node, codebase).flatMap((fn) =>
          exceptions.ofFunction(fn).filter(isOurs),
        );
      const isPassedOn = syntax.isCallable(onFailure)
        ? onFailure.parameters.slice(0, 1).some(isHandedOver)
        : isFailureCallback(onFailure, codebase);
      return isPassedOn ? (exceptions.handlerAt(node)?.arrivals.filter(isOurs) ?? []) : [];
    }
    if (!ts.isNewExpression(node) || ts.isThrowStatement(node.parent)) return [];
    const type = exceptions.types.named(node.expression, codebase.semanticsOf(node));
    return type?.declaration && isHandedOver(node)
      ? [{ type, isExact: true, evidence: 'code' }]
      : [];
  });
});

/**
 * Those of code that runs with no call to show for it: a conversion, a `then`, an iterator, a copied
 * getter, a proxy's trap, an override of a built-in's method, or what is patched into a method's place.
 */
const thrownImplicitlyIn = memoizeWeakly((codebase: Codebase): Tested[] => {
  const nodes = nodesIn(codebase);
  const patches = new Contents(codebase, new ValueSources(codebase, true)).of(
    nodes.flatMap((node) => patchedInAt(node, codebase)),
  );
  const implicit = nodes
    .filter(syntax.isCallable)
    .filter((fn) => runsImplicitly(fn) || overridesBuiltIn(fn, codebase));
  return [...implicit, ...patches.filter(syntax.isCallable)].flatMap((fn) =>
    exceptionsIn(codebase).ofFunction(fn).filter(isOurs),
  );
});

/** The code that a decorator, a descriptor, a computed key, a copy or an assignment puts where a function was. */
function patchedInAt(node: ts.Node, codebase: Codebase): readonly ts.Node[] {
  if (ts.isDecorator(node)) {
    const { expression } = node;
    const name = ts.isCallExpression(expression) ? expression.expression : expression;
    const own = codebase.semanticsOf(node).declarationOf(name);
    if (!own || !codebase.fileOf(own)) return [];
    const given = ts.isCallExpression(expression) ? expression.arguments : [];
    const wrappers = codeMadeIn(own, codebase);
    return wrappers.length > 0 ? [...wrappers, ...given.filter(syntax.isInlineFunction)] : [];
  }
  if (ts.isNewExpression(node) && syntax.calleeName(node) === 'Proxy')
    return node.arguments?.slice(1) ?? [];
  if (ts.isCallExpression(node) && hostHas('patchingCall', syntax.calleeName(node))) {
    const parts = node.arguments.slice(1).map(syntax.skipWrappers);
    return parts
      .flatMap((each) => (ts.isObjectLiteralExpression(each) ? [...each.properties] : []))
      .flatMap((each) => syntax.functionDeclaredBy(each) ?? []);
  }
  if (!syntax.isOperation(node, ts.SyntaxKind.EqualsToken)) return [];
  if (!syntax.isAccess(node.left)) {
    const target =
      syntax.isInJavaScript(node) && codebase.semanticsOf(node).declarationOf(node.left);
    return target && ts.isFunctionDeclaration(target) ? [node.right] : [];
  }
  const value = syntax.skipWrappers(node.right);
  if (!syntax.isInlineFunction(value) && !ts.isCallExpression(value)) return [];
  const name = syntax.asMember(node.left)?.key.text;
  if (name !== undefined && !/^(value|get|set)$/.test(name)) return [];
  const sema = codebase.semanticsOf(node);
  const owner = sema.typeOf(node.left.expression);
  const isPatch =
    name === undefined
      ? !(owner.getStringIndexType() ?? owner.getNumberIndexType()) ||
        ts.isFunctionExpression(value)
      : isAny(owner) || owner.getProperty('enumerable');
  return isPatch && sema.askOfForm(value, isCallableType) ? [value] : [];
}

/** The functions in a decorator and its helpers. One that a dependency gets, as a validator, is a hook. */
function codeMadeIn(decorator: ts.Node, codebase: Codebase): ts.Node[] {
  const sema = codebase.semanticsOf(decorator);
  const made: ts.Node[] = [];
  syntax.walk(decorator, (node) => {
    if (syntax.isCallable(node) && node !== decorator) made.push(node);
    if (!ts.isCallExpression(node)) return true;
    const callee = sema.declarationOf(node.expression);
    const helper = callee && codebase.fileOf(callee) && syntax.functionDeclaredBy(callee);
    if (helper) made.push(...syntax.returnedExpressions(helper).filter(syntax.isInlineFunction));
    return !callee || !!codebase.fileOf(callee) || sema.isBuiltIn(callee);
  });
  return made;
}

function overridesBuiltIn(fn: syntax.Callable, codebase: Codebase): boolean {
  const base =
    ts.isClassLike(fn.parent) && ts.isMethodDeclaration(fn) && baseExpressionOf(fn.parent);
  if (!base || !/^((Weak)?(Map|Set)|Array|Promise)$/.test(base.getText())) return false;
  const sema = codebase.semanticsOf(fn);
  return implementationsIn(codebase)
    .contractsOf(fn)
    .some((each) => sema.isBuiltIn(each));
}

function runsImplicitly(fn: syntax.Callable): boolean {
  const member = ts.isPropertyAssignment(fn.parent) ? fn.parent : fn;
  if (hostHas('implicitMethod', member.name?.getText())) return true;
  return ts.isGetAccessor(fn) && ts.isObjectLiteralExpression(member.parent);
}

/** Where a value goes next, within the project. */
function placesAfter(node: ts.Node, codebase: Codebase): readonly ts.Node[] {
  const sema = codebase.semanticsOf(node);
  if (syntax.isVariable(node)) return referencesTo(node, sema);
  const value = syntax.withWrappers(node);
  const { parent } = value;
  if (ts.isConditionalExpression(parent)) return parent.condition === value ? [] : [parent];
  if (syntax.isChoice(parent)) return [parent];
  if (syntax.isVariable(parent)) return [parent];
  if (syntax.isOperation(parent, ts.SyntaxKind.EqualsToken))
    return [variableAt(parent.left, sema) ?? []].flat();
  const giver = syntax.functionReturning(value);
  if (giver) return syntax.callTaking(giver) ? [giver] : callsOf(giver, codebase);
  const call = syntax.callTaking(value);
  const callee = call && sema.calleeOf(call);
  if (!callee || !syntax.isCallable(callee) || !codebase.fileOf(callee)) return [];
  return callee.parameters.filter(
    (each) => syntax.isVariable(each) && syntax.argumentFor(each, call) === value,
  );
}

function isGivenAsFailure(value: ts.Node, codebase: Codebase): boolean {
  const call = syntax.callTaking(value);
  if (!call || hostHas('loggerCallee', call.expression.getText())) return false;
  const sema = codebase.semanticsOf(call);
  const variable = variableAt(call.expression, sema);
  if (variable && ts.isParameter(variable)) return isFailureCallback(call.expression, codebase);
  const isFailing =
    hostHas('failingCall', syntax.calleeName(call)) && !syntax.isPromiseCall(call, 'reject');
  const callee = isFailing ? sema.calleeOf(call) : undefined;
  return isFailing && !(callee && codebase.fileOf(callee));
}

/** The inference follows a promise's `reject`, and a router's `next` does not come back. */
function isFailureCallback(value: ts.Expression, codebase: Codebase): boolean {
  const variable = variableAt(value, codebase.semanticsOf(value));
  if (!variable || !ts.isParameter(variable) || hostHas('nextCall', variable.name.text))
    return false;
  const taker = variable.parent.parent;
  return !ts.isNewExpression(taker) || syntax.calleeName(taker) !== 'Promise';
}

/** The `rows` of `Readable.from(rows())`, which runs when the stream is read. */
function generatorsGivenTo(call: ts.CallExpression, codebase: Codebase): syntax.Callable[] {
  const [source] = syntax.calleeName(call) === 'from' ? call.arguments : [];
  const sema = codebase.semanticsOf(call);
  const made = source && (constantValueOf(source, sema) ?? source);
  const fn = made && ts.isCallExpression(made) ? sema.calleeOf(made) : undefined;
  const taker = fn && sema.calleeOf(call);
  return fn && syntax.isCallable(fn) && fn.asteriskToken && !(taker && sema.isBuiltIn(taker))
    ? [fn]
    : [];
}

function isOurs({ type }: Tested): boolean {
  return type.declaration !== undefined;
}

function ownFilesOf({ files, root }: Codebase): CodeFile[] {
  return files.filter(
    ({ source }) => !source.isDeclarationFile && !isTestFile(source.fileName, root),
  );
}

const nodesIn = memoizeWeakly((codebase: Codebase): readonly ts.Node[] =>
  ownFilesOf(codebase).flatMap(({ source }) => syntax.compositeNodesOf(source)),
);
