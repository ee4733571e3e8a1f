import { absolute, diskPath, realPath, relative } from '@turnout/analysis/paths';
import { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import type { Codemod } from './codemod.js';
import { countCallers, type Finding, toSites, withCode } from './findings.js';
import { formatChanges } from './format/format-changes.js';
import { locate } from './load/locate.js';
import { Selection } from './load/selection.js';
import { Workspace } from './load/workspace.js';
import type { FileChange, Migration, MigrationOptions } from './migration.js';
import { compilerSteps, dependencySteps, untypedSteps, unverifiedSteps } from './next-steps.js';
import { type Outcome, runPasses } from './passes.js';
import { interruptedMigration, unfinished } from './write/journal.js';
import { requireUnlocked } from './write/lock.js';

/** Loads the project, and plans and verifies the codemod's edits in memory. */
export async function planWith(codemod: Codemod, options: MigrationOptions): Promise<Migration> {
  const { onProgress = () => {}, dry = false } = options;
  const cwd = realPath(absolute(options.cwd));
  const location = locate({ ...options, cwd });
  requireUnlocked(location.root);
  const interrupted = interruptedMigration(location.root, options.codemod);
  if (interrupted && options.unsaved) throw unfinished(interrupted);
  if (interrupted) return interrupted;

  onProgress({ step: 'loading' });
  const workspace = new Workspace(location, options.unsaved);
  const selection = new Selection(workspace, location.paths, { ...options, cwd });
  const settings = await new EslintConfigs(options.configLookup ?? true).settingsOf([
    ...workspace.members.keys(),
  ]);
  let outcome: Outcome;
  try {
    outcome = runPasses(codemod, workspace, selection, settings, onProgress, options.backedOut);
  } finally {
    workspace.native.close();
  }
  const { history } = outcome;

  const finalTexts = new Map(history.flatMap((rewrites) => [...rewrites]));
  const changes = [...finalTexts]
    .map(([path, rewrite]): FileChange => {
      const { text, restore } = workspace.sources.onDisk(path);
      return { path: diskPath(path), before: restore(text), after: restore(rewrite.text) };
    })
    .filter(({ before, after }) => before !== after)
    .sort((a, b) => (a.path < b.path ? -1 : 1));

  const originalText = (path: string): string =>
    workspace.oversize.has(path) ? '' : workspace.sources.onDisk(path).text;
  const numbering = { cwd, history, dry, originalText };
  const unusable = unusableFiles(workspace, selection).filter(({ path }) =>
    selection.inPaths(path),
  );
  const migration: Migration = {
    root: workspace.root,
    changes,
    groups: outcome.groups,
    report: {
      version: 1,
      codemod: options.codemod,
      changed: changes.map(({ path }) => relative(cwd, path)),
      converted: outcome.converted,
      skipped: toSites([...unusable, ...outcome.skipped], numbering).map(withCode),
      review: toSites(outcome.reviews, numbering),
      ...countCallers(outcome.callers, numbering),
    },
    nextSteps: [
      ...dependencySteps(changes, cwd),
      ...unverifiedSteps(outcome.project, changes, cwd),
      ...(outcome.skipped.length > 0 ? untypedSteps(outcome.project) : []),
      ...compilerSteps(workspace.native.unusable),
      ...(codemod.nextSteps?.(outcome.project) ?? []),
    ],
  };
  if (options.format === false) return migration;
  return formatChanges(migration, { cwd, dry });
}

function unusableFiles({ members, oversize }: Workspace, selection: Selection): Finding[] {
  const barred = new Set(selection.barredFiles());
  return [
    ...[...oversize].map(([path, reason]) => ({ path, position: 0, pass: 0, reason })),
    ...[...members].flatMap(([path, { defect, offLimits }]) => {
      if (!offLimits) return defect ? [{ path, pass: 0, ...defect }] : [];
      return barred.has(path) ? [{ path, position: 0, pass: 0, reason: offLimits }] : [];
    }),
  ];
}
