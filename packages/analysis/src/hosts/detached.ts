import { memoizeWeakly } from '../memoize.js';
import type { Codebase } from '../references/codebase.js';
import { valuesOf } from '../references/variables.js';
import type { Semantics } from '../semantics.js';
import { asMethodCall, calleeName, calleePath, isAccess } from '../syntax/calls.js';
import { isFunctionWithBody } from '../syntax/functions.js';
import { isOperation, valueOfProperty } from '../syntax/operators.js';
import { directivesOf } from '../syntax/statements.js';
import { walk } from '../syntax/walk.js';
import { skipWrappers } from '../syntax/wrappers.js';
import { ts } from '../typescript.js';
import { hostHas } from './registry.js';

/** Each function or class whose text is taken, with what takes it. */
function findDetached(codebase: Codebase): Map<ts.Node, string> {
  const detached = new Map<ts.Node, string>();
  for (const { source, semantics } of codebase.files) {
    const note = (expression: ts.Expression, how: string): void => {
      const code = codeOf(expression, semantics);
      if (code) detached.set(code, how);
    };
    walk(source, (node) => {
      // Resolving every `${a.b}` would mean checking the types of the whole project.
      for (const part of partsOfText(node)) {
        if (!isAccess(skipWrappers(part)))
          note(part, ts.isTemplateSpan(node) ? 'a template' : 'a string');
      }
      if (ts.isCallExpression(node)) {
        for (const taken of textTakenBy(node)) note(taken, `${calleeName(node)}()`);
      }
    });
  }
  return detached;
}

function textTakenBy(call: ts.CallExpression): readonly ts.Expression[] {
  const name = calleeName(call);
  const receiver = name === 'toString' ? asMethodCall(call)?.receiver : undefined;
  if (receiver) return [receiver];
  if (!hostHas('detachingCall', name) && !hostHas('detachingCallee', calleePath(call))) return [];
  return call.arguments.flatMap((argument) =>
    ts.isObjectLiteralExpression(argument)
      ? argument.properties.flatMap(valueOfProperty)
      : [argument],
  );
}

function codeOf(expression: ts.Expression, semantics: Semantics): ts.Node | undefined {
  const node = skipWrappers(expression);
  if (isFunctionWithBody(node) || ts.isClassExpression(node)) return node;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  return valuesOf(semantics.symbolOf(node), semantics)
    .map((each) =>
      (ts.isVariableDeclaration(each) || ts.isPropertyAssignment(each)) && each.initializer
        ? skipWrappers(each.initializer)
        : each,
    )
    .find((each) => isFunctionWithBody(each) || ts.isClassLike(each));
}

/**
 * What makes the code around a node run apart from its module, where no import is in reach. It
 * misses a function that is handed on through a parameter before its text is taken.
 */
export function detachedBy(node: ts.Node, codebase: Codebase): string | undefined {
  const taken = textsTaken(codebase);
  for (let each = node; each.parent; each = each.parent) {
    const directives = isFunctionWithBody(each) ? directivesOf(each) : [];
    const how = taken.get(each) ?? directives.find((text) => hostHas('detachingDirective', text));
    if (how) return how;
  }
  return undefined;
}

const textsTaken = memoizeWeakly(findDetached);

function partsOfText(node: ts.Node): ts.Expression[] {
  const sides = isOperation(node, ts.SyntaxKind.PlusToken) ? [node.left, node.right] : [];
  return ts.isTemplateSpan(node)
    ? [node.expression]
    : sides.some(ts.isStringLiteralLike)
      ? sides
      : [];
}
