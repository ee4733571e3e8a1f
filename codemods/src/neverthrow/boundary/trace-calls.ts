import { ts } from '@turnout/analysis';
import { skipBrackets } from '../../syntax/brackets.js';
import { isFunctionWithBody, returnedExpressions } from '../../syntax/functions.js';
import { declaredReturnType } from '../../syntax/return-type.js';
import { walk } from '../../syntax/walk.js';
import { sideOfDeclaration } from '../library.js';
import { asMember } from '../syntax.js';
import type { KnownEnd, Tracer } from './tracer.js';

type Invocation = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;

export function isInvocation(node: ts.Node): node is Invocation {
  return ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

/** Traces what a call returns and what it is given. */
export function traceCall(tracer: Tracer, call: Invocation): void {
  if (tracer.isBridge(call)) return traceBridge(tracer, call);
  const { checker, holdings, source } = tracer;
  const signature = checker.getResolvedSignature(call);
  if (!signature) return;
  const isTagged = ts.isTaggedTemplateExpression(call);
  const declared = holdings.declared(signature);
  const owner = tracer.ownerOf(isTagged ? call.tag : call.expression);
  const endOf = (written: ts.Type | undefined, actual: ts.Type): KnownEnd | undefined => {
    const isWritten = written && holdings.loose(written);
    const home = isWritten ? declared?.getDeclaration().getSourceFile() : owner;
    return home && tracer.endAt(home, holdings.loose(actual));
  };

  const from = endOf(declared?.getReturnType(), signature.getReturnType());
  if (from) tracer.receive(call, from);
  for (const [index, each] of (isTagged ? [] : (call.arguments ?? [])).entries()) {
    const argument = skipBrackets(each);
    const written = declared && parameterType(declared, index, checker);
    const actual = parameterType(signature, index, checker);
    const to = actual && endOf(written, actual);
    if (actual && traceCallback(tracer, argument, actual, to?.home ?? source)) continue;
    if (to) tracer.send(argument, to);
    // A type parameter becomes the argument's own type, which hides what its constraint asks for.
    if (written && written !== actual) {
      tracer.relate(argument, checker.getTypeAtLocation(argument), written, to?.home);
    }
  }
  if (!from && !isTagged) traceExtraction(tracer, call, signature);
}

/**
 * A generic function can take a Result out of what it is given, as `find.call(…)` and
 * `memoize(find)` do. No signature then says whose Result it is, so the call is tied to its operands.
 */
function traceExtraction(
  { checker, holdings, flows, settled }: Tracer,
  call: ts.CallExpression | ts.NewExpression,
  signature: ts.Signature,
): void {
  const { declaration } = signature;
  if (!declaration || sideOfDeclaration(declaration) || call.typeArguments) return;
  const callee = asMember(call.expression);
  const tieTo = (operand: ts.Node): void => {
    for (const home of holdings.homes(checker.getTypeAtLocation(operand))) flows.tie(call, home);
  };
  if (callee && /^(call|apply)$/.test(callee.key.text) && !holdings.declared(signature)) {
    return tieTo(callee.owner);
  }
  if (holdings.loose(signature.getReturnType()) !== 'neverthrow') return;
  const written = holdings.declared(signature)?.getReturnType();
  if (written && holdings.loose(written)) return;
  const operands = [...(callee ? [callee.owner] : []), ...(call.arguments ?? []).map(skipBrackets)];
  const isAccountedFor = (operand: ts.Node): boolean =>
    settled.has(operand) || holdings.loose(checker.getTypeAtLocation(operand)) !== undefined;
  if (!operands.some(isAccountedFor)) operands.forEach(tieTo);
}

function traceBridge(tracer: Tracer, call: ts.CallExpression): void {
  const inside = tracer.insideBridge(call);
  tracer.settled.add(inside);
  for (const classes of call.arguments.slice(1))
    walk(classes, (node) => void tracer.settled.add(node));
  const from = endOfFunction(tracer, inside);
  if (from) tracer.flows.crossingAt(inside).from = from;
}

function parameterType(
  signature: ts.Signature,
  index: number,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  const parameters = signature.getParameters();
  const last = parameters.at(-1)?.valueDeclaration;
  const isRest =
    index >= parameters.length - 1 && last && ts.isParameter(last) && ts.isRestParameter(last);
  const parameter = isRest ? parameters.at(-1) : parameters[index];
  const type = parameter && checker.getTypeOfSymbol(parameter);
  if (!isRest || !type) return type;
  const item = type.getProperty(String(index - parameters.length + 1));
  return item ? checker.getTypeOfSymbol(item) : type.getNumberIndexType();
}

/** Finds the place for a bridge on a callback that returns a Result, and says whether there is one. */
function traceCallback(
  tracer: Tracer,
  argument: ts.Expression,
  parameter: ts.Type,
  owner: ts.SourceFile,
): boolean {
  const { checker, holdings } = tracer;
  const expected = checker.getNonNullableType(parameter);
  const [wanted, overload] = expected.getCallSignatures();
  const side = wanted && !overload && holdings.loose(wanted.getReturnType());
  if (!side || holdings.takesResults(wanted)) return false;
  const fn = tracer.insideBridge(argument);
  const type = checker.getTypeAtLocation(fn);
  const [given] = type.getCallSignatures();
  if (!given || type === expected || holdings.shapeOf(type) !== 'function') return false;

  const home = holdings.homeOfSignature(wanted) ?? owner;
  const [from, to] = [endOfFunction(tracer, fn), tracer.endAt(home, side)];
  tracer.settled.add(argument);
  tracer.relate(fn, given.getReturnType(), wanted.getReturnType(), home, from?.home);
  if (fn === argument && isFunctionWithBody(fn) && !declaredReturnType(fn)) {
    if (to) for (const each of returnedExpressions(fn)) tracer.send(skipBrackets(each), to);
  } else if (from ?? to) {
    Object.assign(tracer.flows.crossingAt(fn), { from, to });
  }
  return true;
}

function endOfFunction(tracer: Tracer, fn: ts.Expression): KnownEnd | undefined {
  const { checker, holdings } = tracer;
  const [signature] = checker.getTypeAtLocation(fn).getCallSignatures();
  const home = signature && (holdings.homeOfSignature(signature) ?? tracer.ownerOf(fn));
  return signature && tracer.endAt(home, holdings.looseIn(signature));
}
