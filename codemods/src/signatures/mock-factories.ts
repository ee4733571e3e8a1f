import { ts } from '@turnout/analysis';
import { skipBrackets } from '../syntax/brackets.js';
import { returnedExpressions } from '../syntax/functions.js';
import { nameOf } from './holders.js';
import { calleeName } from './mentions.js';

/**
 * The exports that `vi.mock('./db', () => ({ save: vi.fn() }))` replaces, where it lists them all.
 * Any other export is missing under that mock, so no call of it gets a value of the old type.
 */
export function mockedNames(call: ts.Node): string[] | undefined {
  if (!ts.isCallExpression(call) || !/^(mock|doMock|unstable_mockModule)$/.test(calleeName(call))) {
    return undefined;
  }
  const factory = call.arguments[1];
  if (!factory || !(ts.isArrowFunction(factory) || ts.isFunctionExpression(factory))) {
    return undefined;
  }
  const modules = returnedExpressions(factory).map(skipBrackets);
  if (modules.length === 0 || !modules.every(ts.isObjectLiteralExpression)) return undefined;
  const names = modules.flatMap(({ properties }) => properties.map(nameOf));
  // Interop may read a named export from `default`.
  const isNamed = (name: string | undefined): name is string => !!name && name !== 'default';
  return names.every(isNamed) ? names : undefined;
}
