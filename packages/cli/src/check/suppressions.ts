import { existsSync, mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { lazy, memoize } from '@turnout/analysis';
import { diskPath, findFile, foldersUp, isFile, relative } from '@turnout/analysis/paths';
import { readTextFile, replaceFile } from '@turnout/analysis/project/text-files';
import type { Linter } from 'eslint';
import murmur from 'imurmurhash';
import { CliError, messageOf, tryTo } from '../errors.js';
import type { CheckOutcome } from './lint-projects.js';
import { ERROR, isParseError, type LintResult, resultOf } from './result.js';

const FILE_NAME = 'eslint-suppressions.json';

type Counts = Record<string, { count: number }>;

/** One of ESLint's bulk suppressions files: how many errors of each rule each file may have. */
interface SuppressionsFile {
  readonly file: string;
  /** What the file names in it start from. */
  readonly base: string;
  readonly entries: Record<string, Counts>;
}

/** Finds each source's suppressions: at `location` if given, else in the nearest file above it. */
export class Suppressions {
  readonly #files = new Map<string, SuppressionsFile>();
  readonly #nearest = memoize((folder: string) => findFile(foldersUp(folder), [FILE_NAME]));

  constructor(
    private readonly cwd: string,
    private readonly location: string | undefined,
  ) {}

  /** As in ESLint, one error too many of a rule brings back all of that rule's in the file. */
  apply(result: LintResult): LintResult {
    const { entries, base } = this.#fileFor(result.filePath);
    const allowed = entries[relative(base, result.filePath)];
    if (!allowed) return result;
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

  /**
   * Sets our rules' counts for the checked files to today's, and for the `exempt` to none. Drops the
   * entries of deleted files, as ESLint does. Gives the files that it wrote.
   */
  record({ results, prefixes }: CheckOutcome, exempt: readonly string[]): string[] {
    const clean = exempt.map((file) => ({ filePath: diskPath(file), messages: [] }));
    const touched = new Set<SuppressionsFile>();
    // A file that does not parse has unknown findings, not none.
    for (const { filePath, messages } of [...results, ...clean]) {
      if (messages.some(isParseError)) continue;
      const recorded = this.#fileFor(filePath);
      const key = relative(recorded.base, filePath);
      const others = Object.entries(recorded.entries[key] ?? {}).filter(
        ([rule]) => !prefixes.some((prefix) => rule.startsWith(prefix)),
      );
      recorded.entries[key] = { ...Object.fromEntries(others), ...countErrors(messages) };
      touched.add(recorded);
    }
    for (const { file, base, entries } of touched) {
      const kept = Object.entries(entries)
        .filter(
          ([source, counts]) =>
            Object.keys(counts).length > 0 && existsSync(path.resolve(base, source)),
        )
        .map(([source, counts]) => [source, sorted(Object.entries(counts))] as const);
      tryTo(`write ${file}`, () => {
        mkdirSync(path.dirname(file), { recursive: true });
        replaceFile(file, JSON.stringify(sorted(kept), undefined, 2));
      });
    }
    return [...touched].map(({ file }) => file);
  }

  requireLocation(): void {
    if (this.location !== undefined && !isFile(this.#named())) {
      throw new CliError(`${this.location} does not exist.`, 'Make it with --suppress-all.');
    }
  }

  /** In a folder, ESLint names the file after a hash of the working folder. */
  readonly #named = lazy((): string => {
    const { cwd, location = FILE_NAME } = this;
    const named = path.resolve(cwd, location);
    const isFolder =
      path.normalize(location).endsWith(path.sep) ||
      statSync(named, { throwIfNoEntry: false })?.isDirectory();
    return isFolder ? path.join(named, `suppressions_${murmur(cwd).result().toString(36)}`) : named;
  });

  #fileFor(source: string): SuppressionsFile {
    const found = this.location === undefined ? this.#nearest(path.dirname(source)) : undefined;
    const file = found ?? this.#named();
    let recorded = this.#files.get(file);
    if (!recorded) {
      recorded = { file, base: found ? path.dirname(found) : this.cwd, entries: readEntries(file) };
      this.#files.set(file, recorded);
    }
    return recorded;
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

function readEntries(file: string): SuppressionsFile['entries'] {
  if (!existsSync(file)) return {};
  const isRecordOf = (data: unknown, isValue: (value: unknown) => boolean): boolean =>
    data instanceof Object && !Array.isArray(data) && Object.values(data).every(isValue);
  const isCount = (entry: unknown): boolean =>
    entry instanceof Object && 'count' in entry && typeof entry.count === 'number';
  try {
    const data: unknown = JSON.parse(readTextFile(file).text);
    if (isRecordOf(data, (counts) => isRecordOf(counts, isCount)))
      return data as SuppressionsFile['entries'];
    throw new Error('expected { "<file>": { "<rule>": { "count": <number> } } }');
  } catch (error) {
    throw new CliError(`Cannot read the suppressions in ${file}: ${messageOf(error)}`);
  }
}
