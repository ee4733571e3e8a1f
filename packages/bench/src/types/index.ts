import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { inProject } from '../process/project.js';
import { publish, table } from '../runtime/page.js';
import { dialects, moduleOf, workloads, type Dialect } from './sources.js';

const MODULES = 100;
const require = createRequire(import.meta.url);
const TSC = require.resolve('typescript/bin/tsc');

/** The type instantiations that `tsc` makes to check a project, which must have no errors. */
function instantiations(dialect: Dialect, body: string): number {
  const modules = new Array<string>(MODULES).fill(moduleOf(dialect, body));
  const output = inProject(modules, (cwd) =>
    execFileSync(process.execPath, [TSC, '--noEmit', '--extendedDiagnostics'], {
      cwd,
      encoding: 'utf8',
    }),
  );
  const count = /^Instantiations: +(\d+)/m.exec(output)?.[1];
  if (count === undefined) throw new Error(`tsc gave no count:\n${output}`);
  return Number(count);
}

/** Counts what equal code costs the compiler. With `--write`, also puts the figures in the manual. */
export async function run(flags: readonly string[]): Promise<void> {
  const rows = Object.entries(workloads).map(([title, bodyFor]) => {
    const countFor = (dialect: Dialect): number => instantiations(dialect, bodyFor(dialect));
    const [ours, theirs] = [countFor(dialects.turnout), countFor(dialects.neverthrow)];
    return [
      title,
      ours.toLocaleString('en'),
      theirs.toLocaleString('en'),
      (ours / theirs).toFixed(2),
    ];
  });
  const { version } = require('typescript/package.json') as { version: string };
  const counts = table(['Instantiations', 'turnout', 'neverthrow', 'Ratio'], rows);
  const figures = `${counts}\n\nTypeScript ${version}, ${MODULES} modules of each kind.`;
  console.log(figures);
  if (flags.includes('--write')) await publish('type figures', figures);
}
