import path from 'node:path';
import { Semantics, type ts } from '@turnout/analysis';
import { diskPath, isComponent, isJavaScript, relative } from '@turnout/analysis/paths';
import type { Compiler, CompilerHost } from '@turnout/analysis/project/compiler';
import type { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import type { Sources } from '@turnout/analysis/project/sources';
import { type TextFile, wholeFileOf } from '@turnout/analysis/project/text-files';
import { untypedImports } from '@turnout/analysis/references/module-uses';
import { CliError } from '../errors.js';
import type { ShowProgress } from '../terminal/progress.js';
import { ProjectCache } from './cache/project-cache.js';
import type { Store } from './cache/store.js';
import { StoredProject, type Verdict } from './cache/stored-project.js';
import { componentModules } from './components.js';
import { lintFile } from './lint-file.js';
import { type LintResult, resultOf } from './result.js';
import { type RuleSettings, ruleSettingsFor } from './rule-settings.js';
import type { CheckedProject } from './scope.js';

export interface CheckOutcome {
  /** One for each file that was checked, in the order of their paths. */
  readonly results: LintResult[];
  /** What the ids of our rules start with, in any file. */
  readonly prefixes: readonly string[];
  /** The files that were checked, or that the ESLint config ignores. */
  readonly seen: ReadonlySet<string>;
  /** Each import that has no types, and one of the files that has it. */
  readonly untyped: ReadonlyMap<string, string>;
}

interface Options {
  readonly cwd: string;
  readonly lookup: EslintConfigs;
  readonly fix: boolean;
  readonly strict: boolean;
  readonly omitsSuggestions: boolean;
  /** The cache, if there is to be one. */
  readonly store: Store | undefined;
  readonly show: ShowProgress;
}

/** Takes the projects one at a time, so that memory follows the largest and not their sum. */
export async function lintProjects(
  projects: readonly CheckedProject[],
  host: CompilerHost,
  options: Options,
): Promise<CheckOutcome> {
  const { cwd, store, fix, omitsSuggestions, show } = options;
  const outcomes: CheckOutcome[] = [];
  const seen = new Set<string>();
  for (const project of projects) {
    const { config } = project;
    show(`Loading ${relative(cwd, config.path)}`);
    const compile = host.compilerFor(
      config,
      [...new Set([...config.parsed.fileNames, ...project.files])],
      project.files.some(isJavaScript) ? { allowJs: true } : undefined,
    );
    const stored = store && !fix ? new StoredProject(store, config, host.sources) : undefined;
    const unseen = project.files.filter((file) => !seen.has(file));
    // Suggestions are not kept, so for those each file with a finding is read again.
    const skeletons = omitsSuggestions ? stored?.skeletons(unseen) : undefined;
    const job = { project, compile, sources: host.sources, stored, seen };
    const outcome =
      (await lintProject(job, skeletons ?? new Map(), options)) ??
      (await lintProject(job, new Map(), options));
    if (outcome) outcomes.push(outcome);
    for (const file of outcome?.seen ?? []) seen.add(file);
    host.sources.forget();
  }
  return {
    results: outcomes
      .flatMap(({ results }) => results)
      .sort((a, b) => (a.filePath < b.filePath ? -1 : 1)),
    prefixes: [...new Set(outcomes.flatMap(({ prefixes }) => prefixes))],
    seen,
    untyped: new Map(outcomes.flatMap(({ untyped }) => [...untyped])),
  };
}

interface Job {
  readonly project: CheckedProject;
  readonly compile: Compiler;
  readonly sources: Sources;
  readonly stored: StoredProject | undefined;
  /** The files that earlier projects have seen to. */
  readonly seen: ReadonlySet<string>;
}

/** Undefined if it turns out to need a file for which it has only a skeleton. */
async function lintProject(
  { project, compile, sources, stored, seen }: Job,
  skeletons: ReadonlyMap<string, string>,
  { cwd, lookup, fix, strict, omitsSuggestions, show }: Options,
): Promise<CheckOutcome | undefined> {
  const texts = new Map([...skeletons, ...componentModules(project.files, sources)]);
  const compilation = compile(texts);
  let { program } = compilation;
  const programWith = (file: string, text: string): ts.Program => {
    if (!isComponent(file) && program.getSourceFile(file)?.text !== text)
      ({ program } = compile(texts.set(file, text)));
    return program;
  };
  const own = [...project.files, ...adoptedFiles(program, project)].filter(
    (file) => !seen.has(file),
  );
  const files = new Map<string, RuleSettings>();
  for (const file of new Set(own)) {
    const settings = await ruleSettingsFor(file, lookup, strict);
    if (settings) files.set(file, settings);
  }
  const cache = stored && new ProjectCache(stored, compilation, skeletons, files);
  const onDiskOf = (file: string): TextFile => {
    const source = program.getSourceFile(file);
    if (!source) throw new CliError(`TypeScript could not read ${diskPath(file)}.`);
    return wholeFileOf(sources.onDisk(source.fileName));
  };
  const verdictOf = (file: string): Verdict | undefined => {
    const known = cache && !onDiskOf(file).problem ? cache.get(file) : undefined;
    const hasFindings = known && known.messages.length + known.suppressedMessages.length > 0;
    return omitsSuggestions || !hasFindings ? known : undefined;
  };
  if (cache?.suffices([...files.keys()].filter((file) => !verdictOf(file))) === false)
    return undefined;

  const [name, root] = [relative(cwd, project.config.path), path.dirname(project.config.path)];
  const results: LintResult[] = [];
  const untyped = new Map<string, string>();
  for (const [file, settings] of files) {
    show(`Checking ${results.length + 1}/${files.size} in ${name}`);
    const onDisk = onDiskOf(file);
    const known = verdictOf(file);
    const source = program.getSourceFile(file);
    const imports = known?.untyped ?? (source ? untypedImports(source, Semantics.of(program)) : []);
    for (const specifier of imports) untyped.set(specifier, relative(cwd, file));
    if (known) {
      const shown = known.messages.length > 0 && { source: onDisk.text };
      results.push(resultOf({ filePath: path.resolve(diskPath(file)), ...known, ...shown }));
    } else {
      const result = lintFile({ file, onDisk, programWith, settings, root, fix, omitsSuggestions });
      cache?.set(file, { ...result, untyped: imports });
      results.push(result);
    }
  }
  if (cache?.suffices() === false) return undefined;
  cache?.save();
  const prefixes = [...files.values()].map(({ prefix }) => prefix);
  return { results, prefixes, seen: new Set(own), untyped };
}

function adoptedFiles(program: ts.Program, project: CheckedProject): string[] {
  return program
    .getSourceFiles()
    .filter((source) => !source.isDeclarationFile)
    .filter((source) => !program.isSourceFileFromExternalLibrary(source))
    .map((source) => source.fileName)
    .filter(project.adopts);
}
