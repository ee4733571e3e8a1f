import { type Condition, conditionsAt } from '../flow/conditions.js';
import { isSameValue } from '../flow/result-guards.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import {
  constantValueOf,
  firstValueOf,
  isReassigned,
  variableAt,
} from '../references/variables.js';

// Whether a schema of zod's or valibot's is sure to take its input. It takes a schema to answer alike each time.

/** `z.number().catch(1).parse(…)` and `v.parse(v.fallback(…), …)`. */
export function schemaEndsIn(step: string, call: syntax.Call, sema: Semantics): boolean {
  // zod puts the stand-in in only on the way in.
  if (syntax.calleeName(call).startsWith('encode')) return false;
  return [syntax.asMethodCall(call)?.receiver, call.arguments?.[0]].some((each) => {
    const schema = each && firstValueOf(each, sema);
    const isStep = schema && ts.isCallExpression(schema) && syntax.calleeName(schema) === step;
    // The argument may be the input, from a promise's `catch`.
    return isStep && !!sema.typeOf(schema).getProperty('~standard');
  });
}

/** `schema.parse(x)` where `schema.safeParse(x)` or `v.is(schema, x)` has succeeded. */
export function hasPassedSchema(call: syntax.Call, sema: Semantics): boolean {
  const verb = syntax.calleeName(call).replace(/Async$/, '');
  const twin = new RegExp(verb === 'parse' ? '^(safeParse(Async)?|spa|is)$' : `^safe${verb}`, 'i');
  const operandsOf = (each: syntax.Call): ts.Expression[] => [
    ...[syntax.asMethodCall(each)?.receiver ?? []].flat(),
    ...(each.arguments ?? []),
  ];
  const operands = operandsOf(call);
  if (!/^(parse|decode|encode)$/.test(verb)) return false;
  return [...conditionsAt(call, { sema })].some((condition) => {
    const trial = callPassedBy(condition, sema);
    const tried = trial && twin.test(syntax.calleeName(trial)) ? operandsOf(trial) : [];
    return (
      tried.length === operands.length &&
      tried.every((each, index) => isSameValue(each, operands[index] ?? each, sema))
    );
  });
}

/** The call whose `success` a condition has found true, or whose `error` or `issues` absent. */
function callPassedBy({ test, holds }: Condition, sema: Semantics): syntax.Call | undefined {
  const valueOf = (node: ts.Expression): ts.Expression => {
    const value = syntax.skipWrappers(constantValueOf(syntax.skipWrappers(node), sema) ?? node);
    return ts.isAwaitExpression(value) ? valueOf(value.expression) : value;
  };
  const value = valueOf(test);
  if (ts.isCallExpression(value))
    return holds && syntax.calleeName(value) === 'is' ? value : undefined;
  const variable = variableAt(value, sema);
  const part =
    variable && ts.isBindingElement(variable) && !isReassigned(variable, sema) && variable;
  const [owner, key] = part
    ? [part.parent.parent.initializer, (part.propertyName ?? part.name).getText()]
    : [syntax.isAccess(value) ? value.expression : undefined, syntax.memberName(value)];
  const made =
    owner && (holds ? /^success$/ : /^(error|issues)$/).test(key ?? '') && valueOf(owner);
  return made && ts.isCallExpression(made) ? made : undefined;
}
