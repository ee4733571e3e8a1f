import { groupBy, lazy, syntax, ts } from '@turnout/analysis';
import { siteName, wayOf } from '@turnout/analysis/exceptions/describe';
import { ENOUGH_ERRORS } from '@turnout/analysis/exceptions/feasible-paths';
import { oneOfEachType, type Thrown } from '@turnout/analysis/exceptions/index';
import { errorsEscaping } from '@turnout/analysis/exceptions/result-functions';
import { createRule } from '../create-rule.js';
import { suggestion } from '../finding.js';
import { wrapAndPropagate } from '../suggestions/attempt.js';

const MESSAGES = { function: 'escapes', chain: 'escapesChain', callee: 'escapesCallee' } as const;
const disjunction = lazy(() => new Intl.ListFormat('en-GB', { type: 'disjunction' }));

export const noThrowingCallInResultFn = createRule({
  name: 'no-throwing-call-in-result-fn',
  description: 'Disallow calls whose exception can escape a function that returns a Result',
  messages: {
    escapes:
      '`{{callee}}` can throw {{errors}}. This function returns a Result, so its callers expect no exception. Catch the error, and return it as an Err.',
    escapesChain:
      "`{{callee}}` can throw {{errors}}. A Result's chain does not catch what its callbacks throw. Catch the error, and return it as an Err.",
    escapesCallee:
      '`{{callee}}` can throw {{errors}}. This callback is run by a function that returns a Result, and does not catch it. Catch the error in the callback.',
    wrapCall: 'Catch the error, and return it as an Err.',
  },
  *check(file) {
    const reported = new Set<ts.Node>();
    // Backwards, so that the innermost function that an error escapes reports it.
    for (const code of syntax.compositeNodesOf(file.source).toReversed()) {
      if (!ts.isCallExpression(code) && !syntax.isCallable(code)) continue;
      const escaping = errorsEscaping(code, file.sema);
      for (const [site, errors] of groupBy(escaping, (each) => [each.site])) {
        if (reported.has(site)) continue;
        reported.add(site);
        // A chain of calls starts lines before the call that is meant.
        const method = ts.isCallExpression(site) ? syntax.asMember(site.expression) : undefined;
        const isChained = method && !/^[\w$#.?]+$/.test(method.owner.getText());
        yield {
          at: { start: (isChained ? method.key : site).getStart(), end: site.end },
          messageId: MESSAGES[errors[0]?.breaks ?? 'function'],
          data: { callee: siteName(site), errors: describe(errors) },
          suggest: [suggestion('wrapCall', () => wrapAndPropagate(site, errors, file))],
        };
      }
    }
  },
});

/** "`Missing` (twice → find, store.ts:4) or `SyntaxError`", with the project's own classes first. */
function describe(errors: readonly Thrown[]): string {
  const rank = ({ type }: Thrown): number =>
    type.declaration ? 0 : type.name === 'unknown' ? 2 : 1;
  const all = oneOfEachType(errors).sort((a, b) => rank(a) - rank(b));
  const shown = all.slice(0, ENOUGH_ERRORS).map((error) => {
    const way = wayOf(error) ?? (error.evidence === 'promise' ? 'its promise may reject' : '');
    return `\`${error.type.name}\`${way && ` (${way})`}`;
  });
  const rest = all.length - shown.length;
  return disjunction().format(rest > 0 ? [...shown, `${rest} more`] : shown);
}
