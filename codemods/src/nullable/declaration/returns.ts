import { ts } from '@turnout/analysis';
import type { FileStyle, Group, Part } from '../../engine/codemod.js';
import { indentationOf, keep, span } from '../../engine/parts.js';
import { continuesStatement } from '../../layout/page.js';
import { asArgument, canTakeMember } from '../../syntax/brackets.js';
import { ownReturns } from '../../syntax/functions.js';
import { promisedTypeNode } from '../../syntax/return-type.js';
import { appendStatement } from '../../syntax/statements.js';
import type { Shape } from '../shape.js';
import { losesComment, parameterName, replaceNode } from '../text.js';
import { NULL, NULLISH } from '../values/blanks.js';
import { canFallOff } from '../values/falling-off.js';
import type { Tracer } from '../values/tracer.js';
import type { Candidate, TracedExit } from './candidate.js';
import { canAwait, type Exit } from './exits.js';
import { staysWrapped } from './unwrapped.js';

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
    else if (forwarded.has(exit) || staysWrapped(exit, group, job.tracer))
      dropFallback(group, exit);
    else if (exit.kind === 'promise' && !canAwait(exit, fn)) chain(job, exit);
    else wrap(job, exit);
  }
  for (const statement of ownReturns(fn)) {
    if (reliesOnLineBreak(statement)) group.replace(span(statement, statement.end), ';');
    if (statement.expression) continue;
    const keyword = span(statement, statement.getStart(), statement.getStart() + 'return'.length);
    group.replace(keyword, `return ${group.importName('none', statement)}`);
  }
  if (ts.isBlock(fn.body) && canFallOff(fn, file.checker)) {
    appendStatement(group, fn.body, `return ${group.importName('none', fn.body)}`, file.style);
  }
}

/** A bare `return` ends at the line break, but `return none` would run on into a bracket. */
function reliesOnLineBreak(statement: ts.ReturnStatement): boolean {
  const { text } = statement.getSourceFile();
  return text[statement.end - 1] !== ';' && continuesStatement(text.slice(statement.end));
}

function dropFallback(group: Group, { node, value, empty }: Exit): void {
  if (empty) replaceNode(group, node, keep(value));
}

/** Names what makes the Option; undefined where one empty must be None and the other a value. */
function makerOf(
  { shape, group }: Job,
  { node, blanks, named, empty }: TracedExit,
): string | undefined {
  const canBeAbsent = empty ?? (blanks & shape.absent) | (named & NULLISH);
  if (!canBeAbsent) return group.importName('some', node);
  if (!empty && blanks & NULLISH & ~shape.absent) return undefined;
  return `${group.importName('Option', node)}.fromNullable`;
}

function wrap(job: Job, exit: TracedExit): void {
  const { group, shape, candidate } = job;
  const { style } = candidate.file;
  const { node, value } = exit;
  const isAwaited = exit.kind === 'promise';
  const maker = makerOf(job, exit);
  const isCast = ts.isParenthesizedExpression(node) && ts.getJSDocTypeTag(node) !== undefined;
  if (!maker && !isAwaited && !isCast && ts.isIdentifier(value)) {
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
  } else if (isCast) {
    const cast = span(node, node.getStart(undefined, true), node.end);
    group.wrap(cast, `${name}(`, `)${filter}`);
  } else if (hasBrackets && argument.length === 1) {
    replaceNode(group, node, name, keep(node), filter);
  } else {
    const target = exit.empty ? node : value;
    const call = overflows(target, value, name, style)
      ? onOwnLine(argument, indentationOf(target), style)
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
  const indentation = indentationOf(parent);
  const { character } = parent.getSourceFile().getLineAndCharacterOfPosition(parent.getStart());
  const length = `${indentation}return ${maker}()${style.semicolon}`.length + value.getWidth();
  const isHugged = ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value);
  return !isHugged && character === indentation.length && length > style.width;
}

function onOwnLine(argument: Part[], indentation: string, style: FileStyle): Part[] {
  const comma = style.trailingComma ? ',' : '';
  return [`\n${indentation}${style.indent}`, ...argument, `${comma}\n${indentation}`];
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
