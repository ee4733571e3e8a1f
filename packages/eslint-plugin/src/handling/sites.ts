import { syntax, ts } from '@turnout/analysis';
import { ATTRIBUTES, LISTENERS, SHOW } from '@turnout/analysis/components/writer';
import { isBuiltInCall } from '@turnout/analysis/libraries/operations';
import { identifiersNamed } from '@turnout/analysis/references/names';
import type { LintedFile } from '../linted-file.js';
import { obligationOf } from './obligation.js';
import { isProducer, directOriginsOf } from './origins.js';
import { comparisonTest, isInstanceTest, isLength, takesResultForError } from './presence.js';
import { fillsUnreadList } from './unread-lists.js';

/** A place that takes a value and does not look at it. */
interface Sink {
  readonly value: ts.Expression;
  /** `unread` is for an array that is only counted, and a promise that is only waited for. */
  readonly how: 'dropped' | 'unread' | 'tested' | 'collected' | 'takenForError';
}

/** A place that puts a value into variables. */
export interface Write {
  readonly node: ts.VariableDeclaration | ts.BinaryExpression | ts.ForOfStatement;
  readonly target: ts.Node;
  readonly value: ts.Expression | undefined;
}

/** The places of one file where a Result can be lost, by syntax alone. Anywhere else, it is in use. */
export class LossSites {
  readonly sinks: Sink[] = [];
  readonly writes: Write[] = [];
  /** The operands of `void`. */
  readonly discards: ts.Expression[] = [];
  readonly returns: { readonly value: ts.Expression; readonly from: syntax.Callable }[] = [];
  /** Names and members that are handed over and may be functions, as in `forEach(charge)`. */
  readonly handedOver: ts.Expression[] = [];
  /** What is put on a page: the children in JSX, and the text of a template. */
  readonly rendered: ts.Expression[] = [];
  /** The calls by which a template gives an element a table of listeners or attributes. */
  readonly tables: ts.CallExpression[] = [];
  /** The values that a member is taken from, and that no variable holds. */
  readonly receivers: ts.Expression[] = [];
  readonly constructions: ts.NewExpression[] = [];
  /** The calls that are named `allSettled`. */
  readonly settlings: ts.CallExpression[] = [];
  readonly methods: (ts.MethodDeclaration | ts.PropertyDeclaration | ts.PropertyAssignment)[] = [];

  constructor(private readonly file: LintedFile) {
    for (const node of syntax.compositeNodesOf(file.source)) this.#collect(node);
  }

  #collect(node: ts.Node): void {
    if (syntax.isAccess(node)) {
      const owner = syntax.skipParentheses(node.expression);
      if (isLength(node)) this.#sink('unread', owner);
      else if (!ts.isIdentifier(owner)) this.receivers.push(owner);
    } else if (ts.isCallOrNewExpression(node)) {
      for (const argument of node.arguments ?? []) this.#handOver(argument);
      if (ts.isCallExpression(node)) this.#call(node);
      else this.constructions.push(node);
    } else if (ts.isVariableDeclaration(node)) {
      this.#declaration(node);
    } else if (ts.isBinaryExpression(node)) {
      this.#operation(node);
    } else if (syntax.isNegation(node)) {
      this.#sink('tested', node.operand);
    } else if (ts.isConditionalExpression(node)) {
      this.#sink('tested', node.condition);
    } else if (ts.isVoidExpression(node)) {
      this.discards.push(node.expression);
    } else if (ts.isArrowFunction(node)) {
      if (!ts.isBlock(node.body)) this.returns.push({ value: node.body, from: node });
    } else if (ts.isJsxExpression(node)) {
      if (!node.expression || node.dotDotDotToken) return;
      this.#handOver(node.expression);
      if (!ts.isJsxAttribute(node.parent)) this.rendered.push(node.expression);
    } else if (ts.isStatement(node)) {
      this.#statement(node);
    } else if (ts.isObjectLiteralElement(node) || ts.isClassElement(node)) {
      this.#member(node);
    }
  }

  #statement(node: ts.Statement): void {
    if (ts.isExpressionStatement(node)) {
      this.#sink('dropped', node.expression);
    } else if (ts.isReturnStatement(node)) {
      const from = syntax.enclosingFunction(node);
      if (from && node.expression) this.returns.push({ value: node.expression, from });
    } else if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) {
      this.#sink('tested', node.expression);
    } else if (ts.isForStatement(node)) {
      const { initializer } = node;
      if (initializer && ts.isExpression(initializer)) this.#sink('dropped', initializer);
      this.#sink('dropped', node.incrementor);
      this.#sink('tested', node.condition);
    } else if (ts.isForOfStatement(node)) {
      this.#write(node, syntax.targetOfLoop(node), node.expression);
    }
  }

  #call(node: ts.CallExpression): void {
    const { file } = this;
    const name = syntax.calleeName(node);
    // A template shows a variable for the sake of what it holds, error and all.
    if (name === SHOW && file.isInTemplate(node))
      this.rendered.push(...node.arguments.flatMap(directOriginsOf).filter(isProducer));
    if (name === LISTENERS || name === ATTRIBUTES) this.tables.push(node);
    if (name === 'Boolean' && ts.isIdentifier(node.expression) && isBuiltInCall(node, file.sema))
      this.#sink('tested', node.arguments[0]);
    this.#sink('unread', receiverIgnoredBy(node));
    if (fillsUnreadList(node, file))
      for (const argument of node.arguments) this.#sink('collected', argument);
    if (name === 'allSettled') this.settlings.push(node);
    if (name === 'every' || name === 'some') this.#sink('tested', listTestedBy(node, file));
  }

  #declaration(node: ts.VariableDeclaration): void {
    const list = node.parent;
    if (!ts.isVariableDeclarationList(list) || ts.isForOfStatement(list.parent)) return;
    // A bare `var` keeps the value that the variable has.
    const isVar = !(list.flags & ts.NodeFlags.BlockScoped);
    if (isVar && (!node.initializer || this.file.isInTemplate(node))) return;
    this.#write(node, node.name, node.initializer);
    if (node.type && node.initializer) this.#handOver(node.initializer);
  }

  #operation(node: ts.BinaryExpression): void {
    if (syntax.isComma(node)) {
      this.#sink('dropped', node.left);
    } else if (syntax.operatorOf(node) === '&&') {
      this.#sink('tested', node.left);
    } else if (isInstanceTest(node)) {
      if (takesResultForError(node, this.file)) this.#sink('takenForError', node.left);
    } else if (!syntax.isAssignmentOperator(node.operatorToken)) {
      this.#sink('tested', comparisonTest(node)?.subject);
    } else if (!syntax.isWritten(node)) {
      this.#write(node, syntax.skipParentheses(node.left), node.right);
      this.#handOver(node.right);
    }
  }

  #member(node: ts.ObjectLiteralElement | ts.ClassElement): void {
    const isInObject = ts.isObjectLiteralExpression(node.parent);
    if (isInObject && syntax.isWritten(node.parent)) return;
    if (ts.isPropertyAssignment(node)) this.#handOver(node.initializer);
    if (ts.isShorthandPropertyAssignment(node)) this.#handOver(node.name);
    const mayBeMethod =
      ts.isMethodDeclaration(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isPropertyAssignment(node);
    if (!mayBeMethod) return;
    const hasContract = isInObject
      ? ts.isComputedPropertyName(node.name)
      : !syntax.hasModifier(node, ts.ModifierFlags.Static | ts.ModifierFlags.Abstract);
    if (hasContract) this.methods.push(node);
  }

  #sink(how: Sink['how'], value: ts.Expression | undefined): void {
    if (value) this.sinks.push({ value: syntax.skipParentheses(value), how });
  }

  #write(node: Write['node'], target: ts.Node, value: ts.Expression | undefined): void {
    this.writes.push({ node, target, value: value && syntax.skipParentheses(value) });
  }

  #handOver(value: ts.Expression): void {
    const node = syntax.skipWrappers(value);
    const isName = ts.isIdentifier(node) || syntax.isAccess(node);
    if (isName || syntax.asMethodCall(node)?.name === 'bind')
      this.handedOver.push(syntax.skipParentheses(value));
    // A template chooses among listeners, or lists them. Elsewhere that is nearly always data.
    else if (this.file.isInTemplate(node))
      for (const origin of directOriginsOf(node)) if (origin !== node) this.#handOver(origin);
  }
}

/** The receiver of `promise.then(() => …)` or `results.forEach(() => …)`, which take no value. */
function receiverIgnoredBy(node: ts.CallExpression): ts.Expression | undefined {
  const [first] = node.arguments;
  const callback = first && syntax.skipParentheses(first);
  if (!callback || !syntax.isInlineFunction(callback)) return undefined;
  const step = syntax.methodCall(node, 'then', 'forEach');
  return step && forgetsValue(callback) ? step.receiver : undefined;
}

/** It has no parameter for the value, or one that it never spells. A name that starts with `_` is left on purpose. */
function forgetsValue(callback: ts.FunctionLikeDeclaration): boolean {
  const [value, , list] = callback.parameters;
  if (!value) return true;
  if (list || !ts.isIdentifier(value.name) || /^(_|this$)/.test(value.name.text)) return false;
  return [value.name.text, 'arguments'].every((name) =>
    identifiersNamed(name, callback).every((each) => each === value.name),
  );
}

/** The receiver of `results.every(Boolean)`, where no element can be missing. */
function listTestedBy(node: ts.CallExpression, file: LintedFile): ts.Expression | undefined {
  const { receiver, arguments: [callback] = [] } = syntax.asMethodCall(node) ?? {};
  if (!receiver || !callback) return undefined;
  const isTruthiness = ts.isArrowFunction(callback)
    ? callback.body.getText().replace(/^!+/, '') === callback.parameters[0]?.name.getText()
    : callback.getText() === 'Boolean';
  const obligation = isTruthiness && obligationOf(file.typeOf(receiver), file.sema);
  return obligation && !obligation.result.mixed ? receiver : undefined;
}
