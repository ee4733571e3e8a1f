import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { type Cost, costOf, median } from './cost.js';
import { neverthrowModule, plainModule } from './modules.js';

const require = createRequire(import.meta.url);
const packageFolder = (name: string): string =>
  path.dirname(require.resolve(`${name}/package.json`));
const TSC = path.join(packageFolder('typescript'), 'bin/tsc');
const TURNOUT = path.join(packageFolder('@turnout/cli'), 'bin/turnout.js');
const INSTALLED = path.resolve(import.meta.dirname, '../../node_modules');

const SIZES = [300, 3000];
const ROUNDS = 3;
const CODEMODS = {
  neverthrow: neverthrowModule,
  'try-catch': plainModule,
  throws: plainModule,
  nullable: plainModule,
};

/** Times whole migrations, from start-up to the last write, beside `tsc --noEmit`. */
export async function run(): Promise<void> {
  console.log('| Codemod | Files | `tsc --noEmit` | `turnout migrate` | Time | Peak memory |');
  console.log('| --- | --: | --: | --: | --: | --: |');
  for (const [codemod, moduleText] of Object.entries(CODEMODS)) {
    for (const size of SIZES) {
      const rounds = Array.from({ length: ROUNDS }, () => measure(codemod, moduleText, size));
      const tsc = median(rounds.map((round) => round.tsc));
      const migrate = median(rounds.map((round) => round.migrate));
      const ratio = (of: keyof Cost): string => `${(migrate[of] / tsc[of]).toFixed(1)}×`;
      const cells = [codemod, size, show(tsc), show(migrate), ratio('seconds'), ratio('megabytes')];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
}

function measure(
  codemod: string,
  moduleText: (n: number) => string,
  size: number,
): { tsc: Cost; migrate: Cost } {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'turnout-bench-'));
  try {
    writeProject(root, moduleText, size);
    const tsc = costOf(root, TSC, '--noEmit');
    const migrate = costOf(root, TURNOUT, 'migrate', codemod, '--force', '--report', 'report.json');
    const report = fs.readFileSync(path.join(root, 'report.json'), 'utf8');
    const { changed, skipped } = JSON.parse(report) as { changed: unknown[]; skipped: unknown[] };
    if (changed.length !== size || skipped.length > 0) {
      throw new Error(
        `${codemod} changed ${changed.length} of ${size} files and skipped ${skipped.length} sites`,
      );
    }
    return { tsc, migrate };
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

function writeProject(root: string, moduleText: (n: number) => string, size: number): void {
  const write = (name: string, text: string): void => fs.writeFileSync(path.join(root, name), text);
  const compilerOptions = {
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
    strict: true,
    skipLibCheck: true,
  };
  write('package.json', JSON.stringify({ private: true, type: 'module' }));
  write('tsconfig.json', JSON.stringify({ compilerOptions }));
  fs.symlinkSync(INSTALLED, path.join(root, 'node_modules'), 'junction');
  for (let n = 0; n < size; n++) write(`m${n}.ts`, moduleText(n));
}

function show({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(1)} s, ${Math.round(megabytes)} MB`;
}
