import type { ts } from '@turnout/analysis';
import { wayOf } from '@turnout/analysis/exceptions/describe';
import type { Thrown } from '@turnout/analysis/exceptions/index';
import type { Paint } from '../../terminal/terminal.js';
import { count, printable } from '../../terminal/text.js';
import {
  countsByFolder,
  holderOf,
  type Report,
  sourceLineOf,
  shortenedPathOf,
  sum,
} from '../report.js';
import type { Catch, Unit } from '../survey.js';

const MAX_ROWS = 10;
const MAX_ERRORS = 4;
const MAX_FOLDERS = 15;

export function text(report: Report, paint: Paint): string {
  const { units, errors, catches, advice, isDetailed } = report;
  const at = (node: ts.Node): string => printable(Object.values(report.placeOf(node)).join(':'));
  const names = (list: readonly { name: string }[]): string =>
    printable(list.map(({ name }) => name).join(', '));
  const section = <T>(
    title: string,
    items: readonly T[],
    lines: (shown: readonly T[]) => string[],
    limit = MAX_ROWS,
  ): string[] => {
    const shown = isDetailed ? items : items.slice(0, limit);
    const rest =
      items.length > shown.length ? [paint('dim', `and ${items.length - shown.length} more`)] : [];
    const body = [...lines(shown), ...rest].map((line) => `  ${line}`);
    return items.length > 0 ? [[paint('bold', title), ...body].join('\n')] : [];
  };
  const way = (error: Thrown): string[] => {
    const name = paint('red', printable(error.type.name));
    if (!isDetailed)
      return [
        `  ${name} ${paint('dim', `(${printable(wayOf(error) ?? `line ${report.placeOf(error.site).line}`)})`)}`,
      ];
    const rows = shortenedPathOf(error).nodes.map((node) => [
      at(node),
      printable(sourceLineOf(node)),
    ]);
    return [`  ${name}`, ...table(rows).map((row) => `    ${row}`)];
  };
  const unit = ({ node, name, entry, throws }: Unit): string[] => {
    const shown = isDetailed ? throws : throws.slice(0, MAX_ERRORS);
    const rest = throws.slice(shown.length).map(({ type }) => type);
    return [
      `${paint('cyan', printable(name))}  ${at(node)}${entry ? paint('dim', `  ${printable(entry)}`) : ''}`,
      ...(throws.length > 0 ? shown.flatMap(way) : ['  throws nothing that is known']),
      ...(rest.length > 0 ? [`  ${paint('dim', `and ${names(rest)}`)}`] : []),
    ];
  };
  const catchRows = (what: (each: Catch) => string) => (shown: readonly Catch[]) =>
    table(shown.map((each) => [at(each.node), printable(holderOf(each.node)), what(each)]));
  const own = (list: readonly Thrown[]): number =>
    list.filter(({ type }) => type.declaration).length;

  const total = sum(report.files);
  const entries = units
    .filter(({ entry }) => entry !== undefined)
    .sort((a, b) => own(b.throws) - own(a.throws) || b.throws.length - a.throws.length);
  const swallowing = catches
    .filter(({ swallows }) => swallows)
    .sort((a, b) => own(b.handles) - own(a.handles) || b.handles.length - a.handles.length);
  const unhandled = errors.filter(
    ({ type, handlers }) => type.declaration && handlers.length === 0,
  );
  const depth = [4, 3, 2].find((each) => countsByFolder(report, each).length <= MAX_FOLDERS) ?? 1;
  const folders = countsByFolder(report, depth).filter(({ functions }) => functions > 0);

  const sections = [
    ...(isDetailed
      ? section('Functions', units, (shown) => shown.flatMap(unit))
      : [
          `${count(total.functions, 'function')} in ${count(report.files.length, 'file')}: ${total.canThrow} can throw, and ${total.returnResults} return${total.returnResults === 1 ? 's' : ''} a Result.`,
          ...section('Errors that reach an entry point', entries, (shown) => shown.flatMap(unit)),
        ]),
    ...section(
      'Error classes',
      errors,
      (shown) =>
        table([
          ['', 'Thrown at', 'Functions', 'Handled at', 'Entry points'],
          ...shown.map(({ type, origins, leaves, handlers, entries: reached }) => [
            printable(type.name),
            origins.length,
            leaves.length,
            handlers.length,
            reached.length,
          ]),
        ]),
      2 * MAX_ROWS,
    ),
    ...section('Never handled', unhandled, (shown) =>
      table(
        shown.map(({ type, origins }) => [
          printable(type.name),
          `thrown at ${origins.slice(0, 1).map(at).join('')}${origins.length > 1 ? ` and ${origins.length - 1} more` : ''}`,
        ]),
      ),
    ),
    ...section(
      'Catches that swallow errors',
      swallowing,
      catchRows(({ handles }) => names(handles.map(({ type }) => type))),
    ),
    ...section(
      'Catches that test for an error that cannot arrive',
      catches.filter(({ impossible }) => impossible.length > 0),
      catchRows(({ impossible }) => names(impossible)),
    ),
    ...section(
      'Folders',
      isDetailed ? [] : folders.sort((a, b) => b.canThrow - a.canThrow),
      (shown) =>
        table([
          ['', 'Functions', 'Can throw', 'Return Results', 'orThrow()', 'unknown errors'],
          ...shown.map((each) => [
            printable(each.folder),
            each.functions,
            each.canThrow,
            each.returnResults,
            each.orThrows,
            each.unknownErrors,
          ]),
        ]),
      MAX_FOLDERS,
    ),
    ...section('Next', advice, (shown) =>
      shown.flatMap(({ command, reason }) => [paint('cyan', command), paint('dim', `  ${reason}`)]),
    ),
    ...(isDetailed
      ? []
      : [paint('dim', 'For every path: --only NAME, or --format html --output audit.html')]),
  ];
  return `${sections.join('\n\n')}\n`;
}

/** Aligns columns: numbers to the right, and text to the left. */
function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => String(row[column]).length)),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        typeof cell === 'number'
          ? String(cell).padStart(widths[column] ?? 0)
          : cell.padEnd(widths[column] ?? 0),
      )
      .join('  ')
      .trimEnd(),
  );
}
