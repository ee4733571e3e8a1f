import { groupBy, syntax, ts } from '@turnout/analysis';
import { siteName, wayOf } from '@turnout/analysis/exceptions/describe';
import { oneOfEachType, type Thrown } from '@turnout/analysis/exceptions/index';
import { errorsEscaping } from '@turnout/analysis/exceptions/result-functions';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule.js';
import { wrapAndPropagate } from '../suggestions/attempt.js';
import { suggestion } from '../suggestions/edits.js';

const MAX_ERRORS = 3;

export const noThrowingCallInResultFn = createRule({
  name: 'no-throwing-call-in-result-fn',
  description: 'Disallow calls whose exception can escape a function that returns a Result',
  messages: {
    escapes:
      '`{{callee}}` can throw {{errors}}. This function returns a Result, so its callers expect no exception. Catch the error, and return it as an Err.',
    escapesChain:
      "`{{callee}}` can throw {{errors}}. A Result's chain does not catch what its callbacks throw. Catch the error, and return it as an Err.",
    wrapCall: 'Catch the error, and return it as an Err.',
  },
  create(context, file) {
    const { sema } = file;
    const reported = new Set<ts.Node>();
    // On the way out, so that the innermost function that an error escapes reports it.
    const check = (node: TSESTree.Node): void => {
      const code = file.tsNode<ts.Node>(node);
      if (!syntax.isCallable(code) && !ts.isCallExpression(code)) return;
      for (const [site, errors] of groupBy(errorsEscaping(code, sema), (each) => [each.site])) {
        if (reported.has(site)) continue;
        reported.add(site);
        // A chain of calls starts lines before the call that is meant.
        const method = ts.isCallExpression(site) ? syntax.asMember(site.expression) : undefined;
        const isChained = method && !/^[\w$#.?]+$/.test(method.owner.getText());
        const start = (isChained ? method.key : site).getStart();
        const { source } = file;
        context.report({
          loc: { start: source.getLocFromIndex(start), end: source.getLocFromIndex(site.end) },
          messageId: ts.isCallExpression(code) ? 'escapesChain' : 'escapes',
          data: { callee: siteName(site), errors: describe(errors) },
          suggest: suggestion('wrapCall', () => wrapAndPropagate(site, errors, file)),
        });
      }
    };
    return { ':function:exit': check, 'CallExpression:exit': check };
  },
});

/** "`Missing` (twice → find, store.ts:4) or `SyntaxError`", with the project's own classes first. */
function describe(errors: readonly Thrown[]): string {
  const rank = ({ type }: Thrown): number =>
    type.declaration ? 0 : type.name === 'unknown' ? 2 : 1;
  const all = oneOfEachType(errors).sort((a, b) => rank(a) - rank(b));
  const shown = all.slice(0, MAX_ERRORS).map((error) => {
    const way = wayOf(error) ?? (error.evidence === 'promise' ? 'its promise may reject' : '');
    return `\`${error.type.name}\`${way && ` (${way})`}`;
  });
  const rest = all.length - shown.length;
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    rest > 0 ? [...shown, `${rest} more`] : shown,
  );
}
