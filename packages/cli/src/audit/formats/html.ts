import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { memoize, type ts } from '@turnout/analysis';
import type { ErrorType, Step, Thrown } from '@turnout/analysis/exceptions/index';
import { printable } from '../../terminal/text.js';
import { holderOf, type Report, sourceLineOf } from '../report.js';
import type { Catch, Unit } from '../survey.js';

const asset = (name: string): string =>
  readFileSync(new URL(`../../../assets/audit/${name}`, import.meta.url), 'utf8').replaceAll(
    '\r\n',
    '\n',
  );

/** One page that needs nothing else. The user's text is in it only as JSON, and is shown as text. */
export function html(report: Report): string {
  const [script, style] = [asset('page.js'), asset('page.css')];
  const hash = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}`;
  const data = JSON.stringify(pageData(report)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>turnout audit</title>
<style>${style}</style>
</head>
<body>
${asset('body.html')}
<script type="application/json" id="data">${data}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

/** The shape is declared in `assets/audit/data.d.ts`. Things refer to each other by position. */
function pageData(report: Report): object {
  const files: string[] = [];
  const places: [file: number, line: number, holder: string, text: string][] = [];
  const steps: [place: number, next: number][] = [];
  const fileId = memoize((name: string) => files.push(printable(name)) - 1);
  const placeId = memoize((node: ts.Node) => {
    const { file, line } = report.placeOf(node);
    const text = printable(sourceLineOf(node).replaceAll('\t', ' '));
    return places.push([fileId(file), line, printable(holderOf(node)), text]) - 1;
  });
  // Paths share their tails here too, so the page grows with the code and not with its depth.
  const stepIds = new Map<Step | undefined, number>([[undefined, -1]]);
  const stepId = (first: Step): number => {
    const fresh: Step[] = [];
    for (let step: Step | undefined = first; step && !stepIds.has(step); step = step.next)
      fresh.push(step);
    for (const step of fresh.reverse())
      stepIds.set(step, steps.push([placeId(step.node), stepIds.get(step.next) ?? -1]) - 1);
    return stepIds.get(first) ?? -1;
  };
  const errorIds = new Map<ErrorType, number>(
    report.errors.map(({ type }, index) => [type, index]),
  );
  const ways = (list: readonly Thrown[]): [error: number, step: number][] =>
    list.flatMap(({ type, path }) =>
      errorIds.has(type) ? [[errorIds.get(type) ?? 0, stepId(path)] as [number, number]] : [],
    );
  const unit = ({ node, name, entry, returnsResult, throws }: Unit): object => ({
    name: printable(name),
    place: placeId(node),
    entry: entry && printable(entry),
    returnsResult: returnsResult || undefined,
    throws: ways(throws),
  });
  const handler = ({ node, handles, passesOn, swallows, impossible }: Catch): object => ({
    place: placeId(node),
    handles: ways(handles),
    passesOn: ways(passesOn),
    swallows,
    impossible: impossible.map(({ name }) => printable(name)),
  });
  const { errors } = report;
  return {
    title: printable(report.title),
    counts: report.files.map(({ source, ...counts }) => ({
      file: fileId(report.placeOf(source).file),
      ...counts,
    })),
    errors: errors.map(({ type, origins }) => ({
      name: printable(type.name),
      declared: type.declaration && placeId(type.declaration),
      origins: origins.map(placeId),
    })),
    // An error's handlers and entry points may lie outside the paths that were asked for.
    units: [...new Set([...report.units, ...errors.flatMap(({ entries }) => entries)])].map(unit),
    catches: [...new Set([...report.catches, ...errors.flatMap(({ handlers }) => handlers)])].map(
      handler,
    ),
    advice: report.advice,
    files,
    places,
    steps,
  };
}
