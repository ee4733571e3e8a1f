import { breaksPromise } from '@turnout/analysis/exceptions/result-functions';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule.js';
import { asMethodCall } from '../estree/syntax.js';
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
    return {
      ThrowStatement(node) {
        if (!breaksPromise(file.tsNode(node), [file.typeOf(node.argument)], file.sema)) return;
        const suggest = suggestion('returnErr', () => returnInstead(node, file));
        context.report({ node, messageId: 'throws', suggest });
      },

      CallExpression(node: TSESTree.CallExpression) {
        const step = asMethodCall(node);
        const result = step && rethrownBy(file.tsNode(node), file.sema)?.result;
        if (!result || !breaksPromise(file.tsNode(node), result.errorTypes, file.sema)) return;
        const isSync = result.kind === 'result';
        context.report({
          loc: { start: step.member.property.loc.start, end: node.loc.end },
          messageId: 'orThrow',
          suggest: suggestion('propagateError', () =>
            isSync ? addGuard(step, result, file) : undefined,
          ),
        });
      },
    };
  },
});
