import type { ts } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule.js';
import * as escapes from '../questions/escapes.js';
import { alwaysSucceeds } from '../questions/outcomes.js';
import { asMethodCall, type FunctionNode } from '../questions/syntax.js';
import { suggestion } from '../suggestions/edits.js';
import { returnInstead } from '../suggestions/throw.js';
import { addGuard } from '../suggestions/unwrap.js';

export const noThrowInResultFn = createRule({
  name: 'no-throw-in-result-fn',
  description: 'Disallow throwing out of a function that returns a Result',
  messages: {
    throws:
      'This function returns a Result, so its callers do not expect it to throw. Return the error as an Err.',
    orThrow:
      'This function returns a Result, but `orThrow()` throws the error past its callers. Return the Err, or chain with `andThen`.',
    returnErr: 'Return the error as an Err.',
    propagateError: 'Return the error if it fails.',
  },
  create(context, file) {
    const breaksPromise = (
      fn: FunctionNode | undefined,
      thrown: () => readonly ts.Type[],
    ): boolean => fn !== undefined && !escapes.isCaughtByWrapper(fn, thrown(), file);

    return {
      ThrowStatement(node) {
        const fn = escapes.resultFunctionLeftBy(node, file);
        if (!breaksPromise(fn, () => [file.typeOf(node.argument)])) return;
        if (escapes.isProvedUnreachable(node, file)) return;
        const suggest = suggestion('returnErr', returnInstead(node, file));
        context.report({ node, messageId: 'throws', suggest });
      },

      CallExpression(node: TSESTree.CallExpression) {
        const step = asMethodCall(node);
        if (step?.name !== 'orThrow') return;
        const result = file.describe(step.receiver);
        if (!result || alwaysSucceeds(step.receiver, file)) return;
        const isSync = result.kind === 'result';
        const fn = isSync
          ? escapes.resultFunctionLeftBy(node, file)
          : escapes.resultFunctionRejectedBy(node, file);
        if (!breaksPromise(fn, () => result.errorTypes)) return;
        context.report({
          loc: { start: step.member.property.loc.start, end: node.loc.end },
          messageId: 'orThrow',
          suggest: suggestion('propagateError', isSync ? addGuard(step, result, file) : undefined),
        });
      },
    };
  },
});
