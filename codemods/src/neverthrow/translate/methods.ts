import { ts, unionMembers } from '@turnout/analysis';
import { keep, span } from '../../engine/parts.js';
import { skipBrackets, skipWrappers } from '../../syntax/brackets.js';
import { isEffectFree, variableOf } from '../../syntax/effects.js';
import { isAsync, isFunctionWithBody } from '../../syntax/functions.js';
import { compat, OLD_METHODS } from '../api.js';
import { replaceText } from '../bindings/list-edits.js';
import { isDeclaredByNeverthrow, oldResultAt } from '../library.js';
import { callOf, commentsIn, isOperation, type Member, withWrappers } from '../syntax.js';
import { isUntyped } from '../../syntax/types.js';
import { reliesOnContext } from './context.js';
import { mayReturnPromise } from './functions.js';
import type { Translation } from './translation.js';
import { moveTypeArguments } from './type-arguments.js';

const TAKES_TYPE_ARGUMENTS = new Set([
  'map',
  'mapErr',
  'andThen',
  'orElse',
  'andThrough',
  'match',
  'unwrapOr',
]);

/**
 * Translates the use of a method, and says whether it was one of neverthrow's. `namesakes` are the
 * old method names that something else declares too; for the others the checker is not needed.
 */
export function translateMethod(
  translation: Translation,
  member: Member,
  namesakes: ReadonlySet<string>,
): boolean {
  const name = member.key.text;
  const call = callOf(member.node);
  const { checker } = translation.file;
  if (!OLD_METHODS.has(name)) {
    if (name === 'andThrough' && call && needsOldSignature(call, checker)) {
      if (oldResultAt(member.owner, checker)?.kind !== 'async-result') return false;
      callAsFunction(translation, member, call);
      return true;
    }
    const isGeneric = call?.typeArguments && TAKES_TYPE_ARGUMENTS.has(name);
    if (!isGeneric || !oldResultAt(member.owner, checker)) return false;
    moveTypeArguments(translation, call, name);
    return true;
  }

  if (namesakes.has(name)) {
    const receiver = checker.getNonNullableType(checker.getTypeAtLocation(member.owner));
    const owners = unionMembers(receiver).map((each) =>
      isDeclaredByNeverthrow(checker.getApparentType(each).getProperty(name)),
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
  member: Member,
  call: ts.CallExpression | undefined,
): void {
  const name = member.key.text;
  const rename = (to = OLD_METHODS.get(name) ?? name): void =>
    translation.edit(({ group }) => replaceText(group, member.key, to));
  if (name === 'safeUnwrap') return removeSafeUnwrap(translation, member, call);
  if (name === 'asyncAndThen' && call && needsOldSignature(call, translation.file.checker)) {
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

function needsOldSignature(call: ts.CallExpression, checker: ts.TypeChecker): boolean {
  return !ts.isOptionalChain(call) && !call.typeArguments && reliesOnContext(call, checker);
}

/** `r.asyncAndThen(f)` becomes `asyncAndThen(r, f)`, and likewise for `andThrough`. */
function callAsFunction(translation: Translation, member: Member, call: ts.CallExpression): void {
  const between = span(call, member.owner.end, call.arguments.pos);
  const comments = commentsIn(between.source.text.slice(between.start, between.end));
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
  member: Member,
  callback: ts.Expression,
): string | undefined {
  if (cannotFail(skipBrackets(callback), file.checker)) return undefined;
  const receiver = oldResultAt(member.owner, file.checker);
  if (receiver && !receiver.mixed)
    return receiver.kind === 'result' ? 'ignoreThrow' : 'ignoreRejection';
  if (receiver?.kind === 'result' && ts.isOptionalChain(member.node)) return 'ignoreThrow';
  if (mayReturnPromise(callback, file.checker)) {
    reviews.push({
      site: member.key,
      reason: 'a rejection of this callback is now ignored on a plain Result too',
    });
  }
  return 'ignoreRejection';
}

function cannotFail(fn: ts.Expression, checker: ts.TypeChecker): boolean {
  const isConsole = (callee: ts.Expression): boolean =>
    /^console\.(log|info|warn|error|debug)$/.test(callee.getText()) &&
    ts.isPropertyAccessExpression(callee) &&
    checker
      .getSymbolAtLocation(callee.expression)
      ?.declarations?.every((each) => each.getSourceFile().isDeclarationFile) === true;
  const isSafe = (expression: ts.Expression): boolean => {
    const node = skipWrappers(expression);
    if (ts.isCallExpression(node)) {
      return (
        isConsole(node.expression) && node.arguments.every((each) => isEffectFree(each, checker))
      );
    }
    if (!isOperation(node, ts.SyntaxKind.EqualsToken)) return isEffectFree(expression, checker);
    const variable = ts.isIdentifier(node.left) && variableOf(node.left, checker)?.valueDeclaration;
    const isLet = variable && ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Let;
    return Boolean(isLet) && isEffectFree(node.left, checker) && isSafe(node.right);
  };
  if (!isFunctionWithBody(fn)) return isConsole(fn);
  if (isAsync(fn) || fn.parameters.some((each) => !ts.isIdentifier(each.name) || each.initializer))
    return false;
  // What it returns is awaited on an AsyncResult, and could be a promise that rejects.
  if (!ts.isBlock(fn.body)) return ts.isCallExpression(fn.body) && isSafe(fn.body);
  return fn.body.statements.every(
    (each) => ts.isExpressionStatement(each) && isSafe(each.expression),
  );
}

/** `yield* r.safeUnwrap()` is `yield* r`. */
function removeSafeUnwrap(
  translation: Translation,
  member: Member,
  call: ts.CallExpression | undefined,
): void {
  const user = call && withWrappers(call).parent;
  if (
    !call ||
    !user ||
    !ts.isYieldExpression(user) ||
    !user.asteriskToken ||
    ts.isOptionalChain(call)
  ) {
    return translation.block(member.key, 'uses safeUnwrap outside yield*');
  }
  const rest = span(call, member.owner.end, call.end);
  const comments = commentsIn(rest.source.text.slice(rest.start, rest.end));
  translation.edit(({ group }) => group.replace(rest, comments && ` ${comments}`));
}

/** An UnwrapError always has a stack, so `{ withStackTrace: true }` has nothing left to ask for. */
function dropConfig(translation: Translation, call: ts.CallExpression): void {
  const { checker } = translation.file;
  const isInert = (argument: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(argument) && isEffectFree(argument, checker);
  if (!call.arguments.every(isInert)) {
    return translation.block(call, 'passes computed options to an unwrap');
  }
  const options = span(call, call.arguments.pos, call.end - 1);
  const comments = commentsIn(options.source.text.slice(options.start, options.end));
  translation.edit(({ group }) => group.replace(options, comments));
}
