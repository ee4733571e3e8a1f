import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { type Fix, insertAt, replace } from './edits.js';
import { exitFor, failureAround } from './failures.js';

/** `throw e` to `return err(e)`, where the function's error type allows it. */
export function returnInstead(node: TSESTree.ThrowStatement, file: LintedFile): Fix[] | undefined {
  const exit = exitFor(node, [file.typeOf(node.argument)], file);
  const failure = exit && failureAround(exit, node, file);
  const [keyword, first] = file.source.getFirstTokens(node, 2);
  const last = file.source.getLastToken(node, ({ value }) => value !== ';');
  if (!failure || !keyword || !first || !last) return undefined;
  if (node.argument.type === 'SequenceExpression' && first.value !== '(') return undefined;
  const gap = keyword.range[1] === first.range[0] ? ' ' : '';
  return [
    ...failure.edits,
    replace(keyword, 'return'),
    insertAt(first.range[0], gap + failure.text),
    insertAt(last.range[1], failure.closing),
  ];
}
