import fs from 'node:fs';
import path from 'node:path';
import { MISTAKES_PER_MODULE, serviceModule } from '../lint/sources.js';
import { TSC, TURNOUT } from '../process/commands.js';
import { type Cost, costOf, median, runOf, show } from '../process/cost.js';
import { inProject } from '../process/project.js';

const FILES = 1000;
const ROUNDS = 5;
/** In the middle of its chain of imports, so that ten files are affected. */
const EDITED = 510;

/** Times `turnout check` beside `tsc --noEmit`, and with `--cache` after an edit to one file. */
export async function run(): Promise<void> {
  const modules = Array.from({ length: FILES }, (_, n) => serviceModule(n));
  const rounds = inProject(modules, (root) => {
    const check = (added: number, ...flags: string[]): Cost => {
      const run = runOf(root, 1, TURNOUT, 'check', ...flags);
      const expected = `(${FILES * MISTAKES_PER_MODULE + added} errors`;
      if (!run.stdout.includes(expected))
        throw new Error(`Expected ${expected}): ${run.stdout.slice(-99)}`);
      return run;
    };
    check(0, '--cache');
    return Array.from({ length: ROUNDS }, (_, round) => {
      const [tsc, cold] = [costOf(root, TSC, '--noEmit'), check(round)];
      fs.appendFileSync(path.join(root, `m${EDITED}.ts`), `parse${EDITED}('');\n`);
      return { tsc, cold, cached: check(round + 1, '--cache') };
    });
  });
  const of = (name: keyof (typeof rounds)[number]): Cost =>
    median(rounds.map((round) => round[name]));
  const row = (title: string, cost: Cost, peer: Cost, name: string): void =>
    console.log(
      `| ${title} | ${show(cost)} | ${(cost.seconds / peer.seconds).toFixed(2)}× ${name} |`,
    );
  console.log('| Run | Cost | Time |');
  console.log('| --- | --: | --- |');
  console.log(`| \`tsc --noEmit\` | ${show(of('tsc'))} | |`);
  row('`turnout check`', of('cold'), of('tsc'), '`tsc`');
  row('`turnout check --cache`, after an edit', of('cached'), of('cold'), 'the cold run');
}
