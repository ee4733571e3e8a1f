import { syntax, ts } from '@turnout/analysis';
import { canComplete, endsFunction } from '@turnout/analysis/flow/completion';
import { variableAt } from '@turnout/analysis/references/variables';
import { isThenable } from '@turnout/analysis/types/promises';
import { type Construction, constructionOf } from './movable.js';
import { canReturn, promiseObstacle } from './obstacles.js';
import type { TrySite } from './site.js';
import type { Split } from './split.js';
import { canTypeOkValue } from './typing.js';

/** `const x = value; return x;` and `return ok(x)` need no variable. */
export function returnDirectly(site: TrySite, split: Split): Split | undefined {
  const [first] = split.tail;
  const { delivery, value } = split;
  if (delivery.kind !== 'declare' || !value || syntax.hasWrittenType(delivery.variable)) return;
  if (!first || !ts.isReturnStatement(first) || !first.expression) return undefined;
  const wrapper = okAround(site, first.expression);
  const returned = wrapper?.call.arguments[0] ?? first.expression;
  return variableAt(returned, site.sema) === delivery.variable
    ? { ...split, delivery: { kind: 'return', wrapper }, tail: [] }
    : undefined;
}

/** For a body whose returns stay inside the closure. Each of `continues` ends a round of its loop. */
export function splitReturns(site: TrySite, continues: readonly ts.Statement[]): Split | string {
  const { statement, body, returns, owner, sema } = site;
  const work = body.statements;
  const values = returns.flatMap(({ expression }) => expression ?? []);
  const hasBareReturn = values.length < returns.length;
  // A function that is not async hands its promise on, and guards against a synchronous throw.
  const doubtful =
    owner && syntax.isAsync(owner) ? values.filter((v) => promiseObstacle(site, v)) : [];
  const promise = doubtful.find((value) => isThenable(value, sema) === 'yes');
  const unboxable = promise ?? (site.awaitsReturns || hasBareReturn ? doubtful[0] : undefined);
  const obstacle = unboxable && promiseObstacle(site, unboxable);
  if (obstacle) return obstacle;

  const maybe: Split | string = hasBareReturn
    ? 'a return without a value leaves the middle of the try block'
    : { work, delivery: { kind: 'maybe-return', continues }, tail: [] };
  if (continues.length) return maybe;
  if (doubtful[0]) {
    return canComplete(body)
      ? maybe
      : { work, delivery: { kind: 'boxed-return', key: keyFor(doubtful[0]) }, tail: [] };
  }
  if (canComplete(body) && !endsFunction(statement)) {
    const next = statement.finallyBlock ? undefined : syntax.statementAfter(statement);
    return next && returnsConstant(next)
      ? { work, delivery: { kind: 'return', fallsInto: next }, tail: [] }
      : maybe;
  }
  const returned = returns[0] === work.at(-1) ? returns[0]?.expression : undefined;
  const wrapper = returned && okAround(site, returned);
  const inner = wrapper?.call.arguments[0];
  return inner && canReturn(site, inner) && canTypeOkValue(site, inner)
    ? { work, value: inner, delivery: { kind: 'return', wrapper }, tail: [] }
    : { work, value: returned, delivery: { kind: 'return' }, tail: [] };
}

/** `data` for `data` and for `response.data`. A `then` would make a promise of the box. */
function keyFor(value: ts.Expression): string {
  const node = syntax.skipWrappers(value);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  return ts.isIdentifier(name) && !/^(then|__proto__)$/.test(name.text) ? name.text : 'returned';
}

function okAround({ sema }: TrySite, expression: ts.Expression): Construction | undefined {
  const construction = constructionOf(expression, sema);
  if (construction?.name !== 'ok' || construction.call.typeArguments) return undefined;
  const [first, second] = construction.call.arguments;
  return first && !second && !ts.isSpreadElement(first) ? construction : undefined;
}

function returnsConstant(statement: ts.Statement): statement is ts.ReturnStatement {
  if (!ts.isReturnStatement(statement)) return false;
  const text = statement.expression?.getText() ?? '';
  return /^(|null|undefined|true|false|\[\]|\{\}|-?\d+|'[^'\\]*'|"[^"\\]*")$/.test(text);
}
