import { type Semantics, syntax, ts } from '@turnout/analysis';
import { spreadOf } from '@turnout/analysis/flow/operands';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { referencesTo } from '@turnout/analysis/references/variables';

/** A name that is used three times in two lines has to be short. */
const LONGEST = 24;

/** Names for the Result that `value` gives, best first: after its destination, then its source. */
export function resultNames(value: ts.Expression): [string, ...string[]] {
  const [destination, source] = [destinationOf(value), sourceOf(value)];
  const stems = [
    ...(destination ? endingsOf(destination) : []),
    ...(source ? aboutCall(source) : []),
  ];
  const names = stems.map((stem) => `${stem.replace(/Result$/, '')}Result`);
  const [first = 'result', ...rest] = names.filter((name) => name.length <= LONGEST);
  return [first, ...rest];
}

/** `outputGeneratorContext` is a generator's context, and a context. `userWithProfile` is a user. */
function endingsOf(noun: string): string[] {
  const head = noun.replace(/(?<=[a-z])(And|With)[A-Z].*/, '');
  const words = head.split(/(?<![A-Z])(?=[A-Z])/).filter(Boolean);
  return [...(head === noun ? [] : [noun]), ...words.map((_, index) => words.slice(index).join(''))]
    .filter((ending) => !/^([Rr]esult|[A-Z]{2}.*|Id)$/.test(ending))
    .map((ending) => ending.replace(/^./, (first) => first.toLowerCase()));
}

/** `getLatestRevision` is about a revision, and `checkNoteIdOrAlias` is a check of a note. */
function aboutCall(name: string): string[] {
  const [verb = '', ...words] = name
    .split(/(?=[A-Z])/)
    .filter((word) => !/^(If|That|Whether)$/.test(word));
  const object = words.join('').replace(/(By|For|From|Of|Or|To|With)[A-Z].*/, '');
  const isGetter = /^(get|find|load|fetch|read|to)$/.test(verb) && object;
  // `assertNot`, `checkIs` and `downloadAnd` say nothing.
  const [first = ''] = words;
  const noun = /^(And|Or)$/.test(first) ? (words.at(-1) ?? '') : first;
  const short = /^(Is|Has|Can|No|Not)$/.test(first) ? [] : [verb + noun];
  return isGetter ? endingsOf(object) : [name, verb + object, ...short, ...endingsOf(object), verb];
}

/** The only use of a constant, if it can say `.value` and the guard's narrowing reaches it. */
export function useToUnwrap(variable: syntax.Variable, sema: Semantics): ts.Identifier | undefined {
  const fn = syntax.enclosingFunction(variable);
  if (!fn || !syntax.isConstant(variable) || syntax.hasWrittenType(variable)) return undefined;
  if (syntax.isUsing(variable.parent)) return undefined;
  const [only, another] = referencesTo(variable, sema);
  const isPlain = (use: ts.Identifier): boolean =>
    syntax.enclosingFunction(use) === fn &&
    use.pos >= variable.end &&
    !syntax.isCallee(use) &&
    !syntax.isChoice(use.parent) &&
    !(syntax.isAccess(use.parent) && syntax.isWritten(use.parent)) &&
    syntax.memberOn(use)?.key.text !== 'orThrow' &&
    !ts.findAncestor(use, (node) => ts.isTypeQueryNode(node) || ts.isJsxOpeningLikeElement(node));
  // The text of a handler is copied as it stands.
  const isInHandler = identifiersNamed(variable.name.text, fn).some((name) =>
    ts.findAncestor(name, ts.isCatchClause),
  );
  return only && !another && isPlain(only) && !isInHandler ? only : undefined;
}

/** A name for an operand that moves ahead. A method's name would be a verb, such as `get`. */
export function valueName(value: ts.Expression): string {
  const spread = spreadOf(value);
  if (spread) return `${nameIn(spread.expression) ?? 'value'}Copy`;
  return destinationOf(value) ?? nameIn(syntax.skipWrappers(value)) ?? 'value';
}

function destinationOf(value: ts.Expression): string | undefined {
  const whole = syntax.withParentheses(value);
  const { parent } = whole;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent))
    return nameIn(parent.name);
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.right === whole &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned ? nameIn(parent.left) : undefined;
}

function sourceOf(value: ts.Expression): string | undefined {
  const node = syntax.skipWrappers(value);
  if (ts.isAwaitExpression(node)) return sourceOf(node.expression);
  if (syntax.isChoice(node)) return sourceOf(node.right);
  if (!ts.isCallOrNewExpression(node)) return nameIn(node);
  const step = syntax.asMethodCall(node);
  if (step && /^(map|forEach|then|catch)$/.test(step.name)) return sourceOf(step.receiver);
  // The object of a use case says what its one method does.
  const useCase = step && /^(execute|handle)$/.test(step.name) && nameIn(step.receiver);
  if (useCase) return useCase.replace(/(?<=.)(UseCase|Service|Handler|Command)$/, '');
  const { expression } = node;
  const isOrThrow =
    syntax.calleeName(node) === 'orThrow' && ts.isPropertyAccessExpression(expression);
  return isOrThrow ? sourceOf(expression.expression) : nameIn(expression);
}

function nameIn(node: ts.Node): string | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  const word = ts.isMemberName(name) ? name.text.replace(/^[#_]+/, '') : '';
  return /^[a-z]/.test(word) ? word : undefined;
}
