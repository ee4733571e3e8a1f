import { setImmediate } from 'node:timers/promises';
import {
  type CancellationToken,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../version.js';
import { Publisher } from './diagnostics.js';
import { Editor } from './editor.js';
import { hover } from './hover.js';
import { quickFixes } from './quick-fixes.js';
import { REFACTOR_COMMAND, REFACTORING_KINDS, Refactorings } from './refactorings.js';
import { type AnalysedFile, Session } from './session.js';

/** Only a prompt to look at the disk, which the server also does by itself. */
const WATCHED = '**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,json,yaml}';
const POLL_MS = 2000;

export function serve(connection: Connection): void {
  connection.onInitialize((params) => start(connection, params));
  connection.listen();
}

function start(connection: Connection, params: InitializeParams): InitializeResult {
  const { capabilities: client, workspaceFolders, rootUri } = params;
  const editor = new Editor(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
  const session = new Session(editor);
  const publisher = new Publisher(connection, session);
  const refactorings = new Refactorings(connection, session, client);
  session.onChange(() => publisher.schedule());

  const documents = new TextDocuments(TextDocument);
  documents.listen(connection);
  documents.onDidChangeContent(({ document }) => session.update(document));
  documents.onDidSave(() => session.rescan());
  documents.onDidClose(({ document: { uri } }) => {
    session.close(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onDidChangeWatchedFiles(() => session.rescan());
  // Neovim on Linux and Helix tell of no change that they did not make.
  const polling = setInterval(() => session.poll(), POLL_MS).unref();
  connection.onShutdown(() => {
    clearInterval(polling);
    publisher.stop();
  });
  connection.onInitialized(() => {
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED }] })
        .catch(() => connection.console.log('The editor watches no files for Turnout.'));
    }
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        editor.changeFolders(added, removed);
        session.restart();
      });
    }
  });

  // Where a config is broken, a diagnostic says so. Each move of the cursor need not.
  const analyse = (uri: string): Promise<AnalysedFile | undefined> =>
    session.analyse(uri).catch(() => undefined);

  connection.onHover(async ({ textDocument, position }, token) => {
    await unlessCancelled(token);
    const file = await analyse(textDocument.uri);
    return file ? hover(file, position, editor, client) : null;
  });
  connection.onCodeAction(async (request, token) => {
    await unlessCancelled(token);
    const { only } = request.context;
    const isWanted = (kind: string): boolean =>
      !only?.length || only.some((each) => !each || `${kind}.`.startsWith(`${each}.`));
    const kinds = REFACTORING_KINDS.filter(isWanted);
    const wantsFixes = isWanted(CodeActionKind.QuickFix);
    if (!wantsFixes && !kinds.length) return [];
    const file = await analyse(request.textDocument.uri);
    if (!file) return [];
    const fixes = wantsFixes ? quickFixes(file, request, client) : [];
    return [...fixes, ...(await refactorings.list(file, request, kinds, token))];
  });
  connection.onCodeActionResolve(async (action, token) => {
    await unlessCancelled(token);
    return refactorings.resolve(action, token);
  });
  connection.onExecuteCommand(async ({ arguments: [target] = [] }, token) => {
    await unlessCancelled(token);
    await refactorings.execute(target, token);
    return null;
  });

  return {
    serverInfo: { name: 'turnout', version },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      hoverProvider: true,
      codeActionProvider: {
        codeActionKinds: [CodeActionKind.QuickFix, ...REFACTORING_KINDS],
        resolveProvider: true,
      },
      executeCommandProvider: { commands: [REFACTOR_COMMAND] },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}

/** A cancellation that was sent while the server was busy is read only once it waits. */
async function unlessCancelled(token: CancellationToken): Promise<void> {
  await setImmediate();
  if (token.isCancellationRequested) {
    throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
  }
}
