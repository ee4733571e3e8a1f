import { ts } from '@turnout/analysis';
import { Signatures } from '../../src/signatures.js';
import { isCallable } from '@turnout/analysis/syntax/functions';
import { findAll } from '@turnout/analysis/syntax/walk';
import type { Project } from '../../src/engine/codemod.js';
import { plan } from '../engine/toy-codemods.js';
import type { Files } from '../support/index.js';

/**
 * What the analysis says of each function whose body starts with a quoted label, as in
 * `function f() { 'label'; }`: how many calls it has, or the obstacle without its details.
 */
export async function usesIn(input: Files | string, options?: { only: string[] }) {
  const verdicts: Record<string, number | string> = {};
  const prepare = (project: Project) => {
    const signatures = new Signatures(project);
    for (const fn of project.files.flatMap(({ source }) => findAll(source, isCallable))) {
      const label = ts.isBlock(fn.body) && /^\{\s*'([^']+)';/.exec(fn.body.getText())?.[1];
      if (!label) continue;
      const uses = signatures.usesOf(fn);
      verdicts[label] = 'calls' in uses ? uses.calls.length : uses.obstacle.split(':')[0]!;
    }
    return () => {};
  };
  await plan({ prepare }, input, options);
  return verdicts;
}
