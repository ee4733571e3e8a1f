import path from 'node:path';
import { memoize, ts } from '../prelude.js';
import { LocalPackages } from './local-packages.js';
import { absolute, isComponent } from './paths.js';
import { type Loading, Resolver } from './resolver.js';
import { Sources } from './sources.js';
import type { Config } from './tsconfig.js';

/** Edited text by path. Any other file is as it is on disk. */
export type Texts = ReadonlyMap<string, string>;

export interface Compilation {
  readonly program: ts.Program;
  resolve(specifier: ts.StringLiteralLike): ts.SourceFile | undefined;
  /** The imports that the compiler saw in a file. */
  importsOf(source: ts.SourceFile): ResolvedImport[];
}

export interface ResolvedImport {
  readonly specifier: string;
  readonly mode: ts.ResolutionMode;
  /** The file of the program that it names, if any. */
  readonly file: string | undefined;
}

/**
 * Makes one TypeScript project's program, afresh for each set of edited texts. An earlier program
 * of the same compiler spares it the search for files, unless an edit changed the imports.
 */
export type Compiler = (texts?: Texts, oldProgram?: ts.Program) => Compilation;

const { ParseAll, ParseForTypeErrors } = ts.JSDocParsingMode;

/** Settings that would hide code or its errors from us. */
const ALWAYS_OFF = { disableSourceOfProjectReferenceRedirect: false, noCheck: false };

/**
 * The compiler host of every command. Its programs share parsed files, and read referenced projects
 * and the workspace's own packages from source: a build may be stale or missing.
 */
export class CompilerHost {
  private readonly packages: LocalPackages;

  constructor(
    private readonly configs: readonly Config[],
    private readonly loading: Loading = {},
    readonly sources = new Sources(),
  ) {
    this.packages = new LocalPackages(configs);
  }

  compilerFor(config: Config, rootNames: readonly string[], extra?: ts.CompilerOptions): Compiler {
    const overrides = rootNames.some(isComponent)
      ? { ...extra, allowNonTsExtensions: true }
      : extra;
    const { options: given, projectReferences = [] } = config.parsed;
    // A copy loses hidden fields, so it is made only where it must be.
    const differs = overrides ?? Object.keys(ALWAYS_OFF).some((name) => given[name]);
    const options = differs ? { ...given, ...overrides, ...ALWAYS_OFF } : given;
    const root = absolute(path.dirname(config.path));
    const resolverWith = memoize(
      (each: ts.CompilerOptions) => new Resolver(each, root, this.packages, this.loading),
    );
    const fileExists = memoize((name: string) => this.sources.reader.exists(name));
    const directoryExists = memoize(ts.sys.directoryExists);
    const imported = new WeakMap<ts.SourceFile, ResolvedImport[]>();

    return (texts = new Map(), oldProgram) => {
      const host: ts.CompilerHost &
        Pick<ts.WatchCompilerHost<never>, 'useSourceOfProjectReferenceRedirect'> = {
        ...ts.createCompilerHost(options),
        getCurrentDirectory: () => root,
        jsDocParsingMode: this.loading.parsesJSDoc ? ParseAll : ParseForTypeErrors,
        fileExists,
        directoryExists,
        getModuleResolutionCache: () => resolverWith(options).cache,
        getParsedCommandLine: (file) =>
          this.configs.find((each) => absolute(each.path) === file)?.parsed,
        useSourceOfProjectReferenceRedirect: () => true,
        getSourceFile: (name, how) => {
          const requested = typeof how === 'object' ? how : { languageVersion: how };
          return fileExists(name)
            ? this.sources.parse(name, requested, texts.get(name))
            : undefined;
        },
        resolveModuleNameLiterals: (literals, from, reference, fileOptions, source) => {
          const applying =
            reference?.commandLine.options ?? this.packages.foreignOptions(from, root);
          const resolver = resolverWith(reference ? options : (applying ?? options));
          const imports: ResolvedImport[] = [];
          imported.set(source, imports);
          return literals.map((literal) => {
            const specifier = literal.text;
            const mode = ts.getModeForUsageLocation(source, literal, applying ?? fileOptions);
            const resolution = resolver.resolve({ specifier, from, host, mode, reference });
            imports.push({ specifier, mode, file: resolution.resolvedModule?.resolvedFileName });
            return resolution;
          });
        },
      };
      const program = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
      const resolve = memoize((literal: ts.StringLiteralLike) => {
        const source = literal.getSourceFile();
        const mode = ts.getModeForUsageLocation(source, literal, options);
        const request = { specifier: literal.text, from: source.fileName, host, mode };
        const { resolvedModule } = resolverWith(options).resolve(request);
        return resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
      });
      // A referenced project's build stands for its source.
      const importsOf = (source: ts.SourceFile): ResolvedImport[] =>
        (imported.get(source) ?? []).map((each) => ({
          ...each,
          file: each.file && program.getSourceFile(each.file)?.fileName,
        }));
      return { program, resolve, importsOf };
    };
  }
}
