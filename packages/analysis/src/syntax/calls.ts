import { ts } from '../typescript.js';
import { skipParentheses, skipWrappers, withWrappers } from './wrappers.js';

/** `a.b` or `a['b']`, as a value or in a type. */
export interface Member {
  readonly node: ts.PropertyAccessExpression | ts.ElementAccessExpression | ts.QualifiedName;
  readonly owner: ts.Node;
  readonly key: ts.MemberName | ts.StringLiteralLike;
}

export function asMember(node: ts.Node): Member | undefined {
  if (ts.isPropertyAccessExpression(node)) return { node, owner: node.expression, key: node.name };
  if (ts.isQualifiedName(node)) return { node, owner: node.left, key: node.right };
  return ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
    ? { node, owner: node.expression, key: node.argumentExpression }
    : undefined;
}

/** The member that is taken from `owner`, when that is how it is used. */
export function memberOn(owner: ts.Node): Member | undefined {
  const outer = withWrappers(owner);
  const member = asMember(outer.parent);
  return member?.owner === outer ? member : undefined;
}

/** The same for an access by any key, as in `owner[i]`. */
export function accessOn(owner: ts.Node): ts.AccessExpression | undefined {
  const outer = withWrappers(owner);
  return isAccess(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

/** `name` in `a.name`, `a['name']` and `a['name' as const]`. */
export function memberName(node: ts.Node): string | undefined {
  const key = ts.isElementAccessExpression(node) && skipWrappers(node.argumentExpression);
  return key && ts.isStringLiteralLike(key) ? key.text : asMember(node)?.key.text;
}

/** The call whose function is `callee`. */
export function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const outer = withWrappers(callee);
  const { parent } = outer;
  return ts.isCallExpression(parent) && parent.expression === outer ? parent : undefined;
}

/** The call that takes `argument`. */
export function callTaking(argument: ts.Node): ts.CallExpression | undefined {
  const outer = withWrappers(argument);
  const { parent } = outer;
  return ts.isCallExpression(parent) && parent.expression !== outer ? parent : undefined;
}

export type Call = ts.CallExpression | ts.NewExpression;

export type Invocation = Call | ts.TaggedTemplateExpression;

export function isInvocation(node: ts.Node): node is Invocation {
  return ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

/** The last name in what is called, as it is spelt: `mock` for `vi.mock(…)`. Else ''. */
export function calleeName({ expression }: Call): string {
  if (expression.kind === ts.SyntaxKind.ImportKeyword) return 'import';
  return ts.isIdentifier(expression) ? expression.text : (asMember(expression)?.key.text ?? '');
}

export interface MethodCall {
  readonly call: ts.CallExpression;
  readonly receiver: ts.Expression;
  readonly key: Member['key'];
  readonly name: string;
  readonly arguments: readonly ts.Expression[];
}

export function asMethodCall(node: ts.Node): MethodCall | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const member = asMember(skipWrappers(node.expression));
  if (!member) return undefined;
  const { key, owner } = member;
  const receiver = owner as ts.Expression;
  return { call: node, receiver, key, name: key.text, arguments: node.arguments };
}

/** A call of a method with one of these names, outside any optional chain. */
export function methodCall(node: ts.Node, ...names: string[]): MethodCall | undefined {
  const step = ts.isOptionalChain(node) ? undefined : asMethodCall(node);
  return step && names.includes(step.name) ? step : undefined;
}

/** The next step of a chain: `.map(f)` after `r`. */
export function methodCallOn(receiver: ts.Node): MethodCall | undefined {
  const member = memberOn(receiver);
  const call = member && callOf(member.node);
  return call && asMethodCall(call);
}

/** The position of an argument in its call. */
export function argumentIndexOf(argument: ts.Node): number | undefined {
  return callTaking(argument)?.arguments.indexOf(withWrappers(argument) as ts.Expression);
}

/** The dotted name of what is called, such as `JSON.parse`; undefined for any other callee. */
export function calleePath({ expression }: Call): string | undefined {
  let path = '';
  let node: ts.Expression = expression;
  for (; ts.isPropertyAccessExpression(node); node = node.expression)
    path = `.${node.name.text}${path}`;
  return ts.isIdentifier(node) ? node.text + path : undefined;
}

export function isPromiseCall(node: ts.Node, ...names: string[]): node is ts.CallExpression {
  return methodCall(node, ...names)?.receiver.getText() === 'Promise';
}

export function isRequire(node: ts.Node | undefined): node is ts.CallExpression {
  return !!node && ts.isCallExpression(node) && calleePath(node) === 'require';
}

export function isSuperCall(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The arrow of `promise.then((value) => …)`. */
export function callbackOfThen({ parent }: ts.Node): ts.ArrowFunction | undefined {
  const isThen = ts.isPropertyAccessExpression(parent) && parent.name.text === 'then';
  const [first] = (isThen && callOf(parent)?.arguments) || [];
  const callback = first && skipParentheses(first);
  return callback && ts.isArrowFunction(callback) ? callback : undefined;
}

/** What a call gives for a parameter: its argument, a spread that may hold it, or the default. */
export function argumentFor(
  parameter: ts.ParameterDeclaration,
  call: Call,
): ts.Expression | undefined {
  const parameters = parameter.parent.parameters.filter(({ name }) => name.getText() !== 'this');
  const index = parameters.indexOf(parameter);
  const upTo = call.arguments?.slice(0, index + 1) ?? [];
  return upTo.find(ts.isSpreadElement) ?? upTo[index] ?? parameter.initializer;
}
