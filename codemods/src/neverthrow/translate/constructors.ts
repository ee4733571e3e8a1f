import { type Semantics, syntax, ts } from '@turnout/analysis';
import { span } from '@turnout/analysis/edit/parts';
import { usesOf } from '@turnout/analysis/references/variables';
import { compat, core } from '../api.js';
import type { Reference } from '../bindings/references.js';
import { oldResultAt } from '../library.js';
import type { Translation } from './translation.js';
import { isDispensable, keepOnlyTypeArgument } from './type-arguments.js';

const READS_VALUE = /^(value|map|match|_unsafeUnwrap|(and|async)[A-Z]\w+)$/;
const READS_ERROR = /^(error|mapErr|match|_unsafeUnwrapErr|or[A-Z]\w+)$/;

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
    if (kept && dropped && !needsBoth) keepOnlyTypeArgument(writer.group, type, kept);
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

  const { sema } = translation.file;
  const [argument] = creation.arguments ?? [];
  if (creation.arguments && !argument) {
    translation.edit(({ group }) => group.replace(span(creation, creation.end - 1), 'undefined'));
  }
  if (!error) {
    if (isOk) return;
    // A lone type argument is the value's; the error takes the default of the overload that fits.
    const isText =
      isSync && argument && sema.isAssignable(sema.typeOf(argument), sema.checker.getStringType());
    translation.edit(({ group }) =>
      group.replace(span(value, value.end), isText ? ', string' : ', unknown'),
    );
  } else if (isSync && needsVariant(creation, field, sema)) {
    translation.edit(({ group }) => keepOnlyTypeArgument(group, creation, isOk ? value : error));
  }
}

function needsVariant(creation: Creation, field: string, sema: Semantics): boolean {
  const { parent } = syntax.withWrappers(creation);
  const expected = hasWrittenContext(creation, sema) && sema.contextualTypeOf(creation);
  if (expected && oldResultAt(expected, sema)?.variant) return true;
  const members = ts.isVariableDeclaration(parent)
    ? membersTaken(parent, sema)
    : new Set([syntax.memberOn(creation)?.key.text]);
  return readsUnguarded(members, field);
}

/** Whether the type that is expected of an expression is one that somebody wrote. */
function hasWrittenContext(expression: ts.Node, sema: Semantics): boolean {
  const { parent } = expression;
  const returner = syntax.functionReturning(expression);
  if (returner) return returner.type !== undefined;
  if (ts.isCallOrNewExpression(parent)) {
    return !sema.calleeOf(parent)?.typeParameters;
  }
  const isPart = ts.isExpression(parent) || ts.isObjectLiteralElement(parent);
  return !isPart || hasWrittenContext(parent, sema);
}

/** `const r: Result<T, E> = ok(1)` narrows `r` to `Ok<T>`, on which `mapErr` would see `never`. */
function widenIfNeeded(translation: Translation, creation: Creation, field: string): void {
  const { parent } = creation;
  const isAssigned =
    syntax.isOperation(parent, ts.SyntaxKind.EqualsToken) && ts.isIdentifier(parent.left);
  if (!isAssigned && !(ts.isVariableDeclaration(parent) && parent.type)) return;
  const { sema } = translation.file;
  const variable = isAssigned ? sema.symbolOf(parent.left)?.valueDeclaration : parent;
  if (!variable || !ts.isVariableDeclaration(variable) || !variable.type) return;
  const declared = oldResultAt(sema.typeOf(variable.type), sema);
  if (!declared || declared.variant) return;

  const isNeeded = usesOfVariable(variable, sema).some((use) => readsOtherSide(use, field, sema));
  if (!isNeeded || readsUnguarded(membersTaken(variable, sema), field)) return;
  translation.edit((writer) =>
    writer.group.wrap(creation, `${writer.name(compat('asResult'), creation)}(`, ')'),
  );
}

/** Whether a chain from this use looks at the other side, or hands it to an inferred type. */
function readsOtherSide(use: ts.Node, field: string, sema: Semantics): boolean {
  const member = syntax.memberOn(use);
  if (!member) {
    const { parent } = syntax.withWrappers(use);
    const taker = syntax.callTaking(use);
    if (taker) return infersFromResult(taker, sema);
    return ts.isYieldExpression(parent) || (ts.isVariableDeclaration(parent) && !parent.type);
  }
  const call = syntax.callOf(member.node);
  const passesOn = /^(map|mapErr|(and|or|async)[A-Z]\w+)$/.test(member.key.text);
  const otherSide = field === 'value' ? READS_ERROR : READS_VALUE;
  return (
    otherSide.test(member.key.text) ||
    (passesOn && call !== undefined && readsOtherSide(call, field, sema))
  );
}

/** As a call of `<T, E>(result: Result<T, E>) => …` does. */
function infersFromResult(call: ts.CallExpression, sema: Semantics): boolean {
  const declaration = sema.calleeOf(call);
  if (call.typeArguments || !declaration?.typeParameters) return false;
  return declaration.parameters.some((each) => oldResultAt(each, sema));
}

function readsUnguarded(members: ReadonlySet<string | undefined>, field: string): boolean {
  return members.has(field) && !members.has('isOk') && !members.has('isErr');
}

/** The names of the members that the code takes from a variable. */
function membersTaken(variable: ts.VariableDeclaration, sema: Semantics): Set<string | undefined> {
  const { name } = variable;
  if (!ts.isIdentifier(name)) {
    return new Set(
      name.elements.map((each) =>
        ts.isBindingElement(each) ? (each.propertyName ?? each.name).getText() : undefined,
      ),
    );
  }
  return new Set(usesOfVariable(variable, sema).map((use) => syntax.memberOn(use)?.key.text));
}

function usesOfVariable({ name }: ts.VariableDeclaration, sema: Semantics): ts.Identifier[] {
  return ts.isIdentifier(name) ? usesOf(name, sema) : [];
}
