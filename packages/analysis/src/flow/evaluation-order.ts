import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { valuesOf, writesTo } from '../references/variables.js';
import { isUntyped } from '../types/shapes.js';
import { isCollection, isPrimitiveValue } from '../types/values.js';
import { type Effects, effectsIn } from './effects.js';
import { headOf, type Operand, operandsOf, spreadOf } from './operands.js';

/**
 * Judges whether an operand can stay in its statement while a later one is evaluated ahead of it.
 * It errs towards no, but believes that a value is there unless it can be traced to nothing.
 */
export class EvaluationOrder {
  constructor(
    private readonly head: ts.Expression,
    /** Expressions that move out, and leave a constant behind. */
    private readonly taken: ReadonlySet<ts.Node>,
    private readonly effects: Effects,
    private readonly sema: Semantics,
  ) {}

  /** `afterWrites` when what moves ahead may change variables and properties. */
  canStay({ node, isConsumed }: Operand, afterWrites: boolean): boolean {
    if (ts.isSpreadElement(node)) {
      const list = node.expression;
      return !afterWrites && isCollection(list, this.sema) && this.isInvariant(list, false);
    }
    const readsInside = isConsumed && !ts.isShorthandPropertyAssignment(node.parent);
    if (readsInside && !isPrimitiveValue(node, this.sema)) {
      const isCopied = ts.isSpreadAssignment(node.parent) && !this.effects.hasGetters(node);
      if (afterWrites || !isCopied) return false;
    }
    return this.isInvariant(node, afterWrites) && this.keepsMethod(node, afterWrites);
  }

  /** Whether a constant can stand in the operand's place. */
  canMove({ node, isConsumed }: Operand): boolean {
    if (spreadOf(node)) return true;
    if (!this.keepsMethod(node, true)) return false;
    return !isConsumed || (ts.isTemplateSpan(node.parent) && isPrimitiveValue(node, this.sema));
  }

  /** In `object.method(f())`, the method is looked up before `f` runs. */
  private keepsMethod(object: ts.Node, afterWrites: boolean): boolean {
    const access = object.parent;
    if (!syntax.isAccess(access) || syntax.isWritten(access)) return true;
    if (this.mayBeMissing(access)) return false;
    if (ts.isElementAccessExpression(access)) return !afterWrites;
    if (this.effects.isGetter(access)) return false;
    return !afterWrites || !this.effects.isEverAssigned(access.name.text);
  }

  private isInvariant(expression: ts.Expression, afterWrites: boolean): boolean {
    const node = syntax.skipWrappers(expression);
    const invariant = (inner: ts.Expression): boolean => this.isInvariant(inner, afterWrites);
    if (this.taken.has(node) || isConstantSyntax(node)) return true;
    if (ts.isIdentifier(node)) return !afterWrites || this.keepsValue(node);
    if (ts.isPropertyAccessExpression(node)) {
      // Merely testing a regular expression moves its `lastIndex`.
      const keeps = (!afterWrites && node.name.text !== 'lastIndex') || this.isReadonly(node);
      const isSafe = this.isTyped(node) && !this.mayBeMissing(node);
      return keeps && isSafe && !this.effects.isGetter(node) && invariant(node.expression);
    }
    if (ts.isElementAccessExpression(node)) {
      const isList = isCollection(node.expression, this.sema) && !this.mayBeMissing(node);
      return (
        !afterWrites && isList && invariant(node.expression) && invariant(node.argumentExpression)
      );
    }
    if (ts.isConditionalExpression(node)) {
      return [node.condition, node.whenTrue, node.whenFalse].every(invariant);
    }
    if (syntax.isShortCircuit(node) && ts.isBinaryExpression(node)) {
      return !syntax.isWritten(node.left) && invariant(node.left) && invariant(node.right);
    }
    const operands = operandsOf(node);
    const isBuilt = syntax.isCompositeLiteral(node) || ts.isTemplateExpression(node);
    if (isBuilt) return operands.every((operand) => this.canStay(operand, afterWrites));
    const isArithmetic = ts.isBinaryExpression(node)
      ? !syntax.isAssignmentOperator(node.operatorToken)
      : ts.isPrefixUnaryExpression(node) && !syntax.isWritten(node.operand);
    return (
      isArithmetic &&
      operands.every((each) => isPrimitiveValue(each.node, this.sema) && invariant(each.node))
    );
  }

  /** Whether only other statements of this same function assign to the variable. */
  private keepsValue(name: ts.Identifier): boolean {
    const { sema } = this;
    const [declaration] = valuesOf(sema.symbolOf(name), sema);
    if (!declaration || !syntax.isVariable(declaration)) return true;
    const source = declaration.getSourceFile();
    if (source.isDeclarationFile || ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant) {
      return true;
    }
    if (source !== name.getSourceFile()) return false;
    const owner = syntax.enclosingFunction(declaration);
    const isAssignedLast = (use: ts.Node): boolean => use.parent === this.head;
    return writesTo(declaration, sema).every(
      (use) =>
        owner !== undefined &&
        owner === syntax.enclosingFunction(name) &&
        owner === syntax.enclosingFunction(use) &&
        (!syntax.isInside(use, this.head) || isAssignedLast(use)),
    );
  }

  /** A field of a class, that is: a `readonly` in an interface may be mutable elsewhere. */
  private isReadonly(access: ts.PropertyAccessExpression): boolean {
    const declaration = this.sema.symbolOf(access)?.valueDeclaration;
    if (!declaration) return false;
    if (ts.isEnumMember(declaration)) return true;
    const isField = ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
    return isField && syntax.hasModifier(declaration, ts.ModifierFlags.Readonly);
  }

  /** Whether the object is there only by assertion or by a look-up that the checker takes on trust. */
  private mayBeMissing(access: ts.AccessExpression): boolean {
    const { expression, questionDotToken } = access;
    if (questionDotToken || this.taken.has(syntax.skipWrappers(expression)))
      return !questionDotToken && this.isUncheckedLookUp(expression);
    return this.isUncheckedLookUp(expression) || this.effects.mayBeMissing(expression);
  }

  private isUncheckedLookUp(value: ts.Expression): boolean {
    const node = syntax.skipParentheses(value);
    if (ts.isNonNullExpression(node) || ts.isElementAccessExpression(node)) return true;
    if (!ts.isPropertyAccessExpression(node)) return false;
    const owner = this.sema.typeOf(node.expression);
    return !owner.getProperty(node.name.text) && owner.getStringIndexType() !== undefined;
  }

  /** Reading from an untyped value may throw, and that error has to come first. */
  private isTyped({ expression }: ts.PropertyAccessExpression): boolean {
    return !isUntyped(this.sema.typeOf(syntax.skipWrappers(expression)));
  }
}

function isConstantSyntax(node: ts.Expression): boolean {
  const { ThisKeyword, SuperKeyword, TrueKeyword, FalseKeyword, NullKeyword } = ts.SyntaxKind;
  const keywords = [ThisKeyword, SuperKeyword, TrueKeyword, FalseKeyword, NullKeyword];
  return (
    keywords.includes(node.kind) ||
    node.kind === ts.SyntaxKind.ImportKeyword ||
    ts.isLiteralExpression(node) ||
    ts.isOmittedExpression(node) ||
    syntax.isInlineFunction(node)
  );
}

/**
 * The statement in front of which `moved` can be evaluated, with a constant left in place of
 * `replaced`, which holds it. Undefined unless no other operand would notice.
 */
export function statementToPrecede(
  replaced: ts.Expression,
  moved: ts.Expression,
  codebase: Codebase,
): ts.Statement | undefined {
  const statement = ts.findAncestor(replaced, ts.isStatement);
  const head = statement && headOf(statement);
  if (!head || ts.isLabeledStatement(statement.parent)) return undefined;
  const earlier: Operand[] = [];
  for (let node = head; node !== replaced;) {
    const operands = operandsOf(node);
    const next = operands.find((operand) => syntax.isInside(replaced, operand.node));
    if (!next) return undefined;
    earlier.push(...operands.slice(0, operands.indexOf(next)));
    node = next.node;
  }
  const effects = effectsIn(codebase);
  const order = new EvaluationOrder(head, new Set([replaced]), effects, codebase.semanticsOf(head));
  const canStay = (afterWrites: boolean): boolean =>
    earlier.every((operand) => order.canStay(operand, afterWrites));
  // Most operands would outlast any write, which spares a look at all that `moved` calls.
  return canStay(true) || (canStay(false) && !effects.mayWrite(moved)) ? statement : undefined;
}
