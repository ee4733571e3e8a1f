import { type Semantics, syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { isNever, isUntyped } from '@turnout/analysis/types/shapes';
import { OLD_METHODS } from '../api.js';
import { oldResultAt } from '../library.js';
import type { Survey } from '../survey.js';
import type { Flows } from './flows.js';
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
    // Whoever catches it has no type for it.
    if (ts.isThrowStatement(syntax.withParentheses(node).parent))
      this.convert(node, this.sema.typeOf(node), this.sema.checker.getUnknownType());
    if (this.isGuardOfResult(node)) this.flows.sinks.add(this.source);
    if (this.needsResult(node) && this.hidesResult(this.sema.typeOf(node))) {
      this.flows.sinks.add(this.source);
    }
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
    // A cast may bring a Result back into sight, as in `event as CustomEvent<Result<…>>`.
    const isCast = ts.isAssertionExpression(syntax.withParentheses(value).parent);
    if (isCast && !homes.loose(given) && homes.loose(expected) === 'neverthrow')
      flows.sinks.add(source);
    const call = syntax.callTaking(value);
    if (
      expected.flags & ts.TypeFlags.Void ||
      (call && hostHas('inspectingCallee', call.expression.getText()))
    )
      return;
    const isLost = homes.loose(given) === 'neverthrow' && !homes.loose(expected);
    const hidden = isUntyped(expected) ? [...homes.reachableFrom(given)] : [];
    for (const home of isLost ? [source, ...hidden] : hidden) {
      if (!this.isForeign(home)) flows.sources.add(home);
    }
    const taker = call && this.sema.calleeOf(call)?.getSourceFile();
    if (taker && this.isForeign(taker) && (isLost || hidden.includes(source)))
      flows.tie(value, taker);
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
      const home = signature.declaration?.getSourceFile() ?? this.source;
      const takers = [
        ...(homes.loose(type) === 'neverthrow' ? [home] : []),
        ...homes.reachableFrom(type),
      ];
      for (const taker of takers) if (!this.isForeign(taker)) flows.sinks.add(taker);
    });
  }

  /** A call of `(value: unknown): value is Result<…>`, after which an untyped value is taken for one. */
  private isGuardOfResult(node: ts.Expression): boolean {
    const returned = ts.isCallExpression(node) ? this.sema.calleeOf(node)?.type : undefined;
    const type = returned && ts.isTypePredicateNode(returned) && returned.type;
    const [subject] = ts.isCallExpression(node) ? node.arguments : [];
    return (
      !!type &&
      !!subject &&
      isUntyped(this.sema.typeOf(subject)) &&
      this.homes.loose(this.sema.typeOf(type)) === 'neverthrow'
    );
  }

  private visitCall(call: ts.CallExpression): void {
    const signature = this.sema.checker.getResolvedSignature(call);
    const home = signature?.declaration?.getSourceFile();
    if (!signature || !home || !this.isForeign(home)) return;
    const returned = signature.getReturnType();
    if (isUntyped(this.sema.awaited(returned))) this.flows.leaks.add(home);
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

  private needsResult(node: ts.Expression): boolean {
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
  private hidesResult(type: ts.Type): boolean {
    const inner = type.getCallSignatures()[0]?.getReturnType() ?? type.getNumberIndexType();
    return isUntyped(type) || (inner !== undefined && isUntyped(inner));
  }
}
