import { type Condition, conditionKey } from '../flow/conditions.js';
import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isReassigned } from '../references/variables.js';
import { idOf } from './facts.js';
import type { Frame, Stack } from './frames.js';
import { isDefined, membersGiven } from './parameters.js';

/**
 * Spells a callee's expressions in the terms of the code at the bottom of a stack: a parameter is its
 * argument, and `this` its receiver. Two with one key have one value, unless something that they read has changed.
 */
export class Terms {
  /** What may change, in all that has been spelt: members, calls, and variables that are assigned. */
  readonly reads: ts.Node[] = [];

  constructor(private readonly codebase: Codebase) {}

  ofCondition(condition: Condition, stack: Stack): string | undefined {
    return conditionKey(condition, this.codebase.semanticsOf(condition.test), (each) =>
      this.of(each, stack),
    );
  }

  of(expression: ts.Expression, stack: Stack): string | undefined {
    const node = syntax.skipWrappers(expression);
    const spell = (
      format: (keys: string[]) => string,
      parts: readonly ts.Expression[],
    ): string | undefined => {
      const keys = parts.map((part) => this.of(part, stack));
      return keys.every((key) => key !== undefined) ? format(keys) : undefined;
    };
    if (ts.isStringLiteralLike(node)) return JSON.stringify(node.text);
    if (syntax.isLiteral(node) || syntax.isUndefinedName(node)) return node.getText();
    if (ts.isIdentifier(node)) return this.#ofName(node, stack);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.#ofThis(node, stack);
    if (ts.isTypeOfExpression(node)) return spell(([key]) => `(typeof ${key})`, [node.expression]);
    if (ts.isBinaryExpression(node) && syntax.isComputation(node)) {
      const operator = node.operatorToken.getText();
      if (operator === 'in') this.reads.push(node);
      return spell((keys) => `(${keys.join(` ${operator} `)})`, [node.left, node.right]);
    }
    this.reads.push(node);
    if (ts.isPropertyAccessExpression(node))
      return this.#ofMember(node.expression, node.name.text, stack);
    if (ts.isElementAccessExpression(node))
      return spell(
        ([owner, key]) => `${owner}[${key}]`,
        [node.expression, node.argumentExpression],
      );
    if (!ts.isCallOrNewExpression(node)) return undefined;
    const prefix = ts.isNewExpression(node) ? 'new ' : '';
    return spell(
      ([callee, ...given]) => `${prefix}${callee}(${given.join()})`,
      [node.expression, ...(node.arguments ?? [])],
    );
  }

  #ofMember(owner: ts.Expression, name: string, stack: Stack): string | undefined {
    const node = syntax.skipWrappers(owner);
    const parameter = ts.isIdentifier(node) && this.codebase.semanticsOf(node).declarationOf(node);
    const given =
      parameter && ts.isParameter(parameter) && !this.#isAssigned(parameter)
        ? this.#ofArgument(parameter, name, stack)
        : undefined;
    const key = given === undefined ? this.of(node, stack) : undefined;
    return given ?? (key && `${key}.${name}`);
  }

  #ofName(name: ts.Identifier, stack: Stack): string | undefined {
    const declaration = this.codebase.semanticsOf(name).declarationOf(name);
    if (!declaration) return undefined;
    if (this.#isAssigned(declaration)) this.reads.push(name);
    else {
      const given = this.#ofParameter(declaration, stack);
      if (given !== undefined) return given;
    }
    const scope = this.#scopeOf(declaration, stack);
    return scope === undefined ? undefined : `${scope}#${idOf(declaration)}`;
  }

  #isAssigned(declaration: ts.Declaration): boolean {
    return (
      syntax.isVariable(declaration) &&
      !!this.codebase.fileOf(declaration) &&
      isReassigned(declaration, this.codebase.semanticsOf(declaration))
    );
  }

  #ofParameter(declaration: ts.Declaration, stack: Stack): string | undefined {
    if (ts.isParameter(declaration)) return this.#ofArgument(declaration, undefined, stack);
    if (!ts.isBindingElement(declaration) || !ts.isObjectBindingPattern(declaration.parent))
      return undefined;
    const { parent: parameter } = declaration.parent;
    const key = declaration.propertyName ?? declaration.name;
    const isPlain = !declaration.initializer && !declaration.dotDotDotToken && ts.isIdentifier(key);
    if (!isPlain || !ts.isParameter(parameter) || stack.at(-1)?.fn !== parameter.parent)
      return undefined;
    this.reads.push(declaration);
    return this.#ofArgument(parameter, key.text, stack);
  }

  /** What the innermost call gives for a parameter, or for one member of it. */
  #ofArgument(
    parameter: ts.ParameterDeclaration,
    member: string | undefined,
    stack: Stack,
  ): string | undefined {
    const { site, fn } = stack.at(-1) ?? {};
    if (fn !== parameter.parent || !site || syntax.isAccess(site) || parameter.dotDotDotToken)
      return undefined;
    const given = syntax.argumentFor(parameter, site);
    if (!given || given === parameter.initializer) return undefined;
    if (parameter.initializer && !isDefined(given, this.codebase.semanticsOf(given)))
      return undefined;
    const callers = stack.slice(0, -1);
    if (member === undefined) return this.of(given, callers);
    const [value, other] = membersGiven(site.arguments ?? [], parameter, member) ?? [];
    return value && !other && ts.isExpression(value)
      ? this.of(value, callers)
      : this.#ofMember(given, member, callers);
  }

  /** Each run of a function has its own variables, and so has each object that closes over them. */
  #scopeOf(declaration: ts.Node, stack: Stack): string | undefined {
    const frame = stack.at(-1);
    if (!frame || !ts.findAncestor(declaration.parent, ts.isFunctionLike)) return '';
    if (declaration !== frame.fn && syntax.isInside(declaration, frame.fn))
      return stack.map(({ site }) => `@${idOf(site)}`).join('');
    const callers = stack.slice(0, -1);
    const receiver = receiverOf(frame);
    return receiver ? this.of(receiver, callers) : this.#scopeOf(declaration, callers);
  }

  #ofThis(node: ts.Node, stack: Stack): string | undefined {
    const owner = ts.findAncestor(
      node,
      (each) => ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
    );
    const frame = stack.at(-1);
    if (!owner || !frame) return owner && `this#${idOf(owner)}`;
    const receiver = receiverOf(frame);
    const callers = stack.slice(0, -1);
    const isOwn = owner === frame.fn || owner === syntax.namingDeclarationOf(frame.fn);
    if (isOwn) return receiver && this.of(receiver, callers);
    return receiver || syntax.isInside(owner, frame.fn) ? undefined : this.#ofThis(node, callers);
  }
}

function receiverOf({ site }: Frame): ts.Expression | undefined {
  const access = syntax.isAccess(site) ? site : syntax.skipWrappers(site.expression);
  return syntax.isAccess(access) ? access.expression : undefined;
}
