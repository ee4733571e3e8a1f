import { memoize, Semantics, type ts } from '@turnout/analysis';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { isInNodeModules, isJavaScript } from '@turnout/analysis/paths';
import { CompilerHost } from '@turnout/analysis/project/compiler';
import type { ProjectRequest } from '@turnout/analysis/project/discovery';
import type { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import type { Codebase, CodeFile } from '@turnout/analysis/references/codebase';
import { findScope, isCheckable, type Scope } from '../check/scope.js';

export interface Loaded {
  readonly codebase: Codebase;
  /** All the code but its tests, since a handler may be anywhere. */
  readonly files: readonly CodeFile[];
  /** Those that the report is about. */
  readonly selected: ReadonlySet<ts.SourceFile>;
}

/** Loads every project at once, so that an error can be followed from one package into another. */
export async function load(request: ProjectRequest, lookup: EslintConfigs): Promise<Loaded> {
  const asked = findScope(request);
  const whole = request.paths?.length ? scopeAround(asked, request) : undefined;
  const projects = [...asked.projects, ...(whole?.projects ?? [])];
  const host = new CompilerHost((whole ?? asked).configs);
  const { settings, roots } = await lookup.settingsOf(projects.flatMap(({ files }) => files));

  const programOf = memoize((path: string) => {
    const parts = projects.filter(({ config }) => config.path === path);
    const [{ config }] = parts as [Scope['projects'][number]];
    const files = parts.flatMap((each) => each.files);
    const rootNames = [...new Set([...config.parsed.fileNames, ...files])];
    const options = files.some(isJavaScript) ? { allowJs: true } : undefined;
    return host.compilerFor(config, rootNames, options)().program;
  });
  const owners = new Map<ts.SourceFile, CodeFile>();
  const byPath = new Map<string, CodeFile>();
  const adopt = (source: ts.SourceFile | undefined, program: ts.Program): void => {
    if (!source || owners.has(source) || isInNodeModules(source.fileName)) return;
    if (program.isSourceFileDefaultLibrary(source)) return;
    const sema = Semantics.of(program, settings, roots);
    const file = { path: source.fileName, source, program, sema };
    owners.set(source, file);
    if (!byPath.has(file.path)) byPath.set(file.path, file);
  };
  for (const { config, files } of projects) {
    const program = programOf(config.path);
    for (const file of files) adopt(program.getSourceFile(file), program);
  }
  for (const program of new Set(projects.map(({ config }) => programOf(config.path)))) {
    for (const source of program.getSourceFiles()) adopt(source, program);
  }

  const all = [...byPath.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  const listed = new Set(asked.projects.flatMap(({ files }) => files));
  const wanted = all.filter(({ path }) => listed.has(path) || asked.projects[0]?.adopts(path));
  const isProduct = ({ path }: CodeFile): boolean =>
    isCheckable(path) && !isTestFile(path, request.cwd);
  // Tests count only where nothing else was asked for.
  const selected = wanted.some(isProduct) ? wanted.filter(isProduct) : wanted;
  const semanticsOf = (node: ts.Node): Semantics =>
    (owners.get(node.getSourceFile()) ?? (all[0] as CodeFile)).sema;
  return {
    codebase: {
      root: request.cwd,
      files: all,
      opaqueFiles: [],
      fileOf: (node) => owners.get(node.getSourceFile()),
      semanticsOf,
      resolveModule: (specifier) =>
        semanticsOf(specifier).symbolOf(specifier)?.valueDeclaration?.getSourceFile(),
    },
    files: [...new Set([...all.filter(isProduct), ...selected])],
    selected: new Set(selected.map(({ source }) => source)),
  };
}

/** The project of the working folder, if the paths lie in it. */
function scopeAround(asked: Scope, request: ProjectRequest): Scope | undefined {
  try {
    const whole = findScope({ ...request, paths: [] });
    const known = new Set(whole.configs.map(({ path }) => path));
    return asked.configs.every(({ path }) => known.has(path)) ? whole : undefined;
  } catch {
    // The working folder need be no project, when the paths name one.
    return undefined;
  }
}
