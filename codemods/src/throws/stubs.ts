import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { isSubclass, UNKNOWN } from '@turnout/analysis/exceptions/index';
import { tabledErrorsBehind } from '@turnout/analysis/exceptions/mock-failures';
import { hostHas } from '@turnout/analysis/hosts/registry';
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

/** Stands for each Err of the mock that a handler could tell from the real ones, such as a subclass. */
export function errorsAddedBy(stub: Stub, errors: readonly Carried[], context: Context): Carried[] {
  return rejectedBy(stub, context).flatMap((error) => {
    const covers = ({ type, isExact }: Carried): boolean =>
      isExact ? error.isExact && error.type === type : isSubclass(error.type, type);
    const base = errors.find(({ declared }) => isSubclass(error.declared, declared));
    if (!base || errors.some(covers)) return [];
    return error.type === UNKNOWN ? context.errors.unproved(base) : context.errors.instanceOf(base);
  });
}

/**
 * Whether the test around the node tells a mock to fail with what stays an exception, or its set-up
 * does with an error that `mayMatch`.
 */
export function mocksException(
  node: ts.Node,
  mayMatch: (error: ts.NewExpression) => boolean,
  { conversions }: Choice,
  context: Context,
): boolean {
  const becomesErr = (site: ts.Node): boolean =>
    [...conversions.values()].some(({ family, bodies }) =>
      ts.isThrowStatement(site)
        ? bodies.some(({ throws }) => throws.includes(site))
        : family.stubs.some((stub) => stub.call === site && rejectedBy(stub, context).length > 0),
    );
  const test = syntax.enclosingFunction(node) ?? node.getSourceFile();
  const fails = (each: ts.Node): boolean => {
    const rejects = ts.isCallExpression(each) && hostHas('rejectingCall', syntax.calleeName(each));
    if (!rejects && !ts.isThrowStatement(each)) return false;
    const error = ts.isThrowStatement(each) ? each.expression : each.arguments[0];
    return syntax.isInside(each, test) || !error || !ts.isNewExpression(error) || mayMatch(error);
  };
  const isOtherTest = (each: ts.Node): boolean =>
    ts.isCallExpression(each) &&
    hostHas('titledCallee', each.expression.getText()) &&
    !syntax.isInside(node, each);
  let isFound = false;
  syntax.walk(node.getSourceFile(), (each) => {
    isFound ||= fails(each) && !becomesErr(each);
    return !isFound && !isOtherTest(each);
  });
  return isFound;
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
