// Plays an editor in which somebody types, in the project of the current folder, and prints a `Typing`.
// Arguments: the number of the module to edit, and how many edits to make.
import { fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { TURNOUT } from '../process/commands.js';

/** Times are in seconds. */
export interface Typing {
  readonly start: number;
  readonly edits: number[];
  readonly memory: (NodeJS.MemoryUsage & { readonly edit: number })[];
}

const MEMORY_SAMPLES = 5;
const [module = 0, edits = 0] = process.argv.slice(2).map(Number);
const uri = pathToFileURL(`m${module}.ts`).href;
const original = fs.readFileSync(`m${module}.ts`, 'utf8');

const started = performance.now();
const execArgv = ['--expose-gc', '--import', new URL('./report-heap.js', import.meta.url).href];
const server = fork(TURNOUT, ['lsp'], { execArgv, stdio: ['pipe', 'pipe', 'inherit', 'ipc'] });
const connection = createMessageConnection(server.stdout!, server.stdin!);
const published = new EventEmitter();
server.on('exit', () => published.emit('error', new Error('The server ended.')));
connection.onNotification('textDocument/publishDiagnostics', ({ version, diagnostics }) => {
  published.emit(String(version), diagnostics.length);
});
connection.listen();

/** Sends a notification, and gives the number of diagnostics for that version of the text. */
async function findingsAfter(method: string, params: object, version: number): Promise<number> {
  const answer = once(published, String(version));
  await connection.sendNotification(method, params);
  return (await answer)[0];
}

await connection.sendRequest('initialize', { rootUri: pathToFileURL('.').href, capabilities: {} });
const textDocument = { uri, languageId: 'typescript', version: 0, text: original };
const atFirst = await findingsAfter('textDocument/didOpen', { textDocument }, 0);
const typing: Typing = { start: (performance.now() - started) / 1000, edits: [], memory: [] };

for (let edit = 1; edit <= edits; edit++) {
  // No text comes twice, and every other one has a finding more.
  const dropped = edit % 2;
  const text = `${original}${dropped ? '' : 'void '}parse${module}('${edit}');\n`;
  const change = { textDocument: { uri, version: edit }, contentChanges: [{ text }] };
  const sent = performance.now();
  const found = await findingsAfter('textDocument/didChange', change, edit);
  typing.edits.push((performance.now() - sent) / 1000);
  if (found !== atFirst + dropped) throw new Error(`Edit ${edit} gave ${found} diagnostics.`);
  if (edit === 1 || edit % (edits / MEMORY_SAMPLES) === 0) {
    server.send('memory');
    typing.memory.push({ edit, ...(await once(server, 'message'))[0] });
  }
}

console.log(JSON.stringify(typing));
connection.dispose();
server.removeAllListeners('exit').kill();
