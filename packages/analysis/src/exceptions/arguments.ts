import { conditionsAt } from '../flow/conditions.js';
import type { ThrowingCall } from '../hosts/throwing-calls.js';
import { lazy, type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf } from '../references/variables.js';
import { isPrimitiveType, unionMembers } from '../types/shapes.js';
import { hasSafeForm, literalOf, succeeds } from './texts.js';

// What the arguments of a call in the table rule out. It errs towards keeping an error.

/** Those of an entry's errors that this call can give. Without a call, all of them. */
export function errorsOfEntry(
  { errors, accepts, fromArguments = 0, safeWith }: ThrowingCall,
  call: syntax.Call | undefined,
  sema: Semantics,
  isStrict: boolean,
): readonly string[] {
  const given = call?.arguments ?? [];
  if (!call) return fromArguments > 0 ? [] : errors;
  if (given.length < fromArguments || (safeWith && given[0]?.getText() === safeWith)) return [];
  if (!accepts) return errors;
  const literals = given.map((each) => literalOf(each, sema));
  if (!literals.includes(undefined)) return succeeds(accepts, literals) ? [] : errors;
  return isValidated(call, sema) || hasSafeForm(call, accepts, sema, isStrict)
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
  const isInstance = (of: string): boolean => type().getSymbol()?.name === of;
  const hasFlags = (flags: ts.TypeFlags): boolean =>
    unionMembers(type()).some((t) => t.flags & flags);
  const isOwnUrl = (node?: ts.Node): boolean => node?.getText() === 'import.meta.url';
  switch (name) {
    case 'parse':
      return path === 'JSON.stringify' ? [] : errors;
    case 'decodeURIComponent':
      return path === 'encodeURIComponent' ? [] : errors;
    case 'atob':
      return path === 'btoa' ? [] : errors;
    case 'btoa':
      return /^encodeURI(Component)?$/.test(path) ? [] : errors;
    case 'RegExp':
      return isInstance('RegExp') ? [] : errors;
    case 'URL': {
      const hasValidBase =
        !!second && (isOwnUrl(second) || sema.typeOf(second).getSymbol()?.name === 'URL');
      const isValid = isInstance('URL') || isOwnUrl(value);
      return isValid || (hasValidBase && ts.isStringLiteralLike(value)) ? [] : errors;
    }
    case 'BigInt': {
      const { StringLike, NumberLike, BigIntLike } = ts.TypeFlags;
      const printed = syntax.methodCall(value, 'toString');
      if (printed?.arguments.length === 0 && sema.typeOf(printed.receiver).flags & BigIntLike)
        return [];
      // The `any` of a type that failed to resolve is another, and no evidence of text.
      const mayBeText = hasFlags(StringLike) || type() === sema.checker.getAnyType();
      // A number that is given to BigInt is meant to be whole, unless arithmetic has just made it.
      const mayBeFraction =
        /^(Number|(Number\.)?parse(Int|Float))$/.test(path) ||
        /^(\/|\*\*?)$/.test(syntax.operatorOf(value) ?? '');
      return errors.filter((error) =>
        error === 'SyntaxError' ? mayBeText : hasFlags(NumberLike) && mayBeFraction,
      );
    }
    case 'structuredClone':
      return isCloneable(type(), sema, new Set()) ? [] : errors;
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
