import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { styleOf } from '@turnout/analysis/edit/style';
import { findFile, foldersUp, isWithin, relative } from '@turnout/analysis/paths';
import { CONFIG_NAMES } from '@turnout/analysis/project/eslint-configs';
import { repositoryOf } from '@turnout/analysis/project/git';
import { installedMajor } from '@turnout/analysis/project/installed';
import { readManifest } from '@turnout/analysis/project/manifest';
import { readTextFile, replaceFile } from '@turnout/analysis/project/text-files';
import type { CommandInvocation } from '../arguments.js';
import { CliError, tryTo } from '../errors.js';
import { FRAMEWORKS } from '../frameworks.js';
import { withProgress } from '../terminal/progress.js';
import type { Terminal } from '../terminal/terminal.js';
import { printable } from '../terminal/text.js';
import { ConfigSource } from './config-source.js';
import { addEntry, addImports, applyInsertions } from './edits.js';
import { type Entry, entryLines } from './entry.js';
import { installSteps } from './installs.js';
import { madeStrict } from './strict.js';
import { type ConfigSurvey, PLUGIN, surveySetUp } from './survey.js';

const BLANK_CONFIG = 'export default [];\n';
const TSESLINT = 'typescript-eslint';
const PARSER = '@typescript-eslint/parser';

export async function init(
  { options }: CommandInvocation<'init'>,
  terminal: Terminal,
): Promise<number> {
  const { cwd, stdout } = terminal;
  const file = locateConfig(cwd);
  const name = relative(cwd, file);
  const onDisk = existsSync(file) ? readTextFile(file) : undefined;
  if (onDisk?.problem) throw new CliError(`${file} was left as it is: ${onDisk.problem}.`);
  const existing = onDisk && new ConfigSource(name, onDisk.text);
  const found = await withProgress(terminal, (show) => {
    show(`Reading ${name}`);
    return surveySetUp(file, existing);
  });

  const folder = path.dirname(file);
  const isDone = additionsFor(found).length === 0;
  const before = existing ?? new ConfigSource(name, BLANK_CONFIG);
  const complete = isDone ? before : new ConfigSource(name, extended(before, found, folder));
  const after = options.strict && !found.isStrict ? madeStrict(complete) : complete;
  if (after !== before)
    tryTo(`write ${file}`, () => replaceFile(file, onDisk?.restore(after.text) ?? after.text));

  const parsers = FRAMEWORKS.map(({ parser }) => parser);
  const imported = [TSESLINT, PARSER, ...parsers].filter((module) => after.nameOf(module));
  const steps = installSteps(file, imported);
  if (found.settingsProblem) steps.push(`Mend ${name}: ${found.settingsProblem}`);
  if (!found.hasTsconfig) steps.push('Add a tsconfig.json ("tsc --init"): the rules need types.');
  for (const { framework, state } of found.components) {
    if (state === 'unlisted')
      steps.push(
        `Add the ${framework.extension} files to "include" in the tsconfig, and run "turnout init" again.`,
      );
  }
  if (found.isGuess && !isDone) {
    steps.push(
      `Look over ${name}: it did not load, so what it imports was not taken into account.`,
    );
  }
  const legacy = readdirSync(folder).find((each) => each.startsWith('.eslintrc'));
  if (legacy && !existing)
    steps.push(`Move ${legacy} into ${name}, which ESLint now reads instead.`);
  steps.push('Run "npx eslint ." or "npx turnout check".');

  const change =
    isDone && after !== before ? `Made the rules in ${name} strict.` : describeChange(found, name);
  const outcome = existing ? change : `Wrote ${name}.`;
  const lines = [
    stdout.paint('green', printable(outcome)),
    '',
    stdout.paint('bold', 'Next steps:'),
  ];
  stdout.write(`${[...lines, ...steps.map((step) => `  - ${printable(step)}`)].join('\n')}\n`);
  return 0;
}

/** The config that ESLint uses here, as long as it is this repository's; or else where one belongs. */
function locateConfig(cwd: string): string {
  const top = repositoryOf(cwd);
  const folders = foldersUp(cwd).filter((folder) => top === undefined || isWithin(top, folder));
  const existing = findFile(folders, CONFIG_NAMES);
  if (existing) return existing;

  const marker = findFile(folders, ['package.json', 'tsconfig.json']);
  const root = marker ? path.dirname(marker) : cwd;
  const isModule = readManifest(path.join(root, 'package.json')).type === 'module';
  return path.join(root, isModule ? 'eslint.config.js' : 'eslint.config.mjs');
}

/** The config's text, with what it lacks of the rules and type information. */
function extended(source: ConfigSource, found: ConfigSurvey, folder: string): string {
  const imports = new Map<string, string>();
  const nameFor = (module: string, wanted: string): string => {
    const known = source.nameOf(module);
    if (known === undefined) imports.set(module, source.unusedName(wanted));
    return known ?? imports.get(module)!;
  };
  const reachParser = (): string => {
    const module =
      [TSESLINT, PARSER].find((each) => source.nameOf(each)) ??
      [TSESLINT, PARSER].find((each) => installedMajor(folder, each) !== undefined);
    return module === PARSER
      ? nameFor(PARSER, 'tsParser')
      : `${nameFor(TSESLINT, 'tseslint')}.parser`;
  };

  const style = styleOf(source.tree);
  const shared = {
    isCommonJS: source.isCommonJS,
    extensions: found.components.map(({ framework }) => framework.extension),
  };
  const entries: Entry[] = [];
  if (!found.hasRules || !found.hasTypes) {
    const plugin = found.hasRules ? undefined : nameFor(PLUGIN, 'turnout');
    entries.push({
      ...shared,
      plugin,
      parser: found.hasTypes ? undefined : reachParser(),
      ignores: found.ignores,
    });
  }
  for (const { framework, ignores } of found.components.filter(
    ({ state }) => state === 'lacks an entry',
  )) {
    const plugin = nameFor(PLUGIN, 'turnout');
    const component = {
      extension: framework.extension,
      parser: nameFor(framework.parser, framework.localName),
    };
    entries.push({ ...shared, plugin, parser: reachParser(), ignores, component });
  }
  const lines = entries
    .map((each) => entryLines(each, style).join('\n'))
    .join(',\n')
    .split('\n');
  const entry = addEntry(source, lines, style);
  if (!entry) {
    const needs = [...imports].map(([module, name]) => `import ${name} from '${module}';`);
    throw new CliError(
      `Found no list of configs to add to in ${source.name}, so it was left as it is.`,
      ['Add these imports, and this as the last config:', '', ...needs, '', ...lines].join('\n'),
    );
  }
  return applyInsertions(source.text, [...addImports(source, imports, style), ...entry]);
}

function additionsFor({ hasRules, hasTypes, components }: ConfigSurvey): string[] {
  return [
    ...(hasRules ? [] : ["Turnout's rules"]),
    ...(hasTypes ? [] : ['type information']),
    ...components.flatMap(({ framework, state }) =>
      state === 'lacks an entry' ? `an entry for ${framework.extension} files` : [],
    ),
  ];
}

function describeChange(found: ConfigSurvey, name: string): string {
  const added = additionsFor(found);
  return added.length === 0
    ? `${name} already has Turnout's rules and type information.`
    : `Added ${added.join(' and ')} to ${name}.`;
}
