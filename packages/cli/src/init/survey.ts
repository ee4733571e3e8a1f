import path from 'node:path';
import { readSettings, syntax, ts } from '@turnout/analysis';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { diskPath, foldersUp, isFile, isWithin, relative } from '@turnout/analysis/paths';
import { discoverProjects, readProjects } from '@turnout/analysis/project/discovery';
import {
  EslintConfigError,
  EslintConfigs,
  type FileConfig,
} from '@turnout/analysis/project/eslint-configs';
import type { Config } from '@turnout/analysis/project/tsconfig';
import { filesMatching } from '@turnout/analysis/project/workspaces';
import plugin from '@turnout/eslint-plugin';
import { escapePath } from 'tinyglobby';
import { STRICT_RULE } from '../check/rule-settings.js';
import { pluginNameIn, TYPESCRIPT_GLOB } from '../eslint-config.js';
import { type Framework, FRAMEWORKS } from '../frameworks.js';
import type { ConfigSource } from './config-source.js';

export const PLUGIN = '@turnout/eslint-plugin';

const TYPE_OPTIONS = ['projectService', 'project', 'programs'];

/** What a config already does, and where type information ends. */
export interface ConfigSurvey {
  readonly hasRules: boolean;
  /** The strict rule is an error for some file. */
  readonly isStrict: boolean;
  readonly hasTypes: boolean;
  readonly hasTsconfig: boolean;
  /** The config did not load, so all this rests on its text alone. */
  readonly isGuess: boolean;
  /** What is wrong with its `settings.turnout`. */
  readonly settingsProblem: string | undefined;
  /** Patterns for the TypeScript files that ESLint cannot get types for. */
  readonly ignores: readonly string[];
  /** One for each kind of component that the project has. */
  readonly components: readonly ComponentSurvey[];
}

interface ComponentSurvey {
  readonly framework: Framework;
  /** Where no tsconfig lists one of them, ESLint could get no types for an entry. */
  readonly state: 'set up' | 'lacks an entry' | 'unlisted';
  readonly ignores: readonly string[];
}

/** `source` is undefined when the config at `file` is yet to be written. */
export async function surveySetUp(
  file: string,
  source: ConfigSource | undefined,
): Promise<ConfigSurvey> {
  const folder = path.dirname(file);
  const configs = new EslintConfigs(true, plugin);
  const found = filesMatching(folder, [TYPESCRIPT_GLOB], { dot: true }).filter(
    (each) => source === undefined || configs.locate(path.dirname(each)) === file,
  );
  const resolved = source && (await resolve(configs, found));
  const components = filesMatching(
    folder,
    FRAMEWORKS.map(({ extension }) => `**/*${extension}`),
  ).filter((each) => source === undefined || configs.locate(path.dirname(each)) === file);
  const resolvedComponents = source && (await resolve(configs, components));
  const declaresTypes = source !== undefined && setsTypeOptions(source);
  const tsconfigs = tsconfigsOf(
    folder,
    [...found, ...components],
    declaresTypes && !resolved ? source : undefined,
  );
  const listed = new Set(
    tsconfigs.flatMap(({ parsed }) => parsed.fileNames.map((each) => path.resolve(diskPath(each)))),
  );

  const files = resolved ? [...resolved.keys()] : found;
  const alreadyTyped = files.filter((each) => hasTypeOptions(resolved?.get(each)));
  const typed = alreadyTyped.length > 0 ? alreadyTyped : files.filter((each) => listed.has(each));
  const hasTsconfig = tsconfigs.length > 0 || typed.length > 0;
  const isTyped = new Set(typed);
  // Without a tsconfig, every file is waiting for one.
  const untyped = hasTsconfig ? files.filter((each) => !isTyped.has(each)) : [];
  // What a build will write is no more part of the project than what it has written.
  const outputs = (alreadyTyped.length > 0 ? [] : tsconfigs)
    .flatMap(({ parsed }) => (parsed.options.outDir ? [path.resolve(parsed.options.outDir)] : []))
    .filter((outDir) => isWithin(folder, outDir) && !isWithin(outDir, folder))
    .filter((outDir) => !typed.some((each) => isWithin(outDir, each)));

  return {
    hasRules: (source && usesPlugin(source)) || [...(resolved?.values() ?? [])].some(pluginNameIn),
    isStrict: [...(resolved?.values() ?? [])].some(
      (each) => [each.rules?.[`${pluginNameIn(each)}/${STRICT_RULE}`]].flat()[0] === 2,
    ),
    hasTypes: alreadyTyped.length > 0 || (declaresTypes && (!resolved || typed.length === 0)),
    hasTsconfig,
    isGuess: source !== undefined && !resolved,
    settingsProblem: [...(resolved?.values() ?? [])]
      .map(({ settings }) => readSettings(settings?.turnout))
      .find((each) => typeof each === 'string'),
    ignores: patternsFor(folder, untyped, outputs, typed),
    components: FRAMEWORKS.flatMap((framework): ComponentSurvey[] => {
      const own = [...(resolvedComponents?.keys() ?? components)].filter((each) =>
        each.endsWith(framework.extension),
      );
      const known = own.filter((each) => listed.has(each) || !hasTsconfig);
      const isSetUp =
        resolvedComponents && (resolved || found.length === 0)
          ? [...resolvedComponents].some(
              ([each, config]) =>
                own.includes(each) && hasTypeOptions(config) && pluginNameIn(config),
            )
          : source?.nameOf(framework.parser) !== undefined && usesPlugin(source);
      const state = isSetUp ? 'set up' : known.length > 0 ? 'lacks an entry' : 'unlisted';
      const unknown = own.filter((each) => !known.includes(each));
      return own.length > 0
        ? [{ framework, state, ignores: patternsFor(folder, unknown, [], known) }]
        : [];
    }),
  };
}

/** The tsconfigs that the project service would find for `files`, and any that `source` names. */
function tsconfigsOf(
  folder: string,
  files: readonly string[],
  source: ConfigSource | undefined,
): readonly Config[] {
  const named = (source?.find(ts.isStringLiteral) ?? [])
    .filter(({ text }) => /tsconfig[^/]*\.json$/.test(text))
    .map(({ text }) => path.resolve(folder, text));
  const { tsconfigs } = discoverProjects({ cwd: folder, paths: files });
  const isFurtherOff = (tsconfig: string): boolean => path.resolve(tsconfig, '..') !== folder;
  return readProjects([...tsconfigs, ...named.filter(isFile)], folder, isFurtherOff).all;
}

/** What the config comes to for each file that it does not ignore; undefined if it does not load. */
async function resolve(
  configs: EslintConfigs,
  sources: readonly string[],
): Promise<Map<string, FileConfig> | undefined> {
  const resolved = new Map<string, FileConfig>();
  try {
    for (const source of sources) {
      const settings = await configs.forFile(source);
      if (settings) resolved.set(source, settings);
    }
    return configs.unusable.size > 0 ? undefined : resolved;
  } catch (error) {
    // What it imports may not be installed yet. Its text then has to do.
    if (error instanceof EslintConfigError) return undefined;
    throw error;
  }
}

function hasTypeOptions(config: FileConfig | undefined): boolean {
  const options = (config?.languageOptions?.parserOptions ?? {}) as Record<string, unknown>;
  return TYPE_OPTIONS.some((name) => options[name]);
}

function setsTypeOptions(source: ConfigSource): boolean {
  return source.find(ts.isObjectLiteralElementLike).some((property) => {
    const holder = property.parent.parent;
    return (
      TYPE_OPTIONS.includes(syntax.declaredNameOf(property) ?? '') &&
      syntax.declaredNameOf(holder as ts.Declaration) === 'parserOptions' &&
      !/:\s*(false|null|undefined)$/.test(property.getText())
    );
  });
}

/** An import that nothing refers to does not count. */
function usesPlugin(source: ConfigSource): boolean {
  const name = source.nameOf(PLUGIN);
  if (name !== undefined) return source.mentions(name) > 1;
  return source.find(ts.isStringLiteral).some(({ text }) => text === PLUGIN);
}

/** Few patterns that match `untyped` and `outputs`, what is likely to join them, and none of `typed`. */
function patternsFor(
  root: string,
  untyped: readonly string[],
  outputs: readonly string[],
  typed: readonly string[],
): string[] {
  const mixed = new Set([root, ...typed.map((file) => path.dirname(file))].flatMap(foldersUp));
  const suffixOf = (file: string): string | undefined =>
    hostHas('testFile', file) || file.includes('.stories.')
      ? /\.[\w-]+\.\w+$/.exec(file)?.[0]
      : undefined;
  const typedSuffixes = new Set(typed.map(suffixOf));
  const literal = (location: string): string => escapePath(relative(root, location));
  const patternFor = (file: string): string => {
    const widest = foldersUp(path.dirname(file)).findLast((folder) => !mixed.has(folder));
    if (widest) return `${literal(widest)}/**`;
    const suffix = suffixOf(file);
    return suffix && !typedSuffixes.has(suffix) ? `**/*${suffix}` : literal(file);
  };
  const patterns = [...untyped.map(patternFor), ...outputs.map((each) => `${literal(each)}/**`)];
  return [...new Set(patterns)].sort();
}
