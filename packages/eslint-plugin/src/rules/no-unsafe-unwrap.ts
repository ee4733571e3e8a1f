import { alwaysFails, alwaysSucceeds } from '@turnout/analysis/flow/outcomes';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import { libraryOfCallee } from '@turnout/analysis/libraries/operations';
import type { Variant } from '@turnout/analysis/libraries/record';
import { operationNamed } from '@turnout/analysis/libraries/registry';
import type { ResultDescription } from '@turnout/analysis/types/results';
import type { TSESTree } from '@typescript-eslint/utils';
import { createRule } from '../create-rule.js';
import type { LintedFile } from '../estree/file.js';
import { asMethodCall, callOf, memberName } from '../estree/syntax.js';
import { suggestion } from '../suggestions/edits.js';
import { addGuard, useOrThrow } from '../suggestions/unwrap.js';

const SIDES = {
  result: { success: 'an Ok', failure: 'an Err' },
  option: { success: 'a Some', failure: 'None' },
};

const messages = {
  unproved:
    '`{{method}}` throws unless this is {{needed}}, and nothing here proves that it is. Check it first, or use `match` or `unwrapOr`.',
  alwaysThrows:
    '`{{method}}` always throws here, because this is never {{needed}}. Check which side you meant to read.',
  addGuard: 'Check it first, and read `value`.',
  useOrThrow: 'Throw the error itself with `orThrow()`.',
};

export const noUnsafeUnwrap = createRule<keyof typeof messages, [{ allowExpect?: boolean }]>({
  name: 'no-unsafe-unwrap',
  description: 'Disallow unwrapping a Result or an Option that no guard has checked',
  messages,
  options: {
    schema: [
      {
        type: 'object',
        properties: {
          allowExpect: { type: 'boolean', description: 'Permit `expect` and `expectErr`.' },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allowExpect: false }],
  },
  create(context, file, settings) {
    if (settings.allowUnwrapInTests && isTestFile(context.filename, context.cwd)) return {};
    const [{ allowExpect }] = context.options;

    const check = (
      callee: TSESTree.MemberExpression | TSESTree.Identifier,
      method?: string,
    ): void => {
      const { kind, variant: side, takesReason } = operationNamed(method) ?? {};
      if (kind !== 'unwrap' || !side || (allowExpect && takesReason)) return;
      const receiver = receiverOf(callee, file);
      const call = callOf(callee);
      const library = !receiver && call ? libraryOfCallee(file.tsNode(call), file.sema) : undefined;
      const subject = receiver ?? (library && call?.arguments[0]);
      const result = receiver
        ? file.describe(receiver)
        : library && call && unwrappedBy(call, file);
      if (!result) return;
      const { fallback = Infinity } = operationNamed(method, result.library) ?? {};
      if (call && call.arguments.length > fallback) return;
      const proved = subject
        ? provedVariant(subject, file)
        : result.canFail
          ? undefined
          : 'success';
      if (proved === side || (side === 'failure' && !result.canSucceed)) return;

      const step = side === 'success' && receiver && call ? asMethodCall(call) : undefined;
      const name = callee.type === 'Identifier' ? callee : callee.property;
      context.report({
        node: call ?? callee,
        loc: { start: name.loc.start, end: (call ?? callee).loc.end },
        messageId: proved ? 'alwaysThrows' : 'unproved',
        data: { method, needed: SIDES[result.kind === 'option' ? 'option' : 'result'][side] },
        suggest: step && [
          ...suggestion('addGuard', () => addGuard(step, result, file)),
          ...suggestion('useOrThrow', () => useOrThrow(step, result, file)),
        ],
      });
    };

    return {
      MemberExpression: (member) => check(member, memberName(member)),
      CallExpression(call) {
        if (call.callee.type === 'Identifier') check(call.callee, file.calleeName(call));
      },
    };
  },
});

/** The Result whose method this is. better-result's `Result.unwrap(r)` has none. */
function receiverOf(callee: TSESTree.Node, file: LintedFile): TSESTree.Node | undefined {
  if (callee.type !== 'MemberExpression' || !file.describe(callee.object)) return undefined;
  // `typeof r.unwrap` only mentions the method.
  return callee.parent.type === 'UnaryExpression' ? undefined : callee.object;
}

/** The Result that a library's function is given, as an argument or by the `pipe` around it. */
function unwrappedBy(
  call: TSESTree.CallExpression,
  file: LintedFile,
): ResultDescription | undefined {
  const { sema } = file;
  const [argument] = call.arguments;
  const [piped] = argument
    ? []
    : (file.contextualTypeOf(call)?.getCallSignatures()[0]?.parameters ?? []);
  const type = argument ? file.typeOf(argument) : piped && sema.typeOfSymbol(piped);
  return type && (sema.describe(type) ?? sema.describeEventual(type));
}

function provedVariant(subject: TSESTree.Node, file: LintedFile): Variant | undefined {
  if (alwaysSucceeds(file.tsNode(subject), file.sema)) return 'success';
  const isFailure =
    file.describe(subject)?.variant === 'failure' || alwaysFails(file.tsNode(subject), file.sema);
  return isFailure ? 'failure' : undefined;
}
