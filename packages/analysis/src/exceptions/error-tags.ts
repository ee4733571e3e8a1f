import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isReassigned, variableAt } from '../references/variables.js';
import { type Constant, constantsIn } from '../types/constants.js';
import { hasNullChecks } from '../types/shapes.js';
import type { ErrorType } from './error-types.js';
import type { Fact } from './facts.js';
import { constructorOf } from './invocations.js';
import { argumentsAt } from './parameters.js';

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
  if (!property) return trusts || (isExact && isFresh) ? [] : undefined;
  const declared = constantsIn(sema.typeOfSymbol(property), sema);
  if (!isStrict) return (trusts && initialValuesOf(name, type, codebase)) || declared;
  // Without `strictNullChecks`, its type does not say that it may be empty.
  if (!hasNullChecks(sema) && !isGivenAtOnce(property.valueDeclaration)) return undefined;
  return declared?.every((each) => /^(string|number)$/.test(typeof each)) ? declared : undefined;
}

function isGivenAtOnce(field: ts.Declaration | undefined): boolean {
  const value = field && ts.isPropertyDeclaration(field) && field.initializer;
  return !!value && !/^(null|undefined)$/.test(value.getText());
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
    const filled = (value: ts.Expression): ts.Expression => {
      const parameter = variableAt(value, sema);
      if (!given || !parameter || !ts.isParameter(parameter) || parameter.parent !== constructor)
        return value;
      const [argument = parameter.initializer, other] = argumentsAt(given, parameter);
      return argument && !other && !isReassigned(parameter, sema) ? argument : value;
    };
    const [value, other] = valuesSetIn(each.declaration, name).map(filled);
    if (other) return undefined;
    if (value) {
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

function valuesSetIn(type: ts.ClassLikeDeclaration, name: string): ts.Expression[] {
  return syntax.findAll(type, (node): node is ts.Expression => {
    const { parent } = node;
    if (ts.isParameterPropertyDeclaration(parent, parent.parent))
      return parent.name === node && parent.name.text === name;
    if (ts.isPropertyDeclaration(parent))
      return parent.initializer === node && syntax.declaredNameOf(parent) === name;
    const assigns = syntax.isOperation(parent, ts.SyntaxKind.EqualsToken) && parent.right === node;
    return assigns && parent.left.getText() === `this.${name}`;
  });
}
