import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Native from 'typescript-7/sync';
import { CORE } from '../libraries/turnout.js';
import { memoize, ts } from '../prelude.js';
import type { Compilation } from './compiler.js';
import { installedManifest } from './installed.js';
import { dependenciesOf, readManifest } from './manifest.js';
import { foldersUp, isInNodeModules, packageNamed } from './paths.js';

export interface CompileError {
  readonly position: number;
  readonly code: number;
  readonly message: string;
}

/** The options in which our programs may differ from their tsconfig. */
const OVERRIDDEN = [
  'allowJs',
  'checkJs',
  'composite',
  'declaration',
  'isolatedDeclarations',
  'noCheck',
];

/** A verification moves between a few programs, and makes many. */
const MOST_OPEN = 6;

/** The manifest of the TypeScript 7 or later that a folder's project has, under any name. */
function nativeCompilerAt(folder: string): { manifest: string; version: string } | undefined {
  const aliases = foldersUp(folder)
    .flatMap((each) =>
      Object.entries(dependenciesOf(readManifest(path.join(each, 'package.json')))),
    )
    .flatMap(([name, range]) => (/^(npm:typescript(@|$)|catalog:)/.test(range) ? name : []));
  for (const alias of ['typescript', '@typescript/native', ...aliases]) {
    const manifest = installedManifest(folder, alias);
    const { name, version } = readManifest(manifest);
    if (manifest && name === 'typescript' && typeof version === 'string' && parseInt(version) >= 7)
      return { manifest, version };
  }
  return undefined;
}

/** Checks our programs with the project's own TypeScript 7.1 or later, which runs in a child process. */
export class NativeCompilers {
  /** Why each version that was found checked nothing. */
  readonly unusable = new Map<string, string>();
  readonly #apis = new Map<string, Native.API>();
  /** The least recently used comes first. */
  readonly #open = new Map<Compilation, { program: Native.Program; close(): void }>();

  readonly #apiAt = memoize((folder: string): Native.API | undefined => {
    const found = nativeCompilerAt(folder);
    if (!found || this.unusable.has(found.version)) return undefined;
    const { manifest, version } = found;
    try {
      if (version.startsWith('7.0.')) throw new Error('its API starts with 7.1');
      const { API } = createRequire(manifest)('typescript/sync') as typeof Native;
      const api = this.#apis.get(version) ?? new API({ cwd: folder });
      this.#apis.set(version, api);
      return api;
    } catch (error) {
      this.unusable.set(version, (error as Error).message.split('\n')[0] ?? '');
      return undefined;
    }
  });

  /** Undefined where the project has no such compiler. */
  errorsIn(compilation: Compilation, file: string): CompileError[] | undefined {
    const api = this.#apiAt(compilation.program.getCurrentDirectory());
    if (!api) return undefined;
    const mirror = this.#open.get(compilation) ?? mirrorOf(compilation, api);
    this.#open.delete(compilation);
    this.#open.set(compilation, mirror);
    for (const [old, each] of [...this.#open].slice(0, -MOST_OPEN)) {
      each.close();
      this.#open.delete(old);
    }

    const { program } = mirror;
    const { declaration, composite } = compilation.program.getCompilerOptions();
    return [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...(declaration || composite ? program.getDeclarationDiagnostics(file) : []),
    ]
      .filter(({ category }) => (category as number) === (ts.DiagnosticCategory.Error as number))
      .map(({ pos, code, text }) => ({ position: pos, code, message: text }));
  }

  close(): void {
    for (const api of this.#apis.values()) api.close();
    this.#open.clear();
  }
}

/**
 * The same program in the other compiler. It takes our texts, and our resolutions where they are
 * more than its own: sources in place of builds, and a runtime that is not installed yet.
 */
function mirrorOf(
  { program, importsOf }: Compilation,
  api: Native.API,
): { program: Native.Program; close(): void } {
  const ours = program.getCompilerOptions();
  const compilerOptions = {
    ...api.parseConfigFile(ours.configFilePath as string).options,
    ...Object.fromEntries(OVERRIDDEN.map((name) => [name, ours[name]])),
  };
  const sources = program
    .getSourceFiles()
    .filter(
      (source) => !isInNodeModules(source.fileName) && !program.isSourceFileDefaultLibrary(source),
    );
  const entries = new Map(
    sources.flatMap((source) =>
      importsOf(source).flatMap(({ specifier, mode, file }) => {
        if (!file || (isInNodeModules(file) && packageNamed(specifier) !== CORE)) return [];
        const request = {
          moduleName: specifier,
          containingDirectory: path.dirname(source.fileName),
          resolutionMode: mode as Native.ModuleKind.CommonJS | undefined,
        };
        return [
          [JSON.stringify(request), { ...request, result: { resolvedFileName: file } }] as const,
        ];
      }),
    ),
  );
  const moduleResolver = api.createModuleResolver(compilerOptions, {
    moduleResolutions: { fallback: 'resolve', entries: [...entries.values()] },
  });
  const snapshot = api.createSnapshot({
    fileSystem: {
      kind: 'layer',
      files: Object.fromEntries(sources.map(({ fileName, text }) => [fileName, text])),
    },
    createPrograms: [
      {
        rootFiles: sources.map(({ fileName }) => fileName),
        compilerOptions,
        options: { moduleResolver },
      },
    ],
  });
  return {
    program: snapshot.operation.createdPrograms[0],
    close() {
      snapshot.dispose();
      moduleResolver.dispose();
    },
  };
}
