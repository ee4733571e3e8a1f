import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import {
  constantValueOf,
  firstValueOf,
  isReassigned,
  referencesTo,
  variableAt,
} from '../references/variables.js';
import { type Constant, constantsIn } from '../types/constants.js';
import { tagsOf } from './error-tags.js';
import type { ErrorType } from './error-types.js';
import type { Arguments } from './facts.js';
import type { Context, Subject, Tested } from './narrowing.js';

/** What the operands of a test stand for, while a variable holds one error. */
export class TestOperands {
  readonly #sema: Semantics;

  constructor(
    private readonly subject: Subject,
    private readonly error: Tested,
    private readonly context: Context,
    private readonly given: Arguments,
  ) {
    this.#sema = context.codebase.semanticsOf(subject);
  }

  isSubject(expression: ts.Node): boolean {
    const node = syntax.skipWrappers(expression as ts.Expression);
    if (node.kind === ts.SyntaxKind.ThisKeyword)
      return syntax.enclosingFunction(node) === this.subject;
    const variable = variableAt(node, this.#sema);
    if (variable && variable === this.subject) return !isReassigned(variable, this.#sema);
    const stored = variable && constantValueOf(node, this.#sema);
    return !!stored && this.isSubject(stored);
  }

  /** What the call passed for a parameter, or else the value itself. A rest parameter has several. */
  valuesAt(value: ts.Expression): readonly ts.Expression[] {
    if (value.kind === ts.SyntaxKind.ThisKeyword && !this.context.isStrict)
      return [this.given.receiver ?? value];
    // A wrapper may hand on what it was given.
    return this.#passedAt(value).flatMap((each) => (each === value ? each : this.#passedAt(each)));
  }

  #passedAt(value: ts.Expression): readonly ts.Expression[] {
    const sema = this.context.codebase.semanticsOf(value);
    const variable = this.context.isStrict
      ? undefined
      : variableAt(syntax.skipWrappers(value), sema);
    const isPassed = variable && ts.isParameter(variable) && !isReassigned(variable, sema);
    const passed = isPassed ? this.given(variable) : undefined;
    if (isPassed && passed?.length === 0 && variable.initializer) return [variable.initializer];
    return passed?.length && !passed.some(ts.isSpreadElement) ? passed : [value];
  }

  constantsAt(value: ts.Expression): Constant[] | undefined {
    const [passed = value] = this.valuesAt(value);
    const sema = this.context.codebase.semanticsOf(passed);
    const { owner, key } = syntax.asMember(passed) ?? {};
    const named =
      owner && key?.text === 'name' && !this.context.isStrict && sema.declarationOf(owner);
    if (named && ts.isClassLike(named) && named.name) return [named.name.text];
    // In a list, the type of a literal may have widened.
    return ts.isStringLiteralLike(passed) ? [passed.text] : constantsIn(sema.typeOf(passed), sema);
  }

  classAt(value: ts.Expression): ErrorType | undefined {
    const [passed = value] = this.valuesAt(value);
    return this.context.types.named(passed, this.context.codebase.semanticsOf(passed));
  }

  /** Whether it may hold any subclass of what its type says, as a parameter or a field may. */
  isOpenClass(value: ts.Expression): boolean {
    const [passed = value] = this.valuesAt(value);
    const { codebase } = this.context;
    const node = syntax.skipWrappers(passed);
    const declaration = codebase.semanticsOf(node).declarationOf(node);
    if (!declaration || node.kind === ts.SyntaxKind.ThisKeyword) return true;
    if (!codebase.fileOf(declaration)) return false;
    if (!syntax.isVariable(declaration))
      return ts.isPropertyDeclaration(declaration)
        ? !declaration.initializer || !syntax.hasModifier(declaration, ts.ModifierFlags.Readonly)
        : ts.isPropertySignature(declaration);
    const root = syntax.rootOf(declaration);
    return ts.isParameter(root) || !root.initializer;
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

  /** See `tagsOf`. It also knows `error.constructor.name`, `typeof error.code` and `error.status ?? 500`. */
  tagsAt(value: ts.Expression): Constant[] | undefined {
    const node = syntax.skipWrappers(constantValueOf(value, this.#sema) ?? value);
    if (!this.context.isStrict && ts.isTypeOfExpression(node)) {
      const tags = this.tagsAt(node.expression);
      return tags && (tags.length > 0 ? tags.map((tag) => typeof tag) : ['undefined']);
    }
    if (!this.context.isStrict && syntax.isOperation(node, ts.SyntaxKind.QuestionQuestionToken)) {
      const tags = this.tagsAt(node.left);
      if (tags?.length === 0) return this.constantsAt(node.right);
      return tags?.every((tag) => tag !== undefined && tag !== null) ? tags : undefined;
    }
    const name = this.#tagNameAt(value);
    if (name !== undefined) return tagsOf(name, this.error, this.context);
    const member = syntax.asMember(node);
    const isClassName = member?.key.text === 'name' && this.isOwnClass(member.owner);
    return isClassName ? [this.error.type.name] : undefined;
  }

  /** Whether this is `error.constructor`, and the class is known. */
  isOwnClass(value: ts.Node): boolean {
    return !this.context.isStrict && this.error.isExact && this.#tagNameAt(value) === 'constructor';
  }

  /** Those of a list, a Set or a rest parameter. It misses what another file adds. */
  itemsOf(list: ts.Expression): readonly ts.Expression[] | undefined {
    const values = this.valuesAt(list);
    const [first = list] = values;
    const variable = variableAt(list, this.#sema);
    if (first !== list && variable && ts.isParameter(variable) && variable.dotDotDotToken)
      return values;
    const sema = this.context.codebase.semanticsOf(first);
    const made = firstValueOf(first, sema);
    const isWrapped =
      ts.isCallOrNewExpression(made) && /^(Set|freeze)$/.test(syntax.calleeName(made));
    const [given] = (isWrapped && made.arguments) || [];
    const array = given ? firstValueOf(given, sema) : made;
    const isListed = ts.isArrayLiteralExpression(array) && !array.elements.some(ts.isSpreadElement);
    return isListed && !isAddedTo(variableAt(first, sema), sema) ? array.elements : undefined;
  }
}

function isAddedTo(list: syntax.Variable | undefined, sema: Semantics): boolean {
  const adds = (use: ts.Identifier): boolean => {
    const name = syntax.methodCallOn(use)?.name;
    return hostHas('growingCall', name) || hostHas('insertingCall', name);
  };
  return !!list && (isReassigned(list, sema) || referencesTo(list, sema, adds).length > 0);
}
