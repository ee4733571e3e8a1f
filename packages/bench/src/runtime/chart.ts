import type { Row } from './measure.js';
import { formatRatio, speedUp } from './tables.js';
import { workloads, type LibraryName } from './workloads.js';

const SERIES: [LibraryName, string][] = [
  ['turnout', '#0b6bcb'],
  ['neverthrow', '#8c959f'],
  ['true-myth', '#d4a72c'],
  ['better-result', '#a475f9'],
];
const WIDTH = 760;
const LEFT = 220;
const LONGEST_BAR = WIDTH - LEFT - 60;
const TOP = 64;
const BAR = 13;
const GROUP = BAR * SERIES.length + 16;

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
const bar = (x: number, y: number, width: number, colour: string): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${BAR - 2}" fill="${colour}"/>`;

/** Each workload is scaled to its own fastest library: the ratios run from 1 to over 10. */
function group(row: Row, top: number): string[] {
  const fastest = Math.max(...SERIES.map(([library]) => speedUp(row, library) ?? 0));
  const bars = SERIES.flatMap(([library, colour], at) => {
    const ratio = speedUp(row, library);
    const width = Math.round(((ratio ?? 0) / fastest) * LONGEST_BAR);
    const y = top + at * BAR;
    const label = text(
      LEFT + width + 4,
      y + 10,
      ratio ? formatRatio(ratio) : 'n/a',
      ' font-size="11"',
    );
    return [bar(LEFT, y, width, colour), label];
  });
  const title = workloads[row.workload].title.replaceAll('`', '');
  return [text(LEFT - 12, top + BAR * 2 + 3, title, ' text-anchor="end"'), ...bars];
}

/** A bar chart of speed as a multiple of neverthrow's, as SVG. */
export function chart(rows: Row[]): string {
  const height = TOP + rows.length * GROUP;
  const legend = SERIES.flatMap(([library, colour], at) => [
    bar(LEFT + at * 120, 36, BAR - 2, colour),
    text(LEFT + at * 120 + 16, 46, library),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(LEFT, 22, 'Speed as a multiple of neverthrow’s (longer is faster)', ' font-weight="bold"'),
    ...legend,
    ...rows.flatMap((row, at) => group(row, TOP + at * GROUP)),
    '</svg>\n',
  ].join('\n');
}
