import { ts } from '@turnout/analysis';
import { OLD_METHODS } from '../api.js';
import { oldResultAt } from '../library.js';
import type { Survey } from '../survey.js';
import { asMember, calledName, callTaking, isOperation } from '../syntax.js';
import { isUntyped } from '../../syntax/types.js';
import type { Flows } from './flows.js';
import type { Holdings } from './holdings.js';

/** These look inside what they are given, so they need it to be of their own library. */
const JOINS =
  /^(andThen|orElse|andThrough|asyncAndThen|asyncAndThrough|combine|combineWithAllErrors)$/;
const COMPARES = /^(to(Strict)?Equal|toMatchObject|toContainEqual|toHave\w+With|deep\w*Equal|eql)$/;
const MOCKS =
  /mock|spy|stub|^(fn|when|returns|resolves|callsFake|thenReturn|thenResolve|replace)$|^toHave\w+With$/i;
const ONLY_LOOKS = /^(console\.|JSON\.|String$|Boolean$|expect\b|assert\b)/;

/** Finds where Results leave the checker's sight, and where they come back into it. */
export class UntypedFlows {
  private readonly source: ts.SourceFile;
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly survey: Survey,
    private readonly holdings: Holdings,
    private readonly flows: Flows,
    private readonly isForeign: (source: ts.SourceFile) => boolean,
  ) {
    ({ source: this.source, checker: this.checker } = survey.file);
  }

  visit(node: ts.Expression): void {
    if (ts.isCallExpression(node) && MOCKS.test(calledName(node) ?? '')) this.visitMock(node);
    if (ts.isCallExpression(node)) this.visitCall(node);
    if (this.needsResult(node) && this.hidesResult(this.checker.getTypeAtLocation(node))) {
      this.flows.sinks.add(this.source);
    }
  }

  convert(value: ts.Expression, given: ts.Type, expected: ts.Type): void {
    const { holdings, flows, source } = this;
    if (isUntyped(given)) {
      if (holdings.loose(expected) === 'neverthrow') flows.sinks.add(source);
      for (const home of holdings.homes(expected)) {
        if (!this.isForeign(home)) flows.sinks.add(home);
        else if (this.survey.usesLibrary && ts.isAssertionExpression(value)) flows.tie(value, home);
      }
      return;
    }
    const call = callTaking(value);
    if (expected.flags & ts.TypeFlags.Void || (call && ONLY_LOOKS.test(call.expression.getText())))
      return;
    const isLost = holdings.loose(given) === 'neverthrow' && !holdings.loose(expected);
    const homes = isUntyped(expected) ? [...holdings.homes(given)] : [];
    for (const home of isLost ? [source, ...homes] : homes) {
      if (!this.isForeign(home)) flows.sources.add(home);
    }
    const taker = call && this.checker.getResolvedSignature(call)?.declaration?.getSourceFile();
    if (taker && this.isForeign(taker) && (isLost || homes.includes(source)))
      flows.tie(value, taker);
  }

  private visitCall(call: ts.CallExpression): void {
    const signature = this.checker.getResolvedSignature(call);
    const home = signature?.declaration?.getSourceFile();
    if (!signature || !home || !this.isForeign(home)) return;
    const returned = signature.getReturnType();
    if (isUntyped(this.checker.getAwaitedType(returned) ?? returned)) this.flows.leaks.add(home);
  }

  /** A mock stands in for the real thing, whatever the types of the mocking library let through. */
  private visitMock(call: ts.CallExpression): void {
    const owner = asMember(call.expression)?.owner;
    const declaration = this.checker.getResolvedSignature(call)?.declaration;
    if (
      !this.survey.usesLibrary ||
      (declaration && this.holdings.mayDeclare(declaration.getSourceFile()))
    )
      return;
    for (const node of [...call.arguments, ...(owner ? [owner] : [])]) {
      const type = this.checker.getTypeAtLocation(node);
      for (const home of this.holdings.homes(type)) this.flows.tie(call, home);
    }
  }

  private needsResult(node: ts.Expression): boolean {
    const { parent } = node;
    const member = asMember(parent);
    if (member?.owner === node)
      return OLD_METHODS.has(member.key.text) || JOINS.test(member.key.text);
    if (ts.isYieldExpression(parent))
      return this.survey.usesLibrary && parent.asteriskToken !== undefined;
    if (isOperation(parent, ts.SyntaxKind.InstanceOfKeyword) && parent.left === node) {
      return this.survey.references.all.some((each) => each.node === parent.right);
    }
    const call = callTaking(ts.isArrayLiteralExpression(parent) ? parent : node);
    if (!call) return false;
    const name = calledName(call) ?? '';
    if (JOINS.test(name)) return true;
    // In `expect(x).toEqual(ok(1))` and `deepEqual(x, ok(1))`, the classes have to be the same.
    const comparison = name === 'expect' ? ts.findAncestor(call.parent, ts.isCallExpression) : call;
    return (
      comparison !== undefined &&
      COMPARES.test(calledName(comparison) ?? '') &&
      comparison.arguments.some((each) => oldResultAt(each, this.checker))
    );
  }

  /** The type is untyped itself, or is a list of such values, or a function that returns one. */
  private hidesResult(type: ts.Type): boolean {
    const inner = type.getCallSignatures()[0]?.getReturnType() ?? type.getNumberIndexType();
    return isUntyped(type) || (inner !== undefined && isUntyped(inner));
  }
}
