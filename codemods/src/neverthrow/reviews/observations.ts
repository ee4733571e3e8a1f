import { lazy, memoizeWeakly, type Semantics, syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { variableAt } from '@turnout/analysis/references/variables';
import {
  isPrimitiveType,
  isTypeReference,
  isUntyped,
  unionMembers,
} from '@turnout/analysis/types/shapes';
import type { Note, Project } from '../../engine/codemod.js';
import { oldResultAt } from '../library.js';
import type { Survey } from '../survey.js';
import { isProbed, namesHandingOn } from './handing-on.js';

const SERIALISED = 'a serialised Result now has an `ok` field';
const PRINTED = 'a Result now prints as Ok(…) or Err(…)';
const IDENTICAL =
  'a method that passes a Result on unchanged now returns the same object, not a copy';
const CHANGED = 'a Result that is changed may now be shared with the one that it came from';
const PROBED = 'a Result now has `ok` and `toJSON`, and an AsyncResult has `catch` and `finally`';
const ITERATED = 'iterating a Result is only meant for yield*';

const REPLACED = "a replacer now gets a Result's JSON, and no longer the Result";
const BY_IDENTITY =
  /^(indexOf|lastIndexOf|includes|has|add|get|set|delete|is|(not)?[sS]trictEqual)$/;
const NEW_MEMBERS = /^(ok|toJSON|catch|finally)$/;
const MOST_DEPTH = 3;

/** Finds code that looks at a Result from the outside: its text, its identity or its members. */
export class Observations {
  private readonly serialisers = lazy(() =>
    namesHandingOn(this.project, (node) => syntax.asMember(node)?.key.text === 'stringify' && node),
  );
  private readonly printers = lazy(() => namesHandingOn(this.project, printingIn));

  private readonly probers = lazy(() =>
    namesHandingOn(this.project, (node) => isProbed(node) && node),
  );

  constructor(private readonly project: Project) {}

  review(node: ts.Node, survey: Survey): Note[] {
    const reason = ts.isCallExpression(node)
      ? this.reviewCall(node, survey)
      : reviewSyntax(node, survey);
    return reason ? [{ site: node, reason }] : [];
  }

  private reviewCall(call: ts.CallExpression, survey: Survey): string | undefined {
    const name = syntax.calleeName(call);
    const { file } = survey;
    const holds = (node: ts.Node): boolean => {
      if (ts.isArrayLiteralExpression(node)) return node.elements.some(holds);
      if (ts.isObjectLiteralExpression(node))
        return node.properties.flatMap(syntax.valueOfProperty).some(holds);
      if (ts.isSpreadElement(node)) return holds(node.expression);
      return (
        !ts.isLiteralExpression(node) &&
        !file.sema.formsOf(node)?.every(isPrimitiveType) &&
        holdsResult(file.sema.typeOf(node), file.sema)
      );
    };
    const is = (node: ts.Expression | undefined): boolean => isResult(node, survey);

    const replacer = name === 'stringify' ? call.arguments[1] : undefined;
    const hasReplacer =
      replacer &&
      (ts.isIdentifier(replacer) || syntax.isCallable(replacer)) &&
      file.sema.typeOf(replacer).getCallSignatures().length > 0;
    if (hasReplacer && (survey.usesLibrary || /\bis(Ok|Err)\b/.test(file.source.text)))
      return REPLACED;
    const [first] = call.arguments;
    if (name === 'stringify' && survey.usesLibrary && first && mayHideResult(first, survey))
      return SERIALISED;
    if (hostHas('serialisingCall', name) || this.serialisers().has(name))
      return !takesOnlyPrimitives(call, file.sema) && call.arguments.some(holds)
        ? SERIALISED
        : undefined;
    const receiver = syntax.asMethodCall(call)?.receiver;
    const listsResults = (list: ts.Expression | undefined): boolean => {
      const element =
        list &&
        survey.sites.length > 0 &&
        !mapsToPrimitives(list, file.sema) &&
        file.sema.typeOf(list).getNumberIndexType();
      return !!element && oldResultAt(element, file.sema) !== undefined;
    };
    const callback = name === 'map' && first?.getText();
    if (callback === 'String' || callback === 'JSON.stringify') {
      return listsResults(receiver) ? (callback === 'String' ? PRINTED : SERIALISED) : undefined;
    }
    if (
      this.probers().has(name) &&
      call.arguments.some((each) => is(each) && isTakenUntyped(each, survey))
    )
      return PROBED;
    if (BY_IDENTITY.test(name) && is(call.arguments[0])) return IDENTICAL;
    if (name === 'toString' || name === 'join')
      return is(receiver) || listsResults(receiver) ? PRINTED : undefined;
    if (hostHas('snapshotCall', name)) {
      const subject = subjectOf(call);
      return subject && holds(subject) ? SERIALISED : undefined;
    }
    if (name === 'toBe')
      return is(call.arguments[0]) && is(subjectOf(call)) ? IDENTICAL : undefined;
    if (name === 'assign' || name === 'defineProperty')
      return is(call.arguments[0]) ? CHANGED : undefined;
    if (call.arguments.length === 0) return undefined;
    const prints = hostHas('printingCallee', syntax.calleePath(call)) || this.printers().has(name);
    const isShown = (value: ts.Expression): boolean =>
      is(value)
        ? isTakenUntyped(value, survey)
        : survey.usesLibrary && isTakenUntyped(value, survey) && holds(value);
    return prints && !takesOnlyPrimitives(call, file.sema) && call.arguments.some(isShown)
      ? PRINTED
      : undefined;
  }
}

/** The template, the concatenation, or the function of a call that prints. */
function printingIn(node: ts.Node): ts.Node | false {
  if (ts.isCallExpression(node))
    return hostHas('printingCallee', syntax.calleePath(node)) && node.expression;
  const isJoined =
    syntax.isOperation(node, ts.SyntaxKind.PlusToken) &&
    [node.left, node.right].some(ts.isStringLiteral);
  return (isJoined || ts.isTemplateExpression(node)) && node;
}

function reviewSyntax(node: ts.Node, survey: Survey): string | undefined {
  const is = (value: ts.Expression): boolean => isResult(value, survey);
  if (ts.isTemplateSpan(node)) return is(node.expression) ? PRINTED : undefined;
  if (
    ts.isNewExpression(node) &&
    /^(Weak)?Set$/.test(syntax.calleeName(node)) &&
    node.arguments?.length &&
    survey.sites.length > 0
  ) {
    const [element] = survey.file.sema.typeArgumentsOf(survey.file.sema.typeOf(node));
    return element && oldResultAt(element, survey.file.sema) ? IDENTICAL : undefined;
  }
  if (ts.isForOfStatement(node)) return is(node.expression) ? ITERATED : undefined;
  if (ts.isSpreadElement(node)) return is(node.expression) ? ITERATED : undefined;
  if (ts.isPropertyAccessExpression(node)) {
    const isProbe = NEW_MEMBERS.test(node.name.text) && !syntax.callOf(node);
    const isDuckTyping =
      isProbe && ts.isTypeOfExpression(node.parent) && /^(catch|finally)$/.test(node.name.text);
    if (isDuckTyping && mayBeAnything(node.expression, survey)) return PROBED;
    if (isProbe || node.name.text === 'constructor')
      return is(node.expression) ? PROBED : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { left, right, operatorToken } = node;
  if (
    /^\+=?$/.test(syntax.operatorOf(node) ?? '') &&
    ![left, right].some((each) => isNumber(each, survey))
  )
    return is(right) || is(left) ? PRINTED : undefined;
  if (/^[!=]==?$/.test(ts.tokenToString(operatorToken.kind) ?? ''))
    return is(right) && is(left) ? IDENTICAL : undefined;
  if (syntax.isOperation(node, ts.SyntaxKind.InKeyword)) {
    const isProbe =
      survey.usesLibrary && ts.isStringLiteralLike(left) && NEW_MEMBERS.test(left.text);
    return isProbe && mayBeAnything(right, survey) ? PROBED : undefined;
  }
  const owner =
    operatorToken.kind === ts.SyntaxKind.EqualsToken ? syntax.asMember(left)?.owner : undefined;
  return owner &&
    owner !== syntax.skipWrappers(owner as ts.Expression) &&
    is(owner as ts.Expression)
    ? CHANGED
    : undefined;
}

/** By the text alone. The checker lets no object be added to a number. */
function isNumber(operand: ts.Expression, { file }: Survey): boolean {
  const variable = variableAt(operand, file.sema);
  const fn = variable && ts.isParameter(variable) ? variable.parent : undefined;
  const taker = fn && fn.parameters[0] === variable ? syntax.callTaking(fn) : undefined;
  const seed = taker && syntax.methodCall(taker, 'reduce')?.arguments[1];
  return ts.isNumericLiteral(seed ?? operand) || /^[-*/%]$/.test(syntax.operatorOf(operand) ?? '');
}

const RESULT_METHOD =
  /^(isOk|isErr|mapErr|andThen|orElse|unwrapOr|_unsafeUnwrap\w*|andTee|orTee|async[A-Z]\w+)$/;

/** `rows.map((row) => row.name)`, by the forms of what the callback returns. */
function mapsToPrimitives(list: ts.Expression, sema: Semantics): boolean {
  const [callback] = syntax.methodCall(list, 'map')?.arguments ?? [];
  if (!callback || !syntax.isCallable(callback)) return false;
  return syntax
    .returnedExpressions(callback)
    .every((each) => sema.formsOf(each)?.every(isPrimitiveType));
}

/** Known from the declaration, which spares inferring the types of the arguments. */
function takesOnlyPrimitives(call: ts.CallExpression, sema: Semantics): boolean {
  const { expression: callee } = call;
  const isDeclared = !!sema.formsOf(callee) && sema.declaredSignaturesOf(callee).length > 0;
  return isDeclared && sema.declaredParametersOf(callee).every(isPrimitiveType);
}

/** Whether the function that is given the value takes anything, and so cannot be asking it for its side. */
function isTakenUntyped(value: ts.Expression, { file }: Survey): boolean {
  const call = syntax.callTaking(value);
  const parameters = call && file.sema.calleeOf(call)?.parameters;
  const parameter =
    parameters && (parameters[syntax.argumentIndexOf(value) ?? 0] ?? parameters.at(-1));
  return !parameter || !holdsResult(file.sema.typeOf(parameter), file.sema);
}

/** In a file that does not name neverthrow, the checker is asked only about what its text treats as a Result. */
function isResult(expression: ts.Expression | undefined, { file, references }: Survey): boolean {
  const value = expression && syntax.skipWrappers(expression);
  if (!value) return false;
  const isValue =
    ts.isIdentifier(value) ||
    syntax.isAccess(value) ||
    ts.isCallExpression(value) ||
    ts.isAwaitExpression(value);
  const isOld = (): boolean =>
    file.sema.askOfForm(value, (type) => oldResultAt(type, file.sema) !== undefined);
  if (references.all.length > 0) return isValue && isOld();
  const isCandidate = ts.isIdentifier(value)
    ? namesOfResults(file.source).has(value.text)
    : ts.isCallExpression(value) && /^(map|mapErr|andThen|orElse)$/.test(syntax.calleeName(value));
  return isCandidate && isOld();
}

/** Variables that a Result's method is called on, that are declared as one, or that hold a call's value. */
const namesOfResults = memoizeWeakly((source: ts.SourceFile): ReadonlySet<string> => {
  const names = syntax.nodesOf(source).flatMap((node) => {
    const member = syntax.asMember(node);
    if (member && RESULT_METHOD.test(member.key.text)) return member.owner;
    if (!syntax.isVariable(node) || ts.isBindingElement(node)) return [];
    const { type, initializer: given } = node;
    const value = given && ts.isAwaitExpression(given) ? given.expression : given;
    const isCall = value && ts.isCallExpression(value);
    return (type ? /Result|\b(Ok|Err)\b/.test(type.getText()) : isCall) ? node.name : [];
  });
  return new Set(names.filter(ts.isIdentifier).map(({ text }) => text));
});

/** A list or a table of anything. A parameter is judged at the calls of its function. */
function mayHideResult(value: ts.Expression, { file: { sema } }: Survey): boolean {
  if (ts.isObjectLiteralExpression(value) && value.properties.every(syntax.declaredNameOf))
    return false;
  const variable = variableAt(value, sema);
  const type = sema.typeOf(value);
  const entry = type.getNumberIndexType() ?? type.getStringIndexType();
  return !!entry && isUntyped(entry) && !(variable && ts.isParameter(variable));
}

function mayBeAnything(value: ts.Expression, { file }: Survey): boolean {
  const { Any, Unknown, NonPrimitive, TypeParameter } = ts.TypeFlags;
  const type = file.sema.typeOf(syntax.skipWrappers(value));
  return (type.flags & (Any | Unknown | NonPrimitive | TypeParameter)) !== 0;
}

function holdsResult(type: ts.Type, sema: Semantics, depth = 0): boolean {
  if (oldResultAt(type, sema)) return true;
  if (depth === MOST_DEPTH) return false;
  return unionMembers(type).some((member) => {
    if (isPrimitiveType(member) || member.getCallSignatures().length) return false;
    const indexed = sema.checker.getIndexInfosOfType(member).map((info) => info.type);
    const fields = member.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property);
    const isList = isTypeReference(member) && sema.checker.isArrayLikeType(member);
    const inner = isList
      ? indexed
      : [...indexed, ...fields.map((field) => sema.typeOfSymbol(field))];
    return inner.some((each) => holdsResult(each, sema, depth + 1));
  });
}

/** The `x` of `expect(x).not.toBe(y)`. */
function subjectOf(matcher: ts.CallExpression): ts.Expression | undefined {
  let chain = matcher.expression;
  while (ts.isPropertyAccessExpression(chain)) chain = chain.expression;
  return ts.isCallExpression(chain) ? chain.arguments[0] : undefined;
}
