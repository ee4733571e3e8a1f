import { type Semantics, syntax, ts } from '@turnout/analysis';
import { sideOfDeclaration } from '../library.js';
import type { FlowRecorder, KnownEnd } from './flow-recorder.js';

/** Traces what a call returns and what it is given. */
export function traceCall(recorder: FlowRecorder, call: syntax.Invocation): void {
  if (recorder.isBridge(call)) return traceBridge(recorder, call);
  const { sema, homes, source } = recorder;
  const signature = sema.checker.getResolvedSignature(call);
  if (!signature) return;
  const isTagged = ts.isTaggedTemplateExpression(call);
  const declared = homes.declared(signature);
  const owner = recorder.ownerOf(isTagged ? call.tag : call.expression);
  const endOf = (written: ts.Type | undefined, actual: ts.Type): KnownEnd | undefined => {
    const isWritten = written && homes.loose(written);
    const home = isWritten ? declared?.getDeclaration().getSourceFile() : owner;
    return home && recorder.endAt(home, homes.loose(actual));
  };

  const from = endOf(declared?.getReturnType(), signature.getReturnType());
  if (from) recorder.receive(call, from);
  for (const [index, each] of (isTagged ? [] : (call.arguments ?? [])).entries()) {
    const argument = syntax.skipParentheses(each);
    const written = declared && parameterType(declared, index, sema);
    const actual = parameterType(signature, index, sema);
    const to = actual && endOf(written, actual);
    if (actual && traceCallback(recorder, argument, actual, to?.home ?? source)) continue;
    if (to) recorder.send(argument, to);
    // A type parameter becomes the argument's own type, which hides what its constraint asks for.
    if (written && written !== actual) {
      recorder.relate(argument, sema.typeOf(argument), written, to?.home);
    }
  }
  if (!from && !isTagged) traceExtraction(recorder, call, signature);
  if (ts.isCallExpression(call) && syntax.calleePath(call) === 'Object.assign')
    traceCopy(recorder, call);
}

/** The members that are copied onto an object are read by that object's type. */
function traceCopy(recorder: FlowRecorder, call: ts.CallExpression): void {
  const { sema } = recorder;
  const [target, ...sources] = call.arguments;
  if (!target) return;
  for (const each of sources) recorder.relate(each, sema.typeOf(each), sema.typeOf(target));
}

/**
 * A generic function can take a Result out of what it is given, as `find.call(…)` and
 * `memoize(find)` do. No signature then says whose Result it is, so the call is tied to its operands.
 */
function traceExtraction(
  { sema, homes, flows, settled }: FlowRecorder,
  call: syntax.Call,
  signature: ts.Signature,
): void {
  const { declaration } = signature;
  if (!declaration || sideOfDeclaration(declaration) || call.typeArguments) return;
  const callee = syntax.asMember(call.expression);
  const tieTo = (operand: ts.Node): void => {
    for (const home of homes.reachableFrom(sema.typeOf(operand))) flows.tie(call, home);
  };
  if (callee && /^(call|apply)$/.test(callee.key.text) && !homes.declared(signature)) {
    return tieTo(callee.owner);
  }
  if (homes.loose(signature.getReturnType()) !== 'neverthrow') return;
  const written = homes.declared(signature)?.getReturnType();
  if (written && homes.loose(written)) return;
  const operands = [
    ...(callee ? [callee.owner] : []),
    ...(call.arguments ?? []).map(syntax.skipParentheses),
  ];
  const isAccountedFor = (operand: ts.Node): boolean =>
    settled.has(operand) || homes.loose(sema.typeOf(operand)) !== undefined;
  if (!operands.some(isAccountedFor)) operands.forEach(tieTo);
}

function traceBridge(recorder: FlowRecorder, call: ts.CallExpression): void {
  const inside = recorder.insideBridge(call);
  recorder.settled.add(inside);
  for (const classes of call.arguments.slice(1))
    syntax.walk(classes, (node) => void recorder.settled.add(node));
  const from = endOfFunction(recorder, inside);
  if (from) recorder.flows.crossingAt(inside).from = from;
}

export function parameterType(
  signature: ts.Signature,
  index: number,
  sema: Semantics,
): ts.Type | undefined {
  const parameters = signature.getParameters();
  const last = parameters.at(-1)?.valueDeclaration;
  const isRest =
    index >= parameters.length - 1 && last && ts.isParameter(last) && ts.isRestParameter(last);
  const parameter = isRest ? parameters.at(-1) : parameters[index];
  const type = parameter && sema.typeOfSymbol(parameter);
  if (!isRest || !type) return type;
  const item = type.getProperty(String(index - parameters.length + 1));
  return item ? sema.typeOfSymbol(item) : type.getNumberIndexType();
}

/** Finds the place for a bridge on a callback that returns a Result, and says whether there is one. */
function traceCallback(
  recorder: FlowRecorder,
  argument: ts.Expression,
  parameter: ts.Type,
  owner: ts.SourceFile,
): boolean {
  const { sema, homes } = recorder;
  const expected = parameter.getNonNullableType();
  const [wanted, overload] = expected.getCallSignatures();
  const side = wanted && !overload && homes.loose(wanted.getReturnType());
  if (!side || homes.takesResults(wanted)) return false;
  const fn = recorder.insideBridge(argument);
  const type = sema.typeOf(fn);
  const [given] = type.getCallSignatures();
  if (!given || type === expected || homes.shapeOf(type) !== 'function') return false;

  const home = homes.homeOfSignature(wanted) ?? owner;
  const [from, to] = [endOfFunction(recorder, fn), recorder.endAt(home, side)];
  recorder.settled.add(argument);
  recorder.relate(fn, given.getReturnType(), wanted.getReturnType(), home, from?.home);
  if (fn === argument && syntax.isCallable(fn) && !syntax.declaredReturnType(fn)) {
    if (to)
      for (const each of syntax.returnedExpressions(fn))
        recorder.send(syntax.skipParentheses(each), to);
  } else if (from ?? to) {
    Object.assign(recorder.flows.crossingAt(fn), { from, to });
  }
  return true;
}

function endOfFunction(recorder: FlowRecorder, fn: ts.Expression): KnownEnd | undefined {
  const { sema, homes } = recorder;
  const [signature] = sema.typeOf(fn).getCallSignatures();
  const home = signature && (homes.homeOfSignature(signature) ?? recorder.ownerOf(fn));
  return signature && recorder.endAt(home, homes.looseIn(signature));
}
