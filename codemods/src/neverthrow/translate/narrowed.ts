import { memoizeWeakly, type Semantics, ts } from '@turnout/analysis';
import { TypeWriter } from '@turnout/analysis/edit/type-text';
import { usesOf } from '@turnout/analysis/references/variables';
import { callOf, isAccess, type Member, memberOn } from '@turnout/analysis/syntax/calls';
import { isFunctionWithBody } from '@turnout/analysis/syntax/functions';
import { isInJavaScript, nodesOf } from '@turnout/analysis/syntax/walk';
import { withWrappers } from '@turnout/analysis/syntax/wrappers';
import { isReference } from '@turnout/analysis/types/shapes';
import { compat } from '../api.js';
import { oldResultAt } from '../library.js';
import type { Translation } from './translation.js';

/** What each of neverthrow's methods does with one side of a Result. */
interface Side {
  readonly field: string;
  readonly unwrap: string;
  /** The position of its callback in `match`. */
  readonly position: number;
  readonly takenBy: RegExp;
  readonly keptBy: RegExp;
}

const VALUE: Side = {
  field: 'value',
  unwrap: '_unsafeUnwrap',
  position: 0,
  takenBy: /^(map|and(Then|Tee|Through)|async(Map|AndThen|AndThrough))$/,
  keptBy: /^(mapErr|orElse|orTee|andTee|andThrough|asyncAndThrough)$/,
};

const ERROR: Side = {
  field: 'error',
  unwrap: '_unsafeUnwrapErr',
  position: 1,
  takenBy: /^(mapErr|orElse|orTee)$/,
  keptBy: /^(map|orTee|and(Then|Tee|Through)|async(Map|AndThen|AndThrough))$/,
};

/**
 * After a guard, neverthrow's `Ok<T, E>` still knows `E`, and Turnout's `Ok<T>` has `never` for it.
 * Where the code goes on to look into the side that was ruled out, it gets the whole type back.
 * Says whether it did.
 */
export function widenNarrowed(translation: Translation, { node, owner }: Member): boolean {
  const { project, file } = translation;
  const { semantics, source } = file;
  if (!callOf(node) || isInJavaScript(source) || !guardedIn(source).has(nameOf(owner)))
    return false;
  const sides = [VALUE, ERROR].filter((side) => looksAtSide(owner, side, semantics));
  if (!sides.length) return false;

  const type = semantics.typeOf(owner);
  const variant = oldResultAt(type, semantics)?.variant;
  const [present, absent] = variant === 'success' ? [VALUE, ERROR] : [ERROR, VALUE];
  if (!variant || !isReference(type) || !sides.includes(absent)) return false;
  const payloads = semantics.typeArgumentsOf(type).slice(0, 2);
  const types = new TypeWriter(project, semantics, owner);
  const texts = payloads.map((payload) => types.write(payload));
  if (!texts[absent.position]) return false;

  translation.edit((writer) => {
    const list = texts.map((text) =>
      text ? writer.type(text) : `typeof ${owner.getText()}.${present.field}`,
    );
    writer.group.wrap(owner, `${writer.name(compat('asResult'), owner)}<${list.join(', ')}>(`, ')');
  });
  return true;
}

/** The names that a guard may narrow. This spares asking the checker about every chain. */
const guardedIn = memoizeWeakly((source: ts.SourceFile): ReadonlySet<string | undefined> => {
  const tested = nodesOf(source).flatMap((node): readonly ts.Node[] => {
    if (ts.isPropertyAccessExpression(node))
      return /^is(Ok|Err)$/.test(node.name.text) ? [node.expression] : [];
    if (ts.isBinaryExpression(node))
      return node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword ? [node.left] : [];
    return ts.isCallExpression(node) && /(Ok|Err)$/.test(nameOf(node.expression) ?? '')
      ? node.arguments
      : [];
  });
  return new Set(tested.flatMap((node) => nameOf(node) ?? []));
});

function nameOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  return ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
}

/** Whether the code that follows from `result` does with this side what `never` does not allow. */
function looksAtSide(result: ts.Node, side: Side, semantics: Semantics): boolean {
  const follow = (next: ts.Node): boolean => looksAtSide(next, side, semantics);
  const { parent } = withWrappers(result);
  if (ts.isAwaitExpression(parent)) return follow(parent);
  if (ts.isVariableDeclaration(parent)) {
    const { name, type } = parent;
    return !type && ts.isIdentifier(name) && laterUses(name, parent, semantics).some(follow);
  }
  const member = memberOn(result);
  if (!member) return false;
  const { text } = member.key;
  const call = callOf(member.node);
  if (!call) return text === side.field && looksInto(member.node, semantics);
  if (text === side.unwrap) return looksInto(call, semantics);

  const isTaken = text === 'match' || side.takenBy.test(text);
  const callback = isTaken ? call.arguments[text === 'match' ? side.position : 0] : undefined;
  const [parameter] = callback && isFunctionWithBody(callback) ? callback.parameters : [];
  return (
    (parameter !== undefined && isLookedInto(parameter, semantics)) ||
    (side.keptBy.test(text) && follow(call))
  );
}

function looksInto(payload: ts.Node, semantics: Semantics): boolean {
  const outer = withWrappers(payload);
  const { parent } = outer;
  if (ts.isVariableDeclaration(parent)) return isLookedInto(parent, semantics);
  const takesApart =
    isAccess(parent) ||
    ts.isCallExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isForOfStatement(parent);
  return takesApart && parent.expression === outer;
}

function isLookedInto(
  holder: ts.VariableDeclaration | ts.ParameterDeclaration,
  semantics: Semantics,
): boolean {
  const { name, type } = holder;
  if (type) return false;
  return (
    !ts.isIdentifier(name) ||
    laterUses(name, holder, semantics).some((use) => looksInto(use, semantics))
  );
}

/** Only going forward, the search cannot run in a circle. */
function laterUses(name: ts.Identifier, { end }: ts.Node, semantics: Semantics): ts.Node[] {
  return usesOf(name, semantics).filter((use) => use.end > end);
}
