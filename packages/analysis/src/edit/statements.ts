import { isOpenEnded } from '../syntax/semicolons.js';
import type { ts } from '../typescript.js';
import type { Group } from './group.js';
import { indentationOf, span } from './parts.js';
import type { FileStyle } from './style.js';

/** Adds `statement`, given without its semicolon, at the end of a block and below any comment. */
export function appendStatement(
  group: Group,
  block: ts.Block,
  statement: string,
  style: FileStyle,
): void {
  const { text } = block.getSourceFile();
  const close = block.end - 1;
  const start = block.getStart();
  const contentEnd = start + text.slice(start, close).trimEnd().length;
  const last = block.statements.at(-1);
  const line = statement + style.semicolon;
  if (text.slice(contentEnd, close).includes('\n')) {
    const beginsLine = last && text.slice(last.pos, last.getStart()).includes('\n');
    const indent = beginsLine ? indentationOf(last) : indentationOf(block) + style.indent;
    const lineEnd = contentEnd + text.slice(contentEnd, close).search(/\r?\n/);
    group.replace(span(block, lineEnd), `\n${indent}${line}`);
  } else {
    const separator = last && isOpenEnded(last) ? ';' : '';
    group.replace(
      span(block, contentEnd),
      `${separator} ${line}${contentEnd === close ? ' ' : ''}`,
    );
  }
}
