import { syntax, ts } from '@turnout/analysis';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { leansOnContext } from '@turnout/analysis/types/contextual';
import type { TrySite } from './site.js';

/** Why the return type that the function infers would not stay the same. */
export function inferenceObstacle(
  site: TrySite,
  values: readonly ts.Expression[],
  areWrapped: boolean,
): string | undefined {
  const { owner, isChecked } = site;
  if (!owner || !isChecked || !values.length || syntax.declaredReturnType(owner)) return undefined;
  if (
    values
      .flatMap(syntax.alternativesOf)
      .filter(syntax.isCompositeLiteral)
      .some((value) => leansOnContext(value, site.sema))
  ) {
    return 'the returned values take their type from the context: write the return type first';
  }
  const name = ts.getNameOfDeclaration(owner);
  const recurses = name && ts.isIdentifier(name) && values.some((v) => hasIdentifier(v, name.text));
  // Inside `some(…)`, each value is typed on its own.
  const groups = areWrapped ? values.map((value) => [value]) : [values];
  const changes = groups.some(
    (group) => widensLiteral(site, group) || partsObjectLiterals(site, group),
  );
  return recurses || changes
    ? 'the inferred return type would change: write it out first'
    : undefined;
}

/** A function that returns just one literal is inferred to return its whole primitive type. */
function widensLiteral({ owner, sema }: TrySite, values: readonly ts.Expression[]): boolean {
  const [type, another] = new Set(values.map((value) => sema.typeOf(value)));
  if (!owner || !type || another || !(type.flags & ts.TypeFlags.Literal)) return false;
  const declared = sema.returnTypeOf(owner);
  const returned = declared && sema.awaited(declared);
  return !!returned && !sema.isAssignable(sema.checker.getBaseTypeOfLiteralType(type), returned);
}

/** Object literals that one function returns each get the other ones' keys, as optional. */
function partsObjectLiterals({ owner }: TrySite, values: readonly ts.Expression[]): boolean {
  const others = owner
    ? syntax.returnedExpressions(owner).filter((each) => !values.includes(each))
    : [];
  const inside = values.flatMap(keysOfLiterals);
  const outside = others.flatMap(keysOfLiterals);
  return inside.length > 0 && outside.length > 0 && new Set([...inside, ...outside]).size > 1;
}

function keysOfLiterals(expression: ts.Expression): string[] {
  return syntax
    .alternativesOf(expression)
    .filter(ts.isObjectLiteralExpression)
    .map(({ properties }) =>
      properties
        .map((each) => (each.name ?? each).getText())
        .sort()
        .join(),
    );
}
