import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { ancestorsOf, unwrapped } from './syntax.js';

/** A condition, and how it came out. */
export interface Fact {
  readonly condition: TSESTree.Node;
  readonly holds: boolean;
}

/**
 * The conditions whose outcome is known at a node, nearest first, within its function. An early
 * exit counts if it is at most `lookBack` statements away.
 */
export function* factsAt(node: TSESTree.Node, lookBack: number): Generator<Fact> {
  let child = node;
  for (const parent of ancestorsOf(node)) {
    if (ASTUtils.isFunction(parent) || parent.type === 'ClassBody') return;
    if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') {
      if (child !== parent.test)
        yield { condition: parent.test, holds: child === parent.consequent };
    } else if (parent.type === 'LogicalExpression' && parent.operator !== '??') {
      if (child === parent.right) yield { condition: parent.left, holds: parent.operator === '&&' };
    } else if (parent.type === 'WhileStatement' && child === parent.body) {
      yield { condition: parent.test, holds: true };
    } else if (parent.type === 'BlockStatement' || parent.type === 'SwitchCase') {
      yield* earlyExitsBefore(child, 'body' in parent ? parent.body : parent.consequent, lookBack);
    }
    child = parent;
  }
}

function* earlyExitsBefore(
  node: TSESTree.Node,
  statements: TSESTree.Node[],
  lookBack: number,
): Generator<Fact> {
  const position = statements.indexOf(node);
  for (const statement of statements.slice(Math.max(0, position - lookBack), position).reverse()) {
    if (statement.type === 'IfStatement' && leaves(statement.consequent)) {
      yield { condition: statement.test, holds: false };
    }
  }
}

/** Does this statement plainly end in a jump? */
function leaves(statement: TSESTree.Node | undefined): boolean {
  if (statement?.type === 'BlockStatement') return leaves(statement.body.at(-1));
  return /^(?:Return|Throw|Break|Continue)Statement$/.test(statement?.type ?? '');
}

/** Takes a fact apart: when `a && !b` holds, `a` does and `b` does not. */
export function simpleFactsOf({ condition, holds }: Fact): Fact[] {
  const node = unwrapped(condition);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    return simpleFactsOf({ condition: node.argument, holds: !holds });
  }
  if (node.type !== 'LogicalExpression') return [{ condition: node, holds }];
  if (node.operator !== (holds ? '&&' : '||')) return [];
  return [node.right, node.left].flatMap((operand) => simpleFactsOf({ condition: operand, holds }));
}
