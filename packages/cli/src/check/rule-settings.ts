import { memoize, memoizeWeakly } from '@turnout/analysis';
import type { EslintConfigs, FileConfig } from '@turnout/analysis/project/eslint-configs';
import plugin from '@turnout/eslint-plugin';
import type { Linter } from 'eslint';
import { pluginNameIn } from '../eslint-config.js';

export interface RuleSettings {
  /** What the ids of our rules start with: `turnout/`, unless the project renamed the plugin. */
  readonly prefix: string;
  readonly configs: readonly Linter.Config[];
  /** The project's config file, if it has one. */
  readonly origin: string | undefined;
}

const DEFAULT_NAME = 'turnout';

/** The rule that only the strict config has. */
export const STRICT_RULE = 'no-throwing-call-in-result-fn';

/**
 * How the rules run on a file: as recommended, overlaid with the project's flat config. Undefined
 * when that ignores the file, or turns every rule off for it. The strict rule is a warning unless
 * the config sets it, and with `isStrict` an error unless the config turns it off.
 */
export async function ruleSettingsFor(
  file: string,
  lookup: EslintConfigs,
  isStrict = false,
): Promise<RuleSettings | undefined> {
  const theirs = await lookup.forFile(file);
  return theirs && settingsFrom(theirs)(isStrict);
}

const settingsFrom = memoizeWeakly((theirs: FileConfig) =>
  memoize((isStrict: boolean) => overlay(theirs, isStrict)),
);

function overlay(theirs: FileConfig, isStrict: boolean): RuleSettings | undefined {
  const name = pluginNameIn(theirs) ?? DEFAULT_NAME;
  const prefix = `${name}/`;
  const { recommended } = plugin.configs;
  // Where ESLint runs some of the rules, only those run here, with the same settings.
  const base = listsRules(theirs) ? {} : recommended;
  const defaults = Object.entries(recommended.rules ?? {}).map(
    ([id, entry]) => [prefix + id.slice(id.indexOf('/') + 1), entry] as const,
  );
  // The project's copy of the plugin may be newer, and have rules that ours lacks.
  const chosen = Object.entries(theirs.rules ?? {}).filter(
    ([id]) => id.startsWith(prefix) && plugin.rules?.[id.slice(prefix.length)],
  );
  const isOff = (id: string): boolean => [theirs.rules?.[id]].flat()[0] === 0;
  const strict = prefix + STRICT_RULE;
  const isChosen = theirs.rules?.[strict] !== undefined && !isOff(strict);
  if (defaults.every(([id]) => isOff(id)) && !isChosen) return undefined;
  const raised: Linter.RulesRecord = isStrict && !isOff(strict) ? { [strict]: 'error' } : {};

  const turnout = theirs.settings?.turnout;
  return {
    prefix,
    origin: theirs.origin,
    configs: [
      {
        ...base,
        plugins: { [name]: plugin },
        rules: base === recommended ? Object.fromEntries(defaults) : {},
      },
      {
        rules: { [strict]: 'warn', ...Object.fromEntries(chosen), ...raised },
        settings: turnout === undefined ? {} : { turnout },
        linterOptions: {
          noInlineConfig: theirs.linterOptions?.noInlineConfig ?? false,
          reportUnusedDisableDirectives: 'off',
        },
      },
    ],
  };
}

/** Does stock ESLint have the plugin for this file, and a severity for one of its rules? */
export function listsRules(config: FileConfig): boolean {
  const name = config.hasStandIn ? undefined : pluginNameIn(config);
  return (
    name !== undefined && Object.keys(config.rules ?? {}).some((id) => id.startsWith(`${name}/`))
  );
}
