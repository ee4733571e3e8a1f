import { syntax, ts } from '@turnout/analysis';
import type { Delivery, Split } from './split.js';

const REGULAR_VERBS = new Set(
  `add append check clone close compile connect convert create decode decrypt delete download encode
  encrypt execute fetch flush insert load open parse post process publish remove rename render
  resolve save serialize start update upload validate`.split(/\s+/),
);
const PARTICIPLES = new Map([
  ['build', 'built'],
  ['copy', 'copied'],
  ['find', 'found'],
  ['send', 'sent'],
  ['stringify', 'stringified'],
  ['url', 'parsed'],
  ['verify', 'verified'],
  ['write', 'written'],
]);

/** A longer name is no clearer than `result`. */
const LONGEST_SUBJECT = 16;

/** Names for the Result, best first: `parsed` for a call of `parse…`, else `userResult`. */
export function attemptNames(split: Split): [string, ...string[]] {
  const main = mainExpressionOf(split);
  const callee = main ? nameCalledBy(main) : '';
  const subject = suffixed(receiverOf(split.delivery));
  const rest = [subject, 'result', suffixed(callee), 'outcome', 'attempt'];
  return [
    participleOf(callee) ?? subject ?? 'result',
    ...rest.filter((name) => name !== undefined),
  ];
}

/** The one thing that the body does, or the one thing that it awaits. */
function mainExpressionOf({ work, value }: Split): ts.Expression | undefined {
  const [first, second] = work;
  if (first && !second && value) return value;
  if (first && !second && ts.isExpressionStatement(first)) return first.expression;
  const awaited = work.flatMap((statement) => syntax.findOwn(statement, ts.isAwaitExpression));
  return awaited.length === 1 ? awaited[0] : undefined;
}

function receiverOf(delivery: Delivery): string {
  if (delivery.kind === 'declare') return delivery.variable.name.text;
  if (delivery.kind === 'assign' && ts.isIdentifier(delivery.target)) return delivery.target.text;
  if (delivery.kind === 'share' && delivery.names.length === 1) return delivery.names.join();
  const [only, another] = delivery.kind === 'hand-out' ? delivery.variables : [];
  return only && !another ? only.variable.name.text : '';
}

function nameCalledBy(expression: ts.Expression): string {
  const node = syntax.skipWrappers(expression);
  if (ts.isAwaitExpression(node)) return nameCalledBy(node.expression);
  return ts.isCallOrNewExpression(node) ? syntax.calleeName(node).replace('#', '') : '';
}

function participleOf(callee: string): string | undefined {
  const verb = callee === 'URL' ? 'url' : (/^[a-z]+/.exec(callee)?.[0] ?? '');
  return REGULAR_VERBS.has(verb) ? verb.replace(/e?$/, 'ed') : PARTICIPLES.get(verb);
}

function suffixed(name: string): string | undefined {
  const isPlain = /^[a-z]/.test(name) && !/result$/i.test(name);
  return isPlain && name.length <= LONGEST_SUBJECT ? `${name}Result` : undefined;
}
