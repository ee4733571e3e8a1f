import { hostHas } from '../hosts/registry.js';
import { isTestFile, spiedName } from '../hosts/test-code.js';
import { groupBy, lazy, memoize, reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { referencesTo, variableAt } from '../references/variables.js';
import type { Tested } from './narrowing.js';

interface Evidence {
  ofValue(value: ts.Expression): readonly Tested[];
  ofCallback(value: ts.Expression): readonly Tested[];
}

/**
 * The project's errors that tests tell their mocks to fail with, whether or not the real function
 * can. A mock is known by the names that it has, so it errs towards too many.
 */
export class MockFailures {
  constructor(
    private readonly codebase: Codebase,
    private readonly evidence: Evidence,
  ) {}

  readonly named = memoize((name: string): Tested[] =>
    (this.#byName().get(name) ?? [])
      .flatMap((call) => this.#errorsSetBy(call))
      .filter(({ type }) => type.declaration),
  );

  readonly #byName = lazy(() => {
    const { files, root } = this.codebase;
    const setters = files
      .filter(({ path }) => isTestFile(path, root))
      .flatMap(({ source }) => syntax.nodesOf(source).filter(ts.isCallExpression))
      .filter(mayFail);
    return groupBy(setters, (call) => [
      ...new Set(reachable<ts.Node>([call], (each) => this.#aliasesOf(each)).flatMap(nameOf)),
    ]);
  });

  #errorsSetBy(call: ts.CallExpression): readonly Tested[] {
    const [given] = call.arguments;
    const name = syntax.calleeName(call);
    if (given && hostHas('mockBodyCall', name)) return this.evidence.ofCallback(given);
    const [error] = given && syntax.isPromiseCall(given, 'reject') ? given.arguments : [given];
    const values = error ? [error, ...tabledErrorsBehind(error, this.codebase)] : [];
    return values.flatMap((value) => this.evidence.ofValue(value));
  }

  /** The other expressions and declarations that stand for the same mock. */
  #aliasesOf(node: ts.Node): ts.Node[] {
    const sema = this.codebase.semanticsOf(node);
    if (syntax.isVariable(node))
      return [...referencesTo(node, sema), node.initializer ?? []].flat();
    if (!ts.isExpression(node)) return [];
    const whole = syntax.withWrappers(node);
    const { parent } = whole;
    const aliases: (ts.Node | undefined)[] = [syntax.skipWrappers(node), variableAt(node, sema)];
    if (ts.isCallExpression(node)) {
      const isLookUp = hostHas('mockLookUpCall', syntax.calleeName(node));
      const isMaker = hostHas('mockFactoryCall', syntax.calleeName(node));
      if (isLookUp) aliases.push(node.arguments[0]);
      else if (!isMaker) aliases.push(syntax.asMethodCall(node)?.receiver ?? node.expression);
      aliases.push(syntax.methodCallOn(node)?.call);
    }
    if (syntax.isOperation(parent, ts.SyntaxKind.EqualsToken))
      aliases.push(parent.left, parent.right);
    else if (ts.isCallOrNewExpression(parent) && parent.expression !== whole) {
      const callee = syntax.calleeName(parent) === 'expect' ? undefined : sema.calleeOf(parent);
      const parameter = callee?.parameters[parent.arguments?.indexOf(whole as ts.Expression) ?? 0];
      if (parameter && this.codebase.fileOf(parameter)) aliases.push(parameter.name);
    } else if (syntax.isVariable(parent) || ts.isObjectLiteralElement(parent)) aliases.push(parent);
    return aliases.filter((each) => each !== undefined);
  }
}

/** A parameter or an element, as in `it.each`, may be any error that its file makes, whatever its type. */
export function tabledErrorsBehind(value: ts.Expression, codebase: Codebase): ts.NewExpression[] {
  let root = syntax.skipWrappers(value);
  while (syntax.isAccess(root)) root = root.expression;
  const variable = variableAt(root, codebase.semanticsOf(value));
  const isTabled = variable && (!ts.isVariableDeclaration(variable) || !variable.initializer);
  const isCaught = variable && ts.isCatchClause(variable.parent);
  return isTabled && !isCaught
    ? syntax.nodesOf(value.getSourceFile()).filter(ts.isNewExpression)
    : [];
}

function mayFail(call: ts.CallExpression): boolean {
  const [given] = call.arguments;
  const name = syntax.calleeName(call);
  if (!given || syntax.calleePath(call)?.startsWith('assert.')) return false;
  return hostHas('mockValueCall', name)
    ? syntax.isPromiseCall(given, 'reject')
    : hostHas('mockFailureCall', name) || hostHas('mockBodyCall', name);
}

function nameOf(node: ts.Node): string[] {
  const [subject] = ts.isCallExpression(node) ? node.arguments : [];
  const name = ts.isIdentifier(node)
    ? node.text
    : ts.isObjectLiteralElement(node)
      ? syntax.declaredNameOf(node)
      : (syntax.asMember(node)?.key.text ?? (subject && spiedName(subject)));
  return name === undefined ? [] : [name];
}
