import path from 'node:path';
import { realPath } from '@turnout/analysis/paths';
import { type Invocation, parseArguments } from './arguments.js';
import { CliError, messageOf } from './errors.js';
import { help } from './help.js';
import type { Terminal } from './terminal/terminal.js';
import { printableLines } from './terminal/text.js';
import { version } from './version.js';

/** Errors whose message is written for the user. By name, so that `--help` loads no compiler. */
const expectedErrors = ['CliError', 'ConfigError', 'MigrationError'];

/** Runs one command line and gives its exit code. It never throws. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    // Through a link, every path would seem to lie outside the working folder.
    return await perform(parseArguments(args), {
      ...terminal,
      cwd: path.resolve(realPath(terminal.cwd)),
    });
  } catch (error) {
    const { stderr, env } = terminal;
    const text = env.TURNOUT_DEBUG && error instanceof Error ? error.stack : undefined;
    const lines = [text ?? messageOf(error), hintFor(error)].filter(Boolean).join('\n');
    stderr.write(`${stderr.paint('red', 'turnout:')} ${printableLines(lines)}\n`);
    return 2;
  }
}

async function perform(invocation: Invocation, terminal: Terminal): Promise<number> {
  switch (invocation.action) {
    case 'help':
      terminal.stdout.write(help(invocation.topic, terminal.stdout.paint));
      return 0;
    case 'version':
      terminal.stdout.write(`${version}\n`);
      return 0;
    case 'audit':
      return (await import('./audit/index.js')).audit(invocation, terminal);
    case 'check':
      return (await import('./check/index.js')).check(invocation, terminal);
    case 'migrate':
      return (await import('./migrate/index.js')).migrate(invocation, terminal);
    case 'init':
      return (await import('./init/index.js')).init(invocation, terminal);
    case 'lsp':
      return (await import('./lsp/index.js')).lsp(terminal);
  }
}

function hintFor(error: unknown): string | undefined {
  if (error instanceof CliError) return error.hint;
  if (error instanceof Error && error.name === 'EslintConfigError') {
    return 'Mend it, or pass --no-config-lookup to go on with the recommended settings.';
  }
  if (error instanceof Error && (expectedErrors.includes(error.name) || 'syscall' in error)) {
    return undefined;
  }
  return 'This looks like a fault in Turnout. Set TURNOUT_DEBUG=1 to see where it happened.';
}
