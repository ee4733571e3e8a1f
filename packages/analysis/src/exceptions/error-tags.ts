import { memoize, memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { implementationsIn } from '../references/implementations.js';
import { isReassigned, referencesTo, variableAt } from '../references/variables.js';
import { type Constant, constantsIn } from '../types/constants.js';
import { hasNullChecks } from '../types/shapes.js';
import type { ErrorType } from './error-types.js';
import type { Fact } from './facts.js';
import { constructorOf } from './invocations.js';
import { argumentsAt, membersGiven } from './parameters.js';

// The properties by which a handler tells errors apart, such as `kind`, `name` and `status`.

export interface TagContext {
  readonly codebase: Codebase;
  readonly isStrict: boolean;
  /** The error is just as its constructor left it, with no property that its class does not declare. */
  readonly isFresh?: boolean;
}

/**
 * The values that a property of an error can have; none if it lacks one, undefined if any. As
 * evidence, it takes a field to keep the value that the constructor gave it.
 */
export function tagsOf(
  name: string,
  { type, isExact }: Pick<Fact, 'type' | 'isExact'>,
  { codebase, isStrict, isFresh }: TagContext,
): Constant[] | undefined {
  const trusts = isExact && !isStrict;
  if (!type.declaration)
    return trusts && name === 'name' && type.name !== 'DOMException' ? [type.name] : undefined;
  const sema = codebase.semanticsOf(type.declaration);
  const property = sema.typeOf(type.declaration).getProperty(name);
  if (!property) return (trusts && !isFilledByCopy(type)) || (isExact && isFresh) ? [] : undefined;
  const declared = constantsIn(sema.typeOfSymbol(property), sema);
  if (!isStrict) return (trusts && keptValuesIn(codebase)(type)(name)) || declared;
  // Without `strictNullChecks`, its type does not say that it may be empty.
  if (!hasNullChecks(sema) && !isGivenAtOnce(property.valueDeclaration)) return undefined;
  return declared?.every((each) => /^(string|number)$/.test(typeof each)) ? declared : undefined;
}

function isGivenAtOnce(field: ts.Declaration | undefined): boolean {
  const value = field && ts.isPropertyDeclaration(field) && field.initializer;
  return !!value && !/^(null|undefined)$/.test(value.getText());
}

const keptValuesIn = memoizeWeakly((codebase: Codebase) =>
  memoize((type: ErrorType) =>
    memoize((name: string) => {
      const values = isFilledByCopy(type) ? undefined : initialValuesOf(name, type, codebase);
      return values && !isSetAfterNew(name, type, codebase) ? values : undefined;
    }),
  ),
);

/** `Object.assign(this, fields)` may set any property. */
const isFilledByCopy = memoizeWeakly(
  ({ declaration, base }: ErrorType): boolean =>
    !!declaration &&
    (/Object\.assign\(\s*this\b/.test(declaration.getText()) || (!!base && isFilledByCopy(base))),
);

/** `const error = new Http(); error.status = 404`. */
function isSetAfterNew(name: string, { declaration }: ErrorType, codebase: Codebase): boolean {
  const made = declaration ? implementationsIn(codebase).constructionsOf(declaration) : [];
  return made.some((each) => {
    const holder = syntax.withWrappers(each).parent;
    const uses = syntax.isVariable(holder) ? referencesTo(holder, codebase.semanticsOf(each)) : [];
    return uses.some((use) => {
      const member = syntax.memberOn(use);
      return member?.key.text === name && syntax.isWritten(member.node);
    });
  });
}

/** What the nearest class that sets a field sets it to, as in `this.name = 'Missing'` or `super(404)`. */
function initialValuesOf(
  name: string,
  type: ErrorType,
  codebase: Codebase,
): Constant[] | undefined {
  let given: readonly ts.Expression[] | undefined;
  for (let each: ErrorType | undefined = type; each?.declaration; each = each.base) {
    const sema = codebase.semanticsOf(each.declaration);
    const constructor = constructorOf(each.declaration);
    const filled = (value: ts.Expression): ts.Expression =>
      (given && constructor && passedFor(value, constructor, given, sema)) ?? value;
    const [set, other] = valuesSetIn(each.declaration, name);
    if (other || (set && !isAlwaysSet(set, constructor))) return undefined;
    if (set) {
      const value = filled(set);
      if (/^(this\.constructor|new\.target)\.name$/.test(value.getText())) return [type.name];
      const own = codebase.semanticsOf(value);
      return ts.isSpreadElement(value) ? undefined : constantsIn(own.typeOf(value), own);
    }
    if (!constructor) continue;
    given = syntax
      .findOwn(constructor.body, ts.isCallExpression)
      .find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword)
      ?.arguments.map(filled);
  }
  return undefined;
}

/** As opposed to an assignment behind a test, or in a method. */
function isAlwaysSet({ parent }: ts.Expression, constructor: syntax.Callable | undefined): boolean {
  return !ts.isBinaryExpression(parent) || parent.parent.parent === constructor?.body;
}

/** What `super(…)` passes for a parameter, or for an option in one. */
function passedFor(
  value: ts.Expression,
  constructor: syntax.Callable,
  given: readonly ts.Expression[],
  sema: Semantics,
): ts.Expression | undefined {
  const member = syntax.asMember(value);
  const variable = variableAt(member?.owner ?? value, sema);
  if (!variable || isReassigned(variable, sema)) return undefined;
  const isPart = !member && ts.isBindingElement(variable) && !variable.dotDotDotToken;
  const parameter = isPart ? variable.parent.parent : variable;
  if (!ts.isParameter(parameter) || parameter.parent !== constructor) return undefined;
  const key = isPart ? (variable.propertyName ?? variable.name).getText() : member?.key.text;
  const passed = key ? membersGiven(given, parameter, key) : argumentsAt(given, parameter);
  const [argument, other] = passed ?? [];
  if (!passed || other) return undefined;
  if (!argument || syntax.isUndefinedName(argument))
    return (member ? undefined : variable.initializer) ?? (argument as ts.Expression | undefined);
  return ts.isExpression(argument) ? argument : undefined;
}

function valuesSetIn(type: ts.ClassLikeDeclaration, name: string): ts.Expression[] {
  return syntax.findAll(type, (node): node is ts.Expression => {
    const { parent } = node;
    if (ts.isParameterPropertyDeclaration(parent, parent.parent))
      return parent.name === node && parent.name.text === name;
    if (ts.isPropertyDeclaration(parent))
      return parent.initializer === node && syntax.declaredNameOf(parent) === name;
    if (ts.isReturnStatement(parent)) {
      const fn = syntax.enclosingFunction(parent);
      return !!fn && ts.isGetAccessor(fn) && syntax.declaredNameOf(fn) === name;
    }
    const assigns = syntax.isOperation(parent, ts.SyntaxKind.EqualsToken) && parent.right === node;
    return assigns && parent.left.getText() === `this.${name}`;
  });
}
