import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { TextDocument, type Range, type TextEdit } from 'vscode-languageserver-textdocument';
import { onTestFinished } from 'vitest';
import { shell, tool } from './shell.js';

interface Diagnostic {
  code: string;
  range: Range;
}

interface CodeAction {
  title: string;
  command: { command: string; arguments: unknown[] };
}

/** The server answers with an error, or with nothing, if any of these is left out. */
const settings = {
  validate: 'on',
  nodePath: null,
  experimental: {},
  problems: {},
  rulesCustomizations: [],
  codeAction: {
    disableRuleComment: { enable: true, location: 'separateLine' },
    showDocumentation: { enable: true },
  },
};

async function connect(project: string) {
  const command = tool('vscode-eslint-language-server');
  const server = shell(project)({ reject: false })`${command} --stdio`;
  const connection = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(async () => {
    connection.dispose();
    server.kill();
    await server;
  });

  const workspaceFolder = { uri: pathToFileURL(project).href, name: 'sample' };
  connection.onRequest('workspace/configuration', () => [{ ...settings, workspaceFolder }]);
  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, capabilities: {} });
  await connection.sendNotification('initialized', {});
  return connection;
}

/** Plays an editor that has one file open, with the ESLint language server behind it. */
export async function openInEditor(project: string, file: string) {
  const connection = await connect(project);
  const uri = pathToFileURL(join(project, file)).href;
  const languageId = 'typescript';
  let text = await readFile(join(project, file), 'utf8');
  let version = 1;
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId, version, text },
  });

  return {
    text: () => text,

    async diagnostics(): Promise<Diagnostic[]> {
      const report = await connection.sendRequest<{ items: Diagnostic[] }>(
        'textDocument/diagnostic',
        { textDocument: { uri } },
      );
      return report.items;
    },

    async suggestions(diagnostic: Diagnostic): Promise<CodeAction[]> {
      const actions = await connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
        textDocument: { uri },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      });
      return actions.filter(({ command }) => command.command === 'eslint.applySuggestion');
    },

    async apply({ command }: CodeAction): Promise<void> {
      type Request = { edit: { documentChanges: { edits: TextEdit[] }[] } };
      const requested = new Promise<Request>((resolve) => {
        connection.onRequest('workspace/applyEdit', (request: Request) => {
          resolve(request);
          return { applied: true };
        });
      });
      await connection.sendRequest('workspace/executeCommand', command);
      const edits = (await requested).edit.documentChanges.flatMap((change) => change.edits);
      text = TextDocument.applyEdits(TextDocument.create(uri, languageId, version, text), edits);
      version += 1;
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    },
  };
}
