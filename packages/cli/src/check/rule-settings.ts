import { readFileSync } from 'node:fs';
import path from 'node:path';
import plugin from '@turnout/eslint-plugin';
import type { Linter } from 'eslint';
import { messageOf } from '../errors.js';
import { EslintConfig, type FileConfig, pluginNameIn } from '../project/eslint-config.js';

export interface RuleSettings {
  /** What the ids of our rules start with: `turnout/`, unless the project renamed the plugin. */
  readonly prefix: string;
  readonly configs: readonly Linter.Config[];
  /** The project's config file, if it has one. */
  readonly origin: string | undefined;
}

const DEFAULT_NAME = 'turnout';

/** Finds how the rules run on a file: as recommended, overlaid with the project's flat config. */
export class RuleSettingsLookup {
  readonly #byFolder = new Map<string, EslintConfig | undefined>();
  readonly #byFile = new Map<string, EslintConfig>();

  /** Why each config that was passed over did not load. */
  readonly unusable = new Map<EslintConfig, string>();

  constructor(private readonly readsConfig: boolean) {}

  /** Undefined when the project's config ignores the file, or turns every rule off for it. */
  async forFile(file: string): Promise<RuleSettings | undefined> {
    const config = this.readsConfig ? this.#configIn(path.dirname(file)) : undefined;
    const theirs: FileConfig | undefined = config ? await this.#resolve(config, file) : {};
    if (!theirs) return undefined;

    const name = pluginNameIn(theirs) ?? DEFAULT_NAME;
    const prefix = `${name}/`;
    const { recommended } = plugin.configs;
    const defaults = Object.entries(recommended.rules ?? {}).map(
      ([id, entry]) => [prefix + id.slice(id.indexOf('/') + 1), entry] as const,
    );
    const chosen = Object.entries(theirs.rules ?? {}).filter(([id]) => id.startsWith(prefix));
    const isOff = (id: string): boolean => [theirs.rules?.[id]].flat()[0] === 0;
    if (defaults.every(([id]) => isOff(id))) return undefined;

    const turnout = theirs.settings?.turnout;
    return {
      prefix,
      origin: config?.file,
      configs: [
        { ...recommended, plugins: { [name]: plugin }, rules: Object.fromEntries(defaults) },
        {
          rules: Object.fromEntries(chosen),
          settings: turnout === undefined ? {} : { turnout },
          linterOptions: {
            noInlineConfig: theirs.linterOptions?.noInlineConfig ?? false,
            reportUnusedDisableDirectives: 'off',
          },
        },
      ],
    };
  }

  /** Whether a config that the check has loaded anyway ignores the file. It loads no other. */
  async ignores(file: string): Promise<boolean> {
    const config = this.#byFile.get(EslintConfig.locate(path.dirname(file)) ?? '');
    return config !== undefined && (await this.#resolve(config, file)) === undefined;
  }

  /** A broken ESLint set-up stops the check only if it has something to say about our rules. */
  async #resolve(config: EslintConfig, file: string): Promise<FileConfig | undefined> {
    if (this.unusable.has(config)) return {};
    try {
      return await config.forFile(file);
    } catch (error) {
      if (/turnout/i.test(readFileSync(config.file, 'utf8'))) throw error;
      this.unusable.set(config, messageOf(error));
      return {};
    }
  }

  #configIn(folder: string): EslintConfig | undefined {
    if (!this.#byFolder.has(folder)) {
      const file = EslintConfig.locate(folder);
      if (file && !this.#byFile.has(file)) this.#byFile.set(file, new EslintConfig(file));
      this.#byFolder.set(folder, file === undefined ? undefined : this.#byFile.get(file));
    }
    return this.#byFolder.get(folder);
  }
}
