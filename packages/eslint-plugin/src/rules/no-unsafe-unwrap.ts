import { syntax, ts } from '@turnout/analysis';
import { alwaysFails, alwaysSucceeds } from '@turnout/analysis/flow/outcomes';
import { repeatsUnwrap } from '@turnout/analysis/flow/result-guards';
import { libraryOfCallee, originalCalleeName } from '@turnout/analysis/libraries/operations';
import type { Variant } from '@turnout/analysis/libraries/record';
import { operationNamed } from '@turnout/analysis/libraries/registry';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { createRule } from '../create-rule.js';
import { type Finding, suggestion } from '../finding.js';
import type { LintedFile } from '../linted-file.js';
import { addGuard, useOrThrow } from '../suggestions/unwrap.js';
import { switchOption } from './options.js';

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

export const noUnsafeUnwrap = createRule<keyof typeof messages, { allowExpect?: boolean }>({
  name: 'no-unsafe-unwrap',
  description: 'Disallow unwrapping a Result or an Option that no guard has checked',
  messages,
  options: switchOption('allowExpect', 'Permit `expect` and `expectErr`.'),
  *check(file, { allowExpect }, settings) {
    if (settings.allowUnwrapInTests && file.isTest()) return;
    for (const node of syntax.nodesOfKind(
      file.source,
      'CallExpression',
      'PropertyAccessExpression',
      'ElementAccessExpression',
    )) {
      const callee = ts.isCallExpression(node)
        ? syntax.skipParentheses(node.expression)
        : undefined;
      const isByName = ts.isCallExpression(node) && !!callee && ts.isIdentifier(callee);
      if (!isByName && !syntax.isAccess(node)) continue;
      const method = isByName ? originalCalleeName(node, file.sema) : syntax.memberName(node);
      const { kind, variant, takesReason } = operationNamed(method) ?? {};
      if (!method || kind !== 'unwrap' || !variant || (allowExpect && takesReason)) continue;
      const finding = findingOn(callee ?? node, method, variant, file);
      if (finding) yield finding;
    }
  },
});

function findingOn(
  callee: ts.Node,
  method: string,
  side: Variant,
  file: LintedFile,
): Finding<keyof typeof messages> | undefined {
  const receiver = receiverOf(callee, file);
  const call = syntax.callOf(callee);
  const library = !receiver && call ? libraryOfCallee(call, file.sema) : undefined;
  const subject = receiver ?? (library && call?.arguments[0]);
  const result = receiver ? file.describe(receiver) : library && call && unwrappedBy(call, file);
  if (!result) return undefined;
  const { fallback = Infinity } = operationNamed(method, result.library) ?? {};
  if (call && call.arguments.length > fallback) return undefined;
  const proved = subject ? provedVariant(subject, file) : result.canFail ? undefined : 'success';
  if (proved === side || (side === 'failure' && !result.canSucceed)) return undefined;
  const own = receiver && call ? syntax.asMethodCall(call) : undefined;
  if (own && !proved && repeatsUnwrap(own, file.sema)) return undefined;

  const step = side === 'success' ? own : undefined;
  return {
    at: { start: (syntax.asMember(callee)?.key ?? callee).getStart(), end: (call ?? callee).end },
    messageId: proved ? 'alwaysThrows' : 'unproved',
    data: { method, needed: SIDES[result.kind === 'option' ? 'option' : 'result'][side] },
    suggest: step && [
      suggestion('addGuard', () => addGuard(step, result, file)),
      suggestion('useOrThrow', () => useOrThrow(step, result, file)),
    ],
  };
}

/** The Result whose method this is. better-result's `Result.unwrap(r)` has none. */
function receiverOf(callee: ts.Node, file: LintedFile): ts.Expression | undefined {
  if (!syntax.isAccess(callee) || !file.describe(callee.expression)) return undefined;
  // `typeof r.unwrap` only mentions the method.
  const isMention = syntax.hasUnaryOperator(syntax.parentOf(callee));
  return isMention ? undefined : syntax.skipPlainParentheses(callee.expression);
}

/** The Result that a library's function is given, as an argument or by the `pipe` around it. */
function unwrappedBy(call: ts.CallExpression, file: LintedFile): ResultDescription | undefined {
  const { sema } = file;
  const [argument] = call.arguments;
  const [piped] = argument
    ? []
    : (file.sema.contextualTypeOf(call)?.getCallSignatures()[0]?.parameters ?? []);
  const type = argument ? file.typeOf(argument) : piped && sema.typeOfSymbol(piped);
  return type && (sema.describe(type) ?? sema.describeEventual(type));
}

function provedVariant(subject: ts.Expression, file: LintedFile): Variant | undefined {
  const byMatchers = true;
  if (alwaysSucceeds(subject, file.sema, byMatchers)) return 'success';
  const isFailure =
    file.describe(subject)?.variant === 'failure' || alwaysFails(subject, file.sema, byMatchers);
  return isFailure ? 'failure' : undefined;
}
