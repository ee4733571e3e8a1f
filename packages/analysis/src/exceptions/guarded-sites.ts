import { canComplete } from '../flow/completion.js';
import { conditionsAt } from '../flow/conditions.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isReassigned, referencesTo, variableAt } from '../references/variables.js';
import { COMPARISONS, type Constant, constantsIn } from '../types/constants.js';
import { unionMembers } from '../types/shapes.js';
import type { Fact } from './facts.js';
import type { Stack } from './frames.js';
import { argumentsAt, isDefined, membersGiven } from './parameters.js';

// Which of a function's errors one call rules out, since they lie behind a test that its arguments
// fail. It believes the types, so it is evidence only. Otherwise it errs towards keeping an error.

/** A parameter, or an option in one. */
interface Source {
  readonly parameter: ts.ParameterDeclaration;
  readonly member: string | undefined;
  readonly initializer: ts.Expression | undefined;
}

interface Input extends Source {
  readonly uses: readonly ts.Node[];
  /** The uses that are tests. */
  readonly reads: ReadonlySet<ts.Node>;
  /** An option in an object that is handed on, written to or asked to do something. */
  readonly mayChange: boolean;
}

/**
 * Whether the arguments let an error of `fn` arise. Undefined where they decide none of its tests.
 * With `callers` it goes further: to what those were given, and to the types of an object's members.
 */
export function filterByArguments(
  fn: syntax.Callable,
  call: syntax.Call,
  codebase: Codebase,
  callers?: Stack,
): ((fact: Fact) => boolean) | undefined {
  const sema = codebase.semanticsOf(fn);
  const known = inputsIn(sema)(fn).flatMap((input) => {
    if (input.reads.size === 0) return [];
    if (input.mayChange && !(callers && isDiscriminant(input, sema))) return [];
    const values = valuesGiven(input, call, codebase, callers);
    if (!values) return [];
    const declared = constantsOf([...input.reads][0], sema, 'declared');
    // Any other string or number is data, which a function's summary keeps its test for. A report on one call goes by the value.
    if (!declared && !callers && !values.every((each) => each === undefined || each === null))
      return [];
    const isAny = !!declared && declared.every((each) => values.includes(each));
    // An object of any kind may be data from outside, with a kind that its type does not list.
    return isAny && callers ? [] : { input, values, isAny };
  });
  const unused = unusedDefaults(fn, call, codebase);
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
function unusedDefaults(fn: syntax.Callable, call: syntax.Call, codebase: Codebase): ts.Node[] {
  const given = call.arguments ?? [];
  if (given.some(ts.isSpreadElement)) return [];
  const isThere = (value: ts.Node): boolean => isDefined(value, codebase.semanticsOf(call));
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

const inputsIn = memoizeWeakly((sema: Semantics) =>
  memoizeWeakly((fn: syntax.Callable): Input[] =>
    fn.parameters.flatMap((parameter) => inputsOf(parameter, sema)),
  ),
);

function inputsOf(parameter: ts.ParameterDeclaration, sema: Semantics): Input[] {
  if (parameter.dotDotDotToken) return [];
  const usesOf = (node: ts.Node): ts.Node[] =>
    syntax.isVariable(node) && !isReassigned(node, sema) ? referencesTo(node, sema) : [];
  const input = (uses: ts.Node[], member?: string, initializer?: ts.Expression): Input => ({
    ...{ parameter, member, initializer, uses, mayChange: false },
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
  const mayChange = !uses.every(({ parent }) => isPlainRead(parent));
  const names = options.some(syntax.isWritten)
    ? []
    : [...new Set(options.map(({ name }) => name.text))];
  return [
    input(uses, undefined, parameter.initializer),
    ...names.map((member) => ({
      ...input(
        options.filter(({ name }) => name.text === member),
        member,
      ),
      mayChange,
    })),
  ];
}

function isPlainRead(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && !syntax.isWritten(node) && !syntax.isCallee(node);
}

function isTested(read: ts.Node): boolean {
  const outer = syntax.withWrappers(read);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent)) return parent.condition === outer;
  if (measureBy(parent)?.operand === outer) return isTested(parent);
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
  input: Source,
  call: syntax.Call,
  codebase: Codebase,
  callers: Stack | undefined,
): Constant[] | undefined {
  const { parameter, member, initializer } = input;
  const argument = syntax.argumentFor(parameter, call);
  const given =
    member === undefined
      ? [argument ?? []].flat()
      : membersGiven(call.arguments ?? [], parameter, member);
  if (given && given.length > 1) return undefined;
  const mayBeDefault =
    !given &&
    argument &&
    parameter.initializer &&
    !isDefined(argument, codebase.semanticsOf(argument));
  if (mayBeDefault) return undefined;
  const [value] = given ?? [];
  let values: Constant[] | undefined = given && [undefined];
  if (value) values = valuesOfArgument(value, undefined, codebase, callers);
  else if (!given && argument && callers)
    values = valuesOfArgument(argument, member, codebase, callers);
  if (!initializer || !values?.includes(undefined)) return values;
  const defaults = constantsOf(initializer, codebase.semanticsOf(initializer));
  return defaults && [...values.filter((each) => each !== undefined), ...defaults];
}

/** What an argument or a member of it may be: by its type, and by what the caller was itself given. */
function valuesOfArgument(
  value: ts.Node,
  member: string | undefined,
  codebase: Codebase,
  callers: Stack = [],
): Constant[] | undefined {
  if (!ts.isExpression(value) || ts.isSpreadElement(value)) return undefined;
  const sema = codebase.semanticsOf(value);
  const node = syntax.skipWrappers(value);
  const own =
    member === undefined ? constantsOf(node, sema) : constantsOfMember(node, member, sema);
  const { fn, site } = callers.at(-1) ?? {};
  if (!fn || !site || syntax.isAccess(site)) return own;
  const input = inputsIn(sema)(fn).find(({ uses }) => uses.includes(node));
  if (!input || (member !== undefined && input.member !== undefined)) return own;
  const source = member === undefined ? input : { ...input, member, initializer: undefined };
  const isKept =
    member === undefined
      ? !input.mayChange
      : input.uses.every((use) => use === node || isPlainRead(use.parent));
  if (!isKept && !isDiscriminant(source, sema)) return own;
  const outer = valuesGiven(source, site, codebase, callers.slice(0, -1));
  return outer && own ? outer.filter((each) => own.includes(each)) : (outer ?? own);
}

/** Whether the member tells the kinds of a union apart, so that no object changes it. */
function isDiscriminant({ parameter, member = '' }: Source, sema: Semantics): boolean {
  const kinds = unionMembers(sema.constraintOf(sema.typeOf(parameter)).getNonNullableType());
  const types = kinds
    .flatMap((kind) => kind.getProperty(member) ?? [])
    .map((each) => sema.typeOfSymbol(each));
  return kinds.length > 1 && new Set(types).size === kinds.length;
}

function constantsOfMember(
  object: ts.Expression,
  name: string,
  sema: Semantics,
): Constant[] | undefined {
  const variable = variableAt(object, sema);
  if (variable && isReassigned(variable, sema)) return undefined;
  const property = sema.constraintOf(sema.typeOf(object)).getProperty(name);
  return property && constantsIn(sema.typeOfSymbol(property), sema);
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
  return constantsIn(symbol ? sema.typeOfSymbol(symbol) : sema.typeOf(value), sema);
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

/** What a guard asks of a number or a text. Undefined for a value of the other kind. */
type Measure = (value: Constant) => Constant;

const NUMBER_TESTS = new Map<string | undefined, Measure>([
  ['Number.isInteger', Number.isInteger],
  ['Number.isSafeInteger', Number.isSafeInteger],
  ['Number.isFinite', Number.isFinite],
  ['Number.isNaN', Number.isNaN],
  ['isFinite', (value) => isFinite(Number(value))],
  ['isNaN', (value) => isNaN(Number(value))],
]);

function measureBy(node: ts.Node): { operand: ts.Expression; measure: Measure } | undefined {
  const ofText = (operand: ts.Expression, measure: (text: string) => Constant) => ({
    operand,
    measure: (value: Constant) => (typeof value === 'string' ? measure(value) : undefined),
  });
  if (ts.isPropertyAccessExpression(node) && node.name.text === 'length')
    return ofText(node.expression, (text) => text.length);
  if (!ts.isCallExpression(node)) return undefined;
  const [operand] = node.arguments;
  const measure = NUMBER_TESTS.get(syntax.calleePath(node));
  return operand && measure && { operand, measure };
}

/** The one value of an expression that is the input, or a measure of it. */
function valuesFrom(node: ts.Expression, input: Input, value: Constant): Constant[] | undefined {
  if (input.reads.has(node)) return [value];
  const { operand, measure } = measureBy(node) ?? {};
  const isOfInput = !!operand && input.reads.has(syntax.skipWrappers(operand));
  const measured = isOfInput ? measure?.(value) : undefined;
  return measured === undefined ? undefined : [measured];
}

/** How a test comes out when the input has this value, if that settles it. */
function outcomeOf(
  whole: ts.Expression,
  input: Input,
  value: Constant,
  sema: Semantics,
): boolean | undefined {
  const test = syntax.skipWrappers(whole);
  const own = valuesFrom(test, input, value);
  if (own) return !!own[0];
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
  const known = sides.map((side) => valuesFrom(side, input, value));
  if (!known.some(Boolean)) return undefined;
  const [left, right] = sides.map((side, index) => known[index] ?? constantsOf(side, sema));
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
