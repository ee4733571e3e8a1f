import path from 'node:path';
import { findFile, foldersUp } from '@turnout/analysis/project';
import plugin from '@turnout/eslint-plugin';
import { ESLint, type Linter } from 'eslint';
import { CliError, messageOf } from '../errors.js';

/** In ESLint's order of preference. */
export const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
);

export const ALL_SOURCES = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';

export const TYPESCRIPT_GLOB = '**/*.{ts,tsx,mts,cts}';

export type FileConfig = Pick<
  Linter.Config,
  'plugins' | 'rules' | 'settings' | 'linterOptions' | 'languageOptions'
>;

/** A project's flat config, as ESLint resolves it. */
export class EslintConfig {
  readonly folder: string;
  #eslint: ESLint;

  constructor(readonly file: string) {
    this.folder = path.dirname(file);
    this.#eslint = this.#load({});
  }

  /** The config that ESLint would use for the files in `folder`. */
  static locate(folder: string): string | undefined {
    return findFile(foldersUp(folder), CONFIG_NAMES);
  }

  /** Undefined when the config ignores the file. */
  async forFile(source: string): Promise<FileConfig | undefined> {
    const resolve = (): Promise<FileConfig | undefined> =>
      this.#eslint.calculateConfigForFile(source);
    try {
      return await resolve().catch((error: unknown) => {
        if (!messageOf(error).includes('Could not find plugin "turnout"')) throw error;
        // A project that cannot install the plugin may still set options for its rules.
        this.#eslint = this.#load({ plugins: { turnout: plugin } });
        return resolve();
      });
    } catch (error) {
      throw new CliError(
        `Cannot load ${this.file}: ${messageOf(error).trim()}`,
        'Mend it, or pass --no-config-lookup to check with the recommended settings.',
      );
    }
  }

  #load(extra: Linter.Config): ESLint {
    // With every source matched, a file can lack a config only by being ignored.
    const overrideConfig = { files: [ALL_SOURCES], ...extra };
    return new ESLint({ cwd: this.folder, overrideConfigFile: this.file, overrideConfig });
  }
}

/** The name that a resolved config gives to our plugin, if it has it. */
export function pluginNameIn({ plugins = {} }: FileConfig): string | undefined {
  return Object.keys(plugins).find((name) => plugins[name]?.meta?.name === plugin.meta?.name);
}
