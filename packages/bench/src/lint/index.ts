import path from 'node:path';
import { LEAKS_PER_MODULE, throwingModule } from '../audit/sources.js';
import { costOf, median, roundsFor, show } from '../process/cost.js';
import { inProject } from '../process/project.js';
import { branchingModule, MISTAKES_PER_MODULE, serviceModule } from './sources.js';

const WORKER = path.join(import.meta.dirname, 'worker.js');

interface Workload {
  readonly title: string;
  readonly modules: () => string[];
  /** How many reports the recommended rules must make; no-floating-promises must make none. */
  readonly reports: number;
  /** How many the fifth rule must add. */
  readonly leaks?: number;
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

const throwing = (count: number): Workload => ({
  title: `${count.toLocaleString('en')} files that throw`,
  modules: () => Array.from({ length: count }, (_, n) => throwingModule(n)),
  reports: 0,
  leaks: count * LEAKS_PER_MODULE,
});

const WORKLOADS = [
  files(300),
  files(3000),
  throwing(300),
  throwing(3000),
  branches(200),
  branches(2000),
];

/** Times whole ESLint runs with our rules beside runs with no-floating-promises alone. */
export async function run(): Promise<void> {
  console.log('| Project | no-floating-promises | Recommended | Time | All five rules | Time |');
  console.log('| --- | --: | --: | --: | --: | --: |');
  for (const { title, modules, reports, leaks = 0 } of WORKLOADS) {
    const texts = modules();
    const rounds = inProject(texts, (root) =>
      Array.from({ length: roundsFor(texts.length) }, () => ({
        baseline: costOf(root, WORKER, 'baseline', '0'),
        recommended: costOf(root, WORKER, 'recommended', String(reports)),
        strict: costOf(root, WORKER, 'strict', String(reports + leaks)),
      })),
    );
    const theirs = median(rounds.map((round) => round.baseline));
    const cells = (['recommended', 'strict'] as const).flatMap((rules) => {
      const ours = median(rounds.map((round) => round[rules]));
      return [show(ours), `${(ours.seconds / theirs.seconds).toFixed(2)}×`];
    });
    console.log(`| ${[title, show(theirs), ...cells].join(' | ')} |`);
  }
}
