import path from 'node:path';
import { ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import type { Codemod, Project } from '../../src/engine/codemod.js';
import { planWith } from '../../src/engine/plan-migration.js';
import type { MigrationOptions } from '../../src/index.js';
import { findAll } from '@turnout/analysis/syntax/walk';
import { asFiles, type Files, inProject } from '../support/temp-project.js';

/** A codemod with one group for each selected node that `matches` accepts. */
export function forEach<T extends ts.Node>(
  matches: (node: ts.Node) => node is T,
  convert: (node: T, group: Group, project: Project) => void,
): Codemod {
  return {
    prepare: (project) => (plan) => {
      for (const { source } of project.files) {
        for (const node of findAll(source, matches)) {
          const group = project.selects(node) && plan.group(node);
          if (group) convert(node, group, project);
        }
      }
    },
  };
}

export const isMarker = (node: ts.Node): node is ts.NumericLiteral =>
  ts.isNumericLiteral(node) && node.text === '42';

/** Turns each `42` into `ok(1)`, which changes its type. */
export const toOk = forEach(isMarker, (node, group) =>
  group.replace(node, `${group.importName('ok', node)}(1)`),
);

/** Turns each `42` into `43`, which never breaks anything. */
export const increment = forEach(isMarker, (node, group) => group.replace(node, '43'));

export async function planIn(
  root: string,
  codemod: Codemod,
  options: Partial<MigrationOptions> = {},
) {
  const migration = await planWith(codemod, { codemod: 'throws', cwd: root, ...options });
  const changed: Files = Object.fromEntries(
    migration.changes.map((change) => [path.relative(root, change.path), change.after]),
  );
  return { ...migration, changed };
}

export function plan(codemod: Codemod, input: Files | string, options?: Partial<MigrationOptions>) {
  return inProject(asFiles(input), (root) => planIn(root, codemod, options));
}

export async function rewritten(codemod: Codemod, text: string, name = 'main.ts') {
  const { changed, report } = await plan(codemod, { [name]: text }, { paths: [name] });
  return changed[name] ?? report.skipped;
}
