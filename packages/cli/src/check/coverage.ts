import path from 'node:path';
import { isComponent, isJavaScript, isWithin } from '@turnout/analysis/paths';
import type { EslintConfigs, FileConfig } from '@turnout/analysis/project/eslint-configs';
import { parserFor } from './components.js';
import { listsRules } from './rule-settings.js';
import type { CheckedProject, Scope } from './scope.js';

/** The files of a scope that will be checked, and why each of the others will not. */
export interface Coverage {
  readonly projects: readonly CheckedProject[];
  /** No reason is given for a file that ESLint ignores. */
  readonly passedOver: ReadonlyMap<string, string | undefined>;
}

/** Leaves out what has no parser, and what ESLint would not run the rules on: both share one suppressions file. */
export async function coverageOf(
  { projects, folders }: Scope,
  lookup: EslintConfigs,
): Promise<Coverage> {
  const passedOver = new Map<string, string | undefined>();
  const configs = new Map<string, FileConfig | undefined>();
  for (const file of projects.flatMap(({ files }) => files)) {
    if (await isInIgnoredFolder(file, folders, lookup)) passedOver.set(file, undefined);
    else configs.set(file, await lookup.forFile(file));
  }
  const withRules = new Set(
    [...configs.values()].flatMap((each) => (each && listsRules(each) ? each.origin : [])),
  );

  for (const [file, config] of configs) {
    const parser = config && isComponent(file) ? parserFor(file) : undefined;
    if (typeof parser === 'string') passedOver.set(file, parser);
    else if (
      config &&
      withRules.has(config.origin) &&
      !listsRules(config) &&
      isLinted(file, config)
    )
      passedOver.set(file, "the ESLint config has Turnout's rules only for other files");
  }
  const isKept = (file: string): boolean => !passedOver.has(file);
  return {
    projects: projects.map((each) => ({ ...each, files: each.files.filter(isKept) })),
    passedOver,
  };
}

function isLinted(file: string, { languageOptions }: FileConfig): boolean {
  const parser = languageOptions?.parser as { name?: string } | undefined;
  return isJavaScript(file) || (parser !== undefined && parser.name !== 'espree');
}

/** ESLint never enters a folder that the config above it ignores, and so never sees a config in there. */
async function isInIgnoredFolder(
  file: string,
  roots: readonly string[],
  lookup: EslintConfigs,
): Promise<boolean> {
  const origin = lookup.locate(path.dirname(file));
  const folder = origin && path.dirname(origin);
  if (!folder || !roots.some((root) => isWithin(root, folder) && !isWithin(folder, root)))
    return false;
  const outer = lookup.locate(path.dirname(folder));
  if (!outer) return false;
  // Only a pattern for the whole folder would match a name like this.
  const probe = path.join(folder, 'any file.cts');
  return !(await lookup.forFile(probe, outer)) || isInIgnoredFolder(outer, roots, lookup);
}
