import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { groupBy, memoize, sample } from '@turnout/analysis';
import { relative } from '@turnout/analysis/paths';
import pLimit from 'p-limit';
import type { FileChange, Migration, Site } from '../migration.js';
import { type Formatter, formattersIn } from './formatters.js';
import { lineMap } from './line-map.js';

/** The line that a comment hides a type error on. Wrapping it would bring the error back. */
const SUPPRESSED_LINE = /(?<=@ts-(?:expect-error|ignore).*\r?\n\s*)\S.*/g;

interface Formatted {
  readonly change: FileChange;
  readonly text: string;
  /** Why a formatter was not applied to a file that may need it. */
  readonly problems: readonly string[];
}

/** Applies the project's formatters to each changed file that was clean under them before. */
export async function formatChanges(
  migration: Migration,
  { cwd, dry }: { cwd: string; dry: boolean },
): Promise<Migration> {
  const formattersFor = memoize(formattersIn);
  const files = await pLimit(availableParallelism()).map(migration.changes, (change) =>
    formatFile(change, formattersFor(dirname(change.path))),
  );
  const nameOf = ({ change }: Formatted): string => relative(cwd, change.path);
  const maps = new Map(files.map((file) => [nameOf(file), lineMap(file.change.after, file.text)]));
  // The lines of a dry run count in the files as they were.
  const renumber = <S extends Site>(sites: readonly S[]): S[] =>
    sites.map((site) => ({
      ...site,
      line: (!dry && maps.get(site.file)?.(site.line)) || site.line,
    }));
  const { report, nextSteps } = migration;
  return {
    ...migration,
    changes: files.map(({ change, text }) => ({ ...change, after: text })),
    report: {
      ...report,
      skipped: renumber(report.skipped),
      review: renumber(report.review),
      ...(report.boundaries && { boundaries: renumber(report.boundaries) }),
    },
    nextSteps: [
      ...nextSteps,
      ...[...groupBy(files, (file) => file.problems)].map(
        ([problem, left]) => `Format ${sample(left.map(nameOf))} yourself: ${problem}.`,
      ),
    ],
  };
}

async function formatFile(
  change: FileChange,
  formatters: readonly Formatter[],
): Promise<Formatted> {
  const { path, before } = change;
  const problems: string[] = [];
  let text = change.after;
  for (const formatter of formatters) {
    try {
      const formatted = await formatter.format(path, text);
      if (formatted === text || (await formatter.format(path, before)) !== before) continue;
      if (suppressedLines(formatted) === suppressedLines(text)) text = formatted;
      else problems.push(`${formatter.name} would move code away from its @ts- comment`);
    } catch (error) {
      problems.push(`${formatter.name} ${describeFailure(error)}`);
    }
  }
  return { change, text, problems };
}

function suppressedLines(text: string): string | undefined {
  return text
    .match(SUPPRESSED_LINE)
    ?.join('\n')
    .replace(/[^\w\n]/g, '');
}

function describeFailure(error: unknown): string {
  const { code, stderr, message } = error as { code?: unknown; stderr?: string; message: string };
  if (code === 'MODULE_NOT_FOUND' || code === 'ENOENT') return 'is not installed';
  const [cause] = (stderr || message).trim().split('\n');
  return `failed (${cause})`;
}
