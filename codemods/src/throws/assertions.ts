import { reachable, syntax, ts } from '@turnout/analysis';
import { losesComment } from '@turnout/analysis/edit/comments';
import type { Part } from '@turnout/analysis/edit/group';
import { indentationOf, keep } from '@turnout/analysis/edit/parts';
import {
  isSubclass,
  nodesOnPath,
  exceptionsIn,
  type Thrown,
} from '@turnout/analysis/exceptions/index';
import { referencesTo } from '@turnout/analysis/references/variables';
import type { Plan } from '../engine/codemod.js';
import type { Body } from './bodies.js';
import type { Context } from './context.js';
import type { Choice, Conversion } from './conversions.js';
import { mocksException } from './stubs.js';

/** `expect(() => call).toThrow(…)`, or `await expect(call).rejects.matcher(…)` and its kin. */
interface Assertion {
  readonly whole: ts.Expression;
  readonly way: 'throws' | 'rejects' | 'resolves';
  readonly matcher: syntax.MethodCall;
}

/**
 * Makes an assertion on a call's exception one on its Err. That needs the error that it asks for to
 * be an Err now; any other keeps its form, with `orThrow()`. Returns whether it has dealt with the call.
 */
export function rewriteAssertion(
  plan: Plan,
  call: ts.CallExpression,
  conversion: Conversion,
  choice: Choice,
  context: Context,
): boolean {
  const { isAsync } = conversion.family;
  const subject = (isAsync && soleUseOf(call, context)) || call;
  const assertion = ts.isOptionalChain(call) ? undefined : assertionOn(subject, isAsync);
  const check = assertion && checkOf(assertion, call, conversion, choice, context);
  if (
    !assertion ||
    !check ||
    losesComment(assertion.whole, subject, ...assertion.matcher.arguments)
  )
    return false;
  const group = plan.group(assertion.whole);
  if (!group) return false;
  group.converted = 0;
  const moved = keep(subject, { from: indentationOf(subject), to: indentationOf(assertion.whole) });
  const result: Part[] = assertion.way === 'throws' ? [moved] : ['(await ', moved, ')'];
  const { arguments: given } = assertion.matcher.call;
  const rest = { start: given.pos - 1, end: assertion.matcher.call.end };
  group.replace(assertion.whole, 'expect(', ...result, check, rest);
  return true;
}

/** The `saving` of `expect(saving)`, after `const saving = save()`. */
function soleUseOf(call: ts.CallExpression, { project }: Context): ts.Identifier | undefined {
  const { parent } = call;
  if (!ts.isVariableDeclaration(parent) || !syntax.isVariable(parent) || parent.type)
    return undefined;
  const isLocal = syntax.isConstant(parent) && syntax.enclosingFunction(parent);
  const [use, another] = isLocal ? referencesTo(parent, project.semanticsOf(call)) : [];
  return another ? undefined : use;
}

function assertionOn(call: ts.Expression, isAsync: boolean): Assertion | undefined {
  const value = syntax.awaitOf(call) ?? call;
  const statement = value.parent;
  const isSole = ts.isExpressionStatement(statement) && ts.isBlock(statement.parent);
  const block = isSole && statement.parent.statements.length === 1 ? statement.parent : value;
  const closure = ts.isArrowFunction(block.parent) ? block.parent : undefined;
  const expectation = syntax.callTaking(closure ?? call);
  if (!expectation || syntax.calleePath(expectation) !== 'expect') return undefined;
  if (expectation.arguments.length > 1) return undefined;
  if (closure && closure.parameters.length > 0) return undefined;
  if (!isAsync) {
    const matcher = closure && !syntax.isAsync(closure) && syntax.methodCallOn(expectation);
    return matcher ? { whole: matcher.call, way: 'throws', matcher } : undefined;
  }
  const modifier = syntax.memberOn(expectation);
  const way = modifier?.key.text;
  const matcher = modifier && syntax.methodCallOn(modifier.node);
  const whole = matcher && syntax.awaitOf(matcher.call);
  const isKnown = way === 'rejects' || (way === 'resolves' && !closure);
  return whole && isKnown && ts.isExpressionStatement(whole.parent)
    ? { whole, way, matcher }
    : undefined;
}

/** What goes between the Result and the matcher's arguments. */
function checkOf(
  { whole, way, matcher }: Assertion,
  call: ts.CallExpression,
  conversion: Conversion,
  choice: Choice,
  context: Context,
): string | undefined {
  const isThrow = /^toThrow(Error)?$/.test(matcher.name);
  if (way === 'resolves') return isThrow ? undefined : `.orThrow()).${matcher.name}`;
  const [wanted, another] = matcher.arguments;
  if (!wanted || another || !(isThrow || (way === 'rejects' && matcher.name === 'toBeInstanceOf')))
    return undefined;
  const { project } = context;
  const exceptions = exceptionsIn(project);
  // The error that the test waits for may come before the call is made.
  const leaks = (): Thrown[] => [
    ...choice.leaks.of(conversion.family),
    ...[call.expression, ...call.arguments].flatMap((each) => exceptions.ofCode(each)),
  ];

  if (ts.isStringLiteralLike(wanted) || ts.isRegularExpressionLiteral(wanted)) {
    const says = (node: ts.Node, shortest = SHORTEST_PART): boolean =>
      syntax.findAll(node, isText).some((text) => matches(text, wanted, shortest));
    const maySay = (node: ts.Node): boolean =>
      textSourcesOf(node, project).some((each) => says(each, SHORTEST_HINT));
    const isLeaked = ({ path }: Thrown): boolean =>
      nodesOnPath(path).some((node) => ts.isThrowStatement(node) && maySay(node));
    if (mocksException(whole, maySay, choice, context)) return undefined;
    if (!throwsBehind(conversion, choice).some((each) => says(each)) || leaks().some(isLeaked))
      return undefined;
    return `.unwrapErr().message).${ts.isStringLiteralLike(wanted) ? 'toContain' : 'toMatch'}`;
  }
  const type = exceptions.types.named(wanted, project.semanticsOf(wanted));
  if (!type) return undefined;
  const mayBe = (error: Thrown): boolean => exceptions.isInstance(error, type) !== 'no';
  const isErr =
    !mocksException(whole, (error) => exceptions.ofValue(error).some(mayBe), choice, context) &&
    conversion.errors.some(({ declared }) => isSubclass(declared, type)) &&
    !leaks().some(mayBe);
  return isErr ? '.unwrapErr()).toBeInstanceOf' : undefined;
}

/** The code that makes an error, and the constants, functions and classes that its message may come from. */
function textSourcesOf(code: ts.Node, project: Context['project']): ts.Node[] {
  const declarationsIn = (node: ts.Node): ts.Node[] => {
    const sema = project.semanticsOf(node);
    return syntax
      .findAll(node, ts.isIdentifier)
      .flatMap((name) => sema.declarationOf(name) ?? [])
      .filter((each) => project.fileOf(each) && !ts.isSourceFile(each));
  };
  return [code, ...declarationsIn(code).flatMap((each) => [each, ...declarationsIn(each)])];
}

function isText(node: ts.Node): node is ts.LiteralLikeNode {
  return ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
}

/** A part of a message that is this long is taken to come from one place. */
const SHORTEST_PART = 12;
/** One that is this long may come from there. */
const SHORTEST_HINT = 5;

/** A pattern of the user's is never run: it counts only if it is plain words, with `.*` between them. */
function matches(node: ts.LiteralLikeNode, wanted: ts.LiteralLikeNode, shortest: number): boolean {
  const { text } = node;
  const isPattern = ts.isRegularExpressionLiteral(wanted);
  const pattern = /^\/((?:[\w ,:'-]|\.\*)+)\/$/.exec(wanted.text)?.[1];
  const [words = '', ...later] = isPattern ? (pattern?.split('.*') ?? []) : [wanted.text];
  if (words && later.length === 0 && text.includes(words)) return true;
  // What the test spells out may be a template with its holes filled.
  const isJoined = syntax.isOperation(node.parent, ts.SyntaxKind.PlusToken);
  // Another error's text may be put together in any way, but an Err's has to leave room for the rest.
  const isOpen = isJoined || shortest < SHORTEST_PART;
  const followsHole = isOpen || ts.isTemplateMiddleOrTemplateTail(node);
  const endsInHole = isOpen || ts.isTemplateHead(node) || ts.isTemplateMiddle(node);
  const fills = (part: string): boolean =>
    part.includes(text) &&
    (followsHole || part.startsWith(text)) &&
    (endsInHole || part.endsWith(text));
  const isLong = (part: string): boolean => part.length >= shortest;
  return [words, ...later].some(
    (part) => (isLong(part) && text.includes(part)) || (isLong(text) && fills(part)),
  );
}

/** The `throw`s whose Errs come out of the function as they are. */
function throwsBehind(conversion: Conversion, { conversions }: Choice): ts.Node[] {
  const bodiesOf = (each: Conversion | undefined): readonly Body[] => each?.bodies ?? [];
  const passedBy = ({ failures, handlers }: Body): Body[] =>
    failures.flatMap(({ node, callee }) =>
      callee && !handlers.has(node) ? bodiesOf(conversions.get(callee)) : [],
    );
  return reachable(conversion.bodies, passedBy).flatMap(({ throws, handlers }) =>
    throws.filter((each) => !handlers.has(each)),
  );
}
