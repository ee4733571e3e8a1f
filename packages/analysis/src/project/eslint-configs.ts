import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { memoize, memoizeWeakly } from '../prelude.js';
import { readSettings, type Settings, SPECIFIER_LISTS } from '../settings.js';
import type { TypeSpecifier } from '../types/custom-types.js';
import { findFile, foldersUp } from './paths.js';
import { readTextFile } from './text-files.js';
import { ConfigError } from './tsconfig.js';

/** In ESLint's order of preference. */
export const CONFIG_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
);
export const ALL_SOURCES = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}';

/** What a flat config comes to for one file. */
export interface FileConfig extends Pick<
  Linter.Config,
  'plugins' | 'rules' | 'settings' | 'linterOptions' | 'languageOptions'
> {
  /** The config file, if there is one. */
  readonly origin?: string;
  /** The config sets our rules without having the plugin, so ESLint itself cannot run them. */
  readonly hasStandIn?: boolean;
}

/** The settings for a whole code base, and the folders that their paths start from. */
export interface TeamSettings {
  readonly settings: Settings;
  readonly roots: readonly string[];
}

/** A flat config that concerns us and does not load. */
export class EslintConfigError extends Error {
  override readonly name = 'EslintConfigError';
}

/** Accepts any rule with any options, for a reader that has no use for the rules. */
const ANY_RULES = {
  rules: new Proxy({}, { get: () => ({ meta: { schema: false }, create: () => ({}) }) }),
};

/** A project's flat configs, as ESLint resolves them. ESLint is loaded only once one is found. */
export class EslintConfigs {
  /** Why each config that was passed over did not load. */
  readonly unusable = new Map<string, string>();
  /** The config that ESLint would use for the files in a folder. */
  readonly locate = memoize((folder: string) =>
    this.looksUp ? findFile(foldersUp(folder), CONFIG_NAMES) : undefined,
  );
  private readonly standIns = new Set<string>();
  private readonly loaded = new Map<string, ESLint>();
  // Files that ESLint gives one config get one object, so that what is made of it is made once.
  private readonly emptyConfig = memoize((origin: string | undefined): FileConfig => ({ origin }));
  private readonly describerOf = memoize((origin: string) =>
    memoizeWeakly((config: FileConfig): FileConfig => ({
      ...config,
      origin,
      hasStandIn: this.standIns.has(origin),
    })),
  );

  constructor(
    private readonly looksUp: boolean,
    /** Stands in where the project sets our rules but cannot install the plugin. */
    private readonly plugin: ESLint.Plugin = ANY_RULES,
  ) {}

  /** Undefined when the config ignores the file. A broken one is an error only if it mentions us. */
  async forFile(
    file: string,
    origin = this.locate(path.dirname(file)),
  ): Promise<FileConfig | undefined> {
    if (!origin || this.unusable.has(origin)) return this.emptyConfig(origin);
    try {
      const config = await this.resolve(origin, file);
      return config && this.describerOf(origin)(config);
    } catch (error) {
      const problem = `Cannot load ${origin}: ${(error as Error).message.trim()}`;
      if (/turnout/i.test(readTextFile(origin).text)) throw new EslintConfigError(problem);
      this.unusable.set(origin, problem);
      return this.emptyConfig(origin);
    }
  }

  /** Whether a config that is loaded anyway ignores the file. It loads no other. */
  async ignores(file: string): Promise<boolean> {
    return this.loaded.has(this.locate(path.dirname(file)) ?? '') && !(await this.forFile(file));
  }

  /** The `settings.turnout` of all the files together: a type that is a Result in one is so in all. */
  async settingsOf(files: readonly string[]): Promise<TeamSettings> {
    const lists = SPECIFIER_LISTS.map((key) => [key, new Map<string, TypeSpecifier>()] as const);
    const roots = new Set<string>();
    for (const file of files) {
      const { origin, settings } = (await this.forFile(file)) ?? {};
      const own = readSettings(settings?.turnout);
      if (typeof own === 'string') throw new ConfigError(`${origin}: ${own}`);
      for (const [key, list] of lists) {
        for (const each of own[key] ?? []) list.set(JSON.stringify(each), each);
      }
      if (origin) roots.add(path.dirname(origin));
    }
    const settings = Object.fromEntries(lists.map(([key, list]) => [key, [...list.values()]]));
    return { settings, roots: [...roots] };
  }

  private async resolve(origin: string, file: string): Promise<FileConfig | undefined> {
    const load = async (extra: Linter.Config): Promise<ESLint> => {
      const { ESLint } = await import('eslint');
      // With every source matched, a file can lack a config only by being ignored.
      const overrideConfig = { files: [ALL_SOURCES], ...extra };
      const eslint = new ESLint({
        cwd: path.dirname(origin),
        overrideConfigFile: origin,
        overrideConfig,
      });
      this.loaded.set(origin, eslint);
      return eslint;
    };
    const eslint = this.loaded.get(origin) ?? (await load({}));
    return eslint.calculateConfigForFile(file).catch(async (error: Error) => {
      if (!error.message.includes('Could not find plugin "turnout"')) throw error;
      this.standIns.add(origin);
      return (await load({ plugins: { turnout: this.plugin } })).calculateConfigForFile(file);
    });
  }
}
