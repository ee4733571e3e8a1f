import path from 'node:path';
import { installedMajor } from '@turnout/analysis/project/installed';
import { PLUGIN } from './survey.js';

const BESIDE_7 =
  '"typescript": "npm:@typescript/typescript6@^6.0.2", "@typescript/native": "npm:typescript@^7.1.2"';

/** What stands between the config at `file` and a working `eslint`, a sentence each. */
export function installSteps(file: string, imported: readonly string[]): string[] {
  const folder = path.dirname(file);
  const isMissing = (name: string): boolean => installedMajor(folder, name) === undefined;
  const missing = [
    'eslint',
    ...imported.filter((name) => name !== PLUGIN),
    ...(file.endsWith('ts') ? ['jiti'] : []),
  ].filter(isMissing);
  if (isMissing('typescript')) missing.push('typescript@6');

  const steps: string[] = [];
  if (missing.length > 0) steps.push(`Install as dev dependencies: ${missing.join(' ')}`);
  if (isMissing(PLUGIN)) {
    steps.push(`Install ${PLUGIN}, as Turnout's docs/install.md shows.`);
  }
  if ((installedMajor(folder, 'eslint') ?? Infinity) < 9) steps.push('Upgrade to ESLint 9 or 10.');
  if ((installedMajor(folder, 'typescript') ?? 0) >= 7) {
    steps.push(
      `typescript-eslint cannot load TypeScript 7. With these two dev dependencies it gets 6, and your tsc stays 7: ${BESIDE_7}`,
    );
  }
  return steps;
}
