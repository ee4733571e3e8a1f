import { type Semantics, syntax, ts } from '@turnout/analysis';
import {
  type Binding,
  typeBindingsOf,
  bindingsOfType,
  isClaimedByCaller,
} from '@turnout/analysis/escape/type-arguments';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { isNever, isPrimitiveType, isUntyped } from '@turnout/analysis/types/shapes';
import { OLD_METHODS } from '../api.js';
import { oldResultAt, sideOfDeclaration } from '../library.js';
import type { Survey } from '../survey.js';
import type { Flows } from './flows.js';
import { isParametric, looksAtItsValues, makesUpItsValues } from './generic-code.js';
import type { ResultHomes } from './result-homes.js';
import { parameterType } from './trace-calls.js';

/** These look inside what they are given, so they need it to be of their own library. */
const JOINS =
  /^(andThen|orElse|andThrough|asyncAndThen|asyncAndThrough|combine|combineWithAllErrors)$/;

/** Finds where Results leave the checker's sight, and where they come back into it. */
export class UntypedFlows {
  private readonly source: ts.SourceFile;
  private readonly sema: Semantics;

  constructor(
    private readonly survey: Survey,
    private readonly homes: ResultHomes,
    private readonly flows: Flows,
    private readonly isForeign: (source: ts.SourceFile) => boolean,
  ) {
    ({ source: this.source, sema: this.sema } = survey.file);
  }

  visit(node: ts.Expression): void {
    if (ts.isCallExpression(node) && hostHas('mockingCall', syntax.calleeName(node)))
      this.visitMock(node);
    if (ts.isCallExpression(node)) this.visitCall(node);
    if (ts.isCallExpression(node)) this.visitClaims(node);
    if (ts.isCallOrNewExpression(node)) this.visitGenericCall(node);
    if (ts.isCallOrNewExpression(node)) this.visitSpreads(node);
    // Whoever catches it has no type for it.
    if (ts.isThrowStatement(syntax.withParentheses(node).parent))
      this.convert(node, this.sema.typeOf(node), this.sema.checker.getUnknownType());
    if (this.isGuardOfResult(node)) this.flows.sinks.add(this.source);
    if (this.needsResult(node) && this.hidesResult(node)) this.flows.sinks.add(this.source);
    if (ts.isDecorator(node.parent)) this.visitDecorated(node.parent.parent);
  }

  convert(value: ts.Expression, given: ts.Type, expected: ts.Type): void {
    const { homes, flows, source } = this;
    if (isUntyped(given)) {
      if (homes.loose(expected) === 'neverthrow') flows.sinks.add(source);
      for (const home of homes.reachableFrom(expected)) {
        if (!this.isForeign(home)) flows.sinks.add(home);
        else if (this.survey.usesLibrary && ts.isAssertionExpression(value)) flows.tie(value, home);
      }
      return;
    }
    this.receiveUntyped(given, expected);
    // A cast may bring a Result back into sight, as in `event as CustomEvent<Result<…>>`. So may an `any[]`.
    const isCast = ts.isAssertionExpression(syntax.withParentheses(value).parent);
    const isFresh = ts.isObjectLiteralExpression(value) || ts.isNewExpression(value);
    const isClaimed = !isFresh && (isCast || homes.isVague(given));
    if (isClaimed && !homes.loose(given) && homes.loose(expected) === 'neverthrow')
      flows.sinks.add(source);
    if (isClaimed && homes.reachableFrom(given).size === 0) this.regainMembers(expected);
    const call = syntax.callTaking(value);
    if (
      expected.flags & ts.TypeFlags.Void ||
      (call && hostHas('inspectingCallee', call.expression.getText()))
    )
      return;
    const isLost = homes.loose(given) === 'neverthrow' && !homes.loose(expected);
    const hidden = this.forgetsMembers(given, expected, call)
      ? [...homes.reachableFrom(given)]
      : [];
    for (const home of isLost ? [source, ...hidden] : hidden) {
      if (!this.isForeign(home)) flows.sources.add(home);
    }
    const taker = call && this.sema.calleeOf(call)?.getSourceFile();
    if (taker && this.isForeign(taker) && (isLost || hidden.includes(source)))
      flows.tie(value, taker);
  }

  /** Whether what the value holds or returns is out of sight, as in an `object` or a `() => void`. */
  private forgetsMembers(given: ts.Type, expected: ts.Type, taker?: ts.CallExpression): boolean {
    const { homes, sema } = this;
    if (isUntyped(expected)) return true;
    if (given === expected || isPrimitiveType(given) || homes.loose(expected)) return false;
    const callee = taker && sema.calleeOf(taker);
    const isVague =
      given.getCallSignatures().length > 0
        ? !(callee && sema.isBuiltIn(callee))
        : expected.getNonNullableType().getProperties().length === 0;
    return isVague && homes.reachableFrom(expected).size === 0;
  }

  /** A listener that is typed to take a Result, where the emitter's types say nothing. */
  private receiveUntyped(given: ts.Type, expected: ts.Type): void {
    const { sema, homes, flows } = this;
    const [signature] = given.getCallSignatures();
    const [wanted] = expected.getNonNullableType().getCallSignatures();
    if (!signature || given === expected) return;
    signature.parameters.forEach((parameter, index) => {
      const offered = wanted && parameterType(wanted, index, sema);
      const isBlind = offered
        ? isUntyped(offered) || isNever(offered)
        : isUntyped(expected) || expected.getSymbol()?.name === 'Function';
      if (!isBlind) return;
      const type = sema.typeOfSymbol(parameter);
      // The `resolve` of a `new Promise<Result<…>>` has its Result from this file.
      const home = homes.homeOfSignature(signature) ?? this.source;
      const takers = [
        ...(homes.loose(type) === 'neverthrow' ? [home] : []),
        ...homes.reachableFrom(type),
      ];
      for (const taker of takers) if (!this.isForeign(taker)) flows.sinks.add(taker);
    });
  }

  /** A use of `(value: unknown): value is Result<…>`, after which an untyped value is taken for one. */
  private isGuardOfResult(node: ts.Expression): boolean {
    const { sema, homes } = this;
    const vouches = (guard: ts.SignatureDeclaration | ts.JSDocSignature | undefined): boolean => {
      const type = guard?.type && ts.isTypePredicateNode(guard.type) && guard.type.type;
      return !!type && homes.loose(sema.typeOf(type)) === 'neverthrow';
    };
    const [subject] = ts.isCallExpression(node) ? node.arguments : [];
    if (subject && ts.isCallExpression(node) && vouches(sema.calleeOf(node)))
      return this.isOpaque(sema.typeOf(subject));
    const taker = syntax.callTaking(node);
    const list = taker && syntax.asMethodCall(taker)?.receiver;
    const [signature] = list ? sema.typeOf(node).getCallSignatures() : [];
    return !!list && vouches(signature?.declaration) && !homes.loose(sema.typeOf(list));
  }

  private visitCall(call: ts.CallExpression): void {
    const signature = this.sema.checker.getResolvedSignature(call);
    const home = signature?.declaration?.getSourceFile();
    if (!signature || !home || !this.isForeign(home)) return;
    const returned = signature.getReturnType();
    if (isUntyped(this.sema.awaited(returned))) this.flows.leaks.add(home);
  }

  /** In `cache.get<Result<…>>(key)`, only the caller says that a Result comes out. */
  private visitClaims(call: ts.CallExpression): void {
    const { sema } = this;
    const callee = sema.calleeOf(call);
    if (!callee?.typeParameters || sema.isBuiltIn(callee) || sideOfDeclaration(callee)) return;
    for (const [parameter, argument] of typeBindingsOf(call, callee, sema)) {
      if (isClaimedByCaller(parameter, callee, sema)) this.regain(argument);
    }
  }

  private regain(type: ts.Type): void {
    if (this.homes.loose(type) === 'neverthrow') this.flows.sinks.add(this.source);
    this.regainMembers(type);
  }

  private regainMembers(type: ts.Type): void {
    for (const home of this.homes.reachableFrom(type)) {
      if (!this.isForeign(home)) this.flows.sinks.add(home);
    }
  }

  /** The checker expects no type of a list that is spread into arguments. */
  private visitSpreads(call: syntax.Call): void {
    const { sema } = this;
    call.arguments?.forEach((argument, index) => {
      const signature = ts.isSpreadElement(argument) && sema.checker.getResolvedSignature(call);
      const expected = signature && parameterType(signature, index, sema);
      if (expected) this.convert(argument, sema.typeOf(argument), expected);
    });
  }

  /** Generic code that looks at its `T`, as a transaction does for an Err, has no type for the Result. */
  private visitGenericCall(call: syntax.Call): void {
    const { sema, homes } = this;
    const callee = sema.calleeOf(call);
    const home = callee?.getSourceFile();
    if (!callee || !home || !homes.mayDeclare(home) || home.isDeclarationFile) return;
    const owner = ts.isNewExpression(call) ? call : syntax.asMember(call.expression)?.owner;
    this.instantiate(typeBindingsOf(call, callee, sema));
    if (owner) this.instantiate(bindingsOfType(sema.typeOf(owner), sema));
  }

  visitHeritage({ types }: ts.HeritageClause): void {
    for (const base of types) this.instantiate(bindingsOfType(this.sema.typeOf(base), this.sema));
  }

  private instantiate(bindings: readonly Binding[]): void {
    const { sema, homes } = this;
    for (const [parameter, argument] of bindings) {
      const holdsResults = homes.loose(argument) ?? homes.reachableFrom(argument).size > 0;
      if (!holdsResults || homes.loose(sema.constraintOf(parameter))) continue;
      if (looksAtItsValues(sema)(parameter)) this.lose(argument);
      if (makesUpItsValues(sema)(parameter)) this.regain(argument);
    }
  }

  /** A decorator, or the framework behind it, gets what a method returns with no type. */
  private visitDecorated(node: ts.Node): void {
    if (ts.isClassLike(node) || ts.isMethodDeclaration(node)) this.lose(this.sema.typeOf(node));
  }

  private lose(type: ts.Type): void {
    if (this.homes.loose(type) === 'neverthrow') this.flows.sources.add(this.source);
    for (const home of this.homes.reachableFrom(type)) {
      if (!this.isForeign(home)) this.flows.sources.add(home);
    }
  }

  /** A mock stands in for the real thing, whatever the types of the mocking library let through. */
  private visitMock(call: ts.CallExpression): void {
    const owner = syntax.asMember(call.expression)?.owner;
    const declaration = this.sema.calleeOf(call);
    if (
      !this.survey.usesLibrary ||
      (declaration && this.homes.mayDeclare(declaration.getSourceFile()))
    )
      return;
    for (const node of [...call.arguments, ...(owner ? [owner] : [])]) {
      const type = this.sema.typeOf(node);
      for (const home of this.homes.reachableFrom(type)) this.flows.tie(call, home);
    }
  }

  private needsResult(value: ts.Expression): boolean {
    const node = syntax.withParentheses(value);
    const { parent } = node;
    const member = syntax.asMember(parent);
    if (member?.owner === node)
      return OLD_METHODS.has(member.key.text) || JOINS.test(member.key.text);
    if (ts.isYieldExpression(parent))
      return this.survey.usesLibrary && parent.asteriskToken !== undefined;
    if (syntax.isOperation(parent, ts.SyntaxKind.InstanceOfKeyword) && parent.left === node) {
      return this.survey.references.all.some((each) => each.node === parent.right);
    }
    const call = syntax.callTaking(ts.isArrayLiteralExpression(parent) ? parent : node);
    if (!call) return false;
    const name = syntax.calleeName(call);
    if (JOINS.test(name)) return true;
    // In `expect(x).toEqual(ok(1))` and `deepEqual(x, ok(1))`, the classes have to be the same.
    const comparison = name === 'expect' ? ts.findAncestor(call.parent, ts.isCallExpression) : call;
    return (
      comparison !== undefined &&
      hostHas('equalityCall', syntax.calleeName(comparison)) &&
      comparison.arguments.some((each) => oldResultAt(each, this.sema))
    );
  }

  /** The type is untyped itself, or is a list of such values, or a function that returns one. */
  private hidesResult(node: ts.Expression): boolean {
    const type = this.sema.typeOf(node);
    const { parent } = syntax.withParentheses(node);
    if (syntax.isOperation(parent, ts.SyntaxKind.InstanceOfKeyword) && !this.homes.loose(type))
      return true;
    const inner = type.getCallSignatures()[0]?.getReturnType() ?? type.getNumberIndexType();
    return this.isOpaque(type) || (inner !== undefined && isUntyped(inner));
  }

  private isOpaque(type: ts.Type): boolean {
    return (
      isUntyped(type) || (isParametric(type) && !this.homes.loose(this.sema.constraintOf(type)))
    );
  }
}
