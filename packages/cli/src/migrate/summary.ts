import type { Migration, Site } from '@turnout/codemods';
import type { Paint } from '../terminal/terminal.js';
import { count, printable } from '../terminal/text.js';

/** Enough skipped sites to see what a reason means. The report has them all. */
const SHOWN_PER_REASON = 5;

export function summarize(
  { report, nextSteps }: Pick<Migration, 'report' | 'nextSteps'>,
  { dry, paint }: { dry: boolean; paint: Paint },
): string {
  const { converted, changed, skipped, review, callers, boundaries = [] } = report;
  const extent = `${count(converted, 'site')} in ${count(changed.length, 'file')}`;
  const outcome = dry ? `Would convert ${extent}. Nothing was changed.` : `Converted ${extent}.`;
  const idle = skipped.length > 0 ? 'Nothing was converted.' : 'Nothing to convert.';
  const sections = [[changed.length > 0 ? paint('green', outcome) : idle]];

  if (callers) {
    const { propagate, handle, orThrow } = callers;
    sections[0]?.push(`Callers: ${propagate} propagate, ${handle} handle, ${orThrow} orThrow().`);
  }
  if (boundaries.length > 0) {
    sections.push([
      paint('bold', 'Boundaries, where an Err is thrown again:'),
      ...listByReason(boundaries, SHOWN_PER_REASON, paint),
    ]);
  }
  if (skipped.length > 0) {
    sections.push([
      paint('yellow', `Skipped ${count(skipped.length, 'site')}:`),
      ...listByReason(skipped, SHOWN_PER_REASON, paint),
    ]);
  }
  if (review.length > 0) {
    sections.push([
      paint('yellow', `Review ${count(review.length, 'site')} where behaviour may differ:`),
      ...listByReason(review, Infinity, paint),
    ]);
  }
  if (nextSteps.length > 0) {
    sections.push([
      paint('bold', 'Next steps:'),
      ...nextSteps.map((step) => `  - ${printable(step)}`),
    ]);
  }
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** A reason is a general phrase and then, after any colon, this site's particulars. */
function listByReason(sites: readonly Site[], limit: number, paint: Paint): string[] {
  const groups = new Map<string, string[]>();
  for (const { file, line, reason } of sites) {
    const [phrase = '', ...particulars] = reason.split(':');
    const detail = particulars.join(':').trim();
    const group = groups.get(phrase) ?? [];
    groups.set(phrase, group);
    group.push(`    ${printable(file)}:${line}${detail && `  ${paint('dim', printable(detail))}`}`);
  }
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([phrase, lines]) => [
      `  ${printable(phrase)} (${lines.length})`,
      ...lines.slice(0, limit),
      ...(lines.length > limit
        ? [paint('dim', `    and ${lines.length - limit} more; --report FILE lists them all`)]
        : []),
    ]);
}
