import type { Host } from '../hosts/record.js';
import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';

// A dependency injection container makes the classes that it is given, and hands each instance to
// whoever asks for its class. It calls no method of its own accord, but those of its protocols.

/** Whether the call only names this argument to a container: a class, or a list of providers. */
export function isRegistration(value: ts.Expression, call: syntax.Call, sema: Semantics): boolean {
  const isNamedLikeClass = ts.isIdentifier(value) && /^[A-Z]/.test(value.text);
  const isClass = isNamedLikeClass && sema.typeOf(value).getConstructSignatures().length > 0;
  const name = syntax.calleeName(call);
  if (!isClass && !hostHas('registeringCall', name)) return false;
  const resolvesClass = isClass && hostHas('resolvingCall', name);
  // `get<Port>(Store)` also gives the instance another type.
  if (resolvesClass && call.typeArguments?.some((type) => !namesClass(type, value))) return false;
  const home = sema.calleeOf(call)?.getSourceFile().fileName;
  const asksForIt = resolvesClass && call.arguments?.length === 1;
  return hostHas('containerFile', home) || (asksForIt && hostHas('resolverFile', home));
}

function namesClass(type: ts.TypeNode, value: ts.Expression): boolean {
  return ts.isTypeReferenceNode(type) && type.typeName.getText() === value.getText();
}

/** Whether the value is a provider that is kept under the container's own type for one. */
export function isTypedProvider(value: ts.Expression, sema: Semantics): boolean {
  if (!ts.isObjectLiteralExpression(value) || !partsOf(value)[0]) return false;
  const type = sema.contextualTypeOf(value);
  const [declaration] = (type?.aliasSymbol ?? type?.getSymbol())?.declarations ?? [];
  return hostHas('containerFile', declaration?.getSourceFile().fileName);
}

/** What a container is told to hand out in place of a class's own instance. */
export interface Substitute {
  readonly node: ts.Expression;
  readonly given: ts.Type;
  readonly wanted: ts.Type;
}

/** Those of `{ provide: Class, useValue }`, and of `overrideProvider(Class).useValue(…)`. */
export function substituteIn(node: ts.Node, sema: Semantics): Substitute | undefined {
  const [token, way, value] = partsOf(node);
  const wanted = token && value && instanceOf(sema.typeOf(token));
  if (!wanted) return undefined;
  const type = sema.typeOf(value);
  const made =
    way === 'useFactory' ? type.getCallSignatures()[0]?.getReturnType() : instanceOf(type);
  const given = way === 'useValue' ? type : made && sema.awaited(made);
  return { node: value, given: given ?? sema.checker.getAnyType(), wanted };
}

function partsOf(node: ts.Node): [token?: ts.Expression, way?: string, value?: ts.Expression] {
  const step = syntax.asMethodCall(node);
  if (step && hostHas('providingCall', step.name)) {
    const override = syntax.asMethodCall(step.receiver);
    return override?.name.startsWith('override')
      ? [override.arguments[0], step.name, step.arguments[0]]
      : [];
  }
  if (!ts.isObjectLiteralExpression(node)) return [];
  const named = (trait: keyof Host): ts.ObjectLiteralElementLike | undefined =>
    node.properties.find((each) => hostHas(trait, syntax.declaredNameOf(each)));
  const [provide, use] = [named('tokenOption'), named('providingCall')];
  if (!provide || !use) return [];
  const [[token], [value]] = [syntax.valueOfProperty(provide), syntax.valueOfProperty(use)];
  return [token, syntax.declaredNameOf(use), value];
}

function instanceOf(type: ts.Type): ts.Type | undefined {
  return type.getConstructSignatures()[0]?.getReturnType();
}
