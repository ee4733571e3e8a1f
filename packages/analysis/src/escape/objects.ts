import { isParsedJson } from '../hosts/json.js';
import { hostHas } from '../hosts/registry.js';
import { isTestFile, spiedName } from '../hosts/test-code.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isPrimitiveType, isUntyped, unionMembers } from '../types/shapes.js';
import { isRegistration, isTypedProvider, substituteIn } from './containers.js';
import { type Escapes, isOwnSymbol } from './escape-set.js';
import { Exposures } from './exposures.js';
import { Reflection } from './reflection.js';
import { type Binding, typeBindingsOf, bindingsOfType } from './type-arguments.js';
import { ESCAPES, TypeConversions } from './type-conversions.js';

/**
 * The members that can be called without the call naming them: their object is somewhere seen as
 * another type, handed to code that takes anything, or read by reflection. And those for which another
 * implementation may run: a value has their class's type, and its constructor did not make it.
 */
export const escapesThroughObjects = memoizeWeakly((codebase: Codebase): Escapes => {
  const exposures = new Exposures(codebase);
  const conversions = new TypeConversions(codebase, exposures);
  for (const file of codebase.files) {
    const flows = new ValueSites(codebase, file.sema, conversions, exposures);
    const reflection = new Reflection(codebase, file.sema, exposures);
    syntax.walk(file.source, (node) => {
      reflection.visit(node);
      return flows.visit(node);
    });
  }
  return exposures.finish();
});

/** Finds each place where a value goes from one type to another. */
class ValueSites {
  constructor(
    private readonly codebase: Codebase,
    private readonly sema: Semantics,
    private readonly conversions: TypeConversions,
    private readonly exposures: Exposures,
  ) {}

  visit(node: ts.Node): boolean {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return false;
    const substitute = substituteIn(node, this.sema);
    if (substitute) this.conversions.relate(substitute.given, substitute.wanted, substitute.node);
    if (ts.isCallOrNewExpression(node)) this.call(node);
    else if (ts.isBinaryExpression(node)) this.binary(node);
    else if (ts.isAssertionExpression(node)) this.cast(node);
    else if (ts.isReturnStatement(node)) this.returned(node.expression);
    else if (ts.isHeritageClause(node)) this.heritage(node);
    else if (ts.isSpreadAssignment(node)) this.spread(node);
    else if (ts.isArrayLiteralExpression(node)) this.elements(node);
    else if (ts.isTaggedTemplateExpression(node)) this.tagged(node);
    else if (ts.isFunctionLike(node)) this.signature(node);
    else if (ts.isConditionalExpression(node)) {
      for (const branch of [node.whenTrue, node.whenFalse]) this.into(branch, node);
    } else if (isOperandInContext(node)) this.intoContext(node.expression);
    else if (hasInitializer(node)) this.into(node.initializer, node.name);
    return true;
  }

  private flow(value: ts.Expression | undefined, target: () => ts.Type | undefined): void {
    if (!value || !mayHoldObject(value)) return;
    const source = this.sema.typeOf(value);
    if (isTypedProvider(value, this.sema))
      return this.exposures.escape(source, { node: value, reason: ESCAPES, tie: 'decorator' });
    const isData = isUntyped(source) && isParsedJson(value, this.sema);
    const seenAs = isData || isPrimitiveType(source) ? undefined : target();
    if (seenAs) this.conversions.relate(source, seenAs, value);
  }

  private into(value: ts.Expression | undefined, place: ts.Node): void {
    this.flow(value, () => this.sema.typeOf(place));
  }

  /** In `(object as any).name`, only that member is laid open. */
  private cast(node: ts.AssertionExpression): void {
    const member = syntax.memberOn(node);
    const isLoose = isUntyped(this.sema.typeOf(node));
    const isLast = syntax.withParentheses(node) === syntax.withWrappers(node);
    if (
      !member ||
      !isLoose ||
      !isLast ||
      /^(constructor|__proto__|prototype)$/.test(member.key.text)
    )
      return this.into(node.expression, node);
    const cause = { node, reason: ESCAPES };
    const test = ({ name }: ts.Symbol): boolean => name === member.key.text;
    this.exposures.expose(this.sema.typeOf(node.expression), cause, { test, deep: true });
  }

  private tagged({ template }: ts.TaggedTemplateExpression): void {
    const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
    for (const { expression } of spans) this.flow(expression, () => this.sema.checker.getAnyType());
  }

  /** What a function's callers see of it, against what its body does. */
  private signature(fn: ts.SignatureDeclaration): void {
    const { sema } = this;
    if (ts.isArrowFunction(fn) && !ts.isBlock(fn.body)) this.returned(fn.body);
    const isMethod = ts.isMethodDeclaration(fn);
    const self = fn.parameters.find(({ name }) => name.getText() === 'this');
    if (self && isMethod) this.conversions.relate(sema.typeOf(fn.parent), sema.typeOf(self), self);

    const { type } = fn;
    const tested = type && ts.isTypePredicateNode(type) && type.type;
    if (tested && !fn.getText().includes('instanceof')) {
      const subject = fn.parameters.find(
        ({ name }) => name.getText() === type.parameterName.getText(),
      );
      if (subject) this.conversions.relate(sema.typeOf(subject), sema.typeOf(tested), tested);
    }

    if (
      syntax.isCallable(fn) ||
      !(isMethod || ts.isFunctionDeclaration(fn) || ts.isConstructorDeclaration(fn))
    )
      return;
    const isImplementation = (each: ts.Node): syntax.Callable | undefined =>
      syntax.isCallable(each) &&
      each.kind === fn.kind &&
      syntax.declaredNameOf(each) === syntax.declaredNameOf(fn)
        ? each
        : undefined;
    const implementation = ts.forEachChild(fn.parent, isImplementation);
    const [actual, overload] = [implementation, fn].map(
      (each) => each && sema.checker.getSignatureFromDeclaration(each),
    );
    if (actual && overload)
      this.conversions.compareSignatures(actual, overload, { node: fn, sema }, 0);
  }

  private instantiate(bindings: readonly Binding[], node: ts.Node, isSeen: boolean): void {
    for (const [parameter, argument] of bindings) {
      if (isSeen) this.exposures.subtypes.add(argument, parameter, this.sema);
      else this.exposures.escape(argument, { node, reason: ESCAPES });
    }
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
    const taker = syntax.callTaking(fn);
    // `forwardRef(() => Service)` only names the class.
    if (taker && isRegistration(value, taker, this.sema)) return;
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
      const inherited = sema.typeOf(base);
      this.conversions.inherit(instance, inherited, base);
      if (isOwnSymbol(inherited.getSymbol(), this.codebase))
        this.instantiate(bindingsOfType(inherited, sema), base, true);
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
    const { properties } = spread.parent;
    if (properties[0] === spread || !isOpen(typeOf(spread.expression))) return;
    const later = properties.filter(({ pos }) => pos > spread.pos).map(syntax.declaredNameOf);
    for (const member of typeOf(spread.parent).getProperties())
      if (isOwnSymbol(member, this.codebase) && !later.includes(member.name))
        this.exposures.bind(member, {
          node: spread,
          reason: 'another object may stand in for its own',
        });
  }

  private call(call: syntax.Call): void {
    const { sema } = this;
    const isMock =
      hostHas('mockingCall', syntax.calleeName(call)) ||
      hostHas('mockingCallee', syntax.calleePath(call));
    for (const type of isMock ? (call.typeArguments ?? []) : []) {
      this.exposures.escape(sema.typeOf(type), {
        node: type,
        reason: 'its type is mocked',
        tie: 'mock',
      });
    }
    const callee = call.expression.getText();
    if (hostHas('inspectingCallee', callee) || hostHas('forwardingCallee', callee)) return;
    const values =
      call.arguments?.filter((value) => mayHoldObject(value) && !isOwnThis(value, call)) ?? [];
    const [first] = call.arguments ?? [];
    if (first && isRegistration(first, call, sema)) {
      const cause = { node: call, reason: ESCAPES, tie: 'decorator' } as const;
      for (const value of values) this.exposures.escape(sema.typeOf(value), cause);
      return;
    }
    const mayBind =
      values.length > 0 ||
      call.typeArguments ||
      syntax.statesType(call.parent) ||
      call.arguments?.some(syntax.isInlineFunction);
    const isDouble = isMock && isTestFile(call.getSourceFile().fileName, this.codebase.root);
    const declaration = mayBind && !isDouble ? sema.calleeOf(call) : undefined;
    if (declaration && !this.onlyHolds(declaration, callee)) {
      const isSeen = !!this.codebase.fileOf(declaration) && !syntax.isAmbient(declaration);
      this.instantiate(typeBindingsOf(call, declaration, sema), call, isSeen);
    }
    if (
      mayBind &&
      ts.isNewExpression(call) &&
      isOwnSymbol(sema.typeOf(call).getSymbol(), this.codebase)
    ) {
      this.instantiate(bindingsOfType(sema.typeOf(call), sema), call, true);
    }

    for (const value of values) {
      const spied = spiedName(value);
      if (spied !== undefined) {
        const cause = { node: value, reason: 'a test spies on it', tie: 'mock' } as const;
        this.exposures.expose(sema.typeOf(value), cause, { test: ({ name }) => name === spied });
      } else if (isDouble) {
        this.exposures.escape(sema.typeOf(value), {
          node: value,
          reason: 'its type is mocked',
          tie: 'mock',
        });
        this.flow(value, () => this.closed(sema.contextualTypeOf(value)));
      } else {
        this.flow(value, () => sema.contextualTypeOf(value) ?? sema.checker.getAnyType());
        this.flow(value, () => this.genericParameter(call, value, callee));
      }
    }
  }

  private closed(type: ts.Type | undefined): ts.Type | undefined {
    return type && !this.conversions.takesAnything(type, this.sema) ? type : undefined;
  }

  /** The language's and the Result libraries' generic functions only keep a value and give it back. */
  private onlyHolds(declaration: ts.Declaration, callee: string): boolean {
    const isContainer =
      this.sema.isBuiltIn(declaration) || libraryOfDeclaration(declaration) !== undefined;
    return (
      isContainer && !this.codebase.fileOf(declaration) && !hostHas('reflectiveCallee', callee)
    );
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
    if (this.onlyHolds(declaration, callee)) return undefined;
    const parameters = declaration.parameters.filter(({ name }) => name.getText() !== 'this');
    const parameter = parameters[call.arguments?.indexOf(value) ?? 0] ?? parameters.at(-1);
    const type = parameter && this.sema.typeOf(parameter);
    return parameter?.dotDotDotToken ? (type?.getNumberIndexType() ?? type) : type;
  }
}

/** The second `this` of `this.save.bind(this)`, which the method would have got anyway. */
function isOwnThis(value: ts.Expression, call: syntax.Call): boolean {
  const { receiver, name = '' } = syntax.asMethodCall(call) ?? {};
  const owner = receiver && /^(bind|call|apply)$/.test(name) && syntax.asMember(receiver)?.owner;
  return !!owner && call.arguments?.[0] === value && owner.getText() === value.getText();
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
  return isDeclaration && (ts.isParameter(node) || !!syntax.writtenTypeOf(node));
}

/** Whether a value of the type may have a function under any name. */
function isOpen(type: ts.Type): boolean {
  return unionMembers(type).some((each) => {
    const entry = each.getStringIndexType();
    return entry ? !isPrimitiveType(entry) : !!(each.flags & ts.TypeFlags.NonPrimitive);
  });
}
