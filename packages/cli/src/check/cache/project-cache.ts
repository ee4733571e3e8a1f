import { memoizeWeakly, readSettings, type ts } from '@turnout/analysis';
import { isComponent } from '@turnout/analysis/paths';
import type { Compilation } from '@turnout/analysis/project/compiler';
import { packageOf } from '@turnout/analysis/project/packages';
import { keysLookedUpIn } from '@turnout/analysis/references/implementations';
import {
  invalidatedBy,
  neededFor,
  outlineOf,
  skeletonOf,
} from '@turnout/analysis/references/invalidation';
import type { Linter } from 'eslint';
import type { RuleSettings } from '../rule-settings.js';
import { hashOf } from './store.js';
import type { Entry, StoredProject, Verdict } from './stored-project.js';

/** The verdicts of earlier runs on one project, less those that a change since could have altered. */
export class ProjectCache {
  private readonly entries = new Map<string, Entry>();
  private readonly keys: Set<string>;
  private readonly resultTypes: ReadonlySet<string>;
  private readonly options: string;
  /** An import of one now leads elsewhere, so its entry must be made from its real text. */
  private readonly hasStaleSkeleton: boolean;
  private readonly checkedNow: string[] = [];

  constructor(
    private readonly stored: StoredProject,
    private readonly compilation: Compilation,
    private readonly skeletons: ReadonlyMap<string, string>,
    private readonly settings: ReadonlyMap<string, RuleSettings>,
  ) {
    const { program } = compilation;
    const references = program
      .getResolvedProjectReferences()
      ?.map((each) => each?.commandLine.options);
    this.options = hashOf(program.getCompilerOptions(), references);
    const contents = stored.contents?.options === this.options ? stored.contents : undefined;
    const old = new Map(Object.entries(contents?.entries ?? {}));
    for (const source of program.getSourceFiles())
      this.entries.set(source.fileName, this.entryOf(source, old.get(source.fileName)));

    this.keys = new Set(contents?.keys);
    this.resultTypes = new Set([...new Set(settings.values())].flatMap(resultTypesIn));
    const all = new Set([...old.keys(), ...this.entries.keys()]);
    const invalid = invalidatedBy({
      files: [...all].filter((file) => old.get(file) !== this.entries.get(file)),
      ...{ before: old, after: this.entries, keys: this.keys },
      ...{ resultTypes: this.resultTypes, codeOf: stored.codeOf },
    });
    if (!invalid) this.keys.clear();
    for (const [file, entry] of this.entries) {
      // A file that this run leaves out may have settings, and so Result types, that it never saw.
      const isUnjudged = !settings.has(file) && !!invalid?.size;
      if (isUnjudged || (invalid?.has(file) ?? true))
        this.entries.set(file, { ...entry, checked: undefined });
    }
    this.hasStaleSkeleton = [...skeletons.keys()].some(
      (file) =>
        this.entries.has(file) &&
        this.entries.get(file)?.fingerprint !== old.get(file)?.fingerprint,
    );
  }

  /** Whether no check of these files, or of those checked so far, can have read a skeleton. */
  suffices(files: readonly string[] = this.checkedNow): boolean {
    if (this.skeletons.size === 0) return true;
    const needed = neededFor(files, this.entries, {
      keys: this.allKeys(),
      resultTypes: this.resultTypes,
      codeOf: this.stored.codeOf,
    });
    return !this.hasStaleSkeleton && ![...needed].some((file) => this.skeletons.has(file));
  }

  get(file: string): Verdict | undefined {
    const checked = this.entries.get(file)?.checked;
    return checked?.settings === this.settingsOf(file) ? checked.verdict : undefined;
  }

  set(file: string, verdict: Verdict): void {
    this.checkedNow.push(file);
    const entry = this.entries.get(file);
    const checked = { settings: this.settingsOf(file), verdict: withoutSuggestions(verdict) };
    if (entry) this.entries.set(file, { ...entry, checked });
  }

  save(): void {
    const keys = [...this.allKeys()];
    const entries = Object.fromEntries(this.entries);
    this.stored.write({ options: this.options, entries, keys, resultTypes: [...this.resultTypes] });
  }

  /** What the checks of this run and the earlier ones have searched by. */
  private allKeys(): Set<string> {
    return new Set([...this.keys, ...keysLookedUpIn(this.compilation.program)]);
  }

  /** The old entry, if nothing about the file has changed. */
  private entryOf(source: ts.SourceFile, old: Entry | undefined): Entry {
    const { fileName, impliedNodeFormat } = source;
    const imports = this.compilation.importsOf(source);
    const text = old && this.skeletons.has(fileName) ? old.text : hashOf(source.text);
    // A component's module leaves out the markup, and the directives in that.
    const whole = isComponent(fileName) ? this.stored.codeOf(fileName) : undefined;
    const fingerprint = hashOf([text, whole, impliedNodeFormat, imports, packageOf(fileName)]);
    if (old?.fingerprint === fingerprint) return old;
    const outline = outlineOf(
      source,
      imports.flatMap(({ file }) => file ?? []),
    );
    return { text, fingerprint, skeleton: skeletonOf(source), ...outline };
  }

  private settingsOf(file: string): string {
    const settings = this.settings.get(file);
    return settings ? hashOfSettings(settings) : '';
  }
}

const hashOfSettings = memoizeWeakly(({ origin, configs }: RuleSettings) =>
  hashOf(
    origin,
    configs.map(({ rules, settings, linterOptions }) => [rules, settings, linterOptions]),
  ),
);

function resultTypesIn({ configs }: RuleSettings): string[] {
  return configs.flatMap((config) => {
    const settings = readSettings(config.settings?.turnout);
    const specifiers = typeof settings === 'string' ? [] : (settings.resultTypes ?? []);
    return specifiers.flatMap((each) => (typeof each === 'string' ? each : each.name));
  });
}

function withoutSuggestions({ messages, suppressedMessages, untyped }: Verdict): Verdict {
  const bare = <M extends Linter.LintMessage>(message: M): M => ({
    ...message,
    suggestions: undefined,
  });
  return {
    messages: messages.map(bare),
    suppressedMessages: suppressedMessages.map(bare),
    untyped,
  };
}
