import { readSettings, type ts } from '@turnout/analysis';
import type { Compilation } from '@turnout/analysis/project/compiler';
import { packageOf } from '@turnout/analysis/project/packages';
import type { Config } from '@turnout/analysis/project/tsconfig';
import { keysLookedUpIn } from '@turnout/analysis/references/implementations';
import { invalidatedBy, type Outline, outlineOf } from '@turnout/analysis/references/invalidation';
import type { Linter } from 'eslint';
import type { RuleSettings } from '../rule-settings.js';
import { hashOf, type Store } from './store.js';

/** What checking one file came to. Suggestions depend on more than we track, so none is kept. */
export interface Verdict {
  readonly messages: Linter.LintMessage[];
  readonly suppressedMessages: Linter.SuppressedLintMessage[];
  readonly untyped: readonly string[];
}

interface Entry extends Outline {
  readonly fingerprint: string;
  checked?: { readonly settings: string; readonly verdict: Verdict } | undefined;
}

interface Contents {
  readonly entries: Readonly<Record<string, Entry>>;
  readonly keys: readonly string[];
}

/** The verdicts of earlier runs on one project, less those that a change since could have altered. */
export class ProjectCache {
  private readonly entries = new Map<string, Entry>();
  private readonly keys: Set<string>;
  private readonly validity: string;

  constructor(
    private readonly store: Store,
    private readonly config: Config,
    private readonly compilation: Compilation,
    private readonly settings: ReadonlyMap<string, RuleSettings>,
  ) {
    const { program } = compilation;
    const references = program
      .getResolvedProjectReferences()
      ?.map((each) => each?.commandLine.options);
    this.validity = hashOf(program.getCompilerOptions(), references);
    const stored = store.read(config.path, this.validity) as Contents | undefined;
    const old = new Map(Object.entries(stored?.entries ?? {}));
    for (const source of program.getSourceFiles()) {
      const fingerprint = fingerprintOf(source, compilation);
      const known = old.get(source.fileName);
      const isSame = known?.fingerprint === fingerprint;
      this.entries.set(source.fileName, isSame ? known : { fingerprint, ...outlineOf(source) });
    }

    this.keys = new Set(stored?.keys);
    const all = new Set([...old.keys(), ...this.entries.keys()]);
    const invalid = invalidatedBy(
      {
        files: [...all].filter((file) => old.get(file) !== this.entries.get(file)),
        outlinesOf: (file) => [old.get(file) ?? [], this.entries.get(file) ?? []].flat(),
        keys: this.keys,
        resultTypes: new Set([...settings.values()].flatMap(resultTypesIn)),
      },
      compilation,
    );
    if (!invalid) this.keys.clear();
    for (const [file, entry] of this.entries) {
      // A file that this run leaves out may have settings, and so Result types, that it never saw.
      const isUnjudged = !settings.has(file) && !!invalid?.size;
      if (isUnjudged || (invalid?.has(file) ?? true)) entry.checked = undefined;
    }
  }

  get(file: string): Verdict | undefined {
    const checked = this.entries.get(file)?.checked;
    return checked?.settings === this.settingsOf(file) ? checked.verdict : undefined;
  }

  set(file: string, verdict: Verdict): void {
    const entry = this.entries.get(file);
    if (entry)
      entry.checked = { settings: this.settingsOf(file), verdict: withoutSuggestions(verdict) };
  }

  save(): void {
    const keys = [...new Set([...this.keys, ...keysLookedUpIn(this.compilation.program)])];
    const contents: Contents = { entries: Object.fromEntries(this.entries), keys };
    this.store.write(this.config.path, this.validity, contents);
  }

  private settingsOf(file: string): string {
    const { origin, configs = [] } = this.settings.get(file) ?? {};
    return hashOf(
      origin,
      configs.map(({ rules, settings, linterOptions }) => [rules, settings, linterOptions]),
    );
  }
}

/** All that the compiler and the rules know of a file, apart from the other files. */
function fingerprintOf(source: ts.SourceFile, { importsOf }: Compilation): string {
  return hashOf(
    source.text,
    source.impliedNodeFormat,
    importsOf(source),
    packageOf(source.fileName),
  );
}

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
