import { calleeName } from '../syntax/calls.js';
import { declaredNameOf } from '../syntax/declarations.js';
import { isInlineFunction, returnedExpressions } from '../syntax/functions.js';
import { skipParentheses } from '../syntax/wrappers.js';
import { ts } from '../typescript.js';
import { hostHas } from './registry.js';

/** The `'save'` of `vi.spyOn(object, 'save')` and the like, given the object. */
export function spiedName(object: ts.Node): string | undefined {
  const call = object.parent;
  if (!ts.isCallExpression(call) || !hostHas('spyCall', calleeName(call))) {
    return undefined;
  }
  const [first, name] = call.arguments;
  return first === object && name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

/**
 * The exports that `vi.mock('./db', () => ({ save: vi.fn() }))` replaces, where it lists them all.
 * Any other export is missing under that mock, so no call of it gets a value of the old type.
 */
export function mockedNames(call: ts.Node): string[] | undefined {
  if (!ts.isCallExpression(call) || !hostHas('factoryMockCall', calleeName(call))) {
    return undefined;
  }
  const factory = call.arguments[1];
  if (!factory || !isInlineFunction(factory)) {
    return undefined;
  }
  const modules = returnedExpressions(factory).map(skipParentheses);
  if (modules.length === 0 || !modules.every(ts.isObjectLiteralExpression)) return undefined;
  const names = modules.flatMap(({ properties }) => properties.map(declaredNameOf));
  // Interop may read a named export from `default`.
  const isNamed = (name: string | undefined): name is string => !!name && name !== 'default';
  return names.every(isNamed) ? names : undefined;
}
