import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { functionName, siteName } from './describe.js';
import { exceptionsIn, type Handler, type Thrown } from './index.js';

type Code = syntax.Callable | ts.SourceFile;

/**
 * The code whose errors leave the project, each with how it comes to run: it can throw, and none of
 * the other code calls it. So an unused function counts, and a handler that is also called does not.
 */
export function entryPointsIn(
  codebase: Codebase,
  errorsOf: ReadonlyMap<Code, readonly Thrown[]>,
  handlers: readonly Handler[],
): Map<Code, string> {
  const exceptions = exceptionsIn(codebase);
  const taken = new Set<ts.Node>();
  const take = ({ site, path }: Thrown, by: ts.Node | undefined): void => {
    // The callbacks between the site and the code that has its error, and the function that it calls.
    for (
      let fn = syntax.enclosingFunction(site);
      fn && fn !== by;
      fn = syntax.enclosingFunction(fn)
    )
      taken.add(fn);
    const callee = path.next && syntax.enclosingFunction(path.next.node);
    if (callee && callee !== by) taken.add(callee);
  };
  for (const [code, errors] of errorsOf) for (const error of errors) take(error, code);
  for (const { node, arrivals } of handlers)
    for (const error of arrivals) take(error, syntax.enclosingFunction(node));

  const handedTo = new Map<ts.Node, syntax.Call>();
  const calls = [...errorsOf.keys()]
    .filter(ts.isSourceFile)
    .flatMap((source) => syntax.nodesOf(source).filter(syntax.isInvocation));
  for (const call of calls) {
    const { functions } = exceptions.calleesOf(call);
    const caller = syntax.enclosingFunction(call);
    for (const fn of functions) if (fn !== caller) taken.add(fn);
    if (functions.length > 0 || ts.isTaggedTemplateExpression(call)) continue;
    for (const argument of call.arguments ?? []) {
      const fn = functionAt(argument, codebase);
      if (fn && !handedTo.has(fn)) handedTo.set(fn, call);
    }
  }

  const entries = new Map<Code, string>();
  for (const [code, errors] of errorsOf) {
    if (errors.length === 0 || taken.has(code)) continue;
    const how = ts.isSourceFile(code) ? 'runs on import' : howItRuns(code, handedTo.get(code));
    if (how !== undefined) entries.set(code, how);
  }
  return entries;
}

function functionAt(argument: ts.Expression, codebase: Codebase): ts.Node | undefined {
  const node = syntax.skipWrappers(argument);
  if (!ts.isIdentifier(node) && !syntax.isAccess(node))
    return syntax.isCallable(node) ? node : undefined;
  const declaration = codebase.semanticsOf(node).declarationOf(node);
  return declaration && ts.isVariableDeclaration(declaration)
    ? declaration.initializer
    : declaration;
}

/** `router.get('/users')`, `@Get(':id')` or `exported`. */
function howItRuns(fn: syntax.Callable, taker: syntax.Call | undefined): string | undefined {
  if (taker) {
    // In `router.route('/users').get(list)` the path is further up the chain.
    let call: ts.Node = taker;
    const labelOf = (node: ts.Node): ts.Expression | undefined =>
      ts.isCallOrNewExpression(node) ? node.arguments?.find(ts.isStringLiteralLike) : undefined;
    for (
      let step = syntax.asMethodCall(call);
      step && !labelOf(call);
      step = syntax.asMethodCall(call)
    )
      call = step.receiver;
    return `${siteName(taker)}(${labelOf(call)?.getText() ?? '…'})`;
  }
  const [decorator] = (ts.canHaveDecorators(fn) && ts.getDecorators(fn)) || [];
  if (decorator) return decorator.getText().replace(/\s+/g, ' ').slice(0, 60);
  if (ts.isAccessor(fn)) return undefined;
  const declaration = syntax.isInlineFunction(fn) ? syntax.withWrappers(fn).parent : fn;
  if (
    syntax.hasModifier(declaration as ts.Declaration, ts.ModifierFlags.Export) ||
    ts.isExportAssignment(declaration)
  )
    return 'exported';
  return functionName(fn) === undefined ? 'called back' : 'no caller in the project';
}
