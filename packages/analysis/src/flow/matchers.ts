import { syntax, ts } from '../prelude.js';
import type { Condition } from './conditions.js';

// The assertions of Node, chai, Jest and their kin, whose types do not say that they throw. They are
// known by their spelling, so this suits only what a lint may assume.

const ASSERT = /^(?:(?:\w+\.)*assert(?:\.strict)?\.|strict\.|assert)?(not|isNot)?(\w+)$/i;
const EQUALITY = /^(to)?(deep)?(strict)?(equals?|eql?)$|^toBe$/i;
const TRUTH = /^(is|toBe)?(true|truthy|ok)$/i;
const FALSITY = /^(is|toBe)?(false|falsy)$/i;
/** The words of a chain that change nothing, and `not`. */
const LINK = /^(to|be|is|deep|not)$/;

/** The test that a statement such as `assert.equal(test, true)` or `expect(test).to.be.false` lets control past by. */
export function conditionMatchedBy(node: ts.Expression): Condition | undefined {
  const call = ts.isCallExpression(node) ? node : undefined;
  // Only chai's matchers work without a call.
  if (!call && !/^(true|false|ok)$/.test(syntax.memberName(node) ?? '')) return undefined;
  return (call && byAssert(call)) ?? byChain(call?.expression ?? node, call?.arguments[0]);
}

function byAssert(call: ts.CallExpression): Condition | undefined {
  const path = syntax.calleePath(call) ?? '';
  const [, not, name = ''] = ASSERT.exec(path) ?? [];
  const [first, second] = call.arguments;
  // A bare `ok(…)` makes a Result.
  if (!first || !(EQUALITY.test(name) || /assert/.test(path))) return undefined;
  const isSwapped = EQUALITY.test(name) && booleanOf(first) !== undefined;
  const [test, expected] = isSwapped ? [second, first] : [first, second];
  const outcome = outcomeWanted(name, expected);
  return test && outcome !== undefined ? { test, holds: outcome === !not } : undefined;
}

function byChain(chain: ts.Expression, expected: ts.Expression | undefined): Condition | undefined {
  if (!ts.isPropertyAccessExpression(chain)) return undefined;
  let holds = outcomeWanted(chain.name.text, expected);
  if (holds === undefined) return undefined;
  let root: ts.Expression = chain.expression;
  for (; ts.isPropertyAccessExpression(root); root = root.expression) {
    if (root.name.text === 'should') return { test: root.expression, holds };
    if (!LINK.test(root.name.text)) return undefined;
    if (root.name.text === 'not') holds = !holds;
  }
  // `expect.soft` carries on after a failure.
  if (!ts.isCallExpression(root) || syntax.calleeName(root) !== 'expect') return undefined;
  const [test] = root.arguments;
  return test && { test, holds };
}

function outcomeWanted(matcher: string, expected: ts.Expression | undefined): boolean | undefined {
  if (EQUALITY.test(matcher)) return expected && booleanOf(expected);
  return TRUTH.test(matcher) || (FALSITY.test(matcher) ? false : undefined);
}

function booleanOf({ kind }: ts.Expression): boolean | undefined {
  return (
    kind === ts.SyntaxKind.TrueKeyword || (kind === ts.SyntaxKind.FalseKeyword ? false : undefined)
  );
}
