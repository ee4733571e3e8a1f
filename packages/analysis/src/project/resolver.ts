import path from 'node:path';
import { CORE } from '../libraries/turnout.js';
import { ts } from '../prelude.js';
import type { CodeFile } from '../references/codebase.js';
import type { LocalPackages } from './local-packages.js';
import { packageNamed } from './paths.js';

export interface ResolutionRequest {
  readonly specifier: string;
  readonly from: string;
  readonly host: ts.ModuleResolutionHost;
  readonly mode?: ts.ResolutionMode;
  readonly reference?: ts.ResolvedProjectReference | undefined;
}

export interface Loading {
  /** One name for a file that links make reachable under several. */
  readonly canonical?: (file: string) => string;
  /** A file whose copy of the runtime stands in until the project installs its own. */
  readonly coreFrom?: string;
  /** Parses every doc comment, and not only those that the checker reads. */
  readonly parsesJSDoc?: boolean;
}

/** Module resolution for one tsconfig, remembered from each version of its program to the next. */
export class Resolver {
  readonly cache: ts.ModuleResolutionCache;

  constructor(
    private readonly options: ts.CompilerOptions,
    root: string,
    private readonly packages: LocalPackages,
    private readonly loading: Loading,
  ) {
    this.cache = ts.createModuleResolutionCache(root, (name) => name, options);
  }

  resolve(request: ResolutionRequest): ts.ResolvedModuleWithFailedLookupLocations {
    const result = this.sourceOfBuild(request) ?? this.lookUp(request);
    const { resolvedModule } = result;
    const { canonical = String, coreFrom: from } = this.loading;
    if (!resolvedModule)
      return from && packageNamed(request.specifier) === CORE
        ? this.lookUp({ ...request, from })
        : result;
    const resolvedFileName = canonical(resolvedModule.resolvedFileName);
    return resolvedFileName === resolvedModule.resolvedFileName
      ? result
      : { ...result, resolvedModule: { ...resolvedModule, resolvedFileName } };
  }

  private sourceOfBuild(
    request: ResolutionRequest,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined {
    const { specifier, from, host, mode, reference } = request;
    const sourceOf = this.packages.sourcesBehind(specifier);
    if (!sourceOf) return undefined;
    const asIfBuilt = {
      ...host,
      fileExists: (file: string) => host.fileExists(file) || sourceOf(file) !== undefined,
      directoryExists: () => true,
    };
    const options = reference?.commandLine.options ?? this.options;
    const asked = [specifier, from, options, asIfBuilt] as const;
    const { resolvedModule } = ts.resolveModuleName(...asked, undefined, undefined, mode);
    const source = resolvedModule && sourceOf(resolvedModule.resolvedFileName);
    if (source === undefined) return undefined;
    return { resolvedModule: { resolvedFileName: source, extension: path.extname(source) } };
  }

  private lookUp(request: ResolutionRequest): ts.ResolvedModuleWithFailedLookupLocations {
    const { specifier, from, host, mode, reference } = request;
    const options = reference?.commandLine.options ?? this.options;
    return ts.resolveModuleName(specifier, from, options, host, this.cache, reference, mode);
  }
}

/** Whether an import of the module in this file would find anything. */
export function isResolvable(module: string, { source, program }: CodeFile): boolean {
  const options = program.getCompilerOptions();
  const { fileName, impliedNodeFormat: mode } = source;
  return !!ts.resolveModuleName(module, fileName, options, ts.sys, undefined, undefined, mode)
    .resolvedModule;
}
