import { memoizeWeakly, type Semantics, syntax, ts } from '@turnout/analysis';
import { TypeWriter } from '@turnout/analysis/edit/type-text';
import { mayBeOperation } from '@turnout/analysis/libraries/registry';
import { usesOf } from '@turnout/analysis/references/variables';
import { isTypeReference } from '@turnout/analysis/types/shapes';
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
export function widenNarrowed(translation: Translation, { node, owner }: syntax.Member): boolean {
  const { project, file } = translation;
  const { sema, source } = file;
  if (
    !syntax.callOf(node) ||
    syntax.isInJavaScript(source) ||
    !guardedIn(source).has(nameOf(owner))
  )
    return false;
  const sides = [VALUE, ERROR].filter((side) => looksAtSide(owner, side, sema));
  if (!sides.length) return false;

  const type = sema.typeOf(owner);
  const variant = oldResultAt(type, sema)?.variant;
  const [present, absent] = variant === 'success' ? [VALUE, ERROR] : [ERROR, VALUE];
  if (!variant || !isTypeReference(type) || !sides.includes(absent)) return false;
  const payloads = sema.typeArgumentsOf(type).slice(0, 2);
  const types = new TypeWriter(project, sema, owner);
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
  const tested = syntax.nodesOf(source).flatMap((node): readonly ts.Node[] => {
    if (syntax.isOperation(node, ts.SyntaxKind.InstanceOfKeyword)) return [node.left];
    const member = syntax.asMember(node);
    if (member) return mayBeOperation(member.key.text, 'check') ? [member.owner] : [];
    return ts.isCallExpression(node) && /(Ok|Err)$/.test(syntax.calleeName(node))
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
function looksAtSide(result: ts.Node, side: Side, sema: Semantics): boolean {
  const follow = (next: ts.Node): boolean => looksAtSide(next, side, sema);
  const { parent } = syntax.withWrappers(result);
  if (ts.isAwaitExpression(parent)) return follow(parent);
  if (ts.isVariableDeclaration(parent)) {
    const { name, type } = parent;
    return !type && ts.isIdentifier(name) && laterUses(name, parent, sema).some(follow);
  }
  const member = syntax.memberOn(result);
  if (!member) return false;
  const { text } = member.key;
  const call = syntax.callOf(member.node);
  if (!call) return text === side.field && looksInto(member.node, sema);
  if (text === side.unwrap) return looksInto(call, sema);

  const isTaken = text === 'match' || side.takenBy.test(text);
  const callback = isTaken ? call.arguments[text === 'match' ? side.position : 0] : undefined;
  const [parameter] = callback && syntax.isCallable(callback) ? callback.parameters : [];
  return (
    (parameter !== undefined && isLookedInto(parameter, sema)) ||
    (side.keptBy.test(text) && follow(call))
  );
}

function looksInto(payload: ts.Node, sema: Semantics): boolean {
  const outer = syntax.withWrappers(payload);
  const { parent } = outer;
  if (ts.isVariableDeclaration(parent)) return isLookedInto(parent, sema);
  const takesApart =
    syntax.isAccess(parent) ||
    ts.isCallExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isForOfStatement(parent);
  return takesApart && parent.expression === outer;
}

function isLookedInto(
  holder: ts.VariableDeclaration | ts.ParameterDeclaration,
  sema: Semantics,
): boolean {
  const { name, type } = holder;
  if (type) return false;
  return (
    !ts.isIdentifier(name) || laterUses(name, holder, sema).some((use) => looksInto(use, sema))
  );
}

/** Only going forward, the search cannot run in a circle. */
function laterUses(name: ts.Identifier, { end }: ts.Node, sema: Semantics): ts.Node[] {
  return usesOf(name, sema).filter((use) => use.end > end);
}
