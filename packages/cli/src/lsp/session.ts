import path from 'node:path';
import { memoize, memoizeWeakly, readSettings, Semantics, type ts } from '@turnout/analysis';
import { isComponent, isFile, isInNodeModules } from '@turnout/analysis/paths';
import { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import { forgetPackages } from '@turnout/analysis/project/packages';
import { Sources } from '@turnout/analysis/project/sources';
import { DISK, wholeFileOf, withUnsaved } from '@turnout/analysis/project/text-files';
import plugin from '@turnout/eslint-plugin';
import type { Linter } from 'eslint';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { parserFor } from '../check/components.js';
import { coverageOf } from '../check/coverage.js';
import { lintFile } from '../check/lint-file.js';
import { ruleSettingsFor } from '../check/rule-settings.js';
import { isCheckable } from '../check/scope.js';
import { Suppressions } from '../check/suppressions.js';
import { DiskWatch } from './disk-watch.js';
import type { Editor, OpenFile } from './editor.js';
import { type LiveProgram, Projects } from './projects.js';

/** An open file as it is now. Nothing of it holds after the next `await`. */
export interface AnalysedFile {
  readonly open: OpenFile;
  readonly source: ts.SourceFile;
  readonly sema: Semantics;
  /** What `turnout check` reports for it. Undefined where the ESLint config turns the rules off. */
  readonly findings: ((detail: Detail) => readonly Linter.LintMessage[]) | undefined;
}

/** Suggestions are costly, and wanted only when the cursor is on a finding. */
export type Detail = 'messages' | 'suggestions';

/** `edit` is a change to the text of a document that was open already. */
export type Change = 'edit' | 'other';

/** All that was read under one state of the configs and the installed packages. */
interface Loaded {
  readonly sources: Sources;
  readonly lookup: EslintConfigs;
  readonly suppressionsIn: (root: string) => Suppressions;
  readonly passedOverIn: (live: LiveProgram) => Promise<ReadonlyMap<string, unknown>>;
  projects: Projects;
}

/** Unasked, looking at the disk takes no more than this share of the time. */
const SCAN_SHARE = 1 / 50;

const analysedIn = memoizeWeakly((_: ts.Program) => new WeakMap<OpenFile, AnalysedFile>());

/** Keeps the programs in step with the editor's texts and with the disk. */
export class Session {
  readonly #watch = new DiskWatch();
  readonly #listeners: ((change: Change) => void)[] = [];
  #loaded: Loaded;
  #nextScan = 0;

  constructor(readonly editor: Editor) {
    this.#loaded = this.#load();
  }

  onChange(listener: (change: Change) => void): void {
    this.#listeners.push(listener);
  }

  update(document: TextDocument): void {
    const wasOpen = this.editor.fileAt(document.uri) !== undefined;
    const file = this.editor.update(document);
    if (!file) return;
    this.#reread(file.path);
    if (!wasOpen && !isFile(file.path)) this.#rediscover();
    // A file that has only just been written must be found in its project.
    if (!wasOpen) this.#nextScan = 0;
    this.#tell(wasOpen ? 'edit' : 'other');
  }

  close(uri: string): void {
    const file = this.editor.close(uri);
    if (!file) return;
    this.#reread(file.path);
    if (!isFile(file.path)) this.#rediscover();
    this.#loaded.projects.keepOnly([...this.editor.unsaved.keys()]);
    this.#tell('other');
  }

  /** The editor knows of a change on disk. */
  rescan(): void {
    this.#nextScan = 0;
    this.#tell('other');
  }

  /** Takes in what has changed on disk, unless it has looked a moment ago. */
  poll(): void {
    const start = performance.now();
    if (start < this.#nextScan || !this.editor.unsaved.size) return;
    const { projects } = this.#loaded;
    const { settings, layout, files } = this.#watch.changes(projects.modulesNowFound());
    const isOutdated = settings || projects.hasOutdatedProblem();
    this.#nextScan = start + (performance.now() - start) / SCAN_SHARE;
    if (isOutdated) return this.restart();
    const edited = files.filter((file) => this.#reread(file));
    if (layout) this.#rediscover();
    if (layout || edited.length) this.#tell('other');
  }

  restart(): void {
    forgetPackages();
    this.#loaded = this.#load();
    this.#tell('other');
  }

  /** Undefined for what is no open source file of a project. It throws where a config is broken. */
  async analyse(uri: string): Promise<AnalysedFile | undefined> {
    const open = this.editor.fileAt(uri);
    if (!open || !isCheckable(open.path)) return undefined;
    if (isComponent(open.path) && typeof parserFor(open.path) === 'string') return undefined;
    this.poll();
    const loaded = this.#loaded;
    const { path: file } = open;
    // An ESLint config is code, and none is run for a file outside the projects.
    const owner = loaded.projects.programOf(file);
    if (!owner) return undefined;
    const isPassedOver = (await loaded.passedOverIn(owner)).has(file);
    const settings = isPassedOver ? undefined : await ruleSettingsFor(file, loaded.lookup);
    const theirs = await loaded.lookup.forFile(file);
    if (loaded !== this.#loaded || open !== this.editor.fileAt(uri)) return this.analyse(uri);

    const live = loaded.projects.programOf(file);
    const source = live?.program.getSourceFile(file);
    if (!live || !source) return undefined;
    const { program } = live;
    const known = analysedIn(program).get(open);
    if (known) return known;

    const root = path.dirname(live.config.path);
    const team = readSettings(theirs?.settings?.turnout);
    const home = theirs?.origin === undefined ? root : path.dirname(theirs.origin);
    const onDisk = wholeFileOf(loaded.sources.onDisk(file));
    const job = { file, onDisk, programWith: () => program, root, fix: false };
    const suppressions = loaded.suppressionsIn(root);
    const findings =
      settings &&
      memoize((detail: Detail) => {
        const omitsSuggestions = detail === 'messages';
        return suppressions.apply(lintFile({ ...job, settings, omitsSuggestions })).messages;
      });
    const analysed = {
      open,
      source,
      sema: Semantics.of(program, typeof team === 'string' ? {} : team, [home]),
      findings,
    };
    analysedIn(program).set(open, analysed);
    return analysed;
  }

  #load(): Loaded {
    const watch = this.#watch;
    const reader = withUnsaved(this.editor.unsaved, {
      exists(file) {
        // The compiler reads dependencies and manifests by itself, once it has asked for them here.
        const isSetting = isInNodeModules(file) || path.basename(file) === 'package.json';
        const exists = DISK.exists(file);
        if (exists && isSetting) watch.addSetting(file);
        return exists;
      },
      read(file) {
        watch.addFile(file);
        watch.addFolder(path.dirname(file));
        return DISK.read(file);
      },
    });
    const sources = new Sources(reader);
    const lookup = new EslintConfigs(true, plugin);
    const passedOverIn = memoizeWeakly(async ({ config, leftOut }: LiveProgram) => {
      const files = [...config.parsed.fileNames, ...leftOut].filter(isCheckable);
      const folders = [this.editor.folderOf(config.path) ?? path.dirname(config.path)];
      const projects = [{ config, files, adopts: () => false }];
      return (await coverageOf({ projects, configs: [config], folders }, lookup)).passedOver;
    });
    return {
      sources,
      lookup,
      passedOverIn,
      suppressionsIn: memoize((root: string) => new Suppressions(root, undefined)),
      projects: this.#projectsOf(sources),
    };
  }

  #projectsOf(sources: Sources): Projects {
    return new Projects(sources, this.#watch, (file) => this.editor.folderOf(file));
  }

  /** Lists the files and resolves the imports again. What is parsed stays so. */
  #rediscover(): void {
    this.#loaded.projects = this.#projectsOf(this.#loaded.sources);
  }

  /** Whether the file's text is not the one that the programs have. */
  #reread(file: string): boolean {
    const { sources, projects } = this.#loaded;
    if (!sources.refresh(file)) return false;
    projects.fileChanged(file);
    return true;
  }

  #tell(change: Change): void {
    for (const listener of this.#listeners) listener(change);
  }
}
