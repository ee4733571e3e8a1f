import path from 'node:path';
import { memoizeWeakly, syntax, ts } from '../prelude.js';
import { packageAt } from '../project/packages.js';
import { hostHas } from './registry.js';

/** The `'save'` of `vi.spyOn(object, 'save')` and the like, given the object. */
export function spiedName(object: ts.Node): string | undefined {
  const call = object.parent;
  if (!ts.isCallExpression(call) || !hostHas('spyCall', syntax.calleeName(call))) {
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
  if (!ts.isCallExpression(call) || !hostHas('factoryMockCall', syntax.calleeName(call))) {
    return undefined;
  }
  const factory = call.arguments[1];
  if (!factory || !syntax.isInlineFunction(factory)) {
    return undefined;
  }
  const modules = syntax.returnedExpressions(factory).map(syntax.skipParentheses);
  if (modules.length === 0 || !modules.every(ts.isObjectLiteralExpression)) return undefined;
  const names = modules.flatMap(({ properties }) => properties.map(syntax.declaredNameOf));
  // Interop may read a named export from `default`.
  const isNamed = (name: string | undefined): name is string => !!name && name !== 'default';
  return names.every(isNamed) ? names : undefined;
}

/**
 * Goes by names alone, so a helper that only tests use may be missed. Only the folders inside the
 * file's own package count, so a checkout may lie anywhere.
 */
export function isTestFile(filename: string, cwd: string): boolean {
  const folder = path.dirname(path.resolve(cwd, filename));
  const below = [packageAt(folder)?.directory, cwd]
    .flatMap((root) => (root === undefined ? [] : [path.relative(root, folder).split(path.sep)]))
    .filter(([first]) => first !== '..')
    .sort((a, b) => a.length - b.length);
  return (
    hostHas('testFile', filename) || (below[0] ?? []).some((name) => hostHas('testFolder', name))
  );
}

/** Each `it('…', …)`, `describe('…', …)` and the like. */
export const titledCallsIn = memoizeWeakly((source: ts.SourceFile): ts.CallExpression[] =>
  syntax
    .findAll(source, ts.isCallExpression)
    .filter((call) => call.arguments.length > 1)
    .filter(({ expression }) => hostHas('titledCallee', expression.getText())),
);
