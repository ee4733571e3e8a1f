import { libraryOfDeclaration, ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { enclosingFunction, isAsync } from '../syntax/functions.js';
import { walk } from '../syntax/walk.js';
import { Exposure } from './exposure.js';
import { isExportsObject } from './holders.js';
import { calleeName, type Mentions } from './mentions.js';
import { spiedName } from './spies.js';
import { isPrimitive, Views } from './views.js';

/** They take anything, and call no method of it by a name of the user's. */
const HARMLESS_CALLEE =
  /^(console\.\w+|JSON\.stringify|Object\.(keys|freeze|seal|is\w*|hasOwn)|Array\.isArray|Promise\.\w+|String|Boolean|structuredClone|assert(\.\w+)?|expect(\([^]*)?)$/;
const REFLECTIVE_CALLEE = /^(Object\.\w+|Reflect\.\w+|Proxy)$/;

/**
 * The members that can be called without the call naming them: their object is somewhere seen as
 * another type, handed to code that takes anything, or read with a computed key.
 */
export function exposedByObjects(project: Project, mentions: Mentions): Exposure {
  const exposure = new Exposure(project);
  const views = new Views(project, mentions, exposure);
  for (const file of project.files) {
    if (file.source.isDeclarationFile) continue;
    const flows = new Flows(project, file.checker, views);
    walk(file.source, (node) => flows.visit(node));
  }
  return exposure;
}

/** Finds each place where a value goes from one type to another. */
class Flows {
  constructor(
    private readonly project: Project,
    private readonly checker: ts.TypeChecker,
    private readonly views: Views,
  ) {}

  visit(node: ts.Node): boolean {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) this.call(node);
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
    const source = this.checker.getTypeAtLocation(value);
    const seenAs = isPrimitive(source) ? undefined : target();
    if (seenAs) this.views.relate(source, seenAs, value);
  }

  private into(value: ts.Expression | undefined, place: ts.Node): void {
    this.flow(value, () => this.checker.getTypeAtLocation(place));
  }

  private intoContext(value: ts.Expression | undefined): void {
    this.flow(value, () => value && this.checker.getContextualType(value));
  }

  private binary(node: ts.BinaryExpression): void {
    const { kind } = node.operatorToken;
    const { FirstAssignment, LastAssignment, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
    if (kind >= FirstAssignment && kind <= LastAssignment) {
      if (!isExportsObject(node.left)) this.intoContext(node.right);
    } else if (kind === BarBarToken || kind === QuestionQuestionToken) {
      for (const side of [node.left, node.right]) this.into(side, node);
    }
  }

  /** An inferred type swallows subtypes: `[new A(), new B()]` may be an `A[]`. */
  private elements(array: ts.ArrayLiteralExpression): void {
    if (array.elements.length < 2) return;
    for (const element of array.elements) {
      this.flow(element, () => this.checker.getTypeAtLocation(array).getNumberIndexType());
    }
  }

  private returned(value: ts.Expression | undefined): void {
    const fn = value && enclosingFunction(value);
    if (!fn) return;
    this.intoContext(value);
    if (fn.type || fn.asteriskToken) return;
    this.flow(value, () => {
      const inferred = this.checker.getSignatureFromDeclaration(fn)?.getReturnType();
      return inferred && isAsync(fn) ? this.checker.getAwaitedType(inferred) : inferred;
    });
  }

  private heritage(clause: ts.HeritageClause): void {
    const { checker } = this;
    const symbol = checker.getTypeAtLocation(clause.parent).getSymbol();
    if (!symbol) return;
    const isSubclass =
      ts.isClassLike(clause.parent) && clause.token === ts.SyntaxKind.ExtendsKeyword;
    for (const base of clause.types) {
      const instance = checker.getDeclaredTypeOfSymbol(symbol);
      this.views.inherit(instance, checker.getTypeAtLocation(base), base);
      if (!isSubclass) continue;
      const statics = checker.getTypeOfSymbol(symbol);
      this.views.inherit(statics, checker.getTypeAtLocation(base.expression), base);
    }
  }

  /** In `{ ...base, save() {} }`, the methods of `base` call the new `save` through `this`. */
  private spread(spread: ts.SpreadAssignment): void {
    if (spread.parent.properties.length === 1) return;
    const typeOf = (node: ts.Node): ts.Type => this.checker.getTypeAtLocation(node);
    this.views.inherit(typeOf(spread.parent), typeOf(spread.expression), spread);
  }

  private keyed(object: ts.Node, key: ts.Expression): void {
    if (ts.isLiteralExpression(key)) return;
    this.views.index(this.checker.getTypeAtLocation(object), key);
  }

  private call(call: ts.CallExpression | ts.NewExpression): void {
    if (/mock|stub|fake/i.test(calleeName(call))) {
      for (const type of call.typeArguments ?? []) this.views.mock(type);
    }
    const values = call.arguments?.filter(mayHoldObject) ?? [];
    if (values.length === 0) return;
    const callee = call.expression.getText();
    if (HARMLESS_CALLEE.test(callee)) return;
    for (const value of values) {
      const spied = spiedName(value);
      if (spied !== undefined) {
        this.views.spy(value, spied);
        continue;
      }
      this.flow(value, () => this.checker.getContextualType(value) ?? this.checker.getAnyType());
      this.flow(value, () => this.genericParameter(call, value, callee));
    }
  }

  /** A generic function sees its argument as the constraint, not as what is inferred from it. */
  private genericParameter(
    call: ts.CallExpression | ts.NewExpression,
    value: ts.Expression,
    callee: string,
  ): ts.Type | undefined {
    const declaration = this.checker.getResolvedSignature(call)?.declaration;
    if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
    const generic = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
    if (ts.getEffectiveTypeParameterDeclarations(generic).length === 0) return undefined;
    const source = declaration.getSourceFile();
    const isContainer =
      this.project.fileOf(call)?.program.isSourceFileDefaultLibrary(source) ||
      libraryOfDeclaration(declaration) !== undefined;
    if (isContainer && !this.project.fileOf(source) && !REFLECTIVE_CALLEE.test(callee)) {
      return undefined;
    }
    const parameters = declaration.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters[call.arguments?.indexOf(value) ?? 0] ?? parameters.at(-1);
    const type = parameter && this.checker.getTypeAtLocation(parameter);
    return parameter?.dotDotDotToken ? (type?.getNumberIndexType() ?? type) : type;
  }
}

function mayHoldObject(value: ts.Expression): boolean {
  if (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) {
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
