import fs from 'node:fs';
import path from 'node:path';
import { inProject } from '../process/project.js';
import { costOfMigration } from './index.js';
import { neverthrowModule } from './modules.js';

const FILES = 1000;

/** Times one migration in a project that has TypeScript 7, beside the same without it. */
export async function run(): Promise<void> {
  const modules = Array.from({ length: FILES }, (_, n) => neverthrowModule(n));
  const secondsWith = (devDependencies: object): number =>
    inProject(modules, (root) => {
      const manifest = { private: true, type: 'module', devDependencies };
      fs.writeFileSync(path.join(root, 'package.json'), JSON.stringify(manifest));
      return costOfMigration(root, 'neverthrow', FILES).seconds;
    });
  const on6 = secondsWith({});
  const on7 = secondsWith({ 'typescript-7': 'npm:typescript@7' });
  console.log('| Files | Verified by 6 | Verified by 7 | Time |');
  console.log('| --: | --: | --: | --: |');
  console.log(
    `| ${FILES} | ${on6.toFixed(1)} s | ${on7.toFixed(1)} s | ${(on7 / on6).toFixed(2)}× |`,
  );
}
