import { ts } from '@turnout/analysis';
import { FreshNames } from '@turnout/analysis/edit/fresh-names';
import { indentationOf } from '@turnout/analysis/edit/parts';
import { lineEndOf } from '@turnout/analysis/edit/style';
import type { Fix } from '../finding.js';
import type { LintedFile } from '../linted-file.js';

/** A piece of code, and the edits elsewhere in the file that it needs. */
export interface Code {
  readonly text: string;
  readonly edits: readonly Fix[];
}

export function replace(node: ts.Node, text: string): Fix {
  return { range: [node.getStart(), node.end], text };
}

export function insertAt(position: number, text: string): Fix {
  return { range: [position, position], text };
}

/** The statement's terminator, so that new statements beside it look the same. */
function terminatorOf(statement: ts.Node, file: LintedFile): string {
  const isSimple =
    ts.isExpressionStatement(statement) ||
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isVariableStatement(statement) ||
    ts.isExportAssignment(statement);
  return isSimple && file.source.text[statement.end - 1] !== ';' ? '' : ';';
}

/** Whether no more code follows on the statement's last line. */
function endsLine(statement: ts.Node, { source }: LintedFile): boolean {
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    true,
    undefined,
    source.text,
    undefined,
    statement.end,
  );
  return scanner.scan() === ts.SyntaxKind.EndOfFileToken || scanner.hasPrecedingLineBreak();
}

/** Can more statements go beside this one, or is it the sole body of an `if` or a loop? */
export function isInBlock({ parent }: ts.Node): boolean {
  return 'statements' in parent;
}

/** Puts whole statements before and after one, with braces where it stood alone. */
export function surround(
  statement: ts.Node,
  { before = [], after = [] }: { before?: string[]; after?: string[] },
  file: LintedFile,
): Fix[] {
  const inBlock = isInBlock(statement);
  const isLast = endsLine(statement, file);
  const gap = inBlock ? lineEndOf(file.source) + indentationOf(statement) : ' ';
  const end = inBlock && isLast ? terminatorOf(statement, file) : ';';
  const missing = after.length > 0 && terminatorOf(statement, file) === '' ? end : '';
  const opening = before.map((text) => text + end + gap).join('');
  const closing = missing + after.map((text) => gap + text + end).join('');
  return [
    insertAt(statement.getStart(), inBlock ? opening : `{ ${opening}`),
    insertAt(statement.end, inBlock ? closing : `${closing} }`),
  ].filter(({ text }) => text !== '');
}

/** A name for a new local beside `node`, which clashes with nothing and hides nothing. */
export function freshName(wanted: string, node: ts.Node, file: LintedFile): string {
  return new FreshNames(file).take(node, [wanted]);
}
