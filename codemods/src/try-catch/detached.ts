import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { lazy } from '../engine/memoize.js';
import { skipWrappers } from '../syntax/brackets.js';
import { isFunctionWithBody } from '../syntax/functions.js';
import { walk } from '../syntax/walk.js';
import { calleeName } from './obstacles.js';

/** Browser drivers and worker pools: they send a function's source text to run elsewhere. */
const RUNS_ELSEWHERE = new Set([
  '$$eval',
  '$eval',
  'addInitScript',
  'evaluate',
  'evaluateAll',
  'evaluateHandle',
  'evaluateOnNewDocument',
  'executeAsyncScript',
  'executeScript',
  'waitForFunction',
]);
/** Test runners move the factories of `mock` and `hoisted` above the imports. */
const CALLS_BY_FULL_NAME = /^(?:(?:vi|jest)\.(?:mock|hoisted)|browser\.execute(?:Async)?|String)$/;

/** Tells why the code around a node runs apart from its module, where no import is in reach. */
export function detachedCode(project: Project): (node: ts.Node) => string | undefined {
  const detached = lazy(() => findDetached(project));
  return (node) => {
    const found = ts.findAncestor(node, (each) => detached().has(each) || isWorklet(each));
    return (
      found && `the function runs apart from its imports: ${detached().get(found) ?? 'worklet'}`
    );
  };
}

function isWorklet(node: ts.Node): boolean {
  const first = isFunctionWithBody(node) && ts.isBlock(node.body) && node.body.statements[0];
  if (!first || !ts.isExpressionStatement(first)) return false;
  return ts.isStringLiteral(first.expression) && first.expression.text === 'worklet';
}

/** Each function or class whose text is taken, with what takes it. */
function findDetached(project: Project): Map<ts.Node, string> {
  const detached = new Map<ts.Node, string>();
  for (const { source, checker } of project.files) {
    const note = (expression: ts.Expression, how: string): void => {
      const code = codeOf(expression, checker);
      if (code) detached.set(code, how);
    };
    walk(source, (node) => {
      if (ts.isTemplateSpan(node) && !isMember(node.expression)) {
        note(node.expression, 'a template');
      } else if (ts.isBinaryExpression(node) && isConcatenation(node)) {
        for (const side of [node.left, node.right]) if (!isMember(side)) note(side, 'a string');
      } else if (ts.isCallExpression(node)) {
        for (const taken of textTakenBy(node)) note(taken, `${calleeName(node)}()`);
      }
    });
  }
  return detached;
}

/** Resolving every `${a.b}` would mean checking the types of the whole project. */
function isMember(expression: ts.Expression): boolean {
  return ts.isPropertyAccessExpression(skipWrappers(expression));
}

function isConcatenation({ left, operatorToken, right }: ts.BinaryExpression): boolean {
  return (
    operatorToken.kind === ts.SyntaxKind.PlusToken && [left, right].some(ts.isStringLiteralLike)
  );
}

function textTakenBy(call: ts.CallExpression): readonly ts.Expression[] {
  const callee = call.expression;
  const name = calleeName(call);
  if (!name) return [];
  if (name === 'toString' && ts.isPropertyAccessExpression(callee)) return [callee.expression];
  if (name === 'call' && callee.getText() === 'Function.prototype.toString.call') {
    return call.arguments;
  }
  if (!RUNS_ELSEWHERE.has(name) && !CALLS_BY_FULL_NAME.test(callee.getText())) return [];
  return call.arguments.flatMap((argument) =>
    ts.isObjectLiteralExpression(argument) ? argument.properties.flatMap(valueOf) : [argument],
  );
}

function valueOf(property: ts.ObjectLiteralElementLike): ts.Expression[] {
  if (ts.isShorthandPropertyAssignment(property)) return [property.name];
  return ts.isPropertyAssignment(property) ? [property.initializer] : [];
}

function codeOf(expression: ts.Expression, checker: ts.TypeChecker): ts.Node | undefined {
  const node = skipWrappers(expression);
  if (isFunctionWithBody(node) || ts.isClassExpression(node)) return node;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  const declarations = (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
  return declarations
    .map((each) =>
      (ts.isVariableDeclaration(each) || ts.isPropertyAssignment(each)) && each.initializer
        ? skipWrappers(each.initializer)
        : each,
    )
    .find((each) => isFunctionWithBody(each) || ts.isClassLike(each));
}
