import { syntax, ts } from '@turnout/analysis';
import { canComplete } from '@turnout/analysis/flow/completion';
import { needsContext } from '@turnout/analysis/types/contextual';
import { isAny } from '@turnout/analysis/types/shapes';
import type { TrySite } from './site.js';
import type { Delivery } from './split.js';

const printer = ts.createPrinter({ removeComments: true });

/** The return type to write on the closure, where its values took their types from the context. */
export function closureType(
  site: TrySite,
  delivery: Delivery,
  values: readonly ts.Expression[],
  conciseBody: ts.Expression | undefined,
): string | undefined {
  const wanted = wantedType(site, delivery);
  if (!wanted || !values.length || containsAny(wanted)) return undefined;
  // The value of `const x = …` had no context to lose.
  if (values.every(({ parent }) => ts.isVariableDeclaration(parent) && !parent.type))
    return undefined;
  const type = site.sema.typeOf(wanted);
  const mayReturnNothing =
    delivery.kind === 'return' &&
    !delivery.fallsInto &&
    (canComplete(site.body) || site.returns.some(({ expression }) => !expression));
  const isOpen = (type.flags & ts.TypeFlags.Unknown) !== 0;
  // An `any` that the old code took as `unknown` would be an unsafe return to typescript-eslint.
  const isNeeded = isOpen
    ? (conciseBody ? [conciseBody] : values).some((value) => isAny(site.sema.typeOf(value)))
    : values.some((value) => needsContext(value, type, site.sema));
  return isNeeded || mayReturnNothing ? typeText(wanted) : undefined;
}

/** Whether the argument of a returned `ok(…)` keeps its type when a closure returns it. */
export function canTypeOkValue(site: TrySite, value: ts.Expression): boolean {
  const context = site.sema.contextualTypeOf(value);
  const okType = okTypeOf(site);
  return (okType && !containsAny(okType)) || !context || !needsContext(value, context, site.sema);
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
  const declaration = site.sema.symbolOf(name)?.valueDeclaration;
  if (!declaration || !('type' in declaration)) return undefined;
  const { type, questionToken } = declaration as ts.ParameterDeclaration;
  return questionToken ? undefined : type;
}

function returnTypeOf({ owner }: TrySite): ts.TypeNode | undefined {
  if (!owner?.type || owner.asteriskToken || ts.isTypePredicateNode(owner.type)) return undefined;
  return syntax.isAsync(owner) ? syntax.promisedTypeNode(owner.type) : owner.type;
}

/** The `T` of a function declared to return `Result<T, E>`. */
function okTypeOf(site: TrySite): ts.TypeNode | undefined {
  const { sema } = site;
  const declared = returnTypeOf(site);
  const first = declared && ts.isTypeReferenceNode(declared) && declared.typeArguments?.[0];
  if (!first) return undefined;
  const [valueType] = sema.describe(sema.typeOf(declared))?.valueTypes ?? [];
  return valueType === sema.typeOf(first) ? first : undefined;
}

function containsAny(type: ts.TypeNode): boolean {
  return syntax.findAll(type, ts.isTypeNode).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword);
}
