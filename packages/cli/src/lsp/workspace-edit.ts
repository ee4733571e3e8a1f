import { diffLines } from 'diff';
import type { ClientCapabilities, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';

export interface DocumentEdits {
  readonly uri: string;
  /** Null for a file that is not open. */
  readonly version: number | null;
  readonly edits: TextEdit[];
}

/** With versions where the client takes them, so that it refuses to edit a text that has moved on. */
export function workspaceEditOf(
  documents: readonly DocumentEdits[],
  client: ClientCapabilities,
): WorkspaceEdit {
  if (!client.workspace?.workspaceEdit?.documentChanges) {
    return { changes: Object.fromEntries(documents.map(({ uri, edits }) => [uri, edits])) };
  }
  return {
    documentChanges: documents.map(({ edits, ...textDocument }) => ({ textDocument, edits })),
  };
}

/** One edit for each run of changed lines, so that cursors, marks and folds elsewhere stay. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const runs: { start: number; end: number; newText: string }[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    const start = offset;
    if (!added) offset += value.length;
    if (!added && !removed) continue;
    const run = runs.at(-1)?.end === start ? runs.pop() : undefined;
    const newText = (run?.newText ?? '') + (added ? value : '');
    runs.push({ start: run?.start ?? start, end: offset, newText });
  }
  const document = TextDocument.create('', '', 0, before);
  return runs.map(({ start, end, newText }) => ({
    range: { start: document.positionAt(start), end: document.positionAt(end) },
    newText,
  }));
}
