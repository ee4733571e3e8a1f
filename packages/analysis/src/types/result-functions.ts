import { operationOf } from '../libraries/operations.js';
import { lazy, type Semantics, syntax, ts } from '../prelude.js';
import { placeIn } from './contextual.js';
import { declaredCallbacks, hasFixedForm } from './forms.js';
import { isThenableType } from './promises.js';
import type { ResultDescription } from './results.js';
import { returnTypesOf, unionMembers } from './shapes.js';

/** A function's declared or inferred return type; for a generator, that of its `return`. */
export function ownReturnType(fn: syntax.Callable, sema: Semantics): ts.Type | undefined {
  const type = ts.isConstructorDeclaration(fn) ? undefined : sema.returnTypeOf(fn);
  return type && fn.asteriskToken ? sema.typeArgumentsOf(type)[1] : type;
}

/** What the place where a function value stands expects it to return. */
export function expectedReturnTypes(node: ts.Node, sema: Semantics): ts.Type[] {
  if (ts.isExpression(node)) return returnTypesOf(sema.contextualTypeOf(node));
  if (!ts.isMethodDeclaration(node) || !ts.isObjectLiteralExpression(node.parent)) return [];
  // The checker has no public way to ask this of an object's method, so ask about the object.
  const object = sema.contextualTypeOf(node.parent);
  const name = syntax.declaredNameOf(node) ?? '';
  return (object ? unionMembers(object) : []).flatMap((member) =>
    returnTypesOf(placeIn(member, name, sema)),
  );
}

/** Is this the generator of a `Result.gen`, a `Result.fn` or a `safeTry`? */
export function isResultGenerator(fn: syntax.Callable, sema: Semantics): boolean {
  const call = fn.asteriskToken && syntax.callTaking(fn);
  return !!call && !!operationOf(call, sema, 'generator') && sema.resultKindOf(call) !== 'option';
}

/** Does a function's declared, inferred or contextual return type promise a Result? `any` does not. */
export function returnsResult(fn: syntax.Callable, sema: Semantics): boolean {
  if (isResultGenerator(fn, sema)) return true;
  const evident = fn.type || fn.asteriskToken ? undefined : evidentlyReturnsResult(fn, sema);
  if (evident !== undefined) return evident;
  const own = ownReturnType(fn, sema);
  if (own && sema.describeEventual(own)) return true;
  if (fn.asteriskToken) return false;
  const expected = [...genericReturnTypes(fn, sema), ...expectedReturnTypes(fn, sema)].find(
    (type) => sema.describeEventual(type),
  );
  return expected !== undefined && describeExpected(expected, sema) !== undefined;
}

/** What the forms of the returned values settle. That spares inferring the call around a callback. */
function evidentlyReturnsResult(fn: syntax.Callable, sema: Semantics): boolean | undefined {
  if (ts.isConstructorDeclaration(fn) || syntax.isInJavaScript(fn)) return undefined;
  const { Null, Void, VoidLike } = ts.TypeFlags;
  // Where nothing is returned, the place may still ask for `Result | undefined`.
  const goesUnread = lazy(() => {
    if (ts.isFunctionDeclaration(fn) || ts.isClassLike(fn.parent)) return true;
    const expected = declaredCallbacks(fn, sema) ?? [];
    return expected.length > 0 && expected.every((each) => each.getReturnType().flags & Void);
  });
  const judge = (type: ts.Type): boolean | undefined => {
    if (sema.describeEventual(type)) return true;
    const [promised] = type.getSymbol()?.name === 'Promise' ? sema.typeArgumentsOf(type) : [];
    if (promised && !promised.isUnion() && hasFixedForm(promised)) return judge(promised);
    const isOpen =
      type.flags & (Null | VoidLike) ? !goesUnread() : isThenableType(type, sema) !== 'no';
    return isOpen ? undefined : false;
  };
  const answers = syntax
    .returnedExpressions(fn)
    .map((each) => sema.agreedByForms(each, judge)?.answer);
  if (answers.length === 0) return goesUnread() ? false : undefined;
  return answers.includes(undefined) ? undefined : answers.includes(true);
}

/** A callback that may return `U | Result<U>` is not bound to return a Result. */
export function describeExpected(type: ts.Type, sema: Semantics): ResultDescription | undefined {
  const isResult = unionMembers(type.getNonNullableType()).every((each) =>
    sema.describeEventual(each),
  );
  return isResult ? sema.describeEventual(type) : undefined;
}

/**
 * The return type of the parameter as it is written. A callback that only throws makes the `R` of
 * `andThen<R extends Result>` `never`, and only its constraint still says Result.
 */
function genericReturnTypes(fn: syntax.Callable, sema: Semantics): ts.Type[] {
  const call = syntax.callTaking(fn);
  const parameters = (call && sema.calleeOf(call)?.parameters) ?? [];
  const parameter = parameters.filter(({ name }) => name.getText() !== 'this')[
    syntax.argumentIndexOf(fn) ?? 0
  ];
  return returnTypesOf(parameter && sema.typeOf(parameter));
}
