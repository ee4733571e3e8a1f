import { lazy, memoizeWeakly, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { elementsOf, originsOf } from '../references/origins.js';
import { valuesOf } from '../references/variables.js';
import { isPrimitiveType } from '../types/shapes.js';
import { hostHas } from './registry.js';

/** Each function or class whose text is taken, with what takes it. */
function findDetached(codebase: Codebase): Map<ts.Node, string> {
  const detached = new Map<ts.Node, string>();
  const functionNames = lazy(() => functionNamesIn(codebase));
  for (const { source } of codebase.files) {
    const note = (expression: ts.Expression, how: string): void => {
      for (const code of functionsBehind(expression, codebase)) detached.set(code, how);
    };
    for (const node of syntax.nodesOfKind(
      source,
      'TemplateSpan',
      'BinaryExpression',
      'CallExpression',
    )) {
      // Resolving every `${a.b}` would mean checking the types of the whole project.
      for (const part of partsOfText(node)) {
        const value = syntax.skipWrappers(part);
        if (!ts.isPropertyAccessExpression(value) || functionNames().has(value.name.text))
          note(part, ts.isTemplateSpan(node) ? 'a template' : 'a string');
      }
      if (ts.isCallExpression(node)) {
        for (const taken of textTakenBy(node)) note(taken, `${syntax.calleeName(node)}()`);
      }
    }
  }
  return detached;
}

function textTakenBy(call: ts.CallExpression): readonly ts.Expression[] {
  const name = syntax.calleeName(call);
  const printsAll =
    name === 'join' || (name === 'map' && call.arguments[0]?.getText() === 'String');
  const receiver =
    name === 'toString' || printsAll ? syntax.asMethodCall(call)?.receiver : undefined;
  if (receiver) return [receiver];
  if (!hostHas('detachingCall', name) && !hostHas('detachingCallee', syntax.calleePath(call)))
    return [];
  return call.arguments.flatMap((argument) =>
    ts.isObjectLiteralExpression(argument)
      ? argument.properties.flatMap(syntax.valueOfProperty)
      : [argument],
  );
}

function functionNamesIn({ files }: Codebase): Set<string | undefined> {
  const isNamed = (node: ts.Node): node is ts.Declaration =>
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    (ts.isPropertySignature(node) && /=>|Function/.test(node.type?.getText() ?? ''));
  const nameOf = (node: ts.Declaration): string | undefined =>
    ts.getNameOfDeclaration(node)?.getText();
  return new Set(
    files.flatMap(({ source }) => syntax.compositeNodesOf(source).filter(isNamed).map(nameOf)),
  );
}

/** The functions and classes that the value may be, or list. */
function functionsBehind(expression: ts.Expression, codebase: Codebase): ts.Node[] {
  const value = syntax.skipWrappers(expression);
  const isName = ts.isIdentifier(value) || syntax.isAccess(value);
  if (
    !isName &&
    !syntax.isCallable(value) &&
    !ts.isClassLike(value) &&
    !ts.isArrayLiteralExpression(value) &&
    !/^Object\.values/.test(value.getText())
  )
    return [];
  const here = codebase.semanticsOf(value);
  const symbol = ts.isIdentifier(value) ? here.symbolOf(value) : undefined;
  if (symbol && isPrimitiveType(here.typeOfSymbol(symbol))) return [];

  const listed = elementsOf(value, codebase) ?? [];
  return [value, ...listed]
    .flatMap((each) => originsOf(each, codebase))
    .flatMap((origin): ts.Node[] => {
      const sema = codebase.semanticsOf(origin);
      const isRead = ts.isIdentifier(origin) || ts.isPropertyAccessExpression(origin);
      return isRead ? valuesOf(sema.symbolOf(origin), sema) : [origin];
    })
    .filter((each) => syntax.isCallable(each) || ts.isClassLike(each));
}

/**
 * What makes the code around a node run apart from its module, where no import is in reach. It
 * misses a function that gets to where its text is taken by a way that `originsOf` does not follow.
 */
export function detachedBy(node: ts.Node, codebase: Codebase): string | undefined {
  const taken = textsTaken(codebase);
  for (let each = node; each.parent; each = each.parent) {
    const directives = syntax.isCallable(each) ? syntax.directivesOf(each) : [];
    const how = taken.get(each) ?? directives.find((text) => hostHas('detachingDirective', text));
    if (how) return how;
  }
  return undefined;
}

const textsTaken = memoizeWeakly(findDetached);

function partsOfText(node: ts.Node): ts.Expression[] {
  const sides = syntax.isOperation(node, ts.SyntaxKind.PlusToken) ? [node.left, node.right] : [];
  return ts.isTemplateSpan(node)
    ? [node.expression]
    : sides.some(ts.isStringLiteralLike)
      ? sides
      : [];
}
