import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { valuesOf } from '../references/variables.js';
import { hostHas } from './registry.js';

/** Each function or class whose text is taken, with what takes it. */
function findDetached(codebase: Codebase): Map<ts.Node, string> {
  const detached = new Map<ts.Node, string>();
  for (const { source, sema } of codebase.files) {
    const note = (expression: ts.Expression, how: string): void => {
      const code = codeOf(expression, sema);
      if (code) detached.set(code, how);
    };
    syntax.walk(source, (node) => {
      // Resolving every `${a.b}` would mean checking the types of the whole project.
      for (const part of partsOfText(node)) {
        if (!syntax.isAccess(syntax.skipWrappers(part)))
          note(part, ts.isTemplateSpan(node) ? 'a template' : 'a string');
      }
      if (ts.isCallExpression(node)) {
        for (const taken of textTakenBy(node)) note(taken, `${syntax.calleeName(node)}()`);
      }
    });
  }
  return detached;
}

function textTakenBy(call: ts.CallExpression): readonly ts.Expression[] {
  const name = syntax.calleeName(call);
  const receiver = name === 'toString' ? syntax.asMethodCall(call)?.receiver : undefined;
  if (receiver) return [receiver];
  if (!hostHas('detachingCall', name) && !hostHas('detachingCallee', syntax.calleePath(call)))
    return [];
  return call.arguments.flatMap((argument) =>
    ts.isObjectLiteralExpression(argument)
      ? argument.properties.flatMap(syntax.valueOfProperty)
      : [argument],
  );
}

function codeOf(expression: ts.Expression, sema: Semantics): ts.Node | undefined {
  const node = syntax.skipWrappers(expression);
  if (syntax.isCallable(node) || ts.isClassExpression(node)) return node;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  return valuesOf(sema.symbolOf(node), sema)
    .map((each) =>
      (ts.isVariableDeclaration(each) || ts.isPropertyAssignment(each)) && each.initializer
        ? syntax.skipWrappers(each.initializer)
        : each,
    )
    .find((each) => syntax.isCallable(each) || ts.isClassLike(each));
}

/**
 * What makes the code around a node run apart from its module, where no import is in reach. It
 * misses a function that is handed on through a parameter before its text is taken.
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
