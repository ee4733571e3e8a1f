import { styleText } from 'node:util';

export type Paint = (style: Parameters<typeof styleText>[0], text: string) => string;

export interface Output {
  readonly write: (text: string) => void;
  /** Gives the text back unchanged where colour is off. */
  readonly paint: Paint;
  readonly isTTY: boolean;
  /** Infinity in a pipe. */
  readonly columns: number;
}

/** All that a command knows of the process that it runs in. */
export interface Terminal {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly stdout: Output;
  readonly stderr: Output;
}

interface Stream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export function processTerminal(): Terminal {
  const { env, stdout, stderr } = process;
  for (const stream of [stdout, stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough. The run and its exit code stand.
      if (error.code === 'EPIPE') return;
      if (stream === stdout) stderr.write(`turnout: Cannot write the output: ${error.message}\n`);
      process.exit(2);
    });
  }
  return { cwd: process.cwd(), env, stdout: outputTo(stdout, env), stderr: outputTo(stderr, env) };
}

export function outputTo(stream: Stream, env: NodeJS.ProcessEnv): Output {
  const isTTY = stream.isTTY === true;
  return {
    write: (text) => void stream.write(text),
    paint: wantsColour(isTTY, env)
      ? (style, text) => styleText(style, text, { validateStream: false })
      : (_style, text) => text,
    isTTY,
    columns: isTTY ? stream.columns || 80 : Infinity,
  };
}

function wantsColour(isTTY: boolean, { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTTY && TERM !== 'dumb';
}
