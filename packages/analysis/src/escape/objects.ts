import { hostHas } from '../hosts/registry.js';
import { spiedName } from '../hosts/test-code.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isPrimitiveType } from '../types/shapes.js';
import { EscapeSet } from './escape-set.js';
import { TypeConversions } from './type-conversions.js';

/**
 * The members that can be called without the call naming them: their object is somewhere seen as
 * another type, handed to code that takes anything, or read with a computed key.
 */
export function escapesThroughObjects(codebase: Codebase): EscapeSet {
  const escaped = new EscapeSet(codebase);
  const conversions = new TypeConversions(codebase, escaped);
  for (const file of codebase.files) {
    if (file.source.isDeclarationFile) continue;
    const flows = new ValueSites(codebase, file.sema, conversions);
    syntax.walk(file.source, (node) => flows.visit(node));
  }
  return escaped;
}

/** Finds each place where a value goes from one type to another. */
class ValueSites {
  constructor(
    private readonly codebase: Codebase,
    private readonly sema: Semantics,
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
    const source = this.sema.typeOf(value);
    const seenAs = isPrimitiveType(source) ? undefined : target();
    if (seenAs) this.conversions.relate(source, seenAs, value);
  }

  private into(value: ts.Expression | undefined, place: ts.Node): void {
    this.flow(value, () => this.sema.typeOf(place));
  }

  private intoContext(value: ts.Expression | undefined): void {
    this.flow(value, () => value && this.sema.contextualTypeOf(value));
  }

  private binary(node: ts.BinaryExpression): void {
    if (syntax.isAssignmentOperator(node.operatorToken)) {
      if (!syntax.isExportsObject(node.left)) this.intoContext(node.right);
    } else if (syntax.fallbackAfter(node.left)) {
      for (const side of [node.left, node.right]) this.into(side, node);
    }
  }

  /** An inferred type swallows subtypes: `[new A(), new B()]` may be an `A[]`. */
  private elements(array: ts.ArrayLiteralExpression): void {
    if (array.elements.length < 2) return;
    for (const element of array.elements) {
      this.flow(element, () => this.sema.typeOf(array).getNumberIndexType());
    }
  }

  private returned(value: ts.Expression | undefined): void {
    const fn = value && syntax.enclosingFunction(value);
    if (!fn) return;
    this.intoContext(value);
    if (fn.type || fn.asteriskToken) return;
    this.flow(value, () => {
      const inferred = this.sema.returnTypeOf(fn);
      return inferred && syntax.isAsync(fn) ? this.sema.awaited(inferred) : inferred;
    });
  }

  private heritage(clause: ts.HeritageClause): void {
    const { sema } = this;
    const symbol = sema.typeOf(clause.parent).getSymbol();
    if (!symbol) return;
    const isSubclass =
      ts.isClassLike(clause.parent) && clause.token === ts.SyntaxKind.ExtendsKeyword;
    for (const base of clause.types) {
      const instance = sema.checker.getDeclaredTypeOfSymbol(symbol);
      this.conversions.inherit(instance, sema.typeOf(base), base);
      if (!isSubclass) continue;
      const statics = sema.typeOfSymbol(symbol);
      this.conversions.inherit(statics, sema.typeOf(base.expression), base);
    }
  }

  /** In `{ ...base, save() {} }`, the methods of `base` call the new `save` through `this`. */
  private spread(spread: ts.SpreadAssignment): void {
    if (spread.parent.properties.length === 1) return;
    const typeOf = (node: ts.Node): ts.Type => this.sema.typeOf(node);
    this.conversions.inherit(typeOf(spread.parent), typeOf(spread.expression), spread);
  }

  private keyed(object: ts.Node, key: ts.Expression): void {
    if (ts.isLiteralExpression(key)) return;
    this.conversions.index(this.sema.typeOf(object), key);
  }

  private call(call: syntax.Call): void {
    if (hostHas('mockingCall', syntax.calleeName(call))) {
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
      this.flow(value, () => this.sema.contextualTypeOf(value) ?? this.sema.checker.getAnyType());
      this.flow(value, () => this.genericParameter(call, value, callee));
    }
  }

  /** A generic function sees its argument as the constraint, not as what is inferred from it. */
  private genericParameter(
    call: syntax.Call,
    value: ts.Expression,
    callee: string,
  ): ts.Type | undefined {
    const declaration = this.sema.calleeOf(call);
    if (!declaration) return undefined;
    const generic = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
    if (ts.getEffectiveTypeParameterDeclarations(generic).length === 0) return undefined;
    const source = declaration.getSourceFile();
    const isContainer =
      this.sema.isBuiltIn(source) || libraryOfDeclaration(declaration) !== undefined;
    if (isContainer && !this.codebase.fileOf(source) && !hostHas('reflectiveCallee', callee)) {
      return undefined;
    }
    const parameters = declaration.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters[call.arguments?.indexOf(value) ?? 0] ?? parameters.at(-1);
    const type = parameter && this.sema.typeOf(parameter);
    return parameter?.dotDotDotToken ? (type?.getNumberIndexType() ?? type) : type;
  }
}

function mayHoldObject(value: ts.Expression): boolean {
  if (syntax.isInlineFunction(value)) {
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
