import { type Semantics, ts } from '@turnout/analysis';
import { canComplete } from '@turnout/analysis/flow';
import {
  branchesOf,
  findAll,
  isAsync,
  promisedTypeNode,
  skipParentheses,
} from '@turnout/analysis/syntax';
import type { TrySite } from './site.js';
import type { Delivery } from './split.js';

const printer = ts.createPrinter({ removeComments: true });

/** The return type to write on the closure, where its values took their types from the context. */
export function closureType(
  site: TrySite,
  delivery: Delivery,
  values: readonly ts.Expression[],
): string | undefined {
  const wanted = wantedType(site, delivery);
  if (!wanted || !values.length || containsAny(wanted)) return undefined;
  // The value of `const x = …` had no context to lose.
  if (values.every(({ parent }) => ts.isVariableDeclaration(parent) && !parent.type))
    return undefined;
  const type = site.semantics.typeOf(wanted);
  const mayReturnNothing =
    delivery.kind === 'return' &&
    !delivery.fallsInto &&
    (canComplete(site.body) || site.returns.some(({ expression }) => !expression));
  const isOpen = (type.flags & ts.TypeFlags.Unknown) !== 0;
  const isNeeded = !isOpen && values.some((value) => needsContext(value, type, site.semantics));
  return isNeeded || mayReturnNothing ? typeText(wanted) : undefined;
}

/** Whether the argument of a returned `ok(…)` keeps its type when a closure returns it. */
export function canTypeOkValue(site: TrySite, value: ts.Expression): boolean {
  const context = site.semantics.contextualTypeOf(value);
  const okType = okTypeOf(site);
  return (
    (okType && !containsAny(okType)) || !context || !needsContext(value, context, site.semantics)
  );
}

/** A type on one line, without comments. */
function typeText(type: ts.TypeNode): string {
  const text = type.getText();
  if (!/\n|\/\*/.test(text)) return text;
  const printed = printer.printNode(ts.EmitHint.Unspecified, type, type.getSourceFile());
  return printed.replace(/;?\s*\n\s*\}/g, ' }').replace(/\s*\n\s*/g, ' ');
}

function wantedType(site: TrySite, delivery: Delivery): ts.TypeNode | undefined {
  if (delivery.kind === 'return') return delivery.wrapper ? okTypeOf(site) : returnTypeOf(site);
  if (delivery.kind === 'maybe-return' || delivery.kind === 'boxed-return')
    return returnTypeOf(site);
  if (delivery.kind !== 'assign' && delivery.kind !== 'declare') return undefined;
  const name = delivery.kind === 'assign' ? delivery.target : delivery.variable.name;
  const declaration = site.semantics.symbolOf(name)?.valueDeclaration;
  if (!declaration || !('type' in declaration)) return undefined;
  const { type, questionToken } = declaration as ts.ParameterDeclaration;
  return questionToken ? undefined : type;
}

function returnTypeOf({ owner }: TrySite): ts.TypeNode | undefined {
  if (!owner?.type || owner.asteriskToken || ts.isTypePredicateNode(owner.type)) return undefined;
  return isAsync(owner) ? promisedTypeNode(owner.type) : owner.type;
}

/** The `T` of a function declared to return `Result<T, E>`. */
function okTypeOf(site: TrySite): ts.TypeNode | undefined {
  const { semantics } = site;
  const declared = returnTypeOf(site);
  const first = declared && ts.isTypeReferenceNode(declared) && declared.typeArguments?.[0];
  if (!first) return undefined;
  const [valueType] = semantics.describe(semantics.typeOf(declared))?.valueTypes ?? [];
  return valueType === semantics.typeOf(first) ? first : undefined;
}

function containsAny(type: ts.TypeNode): boolean {
  return findAll(type, ts.isTypeNode).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
}

function needsContext(value: ts.Expression, wanted: ts.Type, semantics: Semantics): boolean {
  const node = skipParentheses(value);
  const inner = ts.isAwaitExpression(node) ? [node.expression] : branchesOf(node);
  if (inner) return inner.some((each) => needsContext(each, wanted, semantics));
  if (isShapedByContext(node)) return true;
  if (ts.isCallOrNewExpression(node)) return infersFromContext(node, semantics);
  if (ts.isAssertionExpression(node)) return false;
  const type = semantics.typeOf(node);
  const widened = ts.isTemplateExpression(node)
    ? semantics.checker.getStringType()
    : semantics.checker.getBaseTypeOfLiteralType(type);
  return widened !== type && !semantics.isAssignable(widened, wanted);
}

function isShapedByContext(node: ts.Node): boolean {
  return (
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isFunctionLike(node)
  );
}

/** Whether the type that is wanted of a generic call can decide its type arguments. */
function infersFromContext(
  call: ts.CallExpression | ts.NewExpression,
  semantics: Semantics,
): boolean {
  if (call.typeArguments) return false;
  const declaration = semantics.calleeOf(call);
  if (!declaration) return false;
  const generic = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  const given = call.arguments ?? [];
  const used = declaration.parameters.slice(0, given.length).map((each) => each.getText());
  const isOpen = ({ name }: ts.TypeParameterDeclaration): boolean =>
    !used.some((text) => text.split(/[^\w$]+/).includes(name.text));
  const isLoose = (argument: ts.Expression): boolean =>
    !ts.isIdentifier(argument) && !ts.isPropertyAccessExpression(argument);
  return generic.typeParameters?.some((each) => isOpen(each) || given.some(isLoose)) ?? false;
}
