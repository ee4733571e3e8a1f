import { syntax, ts } from '@turnout/analysis';
import { commentTextOf } from '@turnout/analysis/edit/comments';
import { appendMember } from '@turnout/analysis/edit/fragments';
import { span } from '@turnout/analysis/edit/parts';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { usesOf } from '@turnout/analysis/references/variables';
import { compat, COMPAT, core, EXPORTS, STATICS, type Target } from '../api.js';
import { isHandedOn } from '../bindings/commonjs.js';
import type { Reference } from '../bindings/references.js';
import { oldResultAt } from '../library.js';
import { fitConstructor } from './constructors.js';
import { reliesOnContext } from './context.js';
import { targetOfCall } from './functions.js';
import type { Translation } from './translation.js';

/** `Ok`, `Err`, `ResultAsync` or `Result` as a value. */
export function translateClass(
  translation: Translation,
  reference: Reference,
  follow: (copy: Reference) => void,
): void {
  const { node, offer } = reference;
  const { parent } = syntax.withWrappers(node);
  const isAsync = offer.name === 'ResultAsync';
  const isOwner = isAsync || offer.name === 'Result';
  const owner = core(isAsync ? 'AsyncResult' : 'Result');
  const taker = syntax.callTaking(node);
  const takerName = (taker && syntax.calleeName(taker)) ?? '';
  const retarget = (target: Target): void =>
    translation.edit((writer) => writer.retarget(reference, target));

  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    translateDestructuring(translation, reference, parent.name);
  } else if (isOwner && isLocalConstant(parent) && ts.isIdentifier(parent.name)) {
    retarget(owner);
    for (const use of usesOf(parent.name, translation.file.sema)) {
      follow({ ...reference, node: use, element: undefined, isCopy: true });
    }
  } else if (isOwner && isHandedOn(node)) {
    retarget(owner);
  } else if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
    translation.block(node, `extends a class of neverthrow: ${offer.name}`);
  } else if (hostHas('patchingCall', takerName)) {
    translation.block(node, 'patches neverthrow', 'imports');
  } else if (offer.name === 'Result') {
    translation.block(node, 'uses an object of neverthrow as a value: Result');
  } else if (ts.isNewExpression(parent) && parent.expression === syntax.withWrappers(node)) {
    translateNew(translation, reference, parent);
  } else if (syntax.isOperation(parent, ts.SyntaxKind.InstanceOfKeyword) && parent.right === node) {
    if (isAsync) retarget(owner);
    else translateInstanceOf(translation, reference, parent);
  } else if (!isAsync) {
    retarget(compat(`${offer.name}Class`));
  } else if (hostHas('instanceCall', takerName)) {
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
    (argument !== undefined && ts.isNewExpression(argument) && !argument.typeArguments) ||
    reliesOnContext(creation, translation.file.sema);
  const lift =
    creation.typeArguments || inferredFromContext
      ? compat('fromResultPromise')
      : core('AsyncResult', 'from');
  const target = name === 'ResultAsync' ? lift : core(name.toLowerCase());
  if (name !== 'ResultAsync') fitConstructor(translation, creation, target.root);

  translation.edit((writer) => {
    const keyword = span(creation, creation.getStart(), creation.expression.getStart());
    const comments = commentTextOf(keyword);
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
  const tested = oldResultAt(test.left, translation.file.sema);
  const rest = span(test, test.left.end, test.end);
  const hasMethod =
    tested?.kind === 'result' &&
    !tested.mixed &&
    translation.file.program.getCompilerOptions().strict === true &&
    !ts.isElementAccessExpression(test.left) &&
    !commentTextOf(rest);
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

function isLocalConstant(node: ts.Node): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) &&
    !syntax.hasModifier(node, ts.ModifierFlags.Export) &&
    (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Let) === 0
  );
}
