import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, readsOf, variableAt } from '../references/variables.js';
import { unionMembers } from '../types/shapes.js';
import { isPlatform, namesOf } from './declared.js';

// Whether a text that is computed for a URL or a pattern is valid. It errs towards no.

/** A URL is past all that can be wrong with it once its path has begun. */
const PATH_BEGUN = /^(https?:\/\/[^/?#]+[/?#]|\/[^/\\\s]|[?#])/;

/** Constants that join each other can double the text at every step. */
const MAX_JOINS = 10;

const ESCAPER = /^(RegExp\.escape|(\w+\.)?escape(String)?Reg[eE]xp?)$/;

/** More spellings of one text than this are not tried one by one. */
const MAX_SPELLINGS = 64;

/** Texts that stand for all that a value may be. Undefined if it may be anything. */
type Spellings = string[] | undefined;

/**
 * Whether the text that is computed for a URL or a pattern is valid whatever goes into it. As
 * evidence it also reads choices and joined lists: it believes their types, and takes a list to be not empty.
 */
export function hasSafeForm(
  call: syntax.Call,
  accepts: (...literals: never[]) => unknown,
  sema: Semantics,
  isStrict: boolean,
): boolean {
  const name = syntax.calleeName(call);
  const [first, second] = call.arguments?.slice(0, name === 'Request' ? 1 : 2) ?? [];
  const isUrl = takesUrl(call);
  if (!first) return false;
  if (!isUrl && name !== 'RegExp')
    return !isStrict && !second && isChoiceOfValid(first, accepts, sema);
  const sampleOf = isUrl ? sampleUrl : samplePattern;
  const spellPieces = (value: ts.Expression, depth: number): Spellings[] =>
    piecesOf(value, sema).map((piece) => {
      if (typeof piece === 'string') return [piece];
      const sample =
        sampleOf(piece, sema) ?? (isUrl && !isStrict ? sampleOrigin(piece, sema) : undefined);
      if (sample !== undefined) return [sample];
      if (isStrict || depth >= MAX_JOINS) return undefined;
      return choicesOf(piece, (part) => joined(spellPieces(part, depth + 1)), sema);
    });
  const pieces = spellPieces(first, 0);
  const gap = pieces.indexOf(undefined);
  const texts = joined(gap < 0 ? pieces : pieces.slice(0, gap));
  const others = second ? joined(spellPieces(second, 0)) : [undefined];
  const isSettled = (text: string): boolean => gap < 0 || (isUrl && PATH_BEGUN.test(text));
  return !!texts?.every(
    (text) => isSettled(text) && others?.every((other) => succeeds(accepts, [text, other])),
  );
}

/** `JSON.parse(isList ? '[]' : '{}')`. */
function isChoiceOfValid(
  value: ts.Expression,
  accepts: (...literals: never[]) => unknown,
  sema: Semantics,
): boolean {
  const literals = syntax.leavesOf(value).map((each) => literalOf(each, sema));
  return literals.every((each) => each !== undefined && succeeds(accepts, [each]));
}

export function takesUrl(call: syntax.Call): boolean {
  return /^(URL|Request)$/.test(syntax.calleeName(call));
}

/** The spellings of a `?:`, of a joined list, or of a value whose type lists them. */
function choicesOf(
  piece: ts.Expression,
  spell: (part: ts.Expression) => Spellings,
  sema: Semantics,
): Spellings {
  if (ts.isConditionalExpression(piece))
    return either([piece.whenTrue, piece.whenFalse].map(spell));
  if (syntax.isUndefinedName(piece)) return [''];
  const { receiver, arguments: [separator] = [] } = syntax.methodCall(piece, 'join') ?? {};
  if (!receiver) return spellingsOfType(sema.typeOf(piece));
  const between = separator ? spell(separator) : [','];
  const parts = elementSpellingsOf(receiver, spell, sema);
  return parts && joined(parts.flatMap((part, index) => (index > 0 ? [between, part] : [part])));
}

function spellingsOfType(type: ts.Type): Spellings {
  const spell = (each: ts.Type): Spellings =>
    each.isStringLiteral() ? [each.value] : each.flags & ts.TypeFlags.Undefined ? [''] : undefined;
  return either(unionMembers(type).map(spell));
}

/** The spellings of each element of a list. Two elements stand for one of any length. */
function elementSpellingsOf(
  value: ts.Expression,
  spell: (part: ts.Expression) => Spellings,
  sema: Semantics,
): Spellings[] | undefined {
  const name = syntax.skipWrappers(value);
  const variable = variableAt(name, sema);
  const mayChange = (read: ts.Node): boolean =>
    !/^(join|map|filter|slice|length)$/.test(syntax.memberOn(read)?.key.text ?? '');
  if (variable && readsOf(variable, sema).some(mayChange)) return undefined;
  const list = syntax.skipWrappers(constantValueOf(name, sema) ?? name);
  if (ts.isArrayLiteralExpression(list)) return list.elements.map(spell);
  const step = syntax.methodCall(list, 'map', 'filter', 'sort', 'toSorted');
  if (step && step.name !== 'map') return elementSpellingsOf(step.receiver, spell, sema);
  const [mapper] = step?.arguments ?? [];
  if (!mapper) return undefined;
  const element = syntax.isCallable(mapper)
    ? either(syntax.returnedExpressions(mapper).map(spell))
    : ESCAPER.test(mapper.getText())
      ? ['a']
      : undefined;
  return [element, element];
}

function either(choices: readonly Spellings[]): Spellings {
  return choices.every((each) => each !== undefined) ? [...new Set(choices.flat())] : undefined;
}

function joined(parts: readonly Spellings[]): Spellings {
  let texts = [''];
  for (const part of parts) {
    if (!part || texts.length * part.length > MAX_SPELLINGS) return undefined;
    texts = texts.flatMap((start) => part.map((end) => start + end));
  }
  return texts;
}

/** The known texts and the other values that a template or a `+` joins. */
function piecesOf(value: ts.Expression, sema: Semantics, depth = 0): (string | ts.Expression)[] {
  if (depth > MAX_JOINS) return [value];
  const literal = literalOf(value, sema);
  if (typeof literal === 'string') return [literal];
  const node = syntax.skipWrappers(value);
  const stored = constantValueOf(node, sema);
  if (stored) return piecesOf(stored, sema, depth + 1);
  if (ts.isBinaryExpression(node) && syntax.operatorOf(node) === '+')
    return [node.left, node.right].flatMap((side) => piecesOf(side, sema, depth + 1));
  if (!ts.isTemplateExpression(node)) return [node];
  const spans = node.templateSpans.flatMap((span) => [
    ...piecesOf(span.expression, sema, depth + 1),
    span.literal.text,
  ]);
  return [node.head.text, ...spans];
}

/** `Request.url`, where that is a member of the platform's own. */
function platformMemberOf(value: ts.Expression, sema: Semantics): string | undefined {
  const key = syntax.asMember(syntax.skipWrappers(constantValueOf(value, sema) ?? value))?.key;
  const declaration = key && sema.declarationOf(key);
  const isOwn = declaration && (sema.isBuiltIn(declaration) || isPlatform(declaration));
  return isOwn ? namesOf(declaration)[0] : undefined;
}

/** A URL that stands for one that the platform has parsed already. */
function sampleUrl(value: ts.Expression, sema: Semantics): string | undefined {
  const isString = ts.isCallExpression(value) && syntax.calleePath(value) === 'String';
  const printed = isString ? value.arguments[0] : syntax.methodCall(value, 'toString')?.receiver;
  const isParsed =
    /^(Request\.url|(URL|(Worker)?Location)\.href)$/.test(platformMemberOf(value, sema) ?? '') ||
    sema.typeOf(printed ?? value).getSymbol()?.name === 'URL';
  return isParsed ? 'https://example.com/' : undefined;
}

/** The origin of a page or a URL. That of a `file:` URL is `null`, which evidence leaves aside. */
function sampleOrigin(value: ts.Expression, sema: Semantics): string | undefined {
  const isOrigin = /^(URL|(Worker)?Location)\.origin$/.test(platformMemberOf(value, sema) ?? '');
  return isOrigin ? 'https://example.com' : undefined;
}

/** A text that stands for a number, for escaped text, or for a part of another pattern. */
function samplePattern(value: ts.Expression, sema: Semantics): string | undefined {
  const member = platformMemberOf(value, sema);
  if (member === 'RegExp.source' || member === 'RegExp.flags') return 'g';
  if (sema.typeOf(value).flags & ts.TypeFlags.NumberLike) return '1';
  if (ts.isTaggedTemplateExpression(value) && value.tag.getText() === 'String.raw')
    return ts.isNoSubstitutionTemplateLiteral(value.template) ? value.template.rawText : undefined;
  if (!ts.isCallExpression(value)) return undefined;
  const [, replacement] = syntax.methodCall(value, 'replace')?.arguments ?? [];
  const escapes = replacement
    ? literalOf(replacement, sema) === '\\$&'
    : ESCAPER.test(syntax.calleePath(value) ?? '');
  return escapes ? 'a' : undefined;
}

export function succeeds(accepts: (...literals: never[]) => unknown, literals: unknown[]): boolean {
  try {
    accepts(...(literals as never[]));
    return true;
  } catch {
    return false;
  }
}

export function literalOf(argument: ts.Expression, sema: Semantics): string | number | undefined {
  const node = syntax.skipWrappers(argument);
  if (ts.isStringLiteralLike(node)) return node.text;
  const stored = constantValueOf(node, sema);
  if (stored) return literalOf(stored, sema);
  const type = sema.typeOf(node);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}
