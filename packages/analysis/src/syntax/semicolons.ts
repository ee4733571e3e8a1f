import { ts } from '../typescript.js';

/**
 * The `;` that must precede new text which begins with a bracket and takes the place of `node`, in
 * code without semicolons; otherwise ''.
 */
export function semicolonBefore(node: ts.Node): ';' | '' {
  const statement = ts.findAncestor(node, ts.isStatement);
  if (!statement || statement.getStart() !== node.getStart()) return '';
  if (!('statements' in statement.parent)) return '';
  const siblings = (statement.parent as ts.BlockLike).statements;
  const previous = siblings[siblings.indexOf(statement) - 1];
  return previous && isOpenEnded(previous) ? ';' : '';
}

/** Whether a bracket on the next line would continue the statement. */
export function isOpenEnded(statement: ts.Statement): boolean {
  const last = statement.getLastToken();
  if (!last || last.kind === ts.SyntaxKind.SemicolonToken) return false;
  if (last.kind !== ts.SyntaxKind.CloseBraceToken) return true;
  const closed = ts.findAncestor(
    last.parent,
    (node) => node === statement || ts.isExpression(node) || ts.isTypeNode(node),
  );
  return closed !== statement;
}

/** Whether the first token of the text could be read as part of an expression before it. */
export function continuesStatement(text: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, text);
  scanner.scan();
  return /^[([`+\-/<]/.test(scanner.getTokenText());
}

/** Whether the code after the statement would continue an expression that came to end it. */
export function isOpenToNextLine(statement: ts.Statement): boolean {
  const { text } = statement.getSourceFile();
  return text[statement.end - 1] !== ';' && continuesStatement(text.slice(statement.end));
}
