import path from 'node:path';
import { relative } from '@turnout/analysis/project';
import type { ShowProgress } from '../terminal/progress.js';
import { Compiler } from './compiler.js';
import { lintFile } from './lint-file.js';
import type { LintResult } from './result.js';
import type { RuleSettingsLookup } from './rule-settings.js';
import type { Project } from './scope.js';
import { untypedImports } from './untyped-imports.js';

export interface Findings {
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
  readonly lookup: RuleSettingsLookup;
  readonly fix: boolean;
  readonly show: ShowProgress;
}

/** Takes the projects one at a time, so that memory follows the largest and not their sum. */
export async function lintProjects(
  projects: readonly Project[],
  { cwd, lookup, fix, show }: Options,
): Promise<Findings> {
  const results: LintResult[] = [];
  const seen = new Set<string>();
  const prefixes = new Set<string>();
  const untyped = new Map<string, string>();

  for (const project of projects) {
    const name = relative(cwd, project.config.path);
    show(`Loading ${name}`);
    const compiler = new Compiler(project);
    const files = [...project.files, ...adoptedFiles(compiler, project)].filter(
      (file) => !seen.has(file),
    );
    for (const [index, file] of files.entries()) {
      show(`Checking ${index + 1}/${files.length} in ${name}`);
      seen.add(file);
      const settings = await lookup.forFile(file);
      if (!settings) continue;
      prefixes.add(settings.prefix);
      const root = path.dirname(project.config.path);
      results.push(lintFile({ file, compiler, settings, root, fix }));

      const { program } = compiler;
      const imports = untypedImports(program.getSourceFile(file)!, program.getTypeChecker());
      for (const specifier of imports) untyped.set(specifier, relative(cwd, file));
    }
  }
  return {
    results: results.sort((a, b) => (a.filePath < b.filePath ? -1 : 1)),
    prefixes: [...prefixes],
    seen,
    untyped,
  };
}

function adoptedFiles({ program }: Compiler, project: Project): string[] {
  return program
    .getSourceFiles()
    .filter((source) => !source.isDeclarationFile)
    .filter((source) => !program.isSourceFileFromExternalLibrary(source))
    .map((source) => path.resolve(source.fileName))
    .filter(project.adopts);
}
