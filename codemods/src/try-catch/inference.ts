import { type Semantics, ts } from '@turnout/analysis';
import { hasIdentifier } from '@turnout/analysis/references';
import {
  branchesOf,
  declaredReturnType,
  returnedExpressions,
  skipParentheses,
} from '@turnout/analysis/syntax';
import { unionMembers } from '@turnout/analysis/types';
import type { TrySite } from './site.js';

/** Why the return type that the function infers would not stay the same. */
export function inferenceObstacle(
  site: TrySite,
  values: readonly ts.Expression[],
  areWrapped: boolean,
): string | undefined {
  const { owner, isChecked } = site;
  if (!owner || !isChecked || !values.length || declaredReturnType(owner)) return undefined;
  if (values.some((value) => leansOnContext(value, site.semantics))) {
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

/** Whether the value holds a tuple or a literal type only because its context asks for one. */
function leansOnContext(value: ts.Expression, semantics: Semantics): boolean {
  const leans = (inner: ts.Expression): boolean => leansOnContext(inner, semantics);
  const node = skipParentheses(value);
  if (ts.isArrayLiteralExpression(node)) {
    return semantics.checker.isTupleType(semantics.typeOf(node)) || node.elements.some(leans);
  }
  if (!ts.isObjectLiteralExpression(node)) return branchesOf(node)?.some(leans) ?? false;
  return node.properties.filter(ts.isPropertyAssignment).some(({ initializer }) => {
    const wanted = semantics.contextualTypeOf(initializer);
    if (!wanted || ts.isAssertionExpression(initializer)) return false;
    const { flags } = semantics.typeOf(initializer);
    const kind = flags & ts.TypeFlags.Literal;
    const wantsLiteral = kind !== 0 && unionMembers(wanted).some((member) => member.flags & kind);
    const isFlag = kind === ts.TypeFlags.BooleanLiteral && !isUnionContext(node, semantics);
    return (wantsLiteral && !isFlag) || leans(initializer);
  });
}

function isUnionContext(node: ts.Expression, semantics: Semantics): boolean {
  const wanted = semantics.contextualTypeOf(node);
  return !!wanted && !!semantics.awaited(wanted.getNonNullableType())?.isUnion();
}

/** A function that returns just one literal is inferred to return its whole primitive type. */
function widensLiteral({ owner, semantics }: TrySite, values: readonly ts.Expression[]): boolean {
  const [type, another] = new Set(values.map((value) => semantics.typeOf(value)));
  if (!owner || !type || another || !(type.flags & ts.TypeFlags.Literal)) return false;
  const declared = semantics.returnTypeOf(owner);
  const returned = declared && semantics.awaited(declared);
  return (
    !!returned &&
    !semantics.isAssignable(semantics.checker.getBaseTypeOfLiteralType(type), returned)
  );
}

/** Object literals that one function returns each get the other ones' keys, as optional. */
function partsObjectLiterals({ owner }: TrySite, values: readonly ts.Expression[]): boolean {
  const others = owner ? returnedExpressions(owner).filter((each) => !values.includes(each)) : [];
  const inside = values.flatMap(keysOfLiterals);
  const outside = others.flatMap(keysOfLiterals);
  return inside.length > 0 && outside.length > 0 && new Set([...inside, ...outside]).size > 1;
}

function keysOfLiterals(expression: ts.Expression): string[] {
  const node = skipParentheses(expression);
  if (!ts.isObjectLiteralExpression(node)) return branchesOf(node)?.flatMap(keysOfLiterals) ?? [];
  const keys = node.properties.map((property) => (property.name ?? property).getText());
  return [keys.sort().join()];
}
