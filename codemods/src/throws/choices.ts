import { syntax, ts } from '@turnout/analysis';

/** What a choice gives when it stops at its left operand, if that needs no variable to hold it. */
export function shortValueOf({ left, operatorToken }: ts.BinaryExpression): string | undefined {
  if (ts.isIdentifier(left)) return left.text;
  const operator = operatorToken.getText();
  return operator !== '??' && syntax.alternativesOf(left).every(isTest)
    ? String(operator === '||')
    : undefined;
}

/** The text that makes a `?:` of a choice: in place of its operator, and after its end. */
export function asConditional(
  { operatorToken }: ts.BinaryExpression,
  short: string,
): { middle: string; end: string } {
  const operator = operatorToken.getText();
  if (operator === '&&') return { middle: '?', end: ` : ${short}` };
  return { middle: `${operator === '??' ? '!= null ' : ''}? ${short} :`, end: '' };
}

/** Whether the syntax alone shows a boolean. */
function isTest(node: ts.Expression): boolean {
  return (
    /^([!=]==?|[<>]=?|in|instanceof)$/.test(syntax.operatorOf(node) ?? '') ||
    syntax.isNegation(node)
  );
}
