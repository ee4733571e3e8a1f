// Calls of which more is known than their type says.
import { describeResult, ts, unionMembers } from '@turnout/analysis';
import type { Project } from '../../engine/codemod.js';
import { skipBrackets } from '../../syntax/brackets.js';

/** `JSON.parse(text)` or `await response.json()`: JSON has a null but no undefined. */
export function isParsedJson(node: ts.Expression, project: Project): boolean {
  if (ts.isAwaitExpression(node)) return promisesJson(skipBrackets(node.expression), project);
  const parse = methodCall(node, 'parse');
  return parse?.arguments.length === 1 && parse.receiver.getText() === 'JSON';
}

export function promisesJson(node: ts.Expression, project: Project): boolean {
  const receiver = methodCall(node, 'json')?.receiver;
  const type = receiver && project.checkerOf(node).getTypeAtLocation(receiver).getSymbol();
  const isForeign = type?.declarations?.every((each) => !project.fileOf(each)) ?? false;
  return isForeign && (type?.name === 'Response' || type?.name === 'Request');
}

/** `JSON.stringify` is typed as a string, but gives undefined for what JSON has no text for. */
export function mayGiveNoJson(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const stringify = methodCall(node, 'stringify');
  const [value] = stringify?.receiver.getText() === 'JSON' ? stringify.arguments : [];
  if (!value) return false;
  const { Any, Unknown, VoidLike, ESSymbolLike, Instantiable } = ts.TypeFlags;
  return unionMembers(checker.getTypeAtLocation(value)).some(
    (member) =>
      member.flags & (Any | Unknown | VoidLike | ESSymbolLike | Instantiable) ||
      member.getCallSignatures().length > 0,
  );
}

/** The `a` and `b` of `Result.try(() => a).unwrapOr(b)`, which the try-catch codemod writes. */
export function outcomesOfTry(
  node: ts.Expression,
  checker: ts.TypeChecker,
): ts.Expression[] | undefined {
  const leave = methodCall(node, 'unwrapOr');
  const [attempt] = (leave && methodCall(leave.receiver, 'try'))?.arguments ?? [];
  if (!leave || !attempt || !ts.isArrowFunction(attempt)) return undefined;
  if (attempt.modifiers || ts.isBlock(attempt.body)) return undefined;
  const result = describeResult(checker.getTypeAtLocation(leave.receiver), checker);
  const isOurs = result?.library === 'turnout' && result.kind === 'result';
  return isOurs ? [attempt.body, ...leave.arguments] : undefined;
}

interface MethodCall {
  readonly receiver: ts.Expression;
  readonly arguments: readonly ts.Expression[];
}

export function methodCall(node: ts.Node, ...names: string[]): MethodCall | undefined {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
  const callee = node.expression;
  return ts.isPropertyAccessExpression(callee) && names.includes(callee.name.text)
    ? { receiver: callee.expression, arguments: node.arguments }
    : undefined;
}
