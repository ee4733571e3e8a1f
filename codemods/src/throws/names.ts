import { syntax, ts } from '@turnout/analysis';
import { spreadOf } from '@turnout/analysis/flow/operands';

/** A name that is used three times in two lines has to be short. */
const LONGEST = 20;

/** Names for the Result that `value` gives, best first: after its destination, then its source. */
export function resultNames(value: ts.Expression): [string, ...string[]] {
  const stems = [destinationOf(value), sourceOf(value)].flatMap((name) => name ?? []);
  const names = stems.map((stem) => `${stem.replace(/Result$/, '')}Result`);
  const [first = 'result', ...rest] = names.filter((name) => name.length <= LONGEST);
  return [first, ...rest];
}

/** A name for an operand that moves ahead. A method's name would be a verb, such as `get`. */
export function valueName(value: ts.Expression): string {
  const spread = spreadOf(value);
  if (spread) return `${nameIn(spread.expression) ?? 'value'}Copy`;
  return destinationOf(value) ?? nameIn(syntax.skipWrappers(value)) ?? 'value';
}

function destinationOf(value: ts.Expression): string | undefined {
  const whole = syntax.withParentheses(value);
  const { parent } = whole;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent))
    return nameIn(parent.name);
  const isAssigned =
    ts.isBinaryExpression(parent) &&
    parent.right === whole &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned ? nameIn(parent.left) : undefined;
}

function sourceOf(value: ts.Expression): string | undefined {
  const node = syntax.skipWrappers(value);
  if (ts.isAwaitExpression(node)) return sourceOf(node.expression);
  if (syntax.isChoice(node)) return sourceOf(node.right);
  if (!ts.isCallOrNewExpression(node)) return nameIn(node);
  const { expression } = node;
  const isOrThrow =
    syntax.calleeName(node) === 'orThrow' && ts.isPropertyAccessExpression(expression);
  return isOrThrow ? sourceOf(expression.expression) : nameIn(expression);
}

function nameIn(node: ts.Node): string | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  const word = ts.isMemberName(name) ? name.text.replace(/^[#_]+/, '') : '';
  return /^[a-z]/.test(word) ? word : undefined;
}
