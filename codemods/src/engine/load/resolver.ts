import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ts } from '@turnout/analysis';
import { absolute } from '@turnout/analysis/project';
import type { LocalPackages } from './local-packages.js';

export const CORE = '@turnout/core';

const HERE = absolute(fileURLToPath(import.meta.url));

export interface Request {
  readonly specifier: string;
  readonly from: string;
  readonly host: ts.ModuleResolutionHost;
  readonly mode?: ts.ResolutionMode;
  readonly reference?: ts.ResolvedProjectReference | undefined;
}

/** Module resolution for one tsconfig, remembered from each version of its program to the next. */
export class Resolver {
  readonly cache: ts.ModuleResolutionCache;

  constructor(
    private readonly options: ts.CompilerOptions,
    root: string,
    private readonly canonical: (file: string) => string,
    private readonly packages: LocalPackages,
  ) {
    this.cache = ts.createModuleResolutionCache(root, (name) => name, options);
  }

  resolve(request: Request): ts.ResolvedModuleWithFailedLookupLocations {
    const result = this.sourceOfBuild(request) ?? this.lookUp(request);
    const { resolvedModule } = result;
    if (!resolvedModule) return isCore(request.specifier) ? this.ownCore(request) : result;
    const resolvedFileName = this.canonical(resolvedModule.resolvedFileName);
    return resolvedFileName === resolvedModule.resolvedFileName
      ? result
      : { ...result, resolvedModule: { ...resolvedModule, resolvedFileName } };
  }

  private sourceOfBuild(request: Request): ts.ResolvedModuleWithFailedLookupLocations | undefined {
    const { specifier, from, host, mode, reference } = request;
    const sourceOf = this.packages.sourcesBehind(specifier);
    if (!sourceOf) return undefined;
    const asIfBuilt = {
      ...host,
      fileExists: (file: string) => host.fileExists(file) || sourceOf(file) !== undefined,
      directoryExists: () => true,
    };
    const options = reference?.commandLine.options ?? this.options;
    const { resolvedModule } = ts.resolveModuleName(
      specifier,
      from,
      options,
      asIfBuilt,
      undefined,
      undefined,
      mode,
    );
    const source = resolvedModule && sourceOf(resolvedModule.resolvedFileName);
    if (source === undefined) return undefined;
    return { resolvedModule: { resolvedFileName: source, extension: path.extname(source) } };
  }

  // Until the project installs core, the copy that came with the codemods stands in for it.
  private ownCore(request: Request): ts.ResolvedModuleWithFailedLookupLocations {
    return this.lookUp({ ...request, from: HERE });
  }

  private lookUp(request: Request): ts.ResolvedModuleWithFailedLookupLocations {
    const { specifier, from, host, mode, reference } = request;
    const options = reference?.commandLine.options ?? this.options;
    return ts.resolveModuleName(specifier, from, options, host, this.cache, reference, mode);
  }
}

function isCore(specifier: string): boolean {
  return specifier === CORE || specifier.startsWith(`${CORE}/`);
}
