import { hostHas } from '../hosts/registry.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isAny, isErrorType, isPrimitiveType, unionMembers } from '../types/shapes.js';
import type { Exposures } from './exposures.js';
import { isDecorated } from './member-contracts.js';
import { ESCAPES } from './type-conversions.js';

/** Finds the places that get at an object's members with no conversion of its type. */
export class Reflection {
  constructor(
    private readonly codebase: Codebase,
    private readonly sema: Semantics,
    private readonly exposures: Exposures,
  ) {}

  visit(node: ts.Node): void {
    if (ts.isElementAccessExpression(node))
      this.keyed(node.expression, node.argumentExpression, node);
    else if (ts.isComputedPropertyName(node) && ts.isBindingElement(node.parent)) {
      this.keyed(node.parent.parent, node.expression, node.parent);
    } else if (syntax.isOperation(node, ts.SyntaxKind.InKeyword)) this.probed(node);
    else if (ts.isPropertyAccessExpression(node)) this.constructorOf(node);
    else if (ts.isClassLike(node)) this.declared(node);
    else if (ts.isDecorator(node)) this.decorated(node);
    else if (ts.isThrowStatement(node)) this.thrown(node);
    else if (ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node)) this.ambient(node);
    else if (ts.isPropertySignature(node) && ts.findAncestor(node, isAugmentation))
      this.ambient(node);
  }

  private keyed(object: ts.Node, key: ts.Expression, read: ts.Node): void {
    const { sema } = this;
    if (ts.isNumericLiteral(key)) return;
    const type = sema.typeOf(object);
    if (isPrimitiveType(type) || sema.checker.isArrayLikeType(type)) return;
    if (ts.isStringLiteralLike(key) && type.getNonNullableType().getProperty(key.text)) return;
    const keys = unionMembers(sema.constraintOf(sema.typeOf(key))).filter(
      ({ flags }) => !(flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike)),
    );
    if (keys.length === 0) return;
    const result = sema.typeOf(read);
    this.exposures.expose(
      type,
      { node: key, reason: 'its object is read with a computed key' },
      {
        test: ({ name }) => keys.some((each) => !each.isStringLiteral() || each.value === name),
        // What is read has lost its type, or has one that says nothing until it is instantiated.
        deep: isAny(result) || (result.flags & ts.TypeFlags.IndexedAccess) !== 0,
      },
    );
  }

  /** After `'name' in object`, the checker lets the member be read without a declaration. */
  private probed({ left, right }: ts.BinaryExpression): void {
    if (!ts.isStringLiteralLike(left)) return;
    const type = this.sema.typeOf(right);
    if (unionMembers(type).some((each) => each.getProperty(left.text))) return;
    const cause = { node: left, reason: 'called through another type' };
    this.exposures.expose(type, cause, { test: ({ name }) => name === left.text, deep: true });
  }

  /** `object.constructor` is only a `Function` to the checker, though it leads to every member. */
  private constructorOf(access: ts.PropertyAccessExpression): void {
    if (access.name.text !== 'constructor' || syntax.equalityAround(access)) return;
    const { parent } = syntax.withWrappers(access);
    if (syntax.memberOn(access)?.key.text === 'name' || ts.isNewExpression(parent)) return;
    if (ts.isCallExpression(parent) && syntax.calleeName(parent) === 'captureStackTrace') return;
    const cast = syntax.withParentheses(access).parent;
    if (ts.isAssertionExpression(cast) && ts.isTypeQueryNode(cast.type)) return;
    const symbol = this.sema.constraintOf(this.sema.typeOf(access.expression)).getSymbol();
    if (symbol && symbol.flags & ts.SymbolFlags.Class) {
      this.exposures.escape(this.sema.typeOfSymbol(symbol), { node: access, reason: ESCAPES });
    }
  }

  /** A decorator gets the class, and a dependency's base class gets each instance as its `this`. */
  private declared(node: ts.ClassLikeDeclaration): void {
    const { sema } = this;
    const clause = node.heritageClauses?.find(
      ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
    );
    const base = clause?.types[0];
    const symbol = (base ?? isDecorated(node)) && sema.typeOf(node).getSymbol();
    if (!symbol) return;
    const instance = sema.checker.getDeclaredTypeOfSymbol(symbol);
    if (isDecorated(node)) {
      this.exposures.expose(instance, {
        node,
        reason: 'a member of a decorated class',
        tie: 'decorator',
      });
    }
    const inherited = base && sema.typeOf(base);
    const parts = inherited?.isIntersection() ? inherited.types : inherited ? [inherited] : [];
    const isUnseen = parts.some(
      (part) =>
        isAny(part) || part.getSymbol()?.declarations?.some((each) => this.isUnseenClass(each)),
    );
    if (!base || !isUnseen || isErrorType(instance)) return;
    const cause = {
      node: base,
      reason: 'its base class is a dependency, which may call it by name',
    };
    for (const type of [instance, sema.typeOfSymbol(symbol)]) this.exposures.expose(type, cause);
  }

  /** A member's decorator gets the prototype, and may be told another member's name. */
  private decorated(decorator: ts.Decorator): void {
    const owner = ts.findAncestor(decorator, ts.isClassLike);
    const names = syntax.findAll(decorator, ts.isStringLiteralLike).map(({ text }) => text);
    if (!owner || names.length === 0) return;
    const cause = { node: decorator, reason: 'a decorated member' };
    this.exposures.expose(this.sema.typeOf(owner), cause, {
      test: ({ name }) => names.includes(name),
    });
  }

  /** Whoever catches a value has no type for it. An error's members are found by their names. */
  private thrown({ expression }: ts.ThrowStatement): void {
    const type = this.sema.typeOf(expression);
    const isError = unionMembers(type).every(isErrorType);
    if (!isError) this.exposures.escape(type, { node: expression, reason: ESCAPES });
  }

  private isUnseenClass(declaration: ts.Declaration): boolean {
    if (this.codebase.fileOf(declaration))
      return ts.isClassLike(declaration) && syntax.isAmbient(declaration);
    const isPlatform =
      this.sema.isBuiltIn(declaration) ||
      hostHas('platformFile', declaration.getSourceFile().fileName);
    return !isPlatform && !libraryOfDeclaration(declaration);
  }

  /** Nothing shows what makes a value that is only declared. */
  private ambient(
    node: ts.VariableDeclaration | ts.FunctionDeclaration | ts.PropertySignature,
  ): void {
    if (!node.type || !syntax.isAmbient(node)) return;
    this.exposures.forge(this.sema.typeOf(node.type), {
      node,
      reason: 'another object may stand in for its own',
    });
  }
}

/** `interface Window`, whose members a page or a preload script provides. */
function isAugmentation(node: ts.Node): boolean {
  return ts.isInterfaceDeclaration(node) && node.name.text === 'Window';
}
