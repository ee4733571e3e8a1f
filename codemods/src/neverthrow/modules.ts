import { ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { asMember } from '@turnout/analysis/syntax/calls';
import { NEVERTHROW } from './api.js';

export function isNeverthrow({ text }: ts.StringLiteralLike): boolean {
  return text === NEVERTHROW || text.startsWith(`${NEVERTHROW}/`);
}

/** The `vi.mock('neverthrow', …)` or the like that holds `node`. */
export function mockAround(node: ts.Node): ts.CallExpression | undefined {
  return ts.findAncestor(node, (each): each is ts.CallExpression => {
    if (
      !ts.isCallExpression(each) ||
      !hostHas('mockingCall', asMember(each.expression)?.key.text)
    ) {
      return false;
    }
    const [first] = each.arguments;
    const specifier = first && ts.isCallExpression(first) ? first.arguments[0] : first;
    return specifier !== undefined && ts.isStringLiteralLike(specifier) && isNeverthrow(specifier);
  });
}
