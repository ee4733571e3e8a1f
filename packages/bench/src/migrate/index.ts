import fs from 'node:fs';
import path from 'node:path';
import { TSC, TURNOUT } from '../process/commands.js';
import { type Cost, costOf, median, roundsFor, show } from '../process/cost.js';
import { inProject } from '../process/project.js';
import { layeredModule, neverthrowModule, plainModule } from './modules.js';

const SIZES = [300, 3000];
const CODEMODS = {
  neverthrow: neverthrowModule,
  'try-catch': plainModule,
  throws: plainModule,
  nullable: plainModule,
  exceptions: layeredModule,
};

/** Times whole migrations, from start-up to the last write, beside `tsc --noEmit`. */
export async function run(): Promise<void> {
  console.log('| Codemod | Files | `tsc --noEmit` | `turnout migrate` | Time | Peak memory |');
  console.log('| --- | --: | --: | --: | --: | --: |');
  for (const [codemod, moduleText] of Object.entries(CODEMODS)) {
    for (const size of SIZES) {
      const modules = Array.from({ length: size }, (_, n) => moduleText(n));
      const rounds = Array.from({ length: roundsFor(size) }, () => measure(codemod, modules));
      const tsc = median(rounds.map((round) => round.tsc));
      const migrate = median(rounds.map((round) => round.migrate));
      const ratio = (of: keyof Cost): string => `${(migrate[of] / tsc[of]).toFixed(1)}×`;
      const cells = [codemod, size, show(tsc), show(migrate), ratio('seconds'), ratio('megabytes')];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
}

function measure(codemod: string, modules: readonly string[]): { tsc: Cost; migrate: Cost } {
  return inProject(modules, (root) => ({
    tsc: costOf(root, TSC, '--noEmit'),
    migrate: costOfMigration(root, codemod, modules.length),
  }));
}

/** Fails unless every file is converted. */
export function costOfMigration(root: string, codemod: string, files: number): Cost {
  const cost = costOf(root, TURNOUT, 'migrate', codemod, '--force', '--report', 'report.json');
  const report = fs.readFileSync(path.join(root, 'report.json'), 'utf8');
  const { changed, skipped } = JSON.parse(report) as { changed: unknown[]; skipped: unknown[] };
  if (changed.length !== files || skipped.length > 0) {
    throw new Error(
      `${codemod} changed ${changed.length} of ${files} files and skipped ${skipped.length} sites`,
    );
  }
  return cost;
}
