import { ts } from '@turnout/analysis';
import { memoize } from '../memoize.js';
import type { LocalPackages } from './local-packages.js';
import { Resolver } from './resolver.js';
import type { Sources } from './sources.js';

/** Edited text by path. Any other file is as it is on disk. */
export type Texts = ReadonlyMap<string, string>;

export interface UnitSettings {
  readonly root: string;
  readonly options: ts.CompilerOptions;
  readonly rootNames: readonly string[];
  readonly references: readonly ts.ProjectReference[] | undefined;
  readonly sources: Sources;
  readonly packages: LocalPackages;
  /** One name for a file that links make reachable under several. */
  readonly canonical: (file: string) => string;
  readonly parsedConfig: (path: string) => ts.ParsedCommandLine | undefined;
}

export interface Compilation {
  readonly program: ts.Program;
  importsOf(path: string): ts.SourceFile[];
  resolve(specifier: ts.StringLiteralLike): ts.SourceFile | undefined;
}

/** What one tsconfig compiles, or the files that it leaves out. */
export class Unit {
  private readonly resolverWith = memoize((options: ts.CompilerOptions) => {
    const { root, canonical, packages } = this.settings;
    return new Resolver(options, root, canonical, packages);
  });
  private readonly fileExists = memoize(ts.sys.fileExists);
  private readonly directoryExists = memoize(ts.sys.directoryExists);

  constructor(private readonly settings: UnitSettings) {}

  compile(texts: Texts): Compilation {
    const { root, options, rootNames, references, packages } = this.settings;
    const imports = new Map<string, string[]>();
    const host = this.createHost(texts);
    host.resolveModuleNameLiterals = (literals, from, reference, fileOptions, source) => {
      const applying = reference?.commandLine.options ?? packages.foreignOptions(from, root);
      const resolver = this.resolverWith(reference ? options : (applying ?? options));
      const results = literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(source, literal, applying ?? fileOptions);
        return resolver.resolve({ specifier: literal.text, from, host, mode, reference });
      });
      imports.set(
        from,
        results.flatMap(({ resolvedModule }) => resolvedModule?.resolvedFileName ?? []),
      );
      return results;
    };
    const projectReferences = references ?? [];
    const program = ts.createProgram({ rootNames, options, projectReferences, host });

    return {
      program,
      importsOf: (path) =>
        (imports.get(path) ?? []).flatMap((to) => program.getSourceFile(to) ?? []),
      resolve: (literal) => {
        const source = literal.getSourceFile();
        const mode = ts.getModeForUsageLocation(source, literal, options);
        const request = { specifier: literal.text, from: source.fileName, host, mode };
        const { resolvedModule } = this.resolverWith(options).resolve(request);
        return resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
      },
    };
  }

  private createHost(texts: Texts): ts.CompilerHost {
    const { root, options, sources, parsedConfig } = this.settings;
    const host: ts.CompilerHost &
      Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> = {
      ...ts.createCompilerHost(options),
      getCurrentDirectory: () => root,
      fileExists: this.fileExists,
      directoryExists: this.directoryExists,
      getModuleResolutionCache: () => this.resolverWith(options).cache,
      getParsedCommandLine: parsedConfig,
      // Referenced projects are read from source: their build is stale as soon as we edit them.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (path, parseOptions) => {
        if (!this.fileExists(path)) return undefined;
        const requested =
          typeof parseOptions === 'object' ? parseOptions : { languageVersion: parseOptions };
        return sources.parse(path, requested, texts.get(path));
      },
    };
    return host;
  }
}
