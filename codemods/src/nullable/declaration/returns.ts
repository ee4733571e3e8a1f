import { describeResult, ts } from '@turnout/analysis';
import type { Group, Part } from '../../engine/codemod.js';
import { keep, span } from '../../engine/parts.js';
import { asArgument, canTakeMember, skipBrackets } from '../../syntax/brackets.js';
import { ownReturns } from '../../syntax/functions.js';
import { promisedTypeNode } from '../../syntax/return-type.js';
import { appendStatement } from '../../syntax/statements.js';
import type { Shape } from '../shape.js';
import { losesComment, parameterName, replaceNode } from '../text.js';
import { admittedBlanks, FALSY, literalEmpty, NULL, NULLISH, unionOf } from '../values/blanks.js';
import { canFallOff } from '../values/falling-off.js';
import type { Tracer } from '../values/tracer.js';
import type { Candidate, TracedExit } from './candidate.js';
import { canAwait, type Exit } from './exits.js';

interface Job {
  readonly candidate: Candidate;
  readonly shape: Shape;
  readonly group: Group;
  readonly tracer: Tracer;
}

/** Makes every way out of the function give an Option. `forwarded` exits give one already. */
export function rewriteReturns(job: Job, forwarded: ReadonlySet<Exit>): void {
  const { group } = job;
  const { fn, file, exits } = job.candidate;
  for (const exit of exits) {
    if (exit.kind === 'empty') replaceNode(group, exit.value, group.importName('none', exit.node));
    else if (forwarded.has(exit) || leaveResult(job, exit)) dropFallback(group, exit);
    else if (exit.kind === 'promise' && !canAwait(exit, fn)) chain(job, exit);
    else wrap(job, exit);
  }
  for (const statement of ownReturns(fn).filter(({ expression }) => !expression)) {
    const keyword = span(statement, statement.getStart(), statement.getStart() + 'return'.length);
    group.replace(keyword, `return ${group.importName('none', statement)}`);
  }
  if (ts.isBlock(fn.body) && canFallOff(fn, file.checker)) {
    appendStatement(group, fn.body, `return ${group.importName('none', fn.body)}`, file.style);
  }
}

function dropFallback(group: Group, { node, value, empty }: Exit): void {
  if (empty) replaceNode(group, node, keep(value));
}

/** Names what makes the Option; undefined where one empty must be None and the other a value. */
function makerOf(
  { shape, group }: Job,
  { node, blanks, named, empty }: TracedExit,
): string | undefined {
  const canBeAbsent = empty ?? (blanks | named) & shape.absent;
  if (!canBeAbsent) return group.importName('some', node);
  if (!empty && blanks & NULLISH & ~shape.absent) return undefined;
  return `${group.importName('Option', node)}.fromNullable`;
}

function wrap(job: Job, exit: TracedExit): void {
  const { group, shape, candidate } = job;
  const { node, value } = exit;
  const isAwaited = exit.kind === 'promise';
  const maker = makerOf(job, exit);
  if (!maker && !isAwaited && ts.isIdentifier(value)) {
    replaceNode(group, value, ...choice(job, node, [keep(value)]));
    return;
  }

  const name = maker ?? group.importName('some', node);
  const parameter = maker ? '' : parameterName(candidate.file, node, 'value', 'found');
  const filter = maker ? '' : `.filter((${parameter}) => ${parameter} !== ${emptyText(shape)})`;
  const hasBrackets = ts.isParenthesizedExpression(node) && node.expression === value;
  const argument = asArgument(value);
  if (isAwaited) {
    const operand = canTakeMember(value) ? [keep(value)] : ['(', keep(value), ')'];
    const target = losesComment(node, value) ? value : node;
    replaceNode(group, target, `${name}(await `, ...operand, `)${filter}`);
  } else if (hasBrackets && argument.length === 1) {
    replaceNode(group, node, name, keep(node), filter);
  } else {
    replaceNode(group, exit.empty ? node : value, `${name}(`, ...argument, `)${filter}`);
  }
}

function chain(job: Job, exit: TracedExit): void {
  const { group, candidate } = job;
  const { node, value } = exit;
  // A bare `new Promise` took its type from the signature, which is about to change.
  const promised = candidate.fn.type && promisedTypeNode(candidate.fn.type);
  if (promised && ts.isNewExpression(value) && !value.typeArguments) {
    group.replace(span(value, value.expression.end), `<${promised.getText()}>`);
  }
  const name = parameterName(candidate.file, node, 'value', 'found');
  const maker = makerOf(job, exit);
  const callback = maker ? [maker] : [`(${name}) => (`, ...choice(job, node, [name]), ')'];
  const receiver = canTakeMember(value) ? [keep(value)] : ['(', keep(value), ')'];
  replaceNode(group, value, ...receiver, '.then(', ...callback, ')');
}

function choice({ group, shape }: Job, at: ts.Node, value: Part[]): Part[] {
  const [none, some] = [group.importName('none', at), group.importName('some', at)];
  return [...value, ` === ${emptyText(shape)} ? ${none} : ${some}(`, ...value, ')'];
}

function emptyText({ empty }: Shape): string {
  return empty === NULL ? 'null' : 'undefined';
}

/**
 * Turns `result.unwrapOr(null)` into `result.toOption()` and `option.toNullable()` into `option`,
 * as earlier migrations leave them. False when the exit is neither.
 */
function leaveResult({ candidate, group, tracer }: Job, { value, kind }: Exit): boolean {
  const { checker } = candidate.file;
  const isAwaited = ts.isAwaitExpression(value);
  const call = isAwaited ? skipBrackets(value.expression) : value;
  if (!ts.isCallExpression(call) || ts.isOptionalChain(call)) return false;
  if (!ts.isPropertyAccessExpression(call.expression)) return false;
  const { expression: receiver, name } = call.expression;
  const [fallback] = call.arguments;
  const leaves =
    name.text === 'unwrapOr'
      ? fallback && literalEmpty(fallback, checker)
      : name.text === 'toNullable' || name.text === 'toUndefined';
  const method = span(call, receiver.end, call.end);
  if (!leaves || losesComment(method)) return false;

  const source = describeResult(checker.getTypeAtLocation(receiver), checker);
  if (source?.library !== 'turnout' || source.mixed) return false;
  if ((source.kind === 'async-result') !== (isAwaited || kind === 'promise')) return false;
  const typed = unionOf(source.valueTypes.map((type) => admittedBlanks(type, checker)));
  if ((typed | tracer.valueOf(receiver).holds) & ~FALSY) return false;
  if (source.kind === 'option') group.replace(method);
  else group.replace(span(call, name.getStart(), call.end), 'toOption()');
  return true;
}
