import { ts, unionMembers } from '@turnout/analysis';
import { valuesOf } from '../signatures/holders.js';
import { skipBrackets, skipWrappers } from '../syntax/brackets.js';
import { variableOf } from '../syntax/effects.js';
import { enclosingFunction } from '../syntax/functions.js';
import { isWithin } from '../syntax/walk.js';
import { isVariable, isWritten, referencesTo } from '../syntax/variables.js';
import { isCollection } from './catching.js';
import type { Conduct } from './conduct.js';
import {
  isAssignmentOperator,
  isShortCircuit,
  type Operand,
  operandsOf,
  spreadOf,
} from './operands.js';
import { isPrimitiveValue } from './risks.js';

/** Judges whether an operand can stay in its statement while a later call moves ahead of it. */
export class Waiting {
  constructor(
    private readonly head: ts.Expression,
    /** Expressions that move out, and leave a constant behind. */
    private readonly taken: ReadonlySet<ts.Node>,
    private readonly conduct: Conduct,
    private readonly checker: ts.TypeChecker,
  ) {}

  /** `isDisturbed` when what moves ahead may change variables and properties. */
  canWait({ node, isConsumed }: Operand, isDisturbed: boolean): boolean {
    if (ts.isSpreadElement(node)) {
      const list = node.expression;
      return !isDisturbed && isCollection(list, this.checker) && this.isSteady(list, false);
    }
    const readsInside = isConsumed && !ts.isShorthandPropertyAssignment(node.parent);
    if (readsInside && !isPrimitiveValue(node, this.checker)) {
      const isCopied = ts.isSpreadAssignment(node.parent) && !this.conduct.hasGetters(node);
      if (isDisturbed || !isCopied) return false;
    }
    return this.isSteady(node, isDisturbed) && this.keepsMethod(node, isDisturbed);
  }

  /** Whether a constant can stand in the operand's place. */
  canMove({ node, isConsumed }: Operand): boolean {
    if (spreadOf(node)) return true;
    if (!this.keepsMethod(node, true)) return false;
    return !isConsumed || (ts.isTemplateSpan(node.parent) && isPrimitiveValue(node, this.checker));
  }

  /** In `object.method(f())`, the method is looked up before `f` runs. */
  private keepsMethod(object: ts.Node, isDisturbed: boolean): boolean {
    const access = object.parent;
    const isAccess = ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access);
    if (!isAccess || isWritten(access)) return true;
    if (this.mayBeMissing(access)) return false;
    if (ts.isElementAccessExpression(access)) return !isDisturbed;
    if (this.conduct.isGetter(access)) return false;
    return !isDisturbed || !this.conduct.isEverAssigned(access.name.text);
  }

  private isSteady(expression: ts.Expression, isDisturbed: boolean): boolean {
    const node = skipWrappers(expression);
    const steady = (inner: ts.Expression): boolean => this.isSteady(inner, isDisturbed);
    if (this.taken.has(node) || isConstantSyntax(node)) return true;
    if (ts.isIdentifier(node)) return !isDisturbed || this.keepsValue(node);
    if (ts.isPropertyAccessExpression(node)) {
      // Merely testing a regular expression moves its `lastIndex`.
      const keeps = (!isDisturbed && node.name.text !== 'lastIndex') || this.isReadonly(node);
      const isSafe = this.isTyped(node) && !this.mayBeMissing(node);
      return keeps && isSafe && !this.conduct.isGetter(node) && steady(node.expression);
    }
    if (ts.isElementAccessExpression(node)) {
      const isList = isCollection(node.expression, this.checker) && !this.mayBeMissing(node);
      return !isDisturbed && isList && steady(node.expression) && steady(node.argumentExpression);
    }
    if (ts.isConditionalExpression(node)) {
      return [node.condition, node.whenTrue, node.whenFalse].every(steady);
    }
    if (ts.isBinaryExpression(node) && isShortCircuit(node)) {
      return !isWritten(node.left) && steady(node.left) && steady(node.right);
    }
    const operands = operandsOf(node);
    const isBuilt =
      ts.isArrayLiteralExpression(node) ||
      ts.isObjectLiteralExpression(node) ||
      ts.isTemplateExpression(node);
    if (isBuilt) return operands.every((operand) => this.canWait(operand, isDisturbed));
    const isArithmetic = ts.isBinaryExpression(node)
      ? !isAssignmentOperator(node.operatorToken)
      : ts.isPrefixUnaryExpression(node) && !isWritten(node.operand);
    return (
      isArithmetic &&
      operands.every((each) => isPrimitiveValue(each.node, this.checker) && steady(each.node))
    );
  }

  /** Whether only other statements of this same function assign to the variable. */
  private keepsValue(name: ts.Identifier): boolean {
    const { checker } = this;
    const [declaration] = valuesOf(variableOf(name, checker), checker);
    if (!declaration || !isVariable(declaration)) return true;
    const source = declaration.getSourceFile();
    if (source.isDeclarationFile || ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant) {
      return true;
    }
    if (source !== name.getSourceFile()) return false;
    const owner = enclosingFunction(declaration);
    const isAssignedLast = (use: ts.Node): boolean => use.parent === this.head;
    return referencesTo(declaration, checker)
      .filter(isWritten)
      .every(
        (use) =>
          owner !== undefined &&
          owner === enclosingFunction(name) &&
          owner === enclosingFunction(use) &&
          (!isWithin(use, this.head) || isAssignedLast(use)),
      );
  }

  /** A field of a class, that is: a `readonly` in an interface may be mutable elsewhere. */
  private isReadonly(access: ts.PropertyAccessExpression): boolean {
    const declaration = this.checker.getSymbolAtLocation(access)?.valueDeclaration;
    if (!declaration) return false;
    if (ts.isEnumMember(declaration)) return true;
    const isField = ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
    return isField && (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0;
  }

  /** Whether the object is there only by assertion or by a look-up that the checker takes on trust. */
  private mayBeMissing(access: ts.AccessExpression): boolean {
    return !access.questionDotToken && this.isTakenOnTrust(access.expression);
  }

  private isTakenOnTrust(value: ts.Expression): boolean {
    const node = skipBrackets(value);
    if (ts.isNonNullExpression(node) || ts.isElementAccessExpression(node)) return true;
    if (!ts.isPropertyAccessExpression(node)) return false;
    const owner = this.checker.getTypeAtLocation(node.expression);
    return !owner.getProperty(node.name.text) && owner.getStringIndexType() !== undefined;
  }

  /** Reading from an untyped value may throw, and that error has to come first. */
  private isTyped({ expression }: ts.PropertyAccessExpression): boolean {
    const type = this.checker.getTypeAtLocation(skipWrappers(expression));
    return unionMembers(type).every(
      ({ flags }) => !(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)),
    );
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
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node)
  );
}
