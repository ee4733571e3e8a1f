import path from 'node:path';
import { Semantics, type ts } from '@turnout/analysis';
import { diskPath, isComponent, isJavaScript, relative } from '@turnout/analysis/paths';
import type { CompilerHost } from '@turnout/analysis/project/compiler';
import type { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import { untypedImports } from '@turnout/analysis/references/module-uses';
import { CliError } from '../errors.js';
import type { ShowProgress } from '../terminal/progress.js';
import { ProjectCache } from './cache/project-cache.js';
import type { Store } from './cache/store.js';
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
  { cwd, lookup, fix, strict, omitsSuggestions, store, show }: Options,
): Promise<CheckOutcome> {
  const results: LintResult[] = [];
  const seen = new Set<string>();
  const prefixes = new Set<string>();
  const untyped = new Map<string, string>();

  for (const project of projects) {
    const name = relative(cwd, project.config.path);
    show(`Loading ${name}`);
    const { config } = project;
    const rootNames = [...new Set([...config.parsed.fileNames, ...project.files])];
    const compile = host.compilerFor(
      config,
      rootNames,
      project.files.some(isJavaScript) ? { allowJs: true } : undefined,
    );
    const fixed = componentModules(project.files, host.sources);
    const compilation = compile(fixed);
    let { program } = compilation;
    const programWith = (file: string, text: string): ts.Program => {
      if (!isComponent(file) && program.getSourceFile(file)?.text !== text)
        ({ program } = compile(fixed.set(file, text)));
      return program;
    };
    const files = new Map<string, RuleSettings>();
    for (const file of [...project.files, ...adoptedFiles(program, project)]) {
      const settings = !seen.has(file) && (await ruleSettingsFor(file, lookup, strict));
      if (settings) files.set(file, settings);
      seen.add(file);
    }
    const cache = store && !fix ? new ProjectCache(store, config, compilation, files) : undefined;
    const root = path.dirname(config.path);

    for (const [index, [file, settings]] of [...files].entries()) {
      show(`Checking ${index + 1}/${files.size} in ${name}`);
      prefixes.add(settings.prefix);
      const source = program.getSourceFile(file);
      if (!source) throw new CliError(`TypeScript could not read ${diskPath(file)}.`);
      const read = host.sources.onDisk(source.fileName);
      const onDisk = read.component?.file ?? read;
      const known = onDisk.problem ? undefined : cache?.get(file);
      const imports = known?.untyped ?? untypedImports(source, Semantics.of(program));
      for (const specifier of imports) untyped.set(specifier, relative(cwd, file));

      if (
        known &&
        (omitsSuggestions || known.messages.length + known.suppressedMessages.length === 0)
      ) {
        const shown = known.messages.length > 0 && { source: onDisk.text };
        results.push(resultOf({ filePath: path.resolve(diskPath(file)), ...known, ...shown }));
      } else {
        const result = lintFile({
          file,
          onDisk,
          programWith,
          settings,
          root,
          fix,
          omitsSuggestions,
        });
        cache?.set(file, { ...result, untyped: imports });
        results.push(result);
      }
    }
    cache?.save();
    host.sources.forget();
  }
  return {
    results: results.sort((a, b) => (a.filePath < b.filePath ? -1 : 1)),
    prefixes: [...prefixes],
    seen,
    untyped,
  };
}

function adoptedFiles(program: ts.Program, project: CheckedProject): string[] {
  return program
    .getSourceFiles()
    .filter((source) => !source.isDeclarationFile)
    .filter((source) => !program.isSourceFileFromExternalLibrary(source))
    .map((source) => source.fileName)
    .filter(project.adopts);
}
