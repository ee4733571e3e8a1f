import { ts } from '@turnout/analysis';
import { span } from '../../engine/parts.js';
import { appendMember } from '../../syntax/brackets.js';
import { compat, core, COMPAT, EXPORTS, STATICS, type Target } from '../api.js';
import { replaceText } from '../bindings/list-edits.js';
import type { Reference } from '../bindings/references.js';
import { oldResultAt } from '../library.js';
import {
  calledName,
  callOf,
  callTaking,
  commentsIn,
  isOperation,
  type Member,
  memberOn,
  withWrappers,
} from '../syntax.js';
import { fitConstructor, fitVariantType } from './constructors.js';
import { targetOfCall } from './functions.js';
import type { Translation, Writer } from './translation.js';

const TAKES_CLASS = /instance_?of|^any$|^isA$/i;
const PATCHES =
  /^(spyOn|stub|spy|replace|replaceProperty|method|assign|defineProperty|defineProperties)$/;

/** Translates one use of an export of neverthrow. */
export function translateReference(translation: Translation, reference: Reference): void {
  const { node, offer } = reference;
  const target = EXPORTS.get(offer.name);
  // The edits of a barrel cover its export lists.
  if (!target || ts.isExportSpecifier(node.parent)) return;
  const isVariant = offer.name === 'Ok' || offer.name === 'Err';
  const isOwner = offer.name === 'Result' || offer.name === 'ResultAsync';
  const member = memberOn(node);

  if (!isVariant && !isOwner) translateFunction(translation, reference, offer.name);
  else if (member) translateStatic(translation, reference, member);
  else if (!namesType(node)) translateClass(translation, reference);
  else if (isVariant) fitVariantType(translation, reference);
  else translation.edit((writer) => writer.retarget(reference, target));
}

function translateFunction(
  translation: Translation,
  reference: Reference,
  name: string,
  member?: Member,
): void {
  const callee = member?.node ?? reference.node;
  const usual = STATICS.get(name) ?? EXPORTS.get(name);
  if (!usual) return;
  if (isAssigned(callee)) return translation.block(callee, 'patches neverthrow', 'project');
  const call = callOf(callee);
  const target = targetOfCall(translation, usual, callee, call);
  if (call && /^(ok|err)(Async)?$/.test(name)) fitConstructor(translation, call, name);

  translation.edit((writer) => {
    if (!member) return writer.retarget(reference, target, target.member && `.${target.member}`);
    if (target.member === undefined) return replaceWhole(writer, reference, member, target);
    writer.retarget(reference, target);
    replaceText(writer.group, member.key, target.member);
  });
}

function replaceWhole(writer: Writer, reference: Reference, member: Member, target: Target): void {
  const { text } = member.node.getSourceFile();
  writer.retarget(reference, target);
  const comments = commentsIn(text.slice(member.owner.end, member.key.getStart()));
  writer.group.replace(
    span(member.node, member.owner.end, member.node.end),
    comments && ` ${comments}`,
  );
}

function translateStatic(translation: Translation, reference: Reference, member: Member): void {
  const name = `${reference.offer.name}.${member.key.text}`;
  if (STATICS.has(name)) return translateFunction(translation, reference, name, member);
  if (member.key.text !== 'prototype') {
    return translation.block(member.node, `uses an unknown member of neverthrow: ${name}`);
  }
  // A method that is added only matters to the files that call it, and these stay for that reason.
  const added = memberOn(member.node);
  const isNew = added && isAssigned(added.node) && !isDeclaredMethod(translation, reference, added);
  translation.block(member.node, 'patches neverthrow', isNew ? 'file' : 'project');
}

function isDeclaredMethod({ file }: Translation, reference: Reference, { key }: Member): boolean {
  const { checker } = file;
  const instance = checker
    .getTypeAtLocation(reference.node)
    .getConstructSignatures()[0]
    ?.getReturnType();
  const declarations = instance?.getProperty(key.text)?.declarations;
  return !instance || (declarations?.some(ts.isMethodDeclaration) ?? false);
}

/** `Ok`, `Err`, `ResultAsync` or `Result` as a value. */
function translateClass(translation: Translation, reference: Reference): void {
  const { node, offer } = reference;
  const { parent } = withWrappers(node);
  const isAsync = offer.name === 'ResultAsync';
  const taker = callTaking(node);
  const takerName = (taker && calledName(taker)) ?? '';
  const retarget = (target: Target): void =>
    translation.edit((writer) => writer.retarget(reference, target));

  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    translateDestructuring(translation, reference, parent.name);
  } else if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
    translation.block(node, `extends a class of neverthrow: ${offer.name}`);
  } else if (PATCHES.test(takerName)) {
    translation.block(node, 'patches neverthrow', 'imports');
  } else if (offer.name === 'Result') {
    translation.block(node, 'uses an object of neverthrow as a value: Result');
  } else if (ts.isNewExpression(parent) && parent.expression === withWrappers(node)) {
    translateNew(translation, reference, parent);
  } else if (isOperation(parent, ts.SyntaxKind.InstanceOfKeyword) && parent.right === node) {
    if (isAsync) retarget(core('AsyncResult'));
    else translateInstanceOf(translation, reference, parent);
  } else if (!isAsync) {
    retarget(compat(`${offer.name}Class`));
  } else if (TAKES_CLASS.test(takerName)) {
    retarget(compat('AsyncResultClass'));
  } else {
    translation.block(node, 'uses an object of neverthrow as a value: ResultAsync');
  }
}

function translateNew(
  translation: Translation,
  reference: Reference,
  creation: ts.NewExpression,
): void {
  const { name } = reference.offer;
  const [argument] = creation.arguments ?? [];
  const inferredFromContext =
    argument !== undefined && ts.isNewExpression(argument) && !argument.typeArguments;
  const lift =
    creation.typeArguments || inferredFromContext
      ? compat('fromResultPromise')
      : core('AsyncResult', 'from');
  const target = name === 'ResultAsync' ? lift : core(name.toLowerCase());
  if (name !== 'ResultAsync') fitConstructor(translation, creation, target.root);

  translation.edit((writer) => {
    const keyword = span(creation, creation.getStart(), creation.expression.getStart());
    const comments = commentsIn(keyword.source.text.slice(keyword.start, keyword.end));
    writer.group.replace(keyword);
    writer.retarget(reference, target, (target.member ? `.${target.member}` : '') + comments);
    if (!creation.arguments) writer.group.replace(span(creation, creation.end), '()');
  });
}

function translateInstanceOf(
  translation: Translation,
  reference: Reference,
  test: ts.BinaryExpression,
): void {
  const { name } = reference.offer;
  const tested = oldResultAt(test.left, translation.file.checker);
  const rest = span(test, test.left.end, test.end);
  const hasMethod =
    tested?.kind === 'result' &&
    !tested.mixed &&
    translation.file.program.getCompilerOptions().strict === true &&
    !ts.isElementAccessExpression(test.left) &&
    !commentsIn(rest.source.text.slice(rest.start, rest.end));
  translation.edit((writer) => {
    if (!hasMethod) return writer.retarget(reference, compat(`${name}Class`));
    appendMember(writer.group, test.left, `.is${name}()`);
    writer.group.replace(rest);
  });
}

/** `const { combine } = Result`. The calls are out of sight, so only exact equivalents will do. */
function translateDestructuring(
  translation: Translation,
  reference: Reference,
  pattern: ts.ObjectBindingPattern,
): void {
  const owner = EXPORTS.get(reference.offer.name);
  for (const element of pattern.elements) {
    const key = element.propertyName ?? element.name;
    const name = ts.isIdentifier(key) && !element.dotDotDotToken ? key.text : '';
    const target = STATICS.get(`${reference.offer.name}.${name}`);
    const exact = target && targetOfCall(translation, target, key, undefined);
    if (!exact?.member || exact.from === COMPAT) {
      translation.block(element, `destructures a function that needs a helper: ${key.getText()}`);
      continue;
    }
    const text = element.propertyName ? exact.member : `${exact.member}: ${name}`;
    translation.edit(({ group }) => group.replace(key, text));
  }
  if (owner) translation.edit((writer) => writer.retarget(reference, owner));
}

function isAssigned(node: ts.Node): boolean {
  const outer = withWrappers(node);
  return isOperation(outer.parent, ts.SyntaxKind.EqualsToken) && outer.parent.left === outer;
}

/** Whether the name is used as a type, and not as a value (as it is after `typeof`). */
function namesType(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isImportTypeNode(parent)) return !parent.isTypeOf;
  return ts.isTypeReferenceNode(parent);
}
