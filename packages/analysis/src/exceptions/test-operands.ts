import { type Semantics, syntax, ts } from '../prelude.js';
import {
  constantValueOf,
  firstValueOf,
  isReassigned,
  variableAt,
} from '../references/variables.js';
import { type Constant, constantsIn } from '../types/constants.js';
import { tagsOf } from './error-tags.js';
import type { ErrorType } from './error-types.js';
import type { Arguments } from './facts.js';
import type { Context, Tested } from './narrowing.js';

/** What the operands of a test stand for, while a variable holds one error. */
export class TestOperands {
  readonly #sema: Semantics;

  constructor(
    private readonly subject: syntax.Variable,
    private readonly error: Tested,
    private readonly context: Context,
    private readonly given: Arguments,
  ) {
    this.#sema = context.codebase.semanticsOf(subject);
  }

  isSubject(expression: ts.Node): boolean {
    const node = syntax.skipWrappers(expression as ts.Expression);
    const variable = variableAt(node, this.#sema);
    if (variable === this.subject) return !isReassigned(variable, this.#sema);
    const stored = variable && constantValueOf(node, this.#sema);
    return !!stored && this.isSubject(stored);
  }

  /** What the call passed for a parameter, or else the value itself. A rest parameter has several. */
  valuesAt(value: ts.Expression): readonly ts.Expression[] {
    const sema = this.context.codebase.semanticsOf(value);
    const variable = this.context.isStrict
      ? undefined
      : variableAt(syntax.skipWrappers(value), sema);
    const isPassed = variable && ts.isParameter(variable) && !isReassigned(variable, sema);
    const passed = isPassed ? this.given(variable) : undefined;
    return passed?.length && !passed.some(ts.isSpreadElement) ? passed : [value];
  }

  constantsAt(value: ts.Expression): Constant[] | undefined {
    const [passed = value] = this.valuesAt(value);
    const sema = this.context.codebase.semanticsOf(passed);
    // In a list, the type of a literal may have widened.
    return ts.isStringLiteralLike(passed) ? [passed.text] : constantsIn(sema.typeOf(passed), sema);
  }

  classAt(value: ts.Expression): ErrorType | undefined {
    const [passed = value] = this.valuesAt(value);
    return this.context.types.named(passed, this.context.codebase.semanticsOf(passed));
  }

  /** The name of the error's property that this reads, also by way of a constant. */
  #tagNameAt(value: ts.Node): string | undefined {
    const node = syntax.skipWrappers(
      constantValueOf(value, this.#sema) ?? (value as ts.Expression),
    );
    const member = syntax.asMember(node);
    if (member) return this.isSubject(member.owner) ? member.key.text : undefined;
    const part = this.context.isStrict ? undefined : variableAt(node, this.#sema);
    if (!part || !ts.isBindingElement(part) || part.initializer || part.dotDotDotToken)
      return undefined;
    const { initializer } = part.parent.parent;
    const isTaken = initializer && this.isSubject(initializer) && !isReassigned(part, this.#sema);
    return isTaken ? (part.propertyName ?? part.name).getText() : undefined;
  }

  /** See `tagsOf`. It also knows `error.constructor.name`. */
  tagsAt(value: ts.Expression): Constant[] | undefined {
    const name = this.#tagNameAt(value);
    if (name !== undefined) return tagsOf(name, this.error, this.context);
    const member = syntax.asMember(syntax.skipWrappers(value));
    const isClassName = member?.key.text === 'name' && this.isOwnClass(member.owner);
    return isClassName ? [this.error.type.name] : undefined;
  }

  /** Whether this is `error.constructor`, and the class is known. */
  isOwnClass(value: ts.Node): boolean {
    return !this.context.isStrict && this.error.isExact && this.#tagNameAt(value) === 'constructor';
  }

  /** Those that a list, a Set or a rest parameter starts with. */
  itemsOf(list: ts.Expression): readonly ts.Expression[] | undefined {
    const values = this.valuesAt(list);
    const [first = list] = values;
    const variable = variableAt(list, this.#sema);
    if (first !== list && variable && ts.isParameter(variable) && variable.dotDotDotToken)
      return values;
    const sema = this.context.codebase.semanticsOf(first);
    const made = firstValueOf(first, sema);
    const [given] =
      (ts.isNewExpression(made) && syntax.calleeName(made) === 'Set' && made.arguments) || [];
    const array = given ? firstValueOf(given, sema) : made;
    const isListed = ts.isArrayLiteralExpression(array) && !array.elements.some(ts.isSpreadElement);
    return isListed ? array.elements : undefined;
  }
}
