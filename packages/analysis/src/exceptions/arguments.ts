import { conditionsAt } from '../flow/conditions.js';
import type { ThrowingCall } from '../hosts/throwing-calls.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf } from '../references/variables.js';
import { isPrimitiveType, unionMembers } from '../types/shapes.js';
import { isPlatform, namesOf } from './declared.js';

// What the arguments of a call in the table rule out. It errs towards keeping an error.

/** Those of an entry's errors that this call can give. Without a call, all of them. */
export function errorsOfEntry(
  { errors, accepts, fromArguments = 0, safeWith }: ThrowingCall,
  call: syntax.Call | undefined,
  sema: Semantics,
): readonly string[] {
  const given = call?.arguments ?? [];
  if (!call) return fromArguments > 0 ? [] : errors;
  if (given.length < fromArguments || (safeWith && given[0]?.getText() === safeWith)) return [];
  if (!accepts) return errors;
  const literals = given.map((each) => literalOf(each, sema));
  if (!literals.includes(undefined)) return succeeds(accepts, literals) ? [] : errors;
  return isValidated(call, sema) || hasSafeForm(call, accepts, sema)
    ? []
    : narrowByArguments(syntax.calleeName(call), errors, given, sema);
}

const INTEGER_PATTERN =
  /^\/\^(-\?|0x)?(\\d|\[0-9\]|(?<=0x)\[[-09afAF]+\])(\+|\{[\d,]+\})\$\/[iu]*$/;

/** Whether a test on the way to the call has accepted the same arguments, as `URL.canParse` does. */
function isValidated(call: syntax.Call, sema: Semantics): boolean {
  const textOf = (each: syntax.Call): string =>
    (each.arguments ?? []).map((argument) => argument.getText()).join();
  const validates = (test: ts.CallExpression): boolean => {
    const path = syntax.calleePath(test) ?? '';
    if (syntax.calleeName(call) === 'URL') return path === 'URL.canParse';
    if (syntax.calleeName(call) !== 'BigInt') return false;
    const pattern = syntax.methodCall(test, 'test')?.receiver;
    return pattern
      ? INTEGER_PATTERN.test((constantValueOf(pattern, sema) ?? pattern).getText())
      : /^Number\.is(Safe)?Integer$/.test(path);
  };
  return [...conditionsAt(call, { sema })].some(
    ({ test, holds }) =>
      holds && ts.isCallExpression(test) && textOf(test) === textOf(call) && validates(test),
  );
}

/** A URL is past all that can be wrong with it once its path has begun. */
const PATH_BEGUN = /^(https?:\/\/[^/?#]+[/?#]|\/[^/\\\s]|[?#])/;

/** Constants that join each other can double the text at every step. */
const MAX_JOINS = 10;

const ESCAPER = /^(RegExp\.escape|(\w+\.)?escape(String)?Reg[eE]xp?)$/;

/** Whether the text that is computed for a URL or a pattern is valid whatever goes into it. */
function hasSafeForm(
  call: syntax.Call,
  accepts: (...literals: never[]) => unknown,
  sema: Semantics,
): boolean {
  const name = syntax.calleeName(call);
  const [first, ...rest] = call.arguments ?? [];
  if (!first || (name !== 'URL' && name !== 'RegExp')) return false;
  const sample = name === 'URL' ? sampleUrl : samplePattern;
  const others = rest.map((each) => literalOf(each, sema) ?? sample(each, sema));
  if (others.includes(undefined)) return false;
  const pieces = piecesOf(first, sema).map((piece) =>
    typeof piece === 'string' ? piece : sample(piece, sema),
  );
  const gap = pieces.indexOf(undefined);
  const text = pieces.slice(0, gap < 0 ? undefined : gap).join('');
  const isSettled = gap < 0 || (name === 'URL' && PATH_BEGUN.test(text));
  return isSettled && succeeds(accepts, [text, ...others]);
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
  const isParsed =
    /^(Request\.url|(URL|(Worker)?Location)\.href)$/.test(platformMemberOf(value, sema) ?? '') ||
    sema.typeOf(value).getSymbol()?.name === 'URL';
  return isParsed ? 'https://example.com/' : undefined;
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

function succeeds(accepts: (...literals: never[]) => unknown, literals: unknown[]): boolean {
  try {
    accepts(...(literals as never[]));
    return true;
  } catch {
    return false;
  }
}

function literalOf(argument: ts.Expression, sema: Semantics): string | number | undefined {
  const node = syntax.skipWrappers(argument);
  if (ts.isStringLiteralLike(node)) return node.text;
  const stored = constantValueOf(node, sema);
  if (stored) return literalOf(stored, sema);
  const type = sema.typeOf(node);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}

/** What the form or the type of an argument rules out, where its value is not known. */
function narrowByArguments(
  name: string,
  errors: readonly string[],
  [first, second]: readonly ts.Expression[],
  sema: Semantics,
): readonly string[] {
  if (!first) return errors;
  const value = syntax.skipWrappers(constantValueOf(first, sema) ?? first);
  const type = sema.typeOf(first);
  const path = ts.isCallExpression(value) ? (syntax.calleePath(value) ?? '') : '';
  const isInstance = (of: string): boolean => type.getSymbol()?.name === of;
  const hasFlags = (flags: ts.TypeFlags): boolean =>
    unionMembers(type).some((t) => t.flags & flags);
  const isOwnUrl = (node?: ts.Node): boolean => node?.getText() === 'import.meta.url';
  switch (name) {
    case 'parse':
      return path === 'JSON.stringify' ? [] : errors;
    case 'decodeURIComponent':
      return path === 'encodeURIComponent' ? [] : errors;
    case 'atob':
      return path === 'btoa' ? [] : errors;
    case 'RegExp':
      return isInstance('RegExp') ? [] : errors;
    case 'URL': {
      const hasValidBase =
        !!second && (isOwnUrl(second) || sema.typeOf(second).getSymbol()?.name === 'URL');
      const isValid = isInstance('URL') || isOwnUrl(value);
      return isValid || (hasValidBase && ts.isStringLiteralLike(value)) ? [] : errors;
    }
    case 'BigInt': {
      const { StringLike, NumberLike } = ts.TypeFlags;
      // The `any` of a type that failed to resolve is another, and no evidence of text.
      const mayBeText = hasFlags(StringLike) || type === sema.checker.getAnyType();
      // A number that is given to BigInt is meant to be whole, unless arithmetic has just made it.
      const mayBeFraction =
        /^(Number|(Number\.)?parse(Int|Float))$/.test(path) ||
        /^(\/|\*\*?)$/.test(syntax.operatorOf(value) ?? '');
      return errors.filter((error) =>
        error === 'SyntaxError' ? mayBeText : hasFlags(NumberLike) && mayBeFraction,
      );
    }
    case 'structuredClone':
      return isCloneable(type, sema, new Set()) ? [] : errors;
    default:
      return errors;
  }
}

/** Whether the type is plain data all the way down. */
function isCloneable(type: ts.Type, sema: Semantics, seen: Set<ts.Type>): boolean {
  if (seen.has(type)) return true;
  if (seen.add(type).size > 200 || type.flags & ts.TypeFlags.ESSymbolLike) return false;
  const all = (types: readonly ts.Type[]): boolean =>
    types.every((t) => isCloneable(t, sema, seen));
  if (type.isUnionOrIntersection()) return all(type.types);
  if (!(type.flags & ts.TypeFlags.Object)) return isPrimitiveType(type);
  if (type.getCallSignatures().length > 0) return false;
  const isCollection = /^(Readonly)?(Map|Set|Date|RegExp)$/.test(type.getSymbol()?.name ?? '');
  if (isCollection || sema.checker.isArrayLikeType(type)) return all(sema.typeArgumentsOf(type));
  const fields = type.getProperties().map((each) => sema.typeOfSymbol(each));
  return all([...fields, ...[type.getStringIndexType() ?? []].flat()]);
}
