import { Writable } from 'node:stream';
import { createConnection } from 'vscode-languageserver/node';
import type { Terminal } from '../terminal/terminal.js';
import { serve } from './server.js';

/** Starts the server. The process then lives until the editor ends it or closes its input. */
export function lsp({ stderr }: Terminal): number {
  if (process.stdin.isTTY) {
    stderr.write('turnout lsp is for an editor to start. Press Ctrl-C to stop it.\n');
  }
  serve(createConnection(process.stdin, reserveStdout()));
  return 0;
}

/** An ESLint config is the user's own code, and anything that it printed would break the protocol. */
function reserveStdout(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return new Writable({ write: (chunk: Buffer, _encoding, done) => void write(chunk, done) });
}
