import { TSC, TURNOUT } from '../process/commands.js';
import { costOf, median, roundsFor, show } from '../process/cost.js';
import { inProject } from '../process/project.js';
import { chainModule, throwingModule } from './sources.js';

const files = (count: number) => () => Array.from({ length: count }, (_, n) => throwingModule(n));

const WORKLOADS: Record<string, () => string[]> = {
  '300 files': files(300),
  '3,000 files': files(3000),
  'a chain of 10,000 calls': () => [chainModule(10_000, false)],
  'a cycle of 10,000 calls': () => [chainModule(10_000, true)],
};

/** Times an audit that writes its page beside a type check of the same project. */
export async function run(): Promise<void> {
  console.log('| Project | tsc --noEmit | turnout audit | Time |');
  console.log('| --- | --: | --: | --: |');
  for (const [title, modules] of Object.entries(WORKLOADS)) {
    const texts = modules();
    const rounds = inProject(texts, (root) =>
      Array.from({ length: roundsFor(texts.length) }, () => ({
        theirs: costOf(root, TSC, '--noEmit'),
        ours: costOf(root, TURNOUT, 'audit', '--output', 'audit.html'),
      })),
    );
    const theirs = median(rounds.map((round) => round.theirs));
    const ours = median(rounds.map((round) => round.ours));
    const cells = [
      title,
      show(theirs),
      show(ours),
      `${(ours.seconds / theirs.seconds).toFixed(2)}×`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
