import path from 'node:path';
import { groupBy, memoize, syntax, ts } from '@turnout/analysis';
import { lineOf, nameAround } from '@turnout/analysis/exceptions/describe';
import type { Step, Thrown } from '@turnout/analysis/exceptions/index';
import { relative } from '@turnout/analysis/paths';
import { type Advice, adviceFor } from './advice.js';
import type { FileCounts, Survey } from './survey.js';

export interface Place {
  readonly file: string;
  readonly line: number;
}

export type Counts = Omit<FileCounts, 'source'>;

/** What every format shows, and how it names a place. */
export interface Report extends Survey {
  readonly advice: readonly Advice[];
  /** `--only` asks for whole paths. */
  readonly isDetailed: boolean;
  readonly title: string;
  placeOf(node: ts.Node): Place;
}

export function reportOf(survey: Survey, cwd: string, isDetailed: boolean): Report {
  const fileOf = memoize((source: ts.SourceFile) => relative(cwd, source.fileName));
  return {
    ...survey,
    advice: isDetailed ? [] : adviceFor(survey),
    isDetailed,
    title: path.basename(cwd),
    placeOf: memoize((node: ts.Node) => ({
      file: fileOf(node.getSourceFile()),
      line: ts.isSourceFile(node)
        ? 1
        : lineOf(ts.getNameOfDeclaration(node as ts.Declaration) ?? node),
    })),
  };
}

export function sum(files: readonly Counts[]): Counts {
  const total = (key: keyof Counts): number => files.reduce((all, each) => all + each[key], 0);
  return {
    functions: total('functions'),
    returnResults: total('returnResults'),
    canThrow: total('canThrow'),
    orThrows: total('orThrows'),
    unknownErrors: total('unknownErrors'),
  };
}

/** The counts of each folder's own files, or with `depth` of all that lies below one that deep. */
export function countsByFolder(report: Report, depth = Infinity): (Counts & { folder: string })[] {
  const folderOf = ({ source }: FileCounts): string[] => [
    report.placeOf(source).file.split('/').slice(0, -1).slice(0, depth).join('/') || '.',
  ];
  return [...groupBy(report.files, folderOf)]
    .map(([folder, files]) => ({ folder, ...sum(files) }))
    .sort((a, b) => (a.folder < b.folder ? -1 : 1));
}

/** Whole paths would make the output for a deep chain of calls quadratic. */
const MAX_STEPS = 50;

/** The nodes of an error's path. A very long one keeps its start and its end. */
export function shortenedPathOf({ path: first }: Thrown): { nodes: ts.Node[]; omitted: number } {
  const nodes: ts.Node[] = [];
  for (
    let step: Step | undefined = first;
    step?.next && nodes.length < MAX_STEPS - 1;
    step = step.next
  ) {
    nodes.push(step.node);
  }
  return { nodes: [...nodes, first.origin], omitted: Math.max(0, first.length - MAX_STEPS) };
}

const MAX_LINE = 200;

export function sourceLineOf(node: ts.Node): string {
  const source = node.getSourceFile();
  const starts = source.getLineStarts();
  const line = lineOf(node);
  const text = source.text.slice(starts[line - 1], starts[line]).trim();
  return text.length > MAX_LINE ? `${text.slice(0, MAX_LINE)}…` : text;
}

export function holderOf(node: ts.Node): string {
  return nameAround(node) ?? (syntax.enclosingFunction(node) ? '(callback)' : '(top level)');
}
