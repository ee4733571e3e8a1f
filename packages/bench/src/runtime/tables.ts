import { cpus } from 'node:os';
import type { Row } from './measure.js';
import { table } from './page.js';
import { libraries, sizedWorkloads, workloads, type LibraryName } from './workloads.js';

/** How many times faster than neverthrow a library was, if it took part. */
export function speedUp({ results }: Row, library: LibraryName): number | undefined {
  const [own, baseline] = [results[library], results.neverthrow];
  return own && baseline && baseline.nanoseconds / own.nanoseconds;
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0)}×`;
}

function speedCell(row: Row, library: LibraryName): string {
  const [result, ratio] = [row.results[library], speedUp(row, library)];
  if (!result || !ratio) return 'n/a';
  const time = `${result.nanoseconds.toFixed(result.nanoseconds < 100 ? 1 : 0)} ns`;
  return library === 'neverthrow' ? time : `${time}, ${formatRatio(ratio)}`;
}

function speedTable(rows: Row[]): string {
  const body = rows.map((row) => [
    workloads[row.workload].title,
    ...libraries.map((library) => speedCell(row, library)),
  ]);
  return table(['Workload', ...libraries], body);
}

function sizeTable(rows: Row[], bundles: Map<string, number>): string {
  const line = (title: string, bytesOf: (library: LibraryName) => number | undefined): string[] => [
    title,
    ...libraries.map(
      (library) =>
        bytesOf(library)?.toLocaleString('en', {
          maximumFractionDigits: 0,
          signDisplay: 'never',
        }) ?? 'n/a',
    ),
  ];
  const heap = rows
    .filter((row) => sizedWorkloads.includes(row.workload))
    .map((row) =>
      line(`heap, ${workloads[row.workload].title}`, (library) => row.results[library]?.bytes),
    );
  return table(
    ['Bytes', ...libraries],
    [...heap, line('bundle, `ok` and `err`', (library) => bundles.get(library))],
  );
}

export function tables(rows: Row[], bundles: Map<string, number>): string {
  const machine = `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}.`;
  return [speedTable(rows), sizeTable(rows, bundles), machine].join('\n\n');
}
