import { type Semantics, syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { indentationOf, span } from '@turnout/analysis/edit/parts';
import { styleOf } from '@turnout/analysis/edit/style';
import { isEvaluatedFirst } from '@turnout/analysis/flow/operands';
import { mayAwaitOnReturn } from '@turnout/analysis/flow/unwinding';
import type { Project } from '../engine/codemod.js';
import type { Family } from './candidates.js';
import { resultNames, useToUnwrap } from './names.js';

/**
 * Makes a call throw the same error as before, or its promise reject with it. Only the first and
 * last characters are edited, since a caller that is converted may cut up what lies between.
 */
export function rethrow(
  group: Group,
  call: ts.CallExpression,
  callee: Family,
  converted: ReadonlySet<ts.Node>,
  sema: Semantics,
): void {
  const follow = ({ end }: ts.Node, text: string): void =>
    group.replace(span(call, end - 1, end), `)${text}`);
  if (!callee.isAsync) return follow(call, '.orThrow()');

  const orThrow = ts.isOptionalChain(call) ? '?.orThrow()' : '.orThrow()';
  const awaited = syntax.awaitOf(call);
  if (awaited) {
    const whole = syntax.withParentheses(awaited);
    if (whole !== awaited && !ts.isNewExpression(whole.parent)) return follow(whole, orThrow);
    const start = awaited.getStart();
    group.replace(
      span(call, start, start + 'await'.length),
      `${syntax.semicolonBefore(awaited)}(await`,
    );
    return follow(awaited, `)${orThrow}`);
  }
  if (isPlainReturn(call, converted, sema)) return group.wrap(call, '(await ', `)${orThrow}`);
  follow(call, `.then(${arrow('result', 'result.orThrow()', call)})`);
}

/**
 * Spares a long `const user = await load(id)` its parentheses: if the one use of the variable is the
 * very next thing to happen, `orThrow()` goes there. Returns whether it did.
 */
export function rethrowAtUse(
  group: Group,
  call: ts.CallExpression,
  callee: Family,
  project: Project,
  hoisted: ReadonlySet<ts.Node>,
): boolean {
  const awaited = callee.isAsync && !ts.isOptionalChain(call) ? syntax.awaitOf(call) : undefined;
  const statement = awaited && ts.findAncestor(awaited, ts.isStatement);
  const variable = statement && syntax.soleVariable(statement);
  if (!statement || !variable || variable.initializer !== awaited) return false;
  const width = `${indentationOf(statement)}${statement.getText()}().orThrow()`.length;
  if (width <= styleOf(call.getSourceFile()).width) return false;
  const use = useToUnwrap(variable, project.semanticsOf(call));
  const next = syntax.statementAfter(statement);
  if (!use || !next || !isEvaluatedFirst(use, next)) return false;
  // A call that moves ahead of that statement would now run before the throw.
  if (syntax.findOwn(next, ts.isCallExpression).some((each) => hoisted.has(each))) return false;
  const key = ts.isShorthandPropertyAssignment(use.parent) ? `${use.text}: ` : '';
  const name = group.freshName(statement, ...resultNames(awaited));
  group.replace(variable.name, name);
  group.replace(use, `${key}${name}.orThrow()`);
  return true;
}

/** An arrow function with one parameter, as the file of `at` writes them. */
export function arrow(parameter: string, body: string, at: ts.Node): string {
  const { bareParameter } = styleOf(at.getSourceFile());
  return `${bareParameter ? parameter : `(${parameter})`} => ${body}`;
}

/** Whether an async function returns the call where nothing could tell an added `await`. */
function isPlainReturn(
  call: ts.CallExpression,
  converted: ReadonlySet<ts.Node>,
  sema: Semantics,
): boolean {
  const caller = syntax.functionReturning(call);
  if (!caller || !syntax.isAsync(caller) || caller.asteriskToken || converted.has(caller))
    return false;
  return mayAwaitOnReturn(call, sema);
}
