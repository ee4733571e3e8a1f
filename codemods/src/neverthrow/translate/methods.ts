import { type Semantics, syntax, ts } from '@turnout/analysis';
import { commentTextOf } from '@turnout/analysis/edit/comments';
import { replaceText } from '@turnout/analysis/edit/lists';
import { keep, span } from '@turnout/analysis/edit/parts';
import { isEffectFree, isHarmlessCallback } from '@turnout/analysis/flow/operations';
import { returnsThenable } from '@turnout/analysis/types/promises';
import { isUntyped, unionMembers } from '@turnout/analysis/types/shapes';
import { compat, OLD_METHODS } from '../api.js';
import { isDeclaredByNeverthrow, oldResultAt } from '../library.js';
import { reliesOnContext } from './context.js';
import type { Translation } from './translation.js';
import { moveTypeArguments } from './type-arguments.js';

const TAKES_TYPE_ARGUMENTS = /^(map|mapErr|andThen|orElse|andThrough|match|unwrapOr)$/;

/**
 * Translates the use of a method, and says whether it was one of neverthrow's. `namesakes` are the
 * old method names that something else declares too; for the others the checker is not needed.
 */
export function translateMethod(
  translation: Translation,
  member: syntax.Member,
  namesakes: ReadonlySet<string>,
): boolean {
  const name = member.key.text;
  const call = syntax.callOf(member.node);
  const { sema } = translation.file;
  if (!OLD_METHODS.has(name)) {
    if (name === 'andThrough' && call && needsOldSignature(call, sema)) {
      if (oldResultAt(member.owner, sema)?.kind !== 'async-result') return false;
      callAsFunction(translation, member, call);
      return true;
    }
    const isGeneric = call?.typeArguments && TAKES_TYPE_ARGUMENTS.test(name);
    if (!isGeneric || !oldResultAt(member.owner, sema)) return false;
    moveTypeArguments(translation, call, name);
    return true;
  }

  if (namesakes.has(name)) {
    const receiver = sema.typeOf(member.owner).getNonNullableType();
    const owners = unionMembers(receiver).map((each) =>
      isDeclaredByNeverthrow(sema.checker.getApparentType(each).getProperty(name)),
    );
    if (!isUntyped(receiver) && !owners.includes(true)) return false;
    if (owners.includes(false)) {
      translation.block(member.key, `cannot tell whose method this is: ${name}`);
      return true;
    }
  }
  translateOldMethod(translation, member, call);
  return true;
}

function translateOldMethod(
  translation: Translation,
  member: syntax.Member,
  call: ts.CallExpression | undefined,
): void {
  const name = member.key.text;
  const rename = (to = OLD_METHODS.get(name) ?? name): void =>
    translation.edit(({ group }) => replaceText(group, member.key, to));
  if (name === 'safeUnwrap') return removeSafeUnwrap(translation, member, call);
  if (name === 'asyncAndThen' && call && needsOldSignature(call, translation.file.sema)) {
    return callAsFunction(translation, member, call);
  }
  if (call) moveTypeArguments(translation, call, name);

  if (name === 'andTee' || name === 'orTee' || name === 'asyncAndThrough') {
    const [callback] = call?.arguments ?? [];
    if (!callback || ts.isSpreadElement(callback)) {
      return translation.block(member.key, `uses a method that needs a helper as a value: ${name}`);
    }
    const helper =
      name === 'asyncAndThrough' ? 'keepValue' : helperOfTee(translation, member, callback);
    if (helper) {
      translation.edit((writer) =>
        writer.group.wrap(callback, `${writer.name(compat(helper), callback)}(`, ')'),
      );
    }
  } else if (name.startsWith('_unsafe') && call?.arguments.length) {
    dropConfig(translation, call);
  }
  rename();
}

function needsOldSignature(call: ts.CallExpression, sema: Semantics): boolean {
  return !ts.isOptionalChain(call) && !call.typeArguments && reliesOnContext(call, sema);
}

/** `r.asyncAndThen(f)` becomes `asyncAndThen(r, f)`, and likewise for `andThrough`. */
function callAsFunction(
  translation: Translation,
  member: syntax.Member,
  call: ts.CallExpression,
): void {
  const between = span(call, member.owner.end, call.arguments.pos);
  const comments = commentTextOf(between);
  const gap = /^\s/.test(between.source.text.charAt(between.end)) ? '' : ' ';
  translation.edit((writer) => {
    const helper = writer.name(compat(member.key.text), call);
    const head = span(call, call.getStart(), between.end);
    writer.group.replace(head, `${helper}(`, keep(member.owner), `,${gap}${comments}`);
  });
}

/** A tee swallows what its callback throws, and `tap` does not. */
function helperOfTee(
  { file, reviews }: Translation,
  member: syntax.Member,
  callback: ts.Expression,
): string | undefined {
  if (isHarmlessCallback(syntax.skipParentheses(callback), file.sema)) return undefined;
  const receiver = oldResultAt(member.owner, file.sema);
  if (receiver && !receiver.mixed)
    return receiver.kind === 'result' ? 'ignoreThrow' : 'ignoreRejection';
  if (receiver?.kind === 'result' && ts.isOptionalChain(member.node)) return 'ignoreThrow';
  if (returnsThenable(callback, file.sema) !== 'no') {
    reviews.push({
      site: member.key,
      reason: 'a rejection of this callback is now ignored on a plain Result too',
    });
  }
  return 'ignoreRejection';
}

/** `yield* r.safeUnwrap()` is `yield* r`. */
function removeSafeUnwrap(
  translation: Translation,
  member: syntax.Member,
  call: ts.CallExpression | undefined,
): void {
  const user = call && syntax.withWrappers(call).parent;
  const isDelegated = user && ts.isYieldExpression(user) && user.asteriskToken;
  if (!call || !isDelegated || ts.isOptionalChain(call)) {
    return translation.block(member.key, 'uses safeUnwrap outside yield*');
  }
  const rest = span(call, member.owner.end, call.end);
  const comments = commentTextOf(rest);
  translation.edit(({ group }) => group.replace(rest, comments && ` ${comments}`));
}

/** An UnwrapError always has a stack, so `{ withStackTrace: true }` has nothing left to ask for. */
function dropConfig(translation: Translation, call: ts.CallExpression): void {
  const { sema } = translation.file;
  const isInert = (argument: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(argument) && isEffectFree(argument, sema);
  if (!call.arguments.every(isInert)) {
    return translation.block(call, 'passes computed options to an unwrap');
  }
  const options = span(call, call.arguments.pos, call.end - 1);
  const comments = commentTextOf(options);
  translation.edit(({ group }) => group.replace(options, comments));
}
