import { spiedName } from '../hosts/mocks.js';
import { hostHas } from '../hosts/registry.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import type { Codebase } from '../references/codebase.js';
import type { Mentions } from '../references/mentions.js';
import type { Semantics } from '../semantics.js';
import { type Call, calleeName } from '../syntax/calls.js';
import { isExportsObject } from '../syntax/declarations.js';
import { enclosingFunction, isAsync, isInlineFunction } from '../syntax/functions.js';
import { isAssignmentOperator } from '../syntax/operators.js';
import { fallbackAfter } from '../syntax/positions.js';
import { walk } from '../syntax/walk.js';
import { isPrimitiveType } from '../types/shapes.js';
import { ts } from '../typescript.js';
import { EscapeSet } from './escape-set.js';
import { TypeConversions } from './type-conversions.js';

/**
 * The members that can be called without the call naming them: their object is somewhere seen as
 * another type, handed to code that takes anything, or read with a computed key.
 */
export function escapesThroughObjects(codebase: Codebase, mentions: Mentions): EscapeSet {
  const escaped = new EscapeSet(codebase);
  const conversions = new TypeConversions(codebase, mentions, escaped);
  for (const file of codebase.files) {
    if (file.source.isDeclarationFile) continue;
    const flows = new ValueSites(codebase, file.semantics, conversions);
    walk(file.source, (node) => flows.visit(node));
  }
  return escaped;
}

/** Finds each place where a value goes from one type to another. */
class ValueSites {
  constructor(
    private readonly codebase: Codebase,
    private readonly semantics: Semantics,
    private readonly conversions: TypeConversions,
  ) {}

  visit(node: ts.Node): boolean {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    if (ts.isCallOrNewExpression(node)) this.call(node);
    else if (ts.isBinaryExpression(node)) this.binary(node);
    else if (ts.isAssertionExpression(node)) this.into(node.expression, node);
    else if (ts.isReturnStatement(node)) this.returned(node.expression);
    else if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) this.returned(node.body);
    else if (ts.isHeritageClause(node)) this.heritage(node);
    else if (ts.isSpreadAssignment(node)) this.spread(node);
    else if (ts.isArrayLiteralExpression(node)) this.elements(node);
    else if (ts.isElementAccessExpression(node)) {
      this.keyed(node.expression, node.argumentExpression);
    } else if (ts.isComputedPropertyName(node) && ts.isBindingElement(node.parent)) {
      this.keyed(node.parent.parent, node.expression);
    } else if (ts.isConditionalExpression(node)) {
      for (const branch of [node.whenTrue, node.whenFalse]) this.into(branch, node);
    } else if (isOperandInContext(node)) this.intoContext(node.expression);
    else if (hasInitializer(node)) this.into(node.initializer, node.name);
    return true;
  }

  private flow(value: ts.Expression | undefined, target: () => ts.Type | undefined): void {
    if (!value || !mayHoldObject(value)) return;
    const source = this.semantics.typeOf(value);
    const seenAs = isPrimitiveType(source) ? undefined : target();
    if (seenAs) this.conversions.relate(source, seenAs, value);
  }

  private into(value: ts.Expression | undefined, place: ts.Node): void {
    this.flow(value, () => this.semantics.typeOf(place));
  }

  private intoContext(value: ts.Expression | undefined): void {
    this.flow(value, () => value && this.semantics.contextualTypeOf(value));
  }

  private binary(node: ts.BinaryExpression): void {
    if (isAssignmentOperator(node.operatorToken)) {
      if (!isExportsObject(node.left)) this.intoContext(node.right);
    } else if (fallbackAfter(node.left)) {
      for (const side of [node.left, node.right]) this.into(side, node);
    }
  }

  /** An inferred type swallows subtypes: `[new A(), new B()]` may be an `A[]`. */
  private elements(array: ts.ArrayLiteralExpression): void {
    if (array.elements.length < 2) return;
    for (const element of array.elements) {
      this.flow(element, () => this.semantics.typeOf(array).getNumberIndexType());
    }
  }

  private returned(value: ts.Expression | undefined): void {
    const fn = value && enclosingFunction(value);
    if (!fn) return;
    this.intoContext(value);
    if (fn.type || fn.asteriskToken) return;
    this.flow(value, () => {
      const inferred = this.semantics.returnTypeOf(fn);
      return inferred && isAsync(fn) ? this.semantics.awaited(inferred) : inferred;
    });
  }

  private heritage(clause: ts.HeritageClause): void {
    const { semantics } = this;
    const symbol = semantics.typeOf(clause.parent).getSymbol();
    if (!symbol) return;
    const isSubclass =
      ts.isClassLike(clause.parent) && clause.token === ts.SyntaxKind.ExtendsKeyword;
    for (const base of clause.types) {
      const instance = semantics.checker.getDeclaredTypeOfSymbol(symbol);
      this.conversions.inherit(instance, semantics.typeOf(base), base);
      if (!isSubclass) continue;
      const statics = semantics.typeOfSymbol(symbol);
      this.conversions.inherit(statics, semantics.typeOf(base.expression), base);
    }
  }

  /** In `{ ...base, save() {} }`, the methods of `base` call the new `save` through `this`. */
  private spread(spread: ts.SpreadAssignment): void {
    if (spread.parent.properties.length === 1) return;
    const typeOf = (node: ts.Node): ts.Type => this.semantics.typeOf(node);
    this.conversions.inherit(typeOf(spread.parent), typeOf(spread.expression), spread);
  }

  private keyed(object: ts.Node, key: ts.Expression): void {
    if (ts.isLiteralExpression(key)) return;
    this.conversions.index(this.semantics.typeOf(object), key);
  }

  private call(call: Call): void {
    if (hostHas('mockingCall', calleeName(call))) {
      for (const type of call.typeArguments ?? []) this.conversions.mock(type);
    }
    const values = call.arguments?.filter(mayHoldObject) ?? [];
    if (values.length === 0) return;
    const callee = call.expression.getText();
    if (hostHas('inspectingCallee', callee) || hostHas('forwardingCallee', callee)) return;
    for (const value of values) {
      const spied = spiedName(value);
      if (spied !== undefined) {
        this.conversions.spy(value, spied);
        continue;
      }
      this.flow(
        value,
        () => this.semantics.contextualTypeOf(value) ?? this.semantics.checker.getAnyType(),
      );
      this.flow(value, () => this.genericParameter(call, value, callee));
    }
  }

  /** A generic function sees its argument as the constraint, not as what is inferred from it. */
  private genericParameter(call: Call, value: ts.Expression, callee: string): ts.Type | undefined {
    const declaration = this.semantics.calleeOf(call);
    if (!declaration) return undefined;
    const generic = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
    if (ts.getEffectiveTypeParameterDeclarations(generic).length === 0) return undefined;
    const source = declaration.getSourceFile();
    const isContainer =
      this.semantics.isBuiltIn(source) || libraryOfDeclaration(declaration) !== undefined;
    if (isContainer && !this.codebase.fileOf(source) && !hostHas('reflectiveCallee', callee)) {
      return undefined;
    }
    const parameters = declaration.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters[call.arguments?.indexOf(value) ?? 0] ?? parameters.at(-1);
    const type = parameter && this.semantics.typeOf(parameter);
    return parameter?.dotDotDotToken ? (type?.getNumberIndexType() ?? type) : type;
  }
}

function mayHoldObject(value: ts.Expression): boolean {
  if (isInlineFunction(value)) {
    // What it returns is a flow of its own; only a parameter's annotation can be another view.
    return !!value.type || value.parameters.some(({ type }) => type);
  }
  return !ts.isLiteralExpression(value) && !ts.isTemplateExpression(value);
}

function isOperandInContext(
  node: ts.Node,
): node is ts.JsxExpression | ts.JsxSpreadAttribute | ts.YieldExpression | ts.SatisfiesExpression {
  return (
    ts.isJsxExpression(node) ||
    ts.isJsxSpreadAttribute(node) ||
    ts.isYieldExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

function hasInitializer(
  node: ts.Node,
): node is ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration {
  if (ts.isBindingElement(node)) return true;
  const isDeclaration =
    ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node);
  return isDeclaration && (!!node.type || ts.isParameter(node) || !!ts.getJSDocType(node));
}
