import { memoize, memoizeWeakly, type Semantics, syntax, ts } from '@turnout/analysis';
import { isAny, returnTypesOf } from '@turnout/analysis/types/shapes';

export function isParametric(type: ts.Type): boolean {
  const parts = type.isUnionOrIntersection() ? type.types : [];
  return (type.flags & ts.TypeFlags.Instantiable) !== 0 || parts.some(isParametric);
}

/** Whether the code that declares a type parameter may do more with such a value than hand it back. */
export const looksAtItsValues = memoizeWeakly((sema: Semantics) =>
  memoize((parameter: ts.Type): boolean => {
    const scope = declarerOf(parameter);
    const isHandedOver = (node: ts.Node): node is ts.Node =>
      ts.isAssertionExpression(node.parent) ||
      ts.isElementAccessExpression(node.parent) ||
      syntax.isOperation(node.parent, ts.SyntaxKind.InstanceOfKeyword) ||
      (ts.isVariableDeclaration(node.parent) && !!node.parent.type) ||
      syntax.callTaking(node) !== undefined;
    return (
      !scope ||
      syntax
        .findAll(scope, isHandedOver)
        .some((node) => ts.isExpression(node) && holdsOne(sema.typeOf(node), sema))
    );
  }),
);

/** Whether that code takes an untyped value for one of a type parameter, as a cache or a container does. */
export const makesUpItsValues = memoizeWeakly((sema: Semantics) =>
  memoize((parameter: ts.Type): boolean => {
    const scope = declarerOf(parameter);
    const isClaim = (node: ts.Node): node is ts.Node => {
      if (ts.isAssertionExpression(node)) {
        const isWritten = syntax.isCompositeLiteral(node.expression);
        const from = sema.typeOf(node.expression);
        return !isWritten && holdsOne(sema.typeOf(node), sema) && !holdsOne(from, sema);
      }
      const isRead = ts.isIdentifier(node) || syntax.isAccess(node) || ts.isCallExpression(node);
      const wanted =
        isRead && isAny(sema.awaited(sema.typeOf(node))) && sema.contextualTypeOf(node);
      return !!wanted && holdsOne(wanted, sema);
    };
    return !!scope && syntax.findAll(scope, isClaim).length > 0;
  }),
);

function declarerOf(parameter: ts.Type): ts.Node | undefined {
  const scope = parameter.getSymbol()?.declarations?.[0]?.parent;
  return scope && (syntax.isCallable(scope) || ts.isClassLike(scope)) ? scope : undefined;
}

function holdsOne(type: ts.Type, sema: Semantics): boolean {
  return [type, ...sema.typeArgumentsOf(type), ...returnTypesOf(type)].some((each) =>
    isParametric(sema.awaited(each)),
  );
}
