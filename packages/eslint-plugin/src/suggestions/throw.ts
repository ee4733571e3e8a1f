import { syntax, type ts } from '@turnout/analysis';
import type { Fix } from '../finding.js';
import type { LintedFile } from '../linted-file.js';
import { insertAt } from './edits.js';
import { exitFor, failureAround } from './failures.js';

/** `throw e` to `return err(e)`, where the function's error type allows it. */
export function returnInstead(node: ts.ThrowStatement, file: LintedFile): Fix[] | undefined {
  const { expression } = node;
  const exit = exitFor(node, [file.typeOf(expression)], file);
  const failure = exit && failureAround(exit, node, file);
  if (!failure || syntax.isComma(expression)) return undefined;
  const gap = expression.pos === expression.getStart() ? ' ' : '';
  return [
    ...failure.edits,
    { range: [node.getStart(), expression.pos], text: 'return' },
    insertAt(expression.getStart(), gap + failure.text),
    insertAt(expression.end, failure.closing),
  ];
}
