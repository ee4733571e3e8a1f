import { spawnSync } from 'node:child_process';

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const REPORT_MEMORY = new URL('./report-memory.js', import.meta.url).href;

/** The wall time and peak resident memory of a Node script, which must succeed. */
export function costOf(cwd: string, script: string, ...args: string[]): Cost {
  return runOf(cwd, 0, script, ...args);
}

/** The same with its output, for a script that must end with this exit code. */
export function runOf(
  cwd: string,
  exitCode: number,
  script: string,
  ...args: string[]
): Cost & { stdout: string } {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, script, ...args],
    {
      cwd,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      maxBuffer: Infinity,
    },
  );
  const seconds = (performance.now() - start) / 1000;
  const [, stdout, stderr, kilobytes] = output;
  if (status !== exitCode) throw new Error(`${script} failed:\n${stdout}${stderr}`);
  return { seconds, megabytes: Number(kilobytes) / 1024, stdout: stdout ?? '' };
}

export function median(costs: readonly Cost[]): Cost {
  const middle = (of: keyof Cost): number =>
    costs.map((cost) => cost[of]).sort((a, b) => a - b)[costs.length >> 1] ?? NaN;
  return { seconds: middle('seconds'), megabytes: middle('megabytes') };
}

/** A run on thousands of files is long enough to be steady, and too long to repeat. */
export function roundsFor(files: number): number {
  return files < 1000 ? 5 : 1;
}

export function show({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
}
