import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

const LANGUAGES = [
  'typescript',
  'typescriptreact',
  'javascript',
  'javascriptreact',
  'vue',
  'svelte',
];
const DOCUMENTS = LANGUAGES.map((language) => ({ language, scheme: 'file' }));

/** Where the tarballs put the command, and where a git URL does. */
const INSTALLED = [
  'node_modules/@turnout/cli/bin/turnout.js',
  'node_modules/turnout/packages/cli/bin/turnout.js',
];

let client: LanguageClient | undefined;

/** One server serves the window. In a project without Turnout there is none, and no complaint. */
export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const outputChannel = vscode.window.createOutputChannel('Turnout', { log: true });

  const start = (): void => {
    if (client) return;
    const module = vscode.workspace.textDocuments.map(serverFor).find(Boolean);
    if (module === undefined) return;
    outputChannel.info(`Starting ${module}`);
    const server = { module, args: ['lsp'], transport: TransportKind.stdio };
    const options = { documentSelector: DOCUMENTS, outputChannel };
    client = new LanguageClient('turnout', 'Turnout', server, options);
    // The client shows the failure itself.
    client.start().catch(() => undefined);
  };

  const restart = async (): Promise<void> => {
    await deactivate();
    start();
    if (client) return;
    void vscode.window.showWarningMessage(
      'Found no Turnout for the open files. Install @turnout/cli in the project, or set turnout.path.',
    );
  };

  subscriptions.push(
    outputChannel,
    vscode.commands.registerCommand('turnout.restart', restart),
    vscode.workspace.onDidOpenTextDocument(start),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('turnout.path')) void restart();
    }),
  );
  start();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  // A server that never started cannot be stopped.
  await running?.dispose().catch(() => undefined);
}

function serverFor(document: vscode.TextDocument): string | undefined {
  // Trust covers the workspace's folders, so a file from elsewhere starts no program of its own.
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  if (!folder || !vscode.languages.match(DOCUMENTS, document)) return undefined;
  const configured = vscode.workspace.getConfiguration('turnout', folder).get<string>('path');
  if (configured) return path.resolve(folder.uri.fsPath, configured);
  return installedAbove(document.uri.fsPath);
}

function installedAbove(location: string): string | undefined {
  const folder = path.dirname(location);
  if (folder === location) return undefined;
  return (
    INSTALLED.map((each) => path.join(folder, each)).find(existsSync) ?? installedAbove(folder)
  );
}
