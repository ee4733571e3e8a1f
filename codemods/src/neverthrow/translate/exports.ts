import { syntax, ts } from '@turnout/analysis';
import { commentTextOf } from '@turnout/analysis/edit/comments';
import { replaceText } from '@turnout/analysis/edit/lists';
import { span } from '@turnout/analysis/edit/parts';
import { EXPORTS, STATICS, type Target } from '../api.js';
import type { Reference } from '../bindings/references.js';
import { translateClass } from './classes.js';
import { fitConstructor, fitVariantType } from './constructors.js';
import { targetOfCall } from './functions.js';
import type { Translation, Writer } from './translation.js';

/** Translates one use of an export of neverthrow. */
export function translateReference(translation: Translation, reference: Reference): void {
  const { node, offer } = reference;
  const target = EXPORTS.get(offer.name);
  // The edits of a barrel cover its export lists.
  if (!target || (ts.isExportSpecifier(node.parent) && !reference.isCopy)) return;
  const isVariant = offer.name === 'Ok' || offer.name === 'Err';
  const isOwner = offer.name === 'Result' || offer.name === 'ResultAsync';
  const member = syntax.memberOn(node);
  const follow = (copy: Reference): void => translateReference(translation, copy);

  if (!isVariant && !isOwner) translateFunction(translation, reference, offer.name);
  else if (member) translateStatic(translation, reference, member);
  else if (!namesType(node)) translateClass(translation, reference, follow);
  else if (isVariant) fitVariantType(translation, reference);
  else translation.edit((writer) => writer.retarget(reference, target));
}

function translateFunction(
  translation: Translation,
  reference: Reference,
  name: string,
  member?: syntax.Member,
): void {
  const callee = member?.node ?? reference.node;
  const usual = STATICS.get(name) ?? EXPORTS.get(name);
  if (!usual) return;
  if (syntax.isWritten(callee)) return translation.block(callee, 'patches neverthrow', 'project');
  const call = syntax.callOf(callee);
  const target = targetOfCall(translation, usual, callee, call);
  if (call && /^(ok|err)(Async)?$/.test(name)) fitConstructor(translation, call, name);

  translation.edit((writer) => {
    if (!member) return writer.retarget(reference, target, target.member && `.${target.member}`);
    if (target.member === undefined) return replaceWhole(writer, reference, member, target);
    writer.retarget(reference, target);
    replaceText(writer.group, member.key, target.member);
  });
}

function replaceWhole(
  writer: Writer,
  reference: Reference,
  member: syntax.Member,
  target: Target,
): void {
  writer.retarget(reference, target);
  const comments = commentTextOf(member.node, member.owner);
  const call = syntax.callOf(member.node);
  const rest = span(member.node, member.owner.end, member.node.end);
  writer.group.replace(rest, call ? '' : comments);
  if (call && comments) writer.group.replace(span(call, call.arguments.pos), comments);
}

function translateStatic(
  translation: Translation,
  reference: Reference,
  member: syntax.Member,
): void {
  const name = `${reference.offer.name}.${member.key.text}`;
  if (STATICS.has(name)) return translateFunction(translation, reference, name, member);
  if (member.key.text !== 'prototype') {
    return translation.block(member.node, `uses an unknown member of neverthrow: ${name}`);
  }
  // A method that is added only matters to the files that call it, and these stay for that reason.
  const added = syntax.memberOn(member.node);
  // `Object.setPrototypeOf(x, Ok.prototype)` makes an old Result, and changes no other.
  const taker = syntax.callTaking(member.node);
  const onlyInherits =
    taker &&
    /^(create|setPrototypeOf)$/.test(syntax.calleeName(taker)) &&
    syntax.argumentIndexOf(member.node) === Number(syntax.calleeName(taker) !== 'create');
  if (
    onlyInherits ||
    added?.key.text === 'isPrototypeOf' ||
    syntax.equalityAround(member.node as ts.Expression)
  ) {
    return translation.block(member.node, 'uses a prototype of neverthrow');
  }
  const isNew =
    added && syntax.isWritten(added.node) && !isDeclaredMethod(translation, reference, added);
  translation.block(member.node, 'patches neverthrow', isNew ? 'file' : 'project');
}

function isDeclaredMethod(
  { file }: Translation,
  reference: Reference,
  { key }: syntax.Member,
): boolean {
  const { sema } = file;
  const instance = sema.typeOf(reference.node).getConstructSignatures()[0]?.getReturnType();
  const declarations = instance?.getProperty(key.text)?.declarations;
  return !instance || (declarations?.some(ts.isMethodDeclaration) ?? false);
}

/** Whether the name is used as a type, and not as a value (as it is after `typeof`). */
function namesType(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isImportTypeNode(parent)) return !parent.isTypeOf;
  return ts.isTypeReferenceNode(parent);
}
