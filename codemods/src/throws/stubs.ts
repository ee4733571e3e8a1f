import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { isSubclass } from '@turnout/analysis/exceptions/index';
import { tabledErrorsBehind } from '@turnout/analysis/exceptions/mock-failures';
import type { Stub } from '@turnout/analysis/references/doubles';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { constantValueOf } from '@turnout/analysis/references/variables';
import type { Family } from './candidates.js';
import type { Context } from './context.js';
import type { Choice } from './conversions.js';
import type { Carried } from './errors.js';

/** Makes a mock give the Result that the real function would. */
export function rewriteStub(group: Group, stub: Stub, family: Family, context: Context): void {
  const { call } = stub;
  const ok = (): string => group.importName('ok', call);
  const givesOk = (): string => `.mock${family.isAsync ? 'Resolved' : 'Return'}Value(${ok()}())`;
  if (stub.kind === 'blank') {
    group.wrap(call, '', givesOk());
  } else if (stub.kind === 'silenced') {
    // The spy's own type would ask for a real value.
    const runner = hasIdentifier(call.getSourceFile(), 'jest') ? 'jest' : 'vi';
    group.replace(span(call, call.arguments.pos), `${runner}.fn()${givesOk()}`);
  } else if (stub.kind === 'value') {
    const [value] = stub.holder.arguments;
    if (value) group.wrap(value, `${ok()}(`, ')');
    else group.replace(span(call, stub.holder.arguments.pos), `${ok()}()`);
  } else {
    const [error] = call.arguments;
    const setter = syntax.asMember(call.expression)?.key;
    if (!error || !setter || rejectedBy(stub, context).length === 0) return;
    group.replace(setter, setter.getText().replace('Rejected', 'Resolved'));
    group.wrap(error, `${group.importName('err', call)}(`, ')');
  }
}

/** Whether the function's callers are ready for what the mock gives. */
export function fitsErrors(stub: Stub, errors: readonly Carried[], context: Context): boolean {
  const fits = ({ declared }: Carried): boolean =>
    errors.some((each) => isSubclass(declared, each.declared));
  const [value] = stub.kind === 'rejection' ? stub.call.arguments : [];
  // One call cannot give an Err for some rows of a table, and reject for the others.
  const tabled = value ? tabledErrorsBehind(value, context.project) : [];
  const mayMix = tabled.some((each) => context.errors.ofValue(each).some(fits));
  return !mayMix && rejectedBy(stub, context).every(fits);
}

/** Whether the test around the node tells a mock to fail with what stays an exception. */
export function mocksException(node: ts.Node, { conversions }: Choice, context: Context): boolean {
  const becomesErr = (call: ts.Node): boolean =>
    [...conversions.keys()].some(({ stubs }) =>
      stubs.some((stub) => stub.call === call && rejectedBy(stub, context).length > 0),
    );
  const fails = (each: ts.Node): each is ts.Node =>
    ts.isThrowStatement(each)
      ? !context.errors.of(each)
      : ts.isCallExpression(each) &&
        /^(mockRejectedValue(Once)?|reject)$/.test(syntax.calleeName(each)) &&
        !becomesErr(each);
  return syntax.findAll(syntax.enclosingFunction(node) ?? node.getSourceFile(), fails).length > 0;
}

/** The expected errors of a rejection. Any other stays a rejection, as a bug would. */
function rejectedBy({ kind, call }: Stub, { errors, project }: Context): readonly Carried[] {
  const [value]: readonly ts.Expression[] = kind === 'rejection' ? call.arguments : [];
  const given = value && syntax.skipWrappers(value);
  const made = given && constantValueOf(given, project.semanticsOf(given));
  const error = made && ts.isNewExpression(made) ? made : given;
  const rejected = error ? errors.ofValue(error) : [];
  return rejected.every((each) => errors.isExpected(each)) ? rejected : [];
}
