import { existsSync } from 'node:fs';
import path from 'node:path';
import { ts } from '@turnout/analysis';
import { findFile, foldersUp, isFile, relative } from '@turnout/analysis/project';
import type { Linter } from 'eslint';
import { CliError, messageOf } from '../errors.js';
import { writeWhole } from '../project/write-whole.js';
import type { Findings } from './lint-projects.js';
import { ERROR, type LintResult, resultOf } from './result.js';

const FILE_NAME = 'eslint-suppressions.json';

type Counts = Record<string, { count: number }>;

/** One of ESLint's bulk suppressions files: how many errors of each rule each file may have. */
interface Ledger {
  readonly file: string;
  /** What the file names in it start from. */
  readonly base: string;
  readonly entries: Record<string, Counts>;
}

/** Finds each source's suppressions: at `location` if given, else in the nearest file above it. */
export class Suppressions {
  readonly #ledgers = new Map<string, Ledger>();

  constructor(
    private readonly cwd: string,
    private readonly location: string | undefined,
  ) {}

  /** As in ESLint, one error too many of a rule brings back all of that rule's in the file. */
  apply(result: LintResult): LintResult {
    const { entries, base } = this.#ledgerFor(result.filePath);
    const allowed = entries[relative(base, result.filePath)] ?? {};
    const found = countErrors(result.messages);
    const isSuppressed = ({ ruleId }: Linter.LintMessage): boolean =>
      ruleId !== null && (found[ruleId]?.count ?? Infinity) <= (allowed[ruleId]?.count ?? 0);
    const suppressed = result.messages
      .filter(isSuppressed)
      .map((message) => ({ ...message, suppressions: [{ kind: 'file', justification: '' }] }));
    return resultOf({
      ...result,
      messages: result.messages.filter((message) => !isSuppressed(message)),
      suppressedMessages: [...result.suppressedMessages, ...suppressed],
    });
  }

  /** Sets our rules' counts for the checked files to today's. Gives the files that it wrote. */
  record({ results, prefixes }: Findings): string[] {
    const touched = new Set<Ledger>();
    // A file that does not parse has unknown findings, not none.
    for (const { filePath, messages } of results.filter((each) => each.fatalErrorCount === 0)) {
      const ledger = this.#ledgerFor(filePath);
      const key = relative(ledger.base, filePath);
      const others = Object.entries(ledger.entries[key] ?? {}).filter(
        ([rule]) => !prefixes.some((prefix) => rule.startsWith(prefix)),
      );
      ledger.entries[key] = { ...Object.fromEntries(others), ...countErrors(messages) };
      touched.add(ledger);
    }
    for (const { file, entries } of touched) {
      const kept = Object.entries(entries)
        .filter(([, counts]) => Object.keys(counts).length > 0)
        .map(([source, counts]) => [source, sorted(Object.entries(counts))] as const);
      writeWhole(file, JSON.stringify(sorted(kept), undefined, 2));
    }
    return [...touched].map(({ file }) => file);
  }

  requireLocation(): void {
    if (this.location !== undefined && !isFile(path.resolve(this.cwd, this.location))) {
      throw new CliError(`${this.location} does not exist.`, 'Make it with --suppress-all.');
    }
  }

  #ledgerFor(source: string): Ledger {
    const found =
      this.location === undefined
        ? findFile(foldersUp(path.dirname(source)), [FILE_NAME])
        : undefined;
    const file = found ?? path.resolve(this.cwd, this.location ?? FILE_NAME);
    let ledger = this.#ledgers.get(file);
    if (!ledger) {
      ledger = { file, base: found ? path.dirname(found) : this.cwd, entries: readEntries(file) };
      this.#ledgers.set(file, ledger);
    }
    return ledger;
  }
}

function countErrors(messages: readonly Linter.LintMessage[]): Counts {
  const counts: Counts = {};
  for (const { ruleId, severity } of messages) {
    if (ruleId !== null && severity === ERROR) (counts[ruleId] ??= { count: 0 }).count++;
  }
  return counts;
}

function sorted<Value>(entries: (readonly [string, Value])[]): Record<string, Value> {
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function readEntries(file: string): Ledger['entries'] {
  if (!existsSync(file)) return {};
  const isRecordOf = (data: unknown, isValue: (value: unknown) => boolean): boolean =>
    data instanceof Object && !Array.isArray(data) && Object.values(data).every(isValue);
  const isCount = (entry: unknown): boolean =>
    entry instanceof Object && 'count' in entry && typeof entry.count === 'number';
  try {
    const data: unknown = JSON.parse(ts.sys.readFile(file) ?? '');
    if (isRecordOf(data, (counts) => isRecordOf(counts, isCount))) return data as Ledger['entries'];
    throw new Error('expected { "<file>": { "<rule>": { "count": <number> } } }');
  } catch (error) {
    throw new CliError(`Cannot read the suppressions in ${file}: ${messageOf(error)}`);
  }
}
