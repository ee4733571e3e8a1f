import { SHOW } from '@turnout/analysis/components/writer';
import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { asMethodCall, type FunctionNode, unwrapped } from '../estree/syntax.js';
import { isProducer, originsOf } from './origins.js';
import { comparisonTest, isLength } from './presence.js';

/** A place that takes a value and does not look at it. */
interface Sink {
  readonly value: TSESTree.Node;
  /** `unread` is for an array that is only counted, and a promise that is only waited for. */
  readonly how: 'dropped' | 'unread' | 'tested';
}

/** A place that puts a value into variables. */
export interface Write {
  readonly node:
    TSESTree.VariableDeclarator | TSESTree.AssignmentExpression | TSESTree.ForOfStatement;
  readonly target: TSESTree.Node;
  readonly value: TSESTree.Node | null;
}

/** The places of one file where a Result can be lost. Anywhere else, it is in use. */
export interface LossSites {
  readonly sinks: Sink[];
  readonly writes: Write[];
  /** The operands of `void`. */
  readonly discards: TSESTree.Node[];
  readonly returns: { readonly value: TSESTree.Node; readonly from: FunctionNode }[];
  /** Names and members that are handed over and may be functions, as in `forEach(charge)`. */
  readonly handedOver: TSESTree.Node[];
  /** What is put on a page: the children in JSX, and the text of a template. */
  readonly rendered: TSESTree.Node[];
  /** The values that a member is taken from, and that no variable holds. */
  readonly receivers: TSESTree.Node[];
  readonly methods: (TSESTree.MethodDefinition | TSESTree.PropertyDefinition | TSESTree.Property)[];
}

/** Listeners that gather the sites by syntax alone. */
export function collectSites(file: LintedFile): {
  sites: LossSites;
  listeners: TSESLint.RuleListener;
} {
  const sites: LossSites = {
    sinks: [],
    writes: [],
    discards: [],
    returns: [],
    handedOver: [],
    rendered: [],
    receivers: [],
    methods: [],
  };
  const functions: FunctionNode[] = [];

  const sink = (how: Sink['how'], value: TSESTree.Node | null | undefined): void => {
    if (value) sites.sinks.push({ value, how });
  };
  const test = (node: { test: TSESTree.Node | null }): void => sink('tested', node.test);
  const handOver = (node: TSESTree.Node | null): void => {
    if (!node) return;
    const { type } = unwrapped(node);
    const isName = type === 'Identifier' || type === 'MemberExpression';
    if (isName || asMethodCall(node)?.name === 'bind') sites.handedOver.push(node);
  };
  const enter = (node: FunctionNode): void => {
    functions.push(node);
    if (node.body.type !== 'BlockStatement') sites.returns.push({ value: node.body, from: node });
  };
  const member = (node: TSESTree.MethodDefinition | TSESTree.PropertyDefinition): void => {
    if (node.value && !node.static) sites.methods.push(node);
  };
  const exit = (): void => void functions.pop();

  const listeners: TSESLint.RuleListener = {
    ExpressionStatement: (node) => sink('dropped', node.expression),
    SequenceExpression(node) {
      for (const expression of node.expressions.slice(0, -1)) sink('dropped', expression);
    },
    ForStatement(node) {
      sink('dropped', node.init);
      sink('dropped', node.update);
      test(node);
    },
    IfStatement: test,
    WhileStatement: test,
    DoWhileStatement: test,
    ConditionalExpression: test,
    LogicalExpression: (node) => sink('tested', node.operator === '&&' ? node.left : undefined),
    BinaryExpression: (node) => sink('tested', comparisonTest(node)?.subject),
    MemberExpression(node) {
      const { object } = node;
      if (isLength(node)) sink('unread', object);
      else if (object.type !== 'Identifier') sites.receivers.push(object);
    },
    UnaryExpression({ operator, argument }) {
      if (operator === '!') sink('tested', argument);
      if (operator === 'void') sites.discards.push(argument);
    },
    CallExpression(node) {
      node.arguments.forEach(handOver);
      // A template shows a variable for the sake of what it holds, error and all.
      if (file.isInTemplate(node) && file.calleeName(node) === SHOW)
        sites.rendered.push(...node.arguments.flatMap(originsOf).filter(isProducer));
      if (isBooleanCall(node, file)) sink('tested', node.arguments[0]);
      sink('unread', receiverIgnoredBy(node));
    },
    NewExpression: (node) => node.arguments.forEach(handOver),

    VariableDeclarator(node) {
      const loop = node.parent.parent;
      if (node.parent.kind === 'var' && file.isInTemplate(node)) return;
      if (loop.type === 'ForOfStatement' && loop.left === node.parent) return;
      sites.writes.push({ node, target: node.id, value: node.init });
      if (node.id.typeAnnotation) handOver(node.init);
    },
    AssignmentExpression(node) {
      sites.writes.push({ node, target: node.left, value: node.right });
      handOver(node.right);
    },
    ForOfStatement(node) {
      const target =
        node.left.type === 'VariableDeclaration' ? node.left.declarations[0] : undefined;
      sites.writes.push({ node, target: target?.id ?? node.left, value: node.right });
    },
    Property(node) {
      if (node.parent.type !== 'ObjectExpression') return;
      handOver(node.value);
      if (node.computed) sites.methods.push(node);
    },
    MethodDefinition: member,
    PropertyDefinition: member,
    JSXExpressionContainer({ expression, parent }) {
      handOver(expression);
      if (parent.type !== 'JSXAttribute') sites.rendered.push(expression);
    },

    ArrowFunctionExpression: enter,
    FunctionDeclaration: enter,
    FunctionExpression: enter,
    'ArrowFunctionExpression:exit': exit,
    'FunctionDeclaration:exit': exit,
    'FunctionExpression:exit': exit,
    ReturnStatement({ argument }) {
      const from = functions.at(-1);
      if (argument && from) sites.returns.push({ value: argument, from });
    },
  };
  return { sites, listeners };
}

function isBooleanCall({ callee }: TSESTree.CallExpression, file: LintedFile): boolean {
  const isNamed = callee.type === 'Identifier' && callee.name === 'Boolean';
  return isNamed && !file.variableOf(callee)?.defs.length;
}

/** The receiver of `promise.then(() => …)` or `results.forEach(() => …)`, which take no value. */
function receiverIgnoredBy(node: TSESTree.CallExpression): TSESTree.Node | undefined {
  const [callback] = node.arguments;
  if (!ASTUtils.isFunction(callback) || callback.params.length > 0) return undefined;
  const step = asMethodCall(node);
  return step?.name === 'then' || step?.name === 'forEach' ? step.receiver : undefined;
}
