import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';

export interface UserCommand {
  /** As the user typed it. Nothing is ever added to it. */
  readonly command: string;
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
}

export interface Run {
  readonly passed: boolean;
  /** The end of what it printed. */
  readonly output: string;
}

const KEPT_OUTPUT = 256 * 1024;
/** Milliseconds that a process gets to end when asked, and its output to arrive. */
const GRACE = 2000;
const LAST_OUTPUT = 200;
const hasGroups = process.platform !== 'win32';

/** Runs the command through the shell, with no input. An abort ends it and all that it started. */
export async function runCommand(
  { command, cwd, env }: UserCommand,
  signal: AbortSignal,
): Promise<Run> {
  signal.throwIfAborted();
  const child = spawn(command, {
    shell: true,
    cwd,
    env,
    detached: hasGroups,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream
      .setEncoding('utf8')
      .on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)));
  }
  const closed = new Promise((resolve) => child.on('close', resolve));
  const closedWithin = (delay: number): Promise<unknown> =>
    Promise.race([closed, sleep(delay, undefined, { ref: false })]);
  try {
    const [status] = (await once(child, 'exit', { signal })) as [number | null];
    // A server that it left running may hold the pipes open.
    await closedWithin(LAST_OUTPUT);
    return { passed: status === 0, output: stripVTControlCharacters(output) };
  } finally {
    if (signal.aborted) {
      stop(child, 'SIGTERM');
      await closedWithin(GRACE);
      stop(child, 'SIGKILL');
    }
    child.stdout.destroy();
    child.stderr.destroy();
  }
}

function stop(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (hasGroups && child.pid) process.kill(-child.pid, signal);
    else child.kill(signal);
  } catch {
    // It has ended already.
  }
}
