import { fork } from 'node:child_process';
import { on } from 'node:events';
import type { Migration, MigrationOptions } from '@turnout/codemods';
import type { PlanMessage } from './plan-child.js';

/**
 * `planMigration`, in a process of its own: diagnostics go on meanwhile, an abort stops it at once,
 * and its programs are freed with it. A thread would leave the compiler that it starts as a zombie.
 */
export async function planInChild(
  { onProgress, ...options }: MigrationOptions,
  signal: AbortSignal,
): Promise<Migration> {
  const child = fork(new URL('./plan-child.js', import.meta.url), {
    // A debugger's port is taken, and our own output is the protocol.
    execArgv: withoutDebugger(process.execArgv),
    stdio: ['ignore', process.stderr, process.stderr, 'ipc'],
    serialization: 'advanced',
  });
  // The project's own configs run there, and may handle a gentler signal.
  const stop = (): void => void child.kill('SIGKILL');
  // An error that is on its way as the signal comes has no other listener left.
  child.on('error', () => undefined);
  process.once('exit', stop);
  try {
    const messages = on(child, 'message', { signal, close: ['close'] });
    child.send(options);
    for await (const [message] of messages as AsyncIterable<[PlanMessage]>) {
      // A project's config runs there too, and may send a `'ready'` of its own.
      if (typeof message !== 'object' || !message) continue;
      if ('migration' in message) return message.migration;
      if ('failure' in message) throw new Error(message.failure);
      if ('progress' in message) onProgress?.(message.progress);
    }
    throw new Error('The planning ended without a result.');
  } finally {
    process.off('exit', stop);
    stop();
  }
}

/** A flag's value may be a word of its own, which Node would take for the script. */
function withoutDebugger(flags: readonly string[]): string[] {
  return flags.filter(
    (flag, index) =>
      !flag.startsWith('--inspect') &&
      !/^--inspect-(port|publish-uid)$/.test(flags[index - 1] ?? ''),
  );
}
