import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

const WRAPPER = /^(?:Chain|TS(?:As|Instantiation|NonNull|Satisfies))Expression$|^TSTypeAssertion$/;

/** Does this node hand on the value inside it unchanged? */
function isWrapper(
  node: TSESTree.Node,
): node is TSESTree.Node & { expression: TSESTree.Expression } {
  return WRAPPER.test(node.type);
}

/** The expression under any casts and `!`. */
export function unwrapped(node: TSESTree.Node): TSESTree.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** The expression together with the casts and `!` around it. */
export function wrapped(node: TSESTree.Node): TSESTree.Node {
  return node.parent && isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/** The parents of a node, nearest first. */
export function* ancestorsOf(node: TSESTree.Node): Generator<TSESTree.Node> {
  for (let current = node.parent; current; current = current.parent) yield current;
}

export function contains(outer: TSESTree.Node, inner: TSESTree.Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

/** The function whose call runs this node. A class field or static block belongs to none. */
export function enclosingFunction(node: TSESTree.Node): FunctionNode | undefined {
  for (const ancestor of ancestorsOf(node)) {
    if (ASTUtils.isFunction(ancestor)) return ancestor;
    if (ancestor.type === 'ClassBody') break;
  }
  return undefined;
}

/** `name` in `a.name` and in `a['name']`. */
export function memberName(node: TSESTree.MemberExpression): string | undefined {
  if (!node.computed) return node.property.type === 'Identifier' ? node.property.name : undefined;
  return ASTUtils.getPropertyName(node) ?? undefined;
}

export interface EsMethodCall {
  readonly call: TSESTree.CallExpression;
  readonly member: TSESTree.MemberExpression;
  readonly receiver: TSESTree.Expression;
  readonly name: string;
}

export function asMethodCall(node: TSESTree.Node): EsMethodCall | undefined {
  const call = unwrapped(node);
  if (call.type !== 'CallExpression') return undefined;
  const member = unwrapped(call.callee);
  if (member.type !== 'MemberExpression') return undefined;
  const name = memberName(member);
  return name === undefined ? undefined : { call, member, receiver: member.object, name };
}

/** The member access that follows an expression: `.value` after `r`. */
export function memberAfter(node: TSESTree.Node): TSESTree.MemberExpression | undefined {
  const outer = wrapped(node);
  return outer.parent?.type === 'MemberExpression' && outer.parent.object === outer
    ? outer.parent
    : undefined;
}

/** The call that has this expression as its callee. */
export function callOf(callee: TSESTree.Node): TSESTree.CallExpression | undefined {
  const outer = wrapped(callee);
  return outer.parent?.type === 'CallExpression' && outer.parent.callee === outer
    ? outer.parent
    : undefined;
}

/** The next step of a chain: `.map(f)` after `r`. */
export function methodCallAfter(node: TSESTree.Node): EsMethodCall | undefined {
  const member = memberAfter(node);
  const call = member && callOf(member);
  return call && asMethodCall(call);
}

/** The call that takes this expression as an argument, and at which position. */
export function argumentPlaceOf(
  node: TSESTree.Node,
): { call: TSESTree.CallExpression; index: number } | undefined {
  const outer = wrapped(node);
  if (outer.parent?.type !== 'CallExpression') return undefined;
  const index = outer.parent.arguments.findIndex((argument) => argument === outer);
  return index === -1 ? undefined : { call: outer.parent, index };
}

/** Is this expression what its function returns? */
export function isReturned(node: TSESTree.Node): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  return parent?.type === 'ArrowFunctionExpression'
    ? parent.body === outer
    : parent?.type === 'ReturnStatement';
}
