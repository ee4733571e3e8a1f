import { ts } from '@turnout/analysis';
import { skipWrappers } from '../syntax/brackets.js';
import { calleeName } from './obstacles.js';
import type { Split } from './split.js';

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

/** Names for the Result, best first: `parsed` for a call of `parse…`, else `userResult`. */
export function resultNames({ work, value, delivery }: Split): [string, ...string[]] {
  const last = work.at(-1);
  const main = value ?? (last && ts.isExpressionStatement(last) ? last.expression : undefined);
  const callee = main ? nameCalledBy(main) : '';
  const participle = work.length === 1 ? participleOf(callee) : undefined;
  const target =
    delivery.kind === 'declare'
      ? delivery.variable.name
      : delivery.kind === 'assign' && delivery.target;
  const subject = target && ts.isIdentifier(target) ? target.text : '';
  const first = participle ?? suffixed(subject) ?? 'result';
  const rest = [suffixed(subject), 'result', suffixed(callee), 'outcome', 'attempt'];
  return [first, ...rest.filter((name) => name !== undefined)];
}

function nameCalledBy(expression: ts.Expression): string {
  const node = skipWrappers(expression);
  if (ts.isAwaitExpression(node)) return nameCalledBy(node.expression);
  return ts.isCallOrNewExpression(node) ? calleeName(node) : '';
}

function participleOf(callee: string): string | undefined {
  const verb = callee === 'URL' ? 'url' : (/^[a-z]+/.exec(callee)?.[0] ?? '');
  return REGULAR_VERBS.has(verb) ? verb.replace(/e?$/, 'ed') : PARTICIPLES.get(verb);
}

function suffixed(name: string): string | undefined {
  return /^[a-z]/.test(name) && !/result$/i.test(name) ? `${name}Result` : undefined;
}
