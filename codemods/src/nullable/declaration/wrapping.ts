import { syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import { asArgument, asOperand } from '@turnout/analysis/edit/fragments';
import { parameterName } from '@turnout/analysis/edit/fresh-names';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { indentationOf, keep, span } from '@turnout/analysis/edit/parts';
import { Printer } from '@turnout/analysis/edit/printer';
import type { FileStyle } from '@turnout/analysis/edit/style';
import type { ValueFlow } from '@turnout/analysis/flow/values/value-flow';
import { NULL, NULLISH } from '@turnout/analysis/types/falsy';
import type { Shape } from '../shape.js';
import { replaceNode } from '../text.js';
import type { NullableCandidate, TracedExit } from './candidate.js';

/** One function that is being converted. */
export interface Job {
  readonly candidate: NullableCandidate;
  readonly shape: Shape;
  readonly group: Group;
  readonly flow: ValueFlow;
}

/** Names what makes the Option; undefined where one empty must be None and the other a value. */
function makerOf(
  { shape, group }: Job,
  { node, falsy, named, empty }: TracedExit,
): string | undefined {
  const canBeEmpty = (falsy & shape.absent) | (named & NULLISH);
  if (!empty && !canBeEmpty) return group.importName('some', node);
  if (!empty && falsy & NULLISH & ~shape.absent) return undefined;
  return `${group.importName('Option', node)}.fromNullable`;
}

/** Puts a returned value into an Option, after awaiting it if it may be a promise. */
export function wrap(job: Job, exit: TracedExit): void {
  const { group, shape, candidate } = job;
  const { style } = candidate.file;
  const { node, value } = exit;
  const isAwaited = exit.kind === 'promise';
  const maker = makerOf(job, exit);
  const isCast = syntax.isJSDocCast(node);
  if (!maker && !isAwaited && !isCast && ts.isIdentifier(value)) {
    replaceNode(group, value, ...choice(job, node, [keep(value)]));
    return;
  }

  const name = maker ?? group.importName('some', node);
  const parameter = maker ? '' : parameterName(candidate.file, node, 'value', 'found');
  const filter = maker ? '' : `.filter((${parameter}) => ${parameter} !== ${emptyText(shape)})`;
  const hasParentheses = ts.isParenthesizedExpression(node) && node.expression === value;
  const argument = asArgument(value);
  if (isAwaited) {
    const target = losesComment(node, value) ? value : node;
    replaceNode(group, target, `${name}(await `, ...asOperand(value), `)${filter}`);
  } else if (isCast) {
    const cast = span(node, node.getStart(undefined, true), node.end);
    group.wrap(cast, `${name}(`, `)${filter}`);
  } else if (hasParentheses && argument.length === 1) {
    replaceNode(group, node, name, keep(node), filter);
  } else {
    const target = exit.empty ? node : value;
    const call = overflows(target, value, name, style)
      ? new Printer(candidate.file, indentationOf(target)).argumentLines(argument)
      : argument;
    replaceNode(group, target, `${name}(`, ...call, `)${filter}`);
  }
}

/** Whether a `return` that has one line to itself would become too long for it. */
function overflows(
  target: ts.Expression,
  value: ts.Expression,
  maker: string,
  style: FileStyle,
): boolean {
  const { parent } = target;
  if (!ts.isReturnStatement(parent) || parent.getText().includes('\n')) return false;
  // A directive above the statement covers only its first line.
  if (/@ts-|-next-line/.test(parent.getFullText())) return false;
  const indentation = indentationOf(parent);
  const { column } = syntax.locationOf(parent);
  const length = `${indentation}return ${maker}()${style.semicolon}`.length + value.getWidth();
  const isHugged = syntax.isCompositeLiteral(value);
  return !isHugged && column === indentation.length && length > style.width;
}

/** Makes a returned promise, which cannot be awaited where it stands, promise an Option. */
export function chain(job: Job, exit: TracedExit): void {
  const { group, candidate } = job;
  const { node, value } = exit;
  // A bare `new Promise` took its type from the signature, which is about to change.
  const promised = candidate.fn.type && syntax.promisedTypeNode(candidate.fn.type);
  if (promised && ts.isNewExpression(value) && !value.typeArguments) {
    group.replace(span(value, value.expression.end), `<${promised.getText()}>`);
  }
  const name = parameterName(candidate.file, node, 'value', 'found');
  const maker = makerOf(job, exit);
  const callback = maker ? [maker] : [`(${name}) => (`, ...choice(job, node, [name]), ')'];

  replaceNode(group, value, ...asOperand(value), '.then(', ...callback, ')');
}

function choice({ group, shape }: Job, at: ts.Node, value: Part[]): Part[] {
  const [none, some] = [group.importName('none', at), group.importName('some', at)];
  return [...value, ` === ${emptyText(shape)} ? ${none} : ${some}(`, ...value, ')'];
}

function emptyText({ empty }: Shape): string {
  return empty === NULL ? 'null' : 'undefined';
}
