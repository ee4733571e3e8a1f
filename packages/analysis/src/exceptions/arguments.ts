import { conditionsAt } from '../flow/conditions.js';
import { hostHas } from '../hosts/registry.js';
import type { ThrowingCall } from '../hosts/throwing-calls.js';
import { lazy, type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, isReassigned, variableAt } from '../references/variables.js';
import { isPrimitiveType, unionMembers } from '../types/shapes.js';
import { mayRejectBytes } from './decoders.js';
import { hasPassedSchema, schemaEndsIn } from './schemas.js';
import { hasSafeForm, literalOf, succeeds, takesUrl } from './texts.js';

// What the arguments of a call in the table rule out. It errs towards keeping an error.

/** Those of an entry's errors that this call can give. Without a call, all of them. */
export function errorsOfEntry(
  {
    errors,
    accepts,
    dataArguments,
    fromArguments = 0,
    safeWith,
    safeAfter,
    needsFatal,
  }: ThrowingCall,
  call: syntax.Call | undefined,
  sema: Semantics,
  isStrict: boolean,
): readonly string[] {
  const given = call?.arguments?.slice(0, dataArguments) ?? [];
  if (needsFatal) return call && mayRejectBytes(call, sema) ? errors : [];
  if (!call) return fromArguments > 0 ? [] : errors;
  if (given.length < fromArguments || (safeWith && given[0]?.getText() === safeWith)) return [];
  if (
    safeAfter &&
    !isStrict &&
    (schemaEndsIn(safeAfter, call, sema) || hasPassedSchema(call, sema))
  )
    return [];
  if (!accepts) return errors;
  const literals = given.map((each) => literalOf(each, sema));
  if (!literals.includes(undefined)) return succeeds(accepts, literals) ? [] : errors;
  return isValidated(call, given.length, sema) || hasSafeForm(call, accepts, sema, isStrict)
    ? []
    : narrowByArguments(syntax.calleeName(call), errors, given, sema);
}

/** Those of `BigInt`'s errors that it can give as the callback in `list.map(BigInt)`. It believes the types. */
export function narrowByElements(
  callback: ts.Node,
  errors: readonly string[],
  sema: Semantics,
): readonly string[] {
  const call =
    ts.isIdentifier(callback) && callback.text === 'BigInt' && syntax.callTaking(callback);
  if (!call) return errors;
  const isFrom = syntax.calleePath(call) === 'Array.from';
  const list = isFrom ? call.arguments[0] : syntax.methodCall(call, 'map', 'flatMap')?.receiver;
  const element = list && sema.typeOf(list).getNonNullableType().getNumberIndexType();
  if (!list || !element) return errors;
  const { StringLike, NumberLike, Any } = ts.TypeFlags;
  const hasFlags = (flags: ts.TypeFlags): boolean =>
    unionMembers(element).some((each) => each.flags & flags);
  return errors.filter((error) =>
    error === 'SyntaxError'
      ? hasFlags(StringLike | Any)
      : hasFlags(NumberLike) && mayHoldFraction(list, sema),
  );
}

function mayHoldFraction(list: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(constantValueOf(list, sema) ?? list);
  const isDoubtful = (value: ts.Expression): boolean =>
    ts.isSpreadElement(value)
      ? mayHoldFraction(value.expression, sema)
      : mayBeFraction(value, sema);
  if (ts.isArrayLiteralExpression(node)) return node.elements.some(isDoubtful);
  const step = syntax.asMethodCall(node);
  const mapper = step?.arguments[step.name === 'from' ? 1 : 0];
  if (step && mapper && /^(map|flatMap|from)$/.test(step.name))
    return syntax.isCallable(mapper)
      ? syntax.returnedExpressions(mapper).some(isDoubtful)
      : NUMBER_PARSER.test(mapper.getText());
  if (step && (step.name === 'filter' || hostHas('rearrangingCall', step.name)))
    return mayHoldFraction(step.receiver, sema);
  return /^Float\d+Array$/.test(sema.typeOf(list).getSymbol()?.name ?? '');
}

const NUMBER_PARSER = /^(Number|(Number\.)?parse(Int|Float))$/;

/** A number that is given to BigInt is meant to be whole, unless arithmetic has just made it. */
function mayBeFraction(given: ts.Expression, sema: Semantics): boolean {
  const value = syntax.skipWrappers(constantValueOf(given, sema) ?? given);
  const digits = ts.isPrefixUnaryExpression(value) ? value.operand : value;
  if (ts.isNumericLiteral(digits)) return !Number.isInteger(Number(digits.text));
  if (ts.isCallExpression(value)) return NUMBER_PARSER.test(syntax.calleePath(value) ?? '');
  return /^(\/|\*\*?)$/.test(syntax.operatorOf(value) ?? '') && !isWhole(value, sema);
}

const INTEGER_PATTERN =
  /^\/\^(-\?|0x)?(\\d|\[0-9\]|(?<=0x)\[[-09afAF]+\])(\+|\{[\d,]+\})\$\/[iu]*$/;

/** Whether a test on the way to the call has accepted the same arguments, as `URL.canParse` does. */
function isValidated(call: syntax.Call, count: number, sema: Semantics): boolean {
  const textOf = (each: syntax.Call): string =>
    (each.arguments ?? [])
      .slice(0, each === call ? count : undefined)
      .map((argument) => argument.getText())
      .join();
  const validates = (test: ts.CallExpression): boolean => {
    const path = syntax.calleePath(test) ?? '';
    if (takesUrl(call)) return /^URL\.(canParse|parse)$/.test(path);
    if (syntax.calleeName(call) !== 'BigInt') return false;
    const pattern = syntax.methodCall(test, 'test')?.receiver;
    return pattern
      ? INTEGER_PATTERN.test((constantValueOf(pattern, sema) ?? pattern).getText())
      : /^Number\.is(Safe)?Integer$/.test(path);
  };
  const isFixed = (given: ts.Node): boolean => {
    const variable = variableAt(given, sema);
    return variable ? !isReassigned(variable, sema) : syntax.isLiteral(given);
  };
  return [...conditionsAt(call, { sema })].some(({ test: written, holds }) => {
    // `const isValid = URL.canParse(text)` makes its test where it is declared.
    const named = constantValueOf(written, sema);
    const test = named ?? written;
    if (!holds || !ts.isCallExpression(test) || textOf(test) !== textOf(call)) return false;
    return validates(test) && (!named || test.arguments.every(isFixed));
  });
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
  const type = lazy(() => sema.typeOf(first));
  const path = ts.isCallExpression(value) ? (syntax.calleePath(value) ?? '') : '';
  const isEscaped = /^encodeURI(Component)?$/.test(path);
  const isInstance = (of: string): boolean => type().getSymbol()?.name === of;
  const hasFlags = (flags: ts.TypeFlags): boolean =>
    unionMembers(type()).some((t) => t.flags & flags);
  const isOwnUrl = (node?: ts.Node): boolean => node?.getText() === 'import.meta.url';
  switch (name) {
    case 'parse':
      return path === 'JSON.stringify' ? [] : errors;
    case 'decodeURI':
    case 'decodeURIComponent':
      return isEscaped ? [] : errors;
    case 'atob':
      return path === 'btoa' || isBase64OfBuffer(value, sema) ? [] : errors;
    case 'btoa':
      return isEscaped || path === 'atob' || isTextOfBytes(value, sema) ? [] : errors;
    case 'RegExp':
      return isInstance('RegExp') ? [] : errors;
    case 'URL': {
      const hasValidBase =
        !!second && (isOwnUrl(second) || sema.typeOf(second).getSymbol()?.name === 'URL');
      const isValid = isInstance('URL') || isOwnUrl(value);
      return isValid || (hasValidBase && ts.isStringLiteralLike(value)) ? [] : errors;
    }
    case 'Request':
      return hasFlags(ts.TypeFlags.StringLike | ts.TypeFlags.Any) ? errors : [];
    case 'BigInt': {
      const { StringLike, NumberLike, BigIntLike } = ts.TypeFlags;
      const printed = syntax.methodCall(value, 'toString');
      if (printed?.arguments.length === 0 && sema.typeOf(printed.receiver).flags & BigIntLike)
        return [];
      // The `any` of a type that failed to resolve is another, and no evidence of text.
      const mayBeText = hasFlags(StringLike) || type() === sema.checker.getAnyType();
      return errors.filter((error) =>
        error === 'SyntaxError' ? mayBeText : hasFlags(NumberLike) && mayBeFraction(first, sema),
      );
    }
    case 'structuredClone':
      return isCloneable(type(), sema, new Set()) ? [] : errors;
    default:
      return errors;
  }
}

function isBase64OfBuffer(value: ts.Expression, sema: Semantics): boolean {
  const { receiver, arguments: [encoding] = [] } = syntax.methodCall(value, 'toString') ?? {};
  const isBase64 = !!encoding && literalOf(encoding, sema) === 'base64';
  return isBase64 && !!receiver && sema.typeOf(receiver).getSymbol()?.name === 'Buffer';
}

/** `String.fromCharCode(...bytes)`, which has no character beyond Latin-1. */
function isTextOfBytes(value: ts.Expression, sema: Semantics): boolean {
  if (!ts.isCallExpression(value)) return false;
  const isBytes = (codes: ts.Expression): boolean =>
    ts.isSpreadElement(codes) &&
    /^(Uint8(Clamped)?Array|Buffer)$/.test(sema.typeOf(codes.expression).getSymbol()?.name ?? '');
  return (
    /^String\.from(CharCode|CodePoint)$/.test(syntax.calleePath(value) ?? '') &&
    value.arguments.every(isBytes)
  );
}

/** Whether it is made only of whole numbers, as `Date.now() * 1000` is. */
function isWhole(value: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(value);
  if (ts.isBinaryExpression(node))
    return (
      /^(\+|\*\*?)$/.test(syntax.operatorOf(node) ?? '') &&
      isWhole(node.left, sema) &&
      isWhole(node.right, sema)
    );
  if (ts.isCallExpression(node))
    return /^(Date\.now|Math\.(floor|ceil|round|trunc))$/.test(syntax.calleePath(node) ?? '');
  const key = syntax.asMember(node)?.key;
  // A team's own `length` may be in metres.
  const count = key && /^(length|byteLength)$/.test(key.text) && sema.declarationOf(key);
  if (count && sema.isBuiltIn(count)) return true;
  const literal = literalOf(node, sema);
  return typeof literal === 'number' && Number.isInteger(literal) && literal >= 0;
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
