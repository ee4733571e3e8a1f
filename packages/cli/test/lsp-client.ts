import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import * as lsp from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { bin } from './support.js';

/** What VS Code and Neovim offer. */
export const FULL = {
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true }, workspaceFolders: true },
  textDocument: {
    codeAction: {
      disabledSupport: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
    hover: { contentFormat: ['markdown' as const] },
  },
};

const summary = ({ range, code, message }: lsp.Diagnostic) =>
  code ? `${range.start.line + 1} ${String(code).replace('turnout/', '')}` : message;

/** Plays an editor that has `root` open, with the built `turnout lsp` behind it. */
export async function startEditor(root: string, capabilities: lsp.ClientCapabilities = FULL) {
  const server = spawn(process.execPath, [bin, 'lsp', '--stdio'], { cwd: path.parse(root).root });
  server.stderr.resume();
  const exited = once(server, 'exit');
  const connection = lsp.createMessageConnection(
    new lsp.StreamMessageReader(server.stdout),
    new lsp.StreamMessageWriter(server.stdin),
  );
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await exited;
  });

  const uriOf = (name: string) => pathToFileURL(path.resolve(root, name)).href;
  const documents = new Map<string, TextDocument>();
  const published = new Map<string, lsp.PublishDiagnosticsParams>();
  const messages: string[] = [];
  let versions = 0;

  function setText(name: string, text: string) {
    const uri = uriOf(name);
    const version = ++versions;
    const old = documents.get(uri);
    documents.set(uri, TextDocument.create(uri, 'typescript', version, text));
    if (!old) {
      const textDocument = { uri, languageId: 'typescript', version, text };
      return connection.sendNotification('textDocument/didOpen', { textDocument });
    }
    const range = { start: old.positionAt(0), end: old.positionAt(Infinity) };
    const change = { textDocument: { uri, version }, contentChanges: [{ range, text }] };
    return connection.sendNotification('textDocument/didChange', change);
  }

  /** As an editor reads a file: without its BOM. */
  const textOf = (name: string) =>
    documents.get(uriOf(name))?.getText() ??
    fs.readFileSync(path.resolve(root, name), 'utf8').replace(/^\uFEFF/, '');

  async function apply({ changes = {}, documentChanges = [] }: lsp.WorkspaceEdit) {
    const plain = Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    for (const { textDocument, edits } of [
      ...plain,
      ...documentChanges,
    ] as lsp.TextDocumentEdit[]) {
      const { uri, version } = textDocument;
      if (version !== undefined && version !== (documents.get(uri)?.version ?? null)) {
        throw new Error(`The edit is for another version of ${uri}`);
      }
      const name = fileURLToPath(uri);
      const before = TextDocument.create(uri, '', 0, textOf(name));
      await setText(name, TextDocument.applyEdits(before, edits as lsp.TextEdit[]));
    }
    return { applied: true };
  }

  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.set(params.uri, params);
  });
  connection.onNotification('window/showMessage', ({ message }) => void messages.push(message));
  connection.onRequest('workspace/applyEdit', ({ edit }) => apply(edit));
  connection.onRequest(() => null);
  connection.listen();
  const workspaceFolders = [{ uri: uriOf('.'), name: 'project' }];
  await connection.sendRequest('initialize', {
    processId: process.pid,
    workspaceFolders,
    capabilities,
  });
  await connection.sendNotification('initialized', {});

  /** The start of the first `words` in the file. */
  function at(name: string, words: string) {
    const document = documents.get(uriOf(name))!;
    const offset = document.getText().indexOf(words);
    if (offset < 0) throw new Error(`${name} has no ${words}`);
    return { textDocument: { uri: document.uri }, position: document.positionAt(offset) };
  }

  return {
    connection,
    pid: server.pid,
    exited,
    messages,
    uriOf,
    textOf,
    setText,
    apply,
    diagnostics: (name: string) => published.get(uriOf(name))!.diagnostics,
    at,
    open: (name: string) => setText(name, textOf(name)),
    close(name: string) {
      documents.delete(uriOf(name));
      return connection.sendNotification('textDocument/didClose', {
        textDocument: { uri: uriOf(name) },
      });
    },
    /** Waits until the file has these findings: each `line rule`, or a message if no rule made it. */
    async expectFindings(name: string, ...expected: unknown[]) {
      const latest = () => {
        const { version, diagnostics } = published.get(uriOf(name)) ?? {};
        return version === documents.get(uriOf(name))?.version && diagnostics?.map(summary);
      };
      await expect.poll(latest, { timeout: 120_000, interval: 20 }).toEqual(expected);
    },
    filesChanged: () =>
      connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] }),
    async hover(name: string, words: string) {
      const answer = await connection.sendRequest<lsp.Hover | null>(
        'textDocument/hover',
        at(name, words),
      );
      return (answer?.contents as lsp.MarkupContent | undefined)?.value;
    },
    actions(name: string, words: string, context: Partial<lsp.CodeActionContext> = {}) {
      const { textDocument, position } = at(name, words);
      return connection.sendRequest<lsp.CodeAction[]>('textDocument/codeAction', {
        textDocument,
        range: { start: position, end: position },
        context: { diagnostics: [], ...context },
      });
    },
    resolve: (action: lsp.CodeAction, token = lsp.CancellationToken.None) =>
      connection.sendRequest<lsp.CodeAction>('codeAction/resolve', action, token),
  };
}
