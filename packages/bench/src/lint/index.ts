import path from 'node:path';
import { type Cost, costOf, median } from '../migrate/cost.js';
import { inProject } from './project.js';
import { branchingModule, MISTAKES_PER_MODULE, serviceModule } from './sources.js';

const WORKER = path.join(import.meta.dirname, 'worker.js');

interface Workload {
  readonly title: string;
  readonly modules: () => string[];
  /** How many reports our rules must make; no-floating-promises must make none. */
  readonly reports: number;
}

const files = (count: number): Workload => ({
  title: `${count.toLocaleString('en')} files`,
  modules: () => Array.from({ length: count }, (_, n) => serviceModule(n)),
  reports: count * MISTAKES_PER_MODULE,
});

const branches = (count: number): Workload => ({
  title: `one function, ${count.toLocaleString('en')} branches`,
  modules: () => [branchingModule(count)],
  reports: 1,
});

const WORKLOADS = [files(300), files(3000), branches(200), branches(2000)];

/** Times whole ESLint runs with our rules beside runs with no-floating-promises alone. */
export async function run(flags: readonly string[]): Promise<void> {
  const length = flags.includes('--quick') ? 1 : 5;
  console.log('| Project | no-floating-promises | All four rules | Time | Peak memory |');
  console.log('| --- | --: | --: | --: | --: |');
  for (const { title, modules, reports } of WORKLOADS) {
    const rounds = inProject(modules(), (root) =>
      Array.from({ length }, () => ({
        theirs: costOf(root, WORKER, 'baseline', '0'),
        ours: costOf(root, WORKER, 'turnout', String(reports)),
      })),
    );
    const theirs = median(rounds.map((round) => round.theirs));
    const ours = median(rounds.map((round) => round.ours));
    const ratios = [ours.seconds / theirs.seconds, ours.megabytes / theirs.megabytes];
    const cells = [title, show(theirs), show(ours), ...ratios.map((r) => `${r.toFixed(2)}×`)];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

function show(cost: Cost): string {
  return `${cost.seconds.toFixed(1)} s, ${cost.megabytes.toFixed(0)} MB`;
}
