import { fileURLToPath } from 'node:url';
import { groupBy, syntax, ts } from '@turnout/analysis';
import {
  absolute,
  isComponent,
  isDeclarationFile,
  isInNodeModules,
  isSourceFile,
  isWithin,
} from '@turnout/analysis/paths';
import { type Compilation, type Compiler, CompilerHost } from '@turnout/analysis/project/compiler';
import { dependentProjects } from '@turnout/analysis/project/dependent-projects';
import {
  innermostFirst,
  nearestConfig,
  ownersOf,
  readProjects,
} from '@turnout/analysis/project/discovery';
import { EditableFiles, projectFoldersOf } from '@turnout/analysis/project/editable-files';
import { filesLeftOutOfCheckout } from '@turnout/analysis/project/git';
import { NativeCompilers } from '@turnout/analysis/project/native-compiler';
import { readOtherConfigs } from '@turnout/analysis/project/other-configs';
import { Sources } from '@turnout/analysis/project/sources';
import { withUnsaved } from '@turnout/analysis/project/text-files';
import type { Config } from '@turnout/analysis/project/tsconfig';
import type { OpaqueFile } from '@turnout/analysis/references/codebase';
import { MigrationError } from '../migration.js';
import { asMigrationError, type Location } from './locate.js';
import { isReadOnly, isTooLarge, TOO_DEEP, TOO_LARGE } from './file-limits.js';

const EMBEDS_CODE = /\.(vue|svelte|astro|mdx|html|marko|gts|gjs)$/;

/** Which tsconfig lists a file: the one asked for or its references, some other, or none. */
export type Listing = 'main' | 'other' | 'none';

export interface WorkspaceFile {
  readonly compiler: Compiler;
  readonly listing: Listing;
  /** Why the file cannot be read or written faithfully. Always reported. */
  readonly defect: { readonly reason: string; readonly position: number } | undefined;
  readonly offLimits: string | undefined;
}

/** The project as it is on disk: its files, and which program each belongs to. */
export class Workspace {
  readonly root: string;
  /** The folders of the project that was asked for. Beyond them lie only its callers. */
  private readonly home: readonly string[];

  readonly members = new Map<string, WorkspaceFile>();
  readonly opaqueFiles: OpaqueFile[] = [];
  /** Source files past a limit, with which one. They are read only for the types that they export. */
  readonly oversize = new Map<string, string>();
  /** The programs made while loading, for the first snapshot to take over. */
  readonly compilations = new Map<Compiler, Compilation>();
  readonly native = new NativeCompilers();
  private readonly editable: EditableFiles;
  private readonly host: CompilerHost;

  constructor({ root, tsconfigs }: Location, unsaved: ReadonlyMap<string, string> = new Map()) {
    this.root = root;
    const main = asMigrationError(() => readProjects(tsconfigs, root)).all;
    this.home = projectFoldersOf(root, main);
    this.editable = new EditableFiles(
      projectFoldersOf(root, [...main, ...dependentProjects(root, this.home)]),
      [...unsaved.keys()],
    );
    const files = [...this.editable.files];
    const configs = [...main, ...readOtherConfigs(files, main)];
    const coreFrom = absolute(fileURLToPath(import.meta.url));
    const reader = withUnsaved(unsaved);
    const loading = { canonical: this.editable.canonical, coreFrom };
    this.host = new CompilerHost(configs, { ...loading, parsesJSDoc: true }, new Sources(reader));
    const outputs = configs.flatMap(({ parsed }) => parsed.options.outDir ?? []);
    const code = files.filter(
      (file) => isCode(file) && reader.exists(file) && !isBuildOutput(file, outputs, root),
    );
    for (const file of code)
      if (!isDeclarationFile(file) && isTooLarge(file)) this.oversize.set(file, TOO_LARGE);
    const listing = configs.filter(({ parsed }) => parsed.fileNames.length > 0);
    if (!listing.some((config) => this.isAtHome(config.path))) {
      throw new MigrationError(`${tsconfigs[0]} lists no source file.`);
    }

    this.loadListed(listing, main);
    this.loadLeftOut(code, listing);
    const defective = [...this.members].flatMap(([file, { defect }]) => (defect ? [file] : []));
    const embedding = files.filter((file) => EMBEDS_CODE.test(file));
    for (const file of new Set([...this.oversize.keys(), ...defective, ...embedding])) {
      this.opaqueFiles.push(
        opaqueFile(file, this.sources, this.members.has(file) && !defective.includes(file)),
      );
    }
    const mayCall = (file: string): boolean => isSourceFile(file) || EMBEDS_CODE.test(file);
    for (const { path, text } of filesLeftOutOfCheckout(root, mayCall))
      this.opaqueFiles.push({
        path,
        text: text ?? '',
        absent: text === undefined ? 'unknown' : 'known',
      });
  }

  get sources(): Sources {
    return this.host.sources;
  }

  isAtHome(file: string): boolean {
    return this.home.some((folder) => isWithin(folder, file));
  }

  private loadListed(configs: readonly Config[], main: readonly Config[]): void {
    const listedByMain = new Set(main.flatMap(({ parsed }) => parsed.fileNames));
    const compilers = new Map(
      innermostFirst(configs).map((config) => [config, this.load(config, config.parsed.fileNames)]),
    );
    for (const [file, config] of ownersOf(configs)) {
      const compiler = compilers.get(config);
      if (compiler)
        this.adopt(
          this.editable.canonical(file),
          compiler,
          listedByMain.has(file) ? 'main' : 'other',
        );
    }
    for (const [config, compiler] of compilers)
      this.adoptImported(compiler, main.includes(config) ? 'main' : 'other');
  }

  // Tests and scripts that no tsconfig lists still call the code. They get a program of their own,
  // so that their globals cannot hide an error in the listed files.
  private loadLeftOut(code: readonly string[], configs: readonly Config[]): void {
    const leftOut = code.map(this.editable.canonical).filter((file) => !this.members.has(file));
    const byConfig = groupBy(leftOut, (file) => [nearestConfig(file, configs) ?? []].flat());
    for (const [config, files] of byConfig) {
      const options = {
        allowJs: true,
        checkJs: false,
        composite: false,
        declaration: false,
        isolatedDeclarations: false,
      };
      const ambient = config.parsed.fileNames.filter((file) => isDeclarationFile(file));
      this.adoptImported(this.load(config, [...ambient, ...files], options), 'none');
    }
  }

  private load(config: Config, files: readonly string[], overrides?: ts.CompilerOptions): Compiler {
    const rootNames = [...new Set(files.map(this.editable.canonical))].filter(
      (file) => !this.oversize.has(file),
    );
    const compiler = this.host.compilerFor(config, rootNames, overrides);
    this.compilations.set(compiler, compiler());
    return compiler;
  }

  private adoptImported(compiler: Compiler, listing: Listing): void {
    const program = this.compilations.get(compiler)?.program;
    for (const source of program?.getSourceFiles() ?? []) {
      const isForeign =
        program?.isSourceFileDefaultLibrary(source) ||
        (source.isDeclarationFile && !this.editable.contains(source.fileName));
      if (!isForeign) this.adopt(source.fileName, compiler, listing);
    }
  }

  private adopt(file: string, compiler: Compiler, listing: Listing): void {
    if (this.members.has(file) || isInNodeModules(file) || !isCode(file)) return;
    const program = this.compilations.get(compiler)?.program;
    const source = program?.getSourceFile(file);
    if (!program || source?.fileName !== file) return;
    if (syntax.tooDeepIn(source)) return void this.oversize.set(file, TOO_DEEP);
    const offLimits = this.editable.whyOffLimits(file);
    this.members.set(file, {
      compiler,
      listing,
      offLimits,
      defect: this.defectOf(source, program),
    });
  }

  private defectOf(source: ts.SourceFile, program: ts.Program): WorkspaceFile['defect'] {
    const problem = isTooLarge(source.fileName)
      ? TOO_LARGE
      : this.sources.onDisk(source.fileName).problem;
    if (problem) return { reason: problem, position: 0 };
    if (!source.isDeclarationFile && isReadOnly(source.fileName))
      return { reason: 'the file is read-only', position: 0 };
    const [error] = program.getSyntacticDiagnostics(source);
    const message = error && ts.flattenDiagnosticMessageText(error.messageText, ' ');
    return error && { reason: `the file does not parse: ${message}`, position: error.start };
  }
}

function isCode(file: string): boolean {
  return isSourceFile(file) || isComponent(file);
}

function isBuildOutput(file: string, outputs: readonly string[], root: string): boolean {
  const isGenerated = isDeclarationFile(file) || !/\.([cm]?ts|tsx)$/.test(file);
  return isGenerated && outputs.some((folder) => !isWithin(folder, root) && isWithin(folder, file));
}

/** Of a component whose scripts are loaded, only the rest goes unread. */
function opaqueFile(file: string, sources: Sources, isLoaded: boolean): OpaqueFile {
  return {
    path: file,
    get text() {
      const { text, component } = sources.onDisk(file);
      return (isLoaded ? component?.unread : component?.file.text) ?? text;
    },
  };
}
