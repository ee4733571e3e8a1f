import path from 'node:path';
import { memoize, type ts } from '@turnout/analysis';
import { absolute, foldersUp, isFile, isJavaScript, isWithin } from '@turnout/analysis/paths';
import { type Compilation, type Compiler, CompilerHost } from '@turnout/analysis/project/compiler';
import {
  discoverProjects,
  nearestConfig,
  ownersOf,
  readProjects,
} from '@turnout/analysis/project/discovery';
import type { Sources } from '@turnout/analysis/project/sources';
import type { Config } from '@turnout/analysis/project/tsconfig';
import { isWorkspaceRoot } from '@turnout/analysis/project/workspaces';
import { messageOf } from '../errors.js';
import type { DiskWatch } from './disk-watch.js';
import { modulesNowFound } from './missing-modules.js';

/** A tsconfig's program, made again from the last one when a file of it has changed. */
export class LiveProgram {
  readonly #compile: Compiler;
  #latest: Compilation | undefined;
  #isStale = true;

  constructor(
    host: CompilerHost,
    readonly config: Config,
    /** Files that the tsconfig leaves out. They are checked with its options, as if named to `check`. */
    readonly leftOut: readonly string[] = [],
  ) {
    const overrides = leftOut.some(isJavaScript) ? { allowJs: true } : undefined;
    this.#compile = host.compilerFor(config, [...config.parsed.fileNames, ...leftOut], overrides);
  }

  get program(): ts.Program {
    if (!this.#latest || this.#isStale) {
      this.#latest = this.#compile(undefined, this.#latest?.program);
      this.#isStale = false;
    }
    return this.#latest.program;
  }

  modulesNowFound(): string[] {
    return this.#latest ? modulesNowFound(this.#latest) : [];
  }

  fileChanged(file: string): void {
    if (this.#latest?.program.getSourceFile(file)) this.#isStale = true;
  }
}

/** The tsconfigs that `turnout check` would take together. */
interface Scope {
  readonly host: CompilerHost;
  readonly own: readonly Config[];
  readonly owners: ReadonlyMap<string, Config>;
}

interface Placement {
  readonly scope: Scope;
  readonly config: Config;
}

/** Which program each open file belongs to. It holds for as long as no file comes or goes. */
export class Projects {
  readonly #scopes = new Map<string, Scope>();
  readonly #listed = new Map<Config, LiveProgram>();
  readonly #unlisted = new Map<Config, LiveProgram>();
  /** Why the tsconfigs of each of these files could not be read. */
  readonly #problems = new Map<string, string>();
  readonly #tsconfigsOf = memoize((cwd: string) => discoverProjects({ cwd }).tsconfigs);

  constructor(
    private readonly sources: Sources,
    private readonly watch: DiskWatch,
    private readonly editorFolderOf: (file: string) => string | undefined,
  ) {}

  /** Undefined for a file that no tsconfig governs. */
  programOf(file: string): LiveProgram | undefined {
    const found = this.#place(file);
    if (!found) return undefined;
    const { scope, config } = found;
    const isListed = scope.owners.has(file);
    const programs = isListed ? this.#listed : this.#unlisted;
    let live = programs.get(config);
    if (!live || !(isListed || live.leftOut.includes(file))) {
      const leftOut = isListed ? [] : [...(live?.leftOut ?? []), file];
      programs.set(config, (live = new LiveProgram(scope.host, config, leftOut)));
    }
    return live;
  }

  fileChanged(file: string): void {
    for (const live of this.#programs) live.fileChanged(file);
  }

  modulesNowFound(): string[] {
    return this.#programs.flatMap((live) => live.modulesNowFound());
  }

  /** A tsconfig that cannot be read does not say which files it needs, so it is read again. */
  hasOutdatedProblem(): boolean {
    return [...this.#problems].some(([file, problem]) => {
      try {
        this.#place(file);
        return true;
      } catch (error) {
        return messageOf(error) !== problem;
      }
    });
  }

  /** Frees the programs that none of these files needs. */
  keepOnly(files: readonly string[]): void {
    for (const file of this.#problems.keys())
      if (!files.includes(file)) this.#problems.delete(file);
    const needed = files.map((file) => this.#placed.get(file)?.config);
    for (const programs of [this.#listed, this.#unlisted]) {
      for (const config of programs.keys()) if (!needed.includes(config)) programs.delete(config);
    }
  }

  get #programs(): LiveProgram[] {
    return [...this.#listed.values(), ...this.#unlisted.values()];
  }

  #place(file: string): Placement | undefined {
    try {
      return this.#configOf(file);
    } catch (error) {
      this.#problems.set(file, messageOf(error));
      throw error;
    }
  }

  readonly #placed = new Map<string, Placement | undefined>();
  readonly #configOf = memoize((file: string) => {
    const scope = this.#scopeOf(file);
    const around = scope?.own.filter((each) => isWithin(path.dirname(each.path), file)) ?? [];
    const config = scope?.owners.get(file) ?? nearestConfig(file, around);
    return scope && config && { scope, config };
  }, this.#placed);

  /**
   * The nearest tsconfig, with the workspace or solution around it, so that a sibling package is
   * read from its source. It never searches downwards: a stray file may lie in a home folder.
   */
  #scopeOf(file: string): Scope | undefined {
    const folders = foldersUp(path.dirname(file));
    this.watch.addSettingsAbove(path.dirname(file));
    const governed = folders.filter((folder) => isFile(absolute(folder, 'tsconfig.json')));
    const [nearest] = governed;
    if (nearest === undefined) return undefined;

    const opened = governed.find((folder) => folder === this.editorFolderOf(file));
    const starts = [opened, folders.findLast(isWorkspaceRoot), nearest].flatMap(
      (each) => each ?? [],
    );
    const tsconfigs = [...new Set(starts.flatMap(this.#tsconfigsOf))];
    const key = tsconfigs.toSorted().join('\0');
    const required = absolute(nearest, 'tsconfig.json');
    const known = this.#scopes.get(key);
    if (known?.own.some((config) => absolute(config.path) === required)) return known;

    for (const tsconfig of tsconfigs) this.watch.addSetting(tsconfig);
    const { own, all } = readProjects(tsconfigs, nearest, (each) => each !== required);
    for (const config of all) this.#watchConfig(config);
    const scope = { host: new CompilerHost(all, {}, this.sources), own, owners: ownersOf(own) };
    this.#scopes.set(key, scope);
    return scope;
  }

  #watchConfig({ path: file, parsed }: Config): void {
    const source = parsed.options.configFile as ts.TsConfigSourceFile | undefined;
    const manifest = absolute(path.dirname(file), 'package.json');
    for (const each of [file, manifest, ...(source?.extendedSourceFiles ?? [])]) {
      this.watch.addSetting(each);
    }
    for (const folder of Object.keys(parsed.wildcardDirectories ?? {})) this.watch.addTree(folder);
  }
}
