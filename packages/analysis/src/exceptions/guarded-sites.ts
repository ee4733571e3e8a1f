import { canComplete } from '../flow/completion.js';
import { conditionsAt } from '../flow/conditions.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { isReassigned, referencesTo, variableAt } from '../references/variables.js';
import { unionMembers } from '../types/shapes.js';
import type { Fact } from './facts.js';
import type { Inference } from './inference.js';
import { argumentsAt, isDefined, membersGiven } from './parameters.js';

// Which of a function's errors one call rules out, since they lie behind a test that its arguments
// fail. It believes the types, so it is evidence only. Otherwise it errs towards keeping an error.

type Constant = string | number | boolean | null | undefined;

/** A parameter, or an option in one, and the places where the function tests it. */
interface Input {
  readonly parameter: ts.ParameterDeclaration;
  readonly member: string | undefined;
  readonly initializer: ts.Expression | undefined;
  readonly reads: ReadonlySet<ts.Node>;
}

/** More values than this are not tried one by one. */
const MAX_VALUES = 64;

/** Whether the arguments let an error of `fn` arise. Undefined where they decide none of its tests. */
export function filterByArguments(
  fn: syntax.Callable,
  call: syntax.Call,
  inference: Inference,
): ((fact: Fact) => boolean) | undefined {
  const sema = inference.sema(fn);
  const known = testedInputsIn(sema)(fn).flatMap((input) => {
    const values = valuesGiven(input, call, inference);
    if (!values) return [];
    const declared = constantsOf([...input.reads][0], sema, 'declared');
    // Any other string or number is data: the next edit may give another, and the test is there for that.
    if (!declared && !values.every((each) => each === undefined || each === null)) return [];
    return { input, values, isAny: !!declared && declared.every((each) => values.includes(each)) };
  });
  const unused = unusedDefaults(fn, call, inference);
  if (known.length === 0 && unused.length === 0) return undefined;
  return ({ path, type }) => {
    if (!path || !syntax.isInside(path.node, fn)) return true;
    if (unused.some((each) => syntax.isInside(path.node, each))) return false;
    return known.every(({ input, values, isAny }) => {
      // An error class for a value outside the type says that such values do arrive.
      if (isAny && type.declaration) return true;
      return values.some(reachOf(path.node, input, sema));
    });
  };
}

/** The default values that are not evaluated, since the call gives something in their place. */
function unusedDefaults(fn: syntax.Callable, call: syntax.Call, inference: Inference): ts.Node[] {
  const given = call.arguments ?? [];
  if (given.some(ts.isSpreadElement)) return [];
  const isThere = (value: ts.Node): boolean => isDefined(value, inference.sema(call));
  const unless = (fallback: ts.Expression | undefined, values: ts.Node[] = []): ts.Node[] =>
    fallback && !syntax.isLiteral(fallback) && values.length > 0 && values.every(isThere)
      ? [fallback]
      : [];
  return fn.parameters.flatMap((parameter) => [
    ...unless(parameter.initializer, argumentsAt(given, parameter)),
    ...(ts.isObjectBindingPattern(parameter.name) ? parameter.name.elements : []).flatMap(
      ({ initializer, propertyName, name }) =>
        unless(initializer, membersGiven(given, parameter, (propertyName ?? name).getText())),
    ),
  ]);
}

const testedInputsIn = memoizeWeakly((sema: Semantics) =>
  memoizeWeakly((fn: syntax.Callable): Input[] =>
    fn.parameters
      .flatMap((parameter) => inputsOf(parameter, sema))
      .filter(({ reads }) => reads.size),
  ),
);

function inputsOf(parameter: ts.ParameterDeclaration, sema: Semantics): Input[] {
  if (parameter.dotDotDotToken) return [];
  const usesOf = (node: ts.Node): ts.Node[] =>
    syntax.isVariable(node) && !isReassigned(node, sema) ? referencesTo(node, sema) : [];
  const input = (uses: ts.Node[], member?: string, initializer?: ts.Expression): Input => ({
    ...{ parameter, member, initializer },
    reads: new Set(uses.filter(isTested)),
  });
  if (ts.isObjectBindingPattern(parameter.name)) {
    return parameter.name.elements.flatMap((part) => {
      const key = part.propertyName ?? part.name;
      const isPlain = ts.isIdentifier(key) && !part.dotDotDotToken;
      return isPlain ? input(usesOf(part), key.text, part.initializer) : [];
    });
  }
  const uses = usesOf(parameter);
  const options = uses.flatMap(({ parent }) =>
    ts.isPropertyAccessExpression(parent) ? parent : [],
  );
  // An object that is handed on, written to or asked to do something may change.
  const isOnlyRead =
    options.length === uses.length &&
    !options.some((each) => syntax.isWritten(each) || syntax.isCallee(each));
  const names = isOnlyRead ? [...new Set(options.map(({ name }) => name.text))] : [];
  return [
    input(uses, undefined, parameter.initializer),
    ...names.map((member) =>
      input(
        options.filter(({ name }) => name.text === member),
        member,
      ),
    ),
  ];
}

function isTested(read: ts.Node): boolean {
  const outer = syntax.withWrappers(read);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent)) return parent.condition === outer;
  const operator = syntax.operatorOf(parent) ?? '';
  return (
    ts.isIfStatement(parent) ||
    ts.isSwitchStatement(parent) ||
    syntax.isNegation(parent) ||
    Object.hasOwn(COMPARISONS, operator) ||
    /^(&&|\|\|)$/.test(operator)
  );
}

function valuesGiven(
  { parameter, member, initializer }: Input,
  call: syntax.Call,
  inference: Inference,
): Constant[] | undefined {
  const given =
    member === undefined
      ? [syntax.argumentFor(parameter, call) ?? []].flat()
      : membersGiven(call.arguments ?? [], parameter, member);
  if (!given || given.length > 1) return undefined;
  const [value] = given;
  const values = value ? constantsOf(value, inference.sema(value)) : [undefined];
  if (!initializer || !values?.includes(undefined)) return values;
  const defaults = constantsOf(initializer, inference.sema(initializer));
  return defaults && [...values.filter((each) => each !== undefined), ...defaults];
}

/** Each value that the type allows, if they can be listed. A cast does not count. */
function constantsOf(
  node: ts.Node | undefined,
  sema: Semantics,
  as: 'narrowed' | 'declared' = 'narrowed',
): Constant[] | undefined {
  if (!node || !ts.isExpression(node) || ts.isSpreadElement(node)) return undefined;
  const value = syntax.skipWrappers(node);
  if (ts.isStringLiteralLike(value)) return [value.text];
  // Narrowing misses what a closure assigns.
  const variable = variableAt(value, sema);
  const mayChange = !!variable && isReassigned(variable, sema);
  const symbol = as === 'declared' || mayChange ? sema.symbolOf(value) : undefined;
  const members = unionMembers(symbol ? sema.typeOfSymbol(symbol) : sema.typeOf(value));
  const constants = members.flatMap((type): Constant[] => {
    if (type.isStringLiteral() || type.isNumberLiteral()) return [type.value];
    if (type.flags & ts.TypeFlags.BooleanLiteral)
      return [sema.checker.typeToString(type) === 'true'];
    if (type.flags & ts.TypeFlags.Null) return [null];
    return type.flags & ts.TypeFlags.Undefined ? [undefined] : [];
  });
  const isListed = constants.length === members.length && members.length <= MAX_VALUES;
  return isListed && constants.length > 0 ? constants : undefined;
}

/** Whether control can get to the site while the input has a value. */
function reachOf(site: ts.Node, input: Input, sema: Semantics): (value: Constant) => boolean {
  const reads = [...input.reads];
  const isRelevant = (test: ts.Node): boolean => reads.some((read) => syntax.isInside(read, test));
  const conditions = [...conditionsAt(site, { sema, throughClosures: true, isRelevant })];
  const switches = reads
    .map((read) => syntax.withWrappers(read).parent)
    .filter(ts.isSwitchStatement);
  return (value) =>
    conditions.every(({ test, holds }) => outcomeOf(test, input, value, sema) !== !holds) &&
    switches.every((statement) => letsThrough(statement, value, site, sema));
}

const COMPARISONS: Record<string, (a: Constant, b: Constant) => boolean> = {
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
};

/** How a test comes out when the input has this value, if that settles it. */
function outcomeOf(
  whole: ts.Expression,
  input: Input,
  value: Constant,
  sema: Semantics,
): boolean | undefined {
  const test = syntax.skipWrappers(whole);
  if (input.reads.has(test)) return !!value;
  if (syntax.isNegation(test)) {
    const inner = outcomeOf(test.operand, input, value, sema);
    return inner === undefined ? undefined : !inner;
  }
  if (!ts.isBinaryExpression(test)) return undefined;
  const operator = syntax.operatorOf(test) ?? '';
  const sides = [test.left, test.right].map((side) => syntax.skipWrappers(side));
  if (operator === '&&' || operator === '||') {
    const settling = operator === '||';
    const outcomes = [test.left, test.right].map((side) => outcomeOf(side, input, value, sema));
    if (outcomes.includes(settling)) return settling;
    return outcomes.includes(undefined) ? undefined : !settling;
  }
  if (!sides.some((side) => input.reads.has(side))) return undefined;
  const [left, right] = sides.map((side) =>
    input.reads.has(side) ? [value] : constantsOf(side, sema),
  );
  const isSettled = left?.length === 1 && right?.length === 1;
  return isSettled ? COMPARISONS[operator]?.(left[0], right[0]) : undefined;
}

/** Whether a `switch` on this value can lead to a site in one of its clauses, or after it. */
function letsThrough(
  statement: ts.SwitchStatement,
  value: Constant,
  site: ts.Node,
  sema: Semantics,
): boolean {
  const { clauses } = statement.caseBlock;
  const inside = clauses.findIndex((clause) => syntax.isInside(site, clause));
  const isAfter =
    ts.isBlock(statement.parent) &&
    syntax.isInside(site, statement.parent) &&
    statement.end <= site.pos &&
    syntax.enclosingFunction(site) === syntax.enclosingFunction(statement);
  if (inside < 0 && !isAfter) return true;
  const labels = clauses.map((each) =>
    ts.isCaseClause(each) ? constantsOf(each.expression, sema) : [],
  );
  if (labels.some((label) => !label || label.length > 1)) return true;
  const matched = labels.findIndex((label) => label?.includes(value));
  const entered = matched < 0 ? clauses.findIndex(ts.isDefaultClause) : matched;
  if (entered < 0) return isAfter;
  const last = clauses.findIndex(
    ({ statements }, index) =>
      index >= entered && !statements.every((each) => canComplete(each, sema)),
  );
  if (!isAfter) return entered <= inside && (last < 0 || inside <= last);
  const run = clauses.slice(entered, last + 1);
  return last < 0 || run.some((each) => syntax.findOwn(each, ts.isBreakStatement).length > 0);
}
