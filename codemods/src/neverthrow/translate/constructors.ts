import { ts } from '@turnout/analysis';
import { identifiersNamed } from '../../engine/edit/names.js';
import { span } from '../../engine/parts.js';
import { variableOf } from '../../syntax/effects.js';
import { compat, core } from '../api.js';
import type { Reference } from '../bindings/references.js';
import { oldResultAt } from '../library.js';
import { isOperation, memberOn, withWrappers } from '../syntax.js';
import type { Translation } from './translation.js';
import { isDispensable, keepTypeArgument } from './type-arguments.js';

type Creation = ts.CallExpression | ts.NewExpression;

/** `Ok<T, E>` becomes `Ok<T>`, and `Err<T, E>` becomes `Err<E>`. */
export function fitVariantType(translation: Translation, reference: Reference): void {
  const { name } = reference.offer;
  const type = reference.node.parent as ts.NodeWithTypeArguments;
  const [value, error] = type.typeArguments ?? [];
  const [kept, dropped] = name === 'Ok' ? [value, error] : [error, value];
  const needsBoth = dropped !== undefined && !isDispensable(dropped);
  translation.edit((writer) => {
    writer.retarget(reference, needsBoth ? compat(`${name}Class`) : core(name));
    if (kept && dropped && !needsBoth) keepTypeArgument(writer.group, type, kept);
  });
}

/**
 * neverthrow's `Ok` also knows the error type, and its `Err` the value type. Turnout's know their
 * own side only, so a call has to give either that variant or a whole Result, whichever is used.
 */
export function fitConstructor(translation: Translation, creation: Creation, name: string): void {
  const [value, error] = creation.typeArguments ?? [];
  const isOk = name.startsWith('ok');
  const isSync = !name.endsWith('Async');
  const field = isOk ? 'value' : 'error';
  if (!value) return isSync ? widenIfNeeded(translation, creation, field) : undefined;

  const { checker } = translation.file;
  const [argument] = creation.arguments ?? [];
  if (creation.arguments && !argument) {
    translation.edit(({ group }) => group.replace(span(creation, creation.end - 1), 'undefined'));
  }
  if (!error) {
    if (isOk) return;
    // A lone type argument is the value's; the error takes the default of the overload that fits.
    const isText =
      isSync &&
      argument &&
      checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), checker.getStringType());
    translation.edit(({ group }) =>
      group.replace(span(value, value.end), isText ? ', string' : ', unknown'),
    );
  } else if (isSync && needsVariant(creation, field, checker)) {
    translation.edit(({ group }) => keepTypeArgument(group, creation, isOk ? value : error));
  }
}

function needsVariant(creation: Creation, field: string, checker: ts.TypeChecker): boolean {
  const expected = checker.getContextualType(creation);
  const { parent } = withWrappers(creation);
  const isInferred =
    ts.isCallExpression(parent) &&
    checker.getResolvedSignature(parent)?.declaration?.typeParameters;
  if (expected && !isInferred && oldResultAt(expected, checker)?.variant) return true;
  const members = ts.isVariableDeclaration(parent)
    ? membersTaken(parent, checker)
    : new Set([memberOn(creation)?.key.text]);
  return readsUnguarded(members, field);
}

/** `const r: Result<T, E> = ok(1)` narrows `r` to `Ok<T>`, on which `mapErr` would see `never`. */
function widenIfNeeded(translation: Translation, creation: Creation, field: string): void {
  const { parent } = creation;
  const isAssigned = isOperation(parent, ts.SyntaxKind.EqualsToken) && ts.isIdentifier(parent.left);
  if (!isAssigned && !(ts.isVariableDeclaration(parent) && parent.type)) return;
  const { checker } = translation.file;
  const variable = isAssigned ? checker.getSymbolAtLocation(parent.left)?.valueDeclaration : parent;
  if (!variable || !ts.isVariableDeclaration(variable) || !variable.type) return;
  const declared = oldResultAt(checker.getTypeFromTypeNode(variable.type), checker);
  if (!declared || declared.variant) return;

  const members = membersTaken(variable, checker);
  const harmless = [
    undefined,
    field,
    'isOk',
    'isErr',
    'unwrapOr',
    field === 'value' ? '_unsafeUnwrap' : '_unsafeUnwrapErr',
  ];
  if (readsUnguarded(members, field) || [...members].every((each) => harmless.includes(each)))
    return;
  translation.edit((writer) =>
    writer.group.wrap(creation, `${writer.name(compat('asResult'), creation)}(`, ')'),
  );
}

function readsUnguarded(members: ReadonlySet<string | undefined>, field: string): boolean {
  return members.has(field) && !members.has('isOk') && !members.has('isErr');
}

/** The names of the members that the code takes from a variable; `yield*` counts as one. */
function membersTaken(
  variable: ts.VariableDeclaration,
  checker: ts.TypeChecker,
): Set<string | undefined> {
  const { name } = variable;
  if (!ts.isIdentifier(name)) {
    return new Set(
      name.elements.map((each) =>
        ts.isBindingElement(each) ? (each.propertyName ?? each.name).getText() : undefined,
      ),
    );
  }
  const symbol = checker.getSymbolAtLocation(name);
  const scope = ts.findAncestor(variable, ts.isFunctionLike) ?? variable.getSourceFile();
  return new Set(
    identifiersNamed(name.text, scope)
      .filter((use) => variableOf(use, checker) === symbol)
      .map((use) => (ts.isYieldExpression(use.parent) ? 'yield*' : memberOn(use)?.key.text)),
  );
}
