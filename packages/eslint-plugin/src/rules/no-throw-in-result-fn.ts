import { syntax, ts } from '@turnout/analysis';
import { breaksPromise } from '@turnout/analysis/exceptions/result-functions';
import { rethrownBy } from '@turnout/analysis/libraries/operations';
import { createRule } from '../create-rule.js';
import { suggestion } from '../finding.js';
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
  *check(file) {
    const { sema } = file;
    for (const node of syntax.nodesOfKind(file.source, 'ThrowStatement', 'CallExpression')) {
      if (ts.isThrowStatement(node) && breaksPromise(node, sema)) {
        const suggest = [suggestion('returnErr', () => returnInstead(node, file))];
        yield { at: syntax.rangeOf(node), messageId: 'throws', suggest };
      }
      const step = syntax.asMethodCall(node);
      const result = step && rethrownBy(node, sema)?.result;
      if (!result || !breaksPromise(node, sema)) continue;
      const isSync = result.kind === 'result';
      yield {
        at: { start: step.key.getStart(), end: node.end },
        messageId: 'orThrow',
        suggest: isSync ? [suggestion('propagateError', () => addGuard(step, result, file))] : [],
      };
    }
  },
});
