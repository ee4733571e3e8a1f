import type { ts } from '@turnout/analysis';
import { continuesStatement } from '../layout/page.js';

/** Whether the code after the statement would continue an expression that came to end it. */
export function isOpenToNextLine(statement: ts.Statement): boolean {
  const { text } = statement.getSourceFile();
  return text[statement.end - 1] !== ';' && continuesStatement(text.slice(statement.end));
}
