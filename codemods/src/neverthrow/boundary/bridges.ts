import { syntax, ts } from '@turnout/analysis';
import { commentTextOf } from '@turnout/analysis/edit/comments';
import { asArgument, canTakeMember } from '@turnout/analysis/edit/fragments';
import type { Part } from '@turnout/analysis/edit/group';
import { indentationOf, keep, span } from '@turnout/analysis/edit/parts';
import { Printer } from '@turnout/analysis/edit/printer';
import { isUntyped } from '@turnout/analysis/types/shapes';
import { COMPAT, NEVERTHROW } from '../api.js';
import type { BridgeName } from '../bindings/references.js';
import type { Side } from '../library.js';
import type { Survey } from '../survey.js';
import type { FileWriter } from '../write-file.js';
import type { Crossing, End, Flows } from './flows.js';

/** Both libraries have these, and none of them gives a Result. */
const SHARED_MEMBERS = new Set(['isOk', 'isErr', 'value', 'error', 'unwrapOr', 'match']);

/** A place whose bridge is to be added, turned around or removed. */
export interface BridgeChange {
  readonly expression: ts.Expression;
  readonly existing: ts.CallExpression | undefined;
  readonly needed: BridgeName | undefined;
}

/** The bridges that a file needs, where they differ from those that it has. */
export function bridgeChanges(
  survey: Survey,
  flows: Flows | undefined,
  moves: (source: ts.SourceFile) => boolean,
): BridgeChange[] {
  const { bridges } = survey.references;
  const crossings = new Map(flows?.crossings);
  const existingAt = new Map<ts.Expression, ts.CallExpression>();
  for (const call of bridges.keys()) {
    const expression = call.arguments[0] && syntax.skipParentheses(call.arguments[0]);
    if (!expression) continue;
    existingAt.set(expression, call);
    crossings.set(expression, {
      expression,
      ...untypedEnds(survey, call),
      ...crossings.get(expression),
    });
  }

  return [...crossings.values()].flatMap(({ expression, from, to }) => {
    const existing = existingAt.get(expression);
    const present = existing && bridges.get(existing)?.name;
    const today = from?.side ?? to?.side;
    const after = (end: End | undefined, local: Side | undefined): Side | undefined => {
      const home = end ? end.home : survey.file.source;
      return home && moves(home) ? 'turnout' : (end?.side ?? local);
    };
    const has = after(
      from,
      present ? (present === 'toNeverthrow' ? 'turnout' : 'neverthrow') : today,
    );
    const wants = after(
      to,
      present ? (present === 'toNeverthrow' ? 'neverthrow' : 'turnout') : today,
    );
    const fits = has === wants || (!existing && !to && suitsBoth(expression));
    const needed = fits ? undefined : has === 'turnout' ? 'toNeverthrow' : 'fromNeverthrow';
    return needed === present ? [] : [{ expression, existing, needed }];
  });
}

/** A bridge that someone wrote for code without types has to stay. */
function untypedEnds({ file, references }: Survey, call: ts.CallExpression): Partial<Crossing> {
  const { sema } = file;
  const end: End = { side: 'neverthrow', home: undefined };
  if (references.bridges.get(call)?.name === 'fromNeverthrow') {
    return call.arguments.some((each) => isUntyped(sema.typeOf(each))) ? { from: end } : {};
  }
  const taker = syntax.callTaking(call);
  const callee = taker && sema.typeOf(taker.expression);
  return callee && isUntyped(callee) && !syntax.memberOn(taker.expression) ? { to: end } : {};
}

/** Whether the Result is dropped, or only asked something that both libraries answer alike. */
function suitsBoth(expression: ts.Expression): boolean {
  const { parent } = syntax.withParentheses(expression);
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  return SHARED_MEMBERS.has(syntax.memberOn(expression)?.key.text ?? '');
}

export function writeBridge(
  writer: FileWriter,
  { expression, existing, needed }: BridgeChange,
): void {
  const target = existing ?? withNeedlessParentheses(expression);
  const comments = existing ? commentTextOf(existing, expression) : '';
  const trailing: Part = comments && ` ${comments}`;
  if (needed) {
    const name = writer.importName(COMPAT, needed, target);
    const classes = needed === 'toNeverthrow' ? [classesAt(writer, target)] : [];
    writer.group.replace(target, name, ...argumentList(writer, expression, classes), trailing);
  } else if (canTakeMember(expression) || standsAlone(target)) {
    writer.group.replace(target, keep(expression), trailing);
  } else {
    writer.group.replace(
      target,
      `${syntax.semicolonBefore(target)}(`,
      keep(expression),
      ')',
      trailing,
    );
  }
}

/** The brackets of `(await load()).map(…)`, whose place those of the bridge can take. */
function withNeedlessParentheses(expression: ts.Expression): ts.Expression {
  const { parent } = expression;
  if (!ts.isParenthesizedExpression(parent) || !syntax.memberOn(expression)) return expression;
  const isTight = parent.getWidth() === expression.getWidth() + 2;
  const followsWord = /[\w$]/.test(parent.getSourceFile().text.charAt(parent.getStart() - 1));
  return isTight && !followsWord ? parent : expression;
}

/** Keeps a short call on one line, even one that began a chain, and indents a longer one. */
function argumentList({ group }: FileWriter, expression: ts.Expression, rest: string[]): Part[] {
  const after = rest.map((each) => `, ${each}`).join('');
  const text = expression.getText();
  if (!text.includes('\n') || ts.isFunctionLike(expression)) {
    return ['(', ...asArgument(expression), `${after})`];
  }
  const [, head, gap] = /^([\w$.]+)(\s+)\..*$/.exec(text) ?? [];
  if (head && gap) {
    const cut = expression.getStart() + head.length;
    group.replace(span(expression, cut, cut + gap.length));
    return ['(', keep(expression), `${after})`];
  }
  const printer = new Printer({ source: expression.getSourceFile() }, indentationOf(expression));
  const first = keep(expression, printer.deeper().from(expression));
  return ['(', ...printer.argumentLines([first], ...rest.map((each) => [each])), ')'];
}

function classesAt(writer: FileWriter, at: ts.Node): string {
  const properties = ['Ok', 'Err', 'ResultAsync'].map((name) => {
    const local = writer.importName(NEVERTHROW, name, at);
    return local === name ? name : `${name}: ${local}`;
  });
  return `{ ${properties.join(', ')} }`;
}

/** Whether any expression can stand here without brackets. */
function standsAlone(node: ts.Expression): boolean {
  const { parent } = node;
  const isOperand =
    ts.isExpression(parent) &&
    !ts.isParenthesizedExpression(parent) &&
    !ts.isArrayLiteralExpression(parent);
  return !isOperand || syntax.callTaking(node) === parent || ts.isArrowFunction(parent);
}
