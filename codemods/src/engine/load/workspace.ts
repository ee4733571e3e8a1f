import path from 'node:path';
import { type Config, ts } from '@turnout/analysis';
import {
  absolute,
  foldersUp,
  isDeclarationFile,
  isInNodeModules,
  isSourceFile,
  isWithin,
} from '@turnout/analysis/project';
import type { OpaqueFile } from '../codemod.js';
import { MigrationError } from '../migration.js';
import { readMainConfigs, readOtherConfigs, workspaceConfigs } from './configs.js';
import { dependantsOf } from './dependants.js';
import { isTooLarge } from './disk.js';
import { type Location, noTsconfig } from './locate.js';
import { LocalPackages } from './local-packages.js';
import { Sources } from './sources.js';
import { foldersOf, Territory } from './territory.js';
import { type Compilation, Unit } from './unit.js';

const EMBEDS_CODE = /\.(vue|svelte|astro|mdx|html|marko|gts|gjs)$/;

/** Which tsconfig lists a file: the one asked for or its references, some other, or none. */
export type Listing = 'main' | 'other' | 'none';

export interface Member {
  readonly unit: Unit;
  readonly listing: Listing;
  /** Why the file cannot be read or written faithfully. Always reported. */
  readonly defect: { readonly reason: string; readonly position: number } | undefined;
  readonly offLimits: string | undefined;
}

/** The project as it is on disk: its files, and which unit's program each belongs to. */
export class Workspace {
  readonly root: string;
  /** The folders of the project that was asked for. Beyond them lie only its callers. */
  private readonly home: readonly string[];
  readonly sources = new Sources();
  readonly members = new Map<string, Member>();
  readonly opaqueFiles: OpaqueFile[] = [];
  /** Source files past the size limit, which are loaded only if another file imports them. */
  readonly oversize: readonly string[];
  /** The programs made while loading, for the first snapshot to take over. */
  readonly compilations = new Map<Unit, Compilation>();
  private readonly territory: Territory;
  private readonly configs: readonly Config[];
  private readonly packages: LocalPackages;

  constructor({ root, tsconfig }: Location) {
    this.root = root;
    const main = readMainConfigs(tsconfig);
    this.home = foldersOf(root, main);
    this.territory = new Territory(foldersOf(root, [...main, ...dependantsOf(root, this.home)]));
    const files = [...this.territory.files];
    const others = readOtherConfigs(files, main);
    this.configs = [...main, ...others];
    this.packages = new LocalPackages(this.configs);

    const outputs = this.configs.flatMap(({ parsed }) => parsed.options.outDir ?? []);
    const code = files.filter(
      (file) =>
        isSourceFile(file) && ts.sys.fileExists(file) && !isBuildOutput(file, outputs, root),
    );
    this.oversize = code.filter((file) => !isDeclarationFile(file) && isTooLarge(file));
    const listing = this.configs.filter(({ parsed }) => parsed.fileNames.length > 0);
    if (!listing.some((config) => this.isAtHome(config.path))) {
      throw tsconfig ? new MigrationError(`${tsconfig} lists no source file.`) : noTsconfig(root);
    }

    this.loadListed(listing, [...main, ...workspaceConfigs(root, others)]);
    this.loadLeftOut(code, listing);
    const defective = [...this.members].flatMap(([file, { defect }]) => (defect ? [file] : []));
    const embedding = files.filter((file) => EMBEDS_CODE.test(file));
    for (const file of new Set([...this.oversize, ...defective, ...embedding])) {
      this.opaqueFiles.push(opaqueFile(file, this.sources));
    }
  }

  isAtHome(file: string): boolean {
    return this.home.some((folder) => isWithin(folder, file));
  }

  private loadListed(configs: readonly Config[], main: readonly Config[]): void {
    const listedByMain = new Set(main.flatMap(({ parsed }) => parsed.fileNames));
    // The nearest tsconfig owns a file, as in an editor.
    const nearestFirst = configs.toSorted((a, b) => depthOf(b.path) - depthOf(a.path));
    const loaded = nearestFirst.map((config) => {
      const { options, fileNames } = config.parsed;
      return { config, ...this.load(config, options, fileNames) };
    });
    for (const { config, unit, rootNames } of loaded) {
      for (const file of rootNames) {
        this.adopt(file, unit, main.includes(config) || listedByMain.has(file) ? 'main' : 'other');
      }
    }
    for (const { config, unit } of loaded) {
      this.adoptImported(unit, main.includes(config) ? 'main' : 'other');
    }
  }

  // Tests and scripts that no tsconfig lists still call the code. They get a program of their own,
  // so that their globals cannot hide an error in the listed files.
  private loadLeftOut(code: readonly string[], configs: readonly Config[]): void {
    const byConfig = new Map<Config, string[]>();
    for (const file of code.map(this.territory.canonical)) {
      if (this.members.has(file)) continue;
      const config = nearestConfig(file, configs);
      if (!byConfig.has(config)) byConfig.set(config, []);
      byConfig.get(config)?.push(file);
    }
    for (const [config, files] of byConfig) {
      const options = {
        ...config.parsed.options,
        allowJs: true,
        checkJs: false,
        composite: false,
        declaration: false,
        isolatedDeclarations: false,
      };
      const ambient = config.parsed.fileNames.filter((file) => isDeclarationFile(file));
      this.adoptImported(this.load(config, options, [...ambient, ...files]).unit, 'none');
    }
  }

  private load(
    config: Config,
    options: ts.CompilerOptions,
    files: readonly string[],
  ): { unit: Unit; rootNames: readonly string[] } {
    const { canonical } = this.territory;
    const rootNames = [...new Set(files.map(canonical))].filter(
      (file) => !this.oversize.includes(file),
    );
    const unit = new Unit({
      root: absolute(path.dirname(config.path)),
      options,
      rootNames,
      references: config.parsed.projectReferences,
      sources: this.sources,
      packages: this.packages,
      canonical,
      parsedConfig: (file) => this.configs.find((each) => absolute(each.path) === file)?.parsed,
    });
    this.compilations.set(unit, unit.compile(new Map()));
    return { unit, rootNames };
  }

  private adoptImported(unit: Unit, listing: Listing): void {
    const program = this.compilations.get(unit)?.program;
    for (const source of program?.getSourceFiles() ?? []) {
      const isForeign =
        program?.isSourceFileDefaultLibrary(source) ||
        (source.isDeclarationFile && !this.territory.contains(source.fileName));
      if (!isForeign) this.adopt(source.fileName, unit, listing);
    }
  }

  private adopt(file: string, unit: Unit, listing: Listing): void {
    if (this.members.has(file) || isInNodeModules(file) || !isSourceFile(file)) return;
    const program = this.compilations.get(unit)?.program;
    const source = program?.getSourceFile(file);
    if (!program || source?.fileName !== file) return;
    const offLimits = this.territory.whyOffLimits(file);
    this.members.set(file, { unit, listing, offLimits, defect: this.defectOf(source, program) });
  }

  private defectOf(source: ts.SourceFile, program: ts.Program): Member['defect'] {
    const { problem } = this.sources.onDisk(source.fileName);
    if (problem) return { reason: problem, position: 0 };
    const [error] = program.getSyntacticDiagnostics(source);
    const message = error && ts.flattenDiagnosticMessageText(error.messageText, ' ');
    return error && { reason: `the file does not parse: ${message}`, position: error.start };
  }
}

function depthOf(file: string): number {
  return absolute(file).split('/').length;
}

function isBuildOutput(file: string, outputs: readonly string[], root: string): boolean {
  const isGenerated = isDeclarationFile(file) || !/\.([cm]?ts|tsx)$/.test(file);
  return isGenerated && outputs.some((folder) => !isWithin(folder, root) && isWithin(folder, file));
}

/** The config whose files lie closest to `file`. */
function nearestConfig(file: string, configs: readonly Config[]): Config {
  for (const folder of foldersUp(path.dirname(file))) {
    const inside = configs.filter((config) => isWithin(folder, absolute(config.path)));
    const [largest] = inside.toSorted(
      (a, b) =>
        depthOf(a.path) - depthOf(b.path) || b.parsed.fileNames.length - a.parsed.fileNames.length,
    );
    if (largest) return largest;
  }
  throw noTsconfig(path.dirname(file));
}

function opaqueFile(file: string, sources: Sources): OpaqueFile {
  return {
    path: file,
    get text() {
      return sources.onDisk(file).text;
    },
  };
}
