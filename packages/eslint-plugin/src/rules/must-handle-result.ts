import { createRule } from '../create-rule.js';

export const mustHandleResult = createRule({
  name: 'must-handle-result',
  description: 'Require every Result to be handled on every path',
  messages: { dropped: 'This Result is dropped. Check it, return it, or discard it with `void`.' },
  create: (context, types) => ({
    'ExpressionStatement > :matches(CallExpression, AwaitExpression)'(node) {
      const result = types.describe(node);
      if (result?.canFail && result.kind !== 'option')
        context.report({ node, messageId: 'dropped' });
    },
  }),
});
