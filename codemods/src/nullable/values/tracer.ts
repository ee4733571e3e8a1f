import { ts } from '@turnout/analysis';
import type { Project } from '../../engine/codemod.js';
import { isTypeWrapper, skipBrackets } from '../../syntax/brackets.js';
import { isJavaScript } from '../../syntax/return-type.js';
import { hasNullChecks, isUntyped } from '../../syntax/types.js';
import {
  admittedBlanks,
  ANYTHING,
  type Blanks,
  FALSY,
  GENERIC,
  literalEmpty,
  namedBlanks,
  NULL,
  NULLISH,
  UNDEFINED,
} from './blanks.js';
import { isReadable, ruledOutAt } from './guards.js';
import { unsoundlyNarrowed } from './narrowing.js';
import { isParsedJson, outcomesOfTry } from './known-calls.js';
import { liesOfCall, liesOfMember, liesOfVariable } from './origins.js';
import { operatorOf } from './positions.js';
import { ANY_VALUE, containing, merge, SOLID, type Value } from './value.js';

/** A longer trail is given up on, which also bounds the stack. */
const LONGEST_TRAIL = 100;

/**
 * Finds which blanks an expression can really be. Types lie: `rows[0]` may be undefined, and a cast
 * or an `any` may be anything. So it follows a value back to where it came from.
 */
export class Tracer {
  private readonly known = new Map<ts.Node, Value>();
  /** Answers that leant on a node still being traced; they hold for the present question only. */
  private readonly provisional = new Map<ts.Node, Value>();
  private depth = 0;
  private guesses = 0;

  constructor(
    readonly project: Project,
    /** Every call of a function, where all are known. */
    readonly callsOf: (fn: ts.Node) => readonly ts.CallExpression[],
  ) {}

  valueOf(expression: ts.Expression): Value {
    const node = skipBrackets(expression);
    // What is remembered of a function is its result.
    if (ts.isFunctionLike(node)) return SOLID;
    return this.once(node, () => this.evaluate(node, this.project.checkerOf(node)));
  }

  /** Traces a node at most once, however many trails lead to it or back to it. */
  once(node: ts.Node, trace: () => Value): Value {
    const known = this.known.get(node);
    if (known) return known;
    const guess = this.depth > LONGEST_TRAIL ? ANY_VALUE : this.provisional.get(node);
    if (guess) {
      this.guesses++;
      return guess;
    }

    const { guesses } = this;
    this.provisional.set(node, SOLID);
    this.depth++;
    const value = trace();
    this.depth--;
    const isFinal = this.depth === 0 || this.guesses === guesses;
    (isFinal ? this.known : this.provisional).set(node, value);
    if (this.depth === 0) this.provisional.clear();
    return value;
  }

  /** What the expression can be although its type does not say so. */
  liesOf(expression: ts.Expression): Value {
    const { is, holds } = this.valueOf(expression);
    if (!is) return { is, holds };
    const checker = this.project.checkerOf(expression);
    return { is: is & ~namedBlanks(checker.getTypeAtLocation(expression), checker), holds };
  }

  /** What a value can be that only its declared type vouches for. */
  unchecked(node: ts.Node): Value {
    const isChecked =
      hasNullChecks(this.project.checkerOf(node)) &&
      !isJavaScript(node) &&
      !node.getSourceFile().text.slice(0, 2000).includes('@ts-nocheck');
    return isChecked ? SOLID : { is: NULLISH, holds: NULLISH };
  }

  private evaluate(node: ts.Expression, checker: ts.TypeChecker): Value {
    const empty = literalEmpty(node, checker);
    if (empty) return { is: empty, holds: 0 };
    if (ts.isClassExpression(node)) return SOLID;
    if (ts.isConditionalExpression(node)) {
      return merge(this.valueOf(node.whenTrue), this.valueOf(node.whenFalse));
    }
    if (ts.isBinaryExpression(node)) return this.ofOperation(node);
    if (isTypeWrapper(node)) return this.ofAssertion(node, checker);
    if (ts.isArrayLiteralExpression(node)) return this.ofContainer(node.elements);
    if (ts.isObjectLiteralExpression(node))
      return this.ofContainer(node.properties.flatMap(operandOf));
    if (ts.isNewExpression(node)) return this.ofContainer(node.arguments ?? []);
    if (ts.isSpreadElement(node)) return containing(this.valueOf(node.expression).holds);
    if (isParsedJson(node, this.project)) return { is: NULL | FALSY, holds: ANYTHING };
    const outcomes = outcomesOfTry(node, checker);
    if (outcomes) return merge(...outcomes.map((outcome) => this.valueOf(outcome)));

    const type = checker.getTypeAtLocation(node);
    const cutShort = ts.isOptionalChain(node) && this.canCutShort(node) ? UNDEFINED : 0;
    const typed = isUntyped(type)
      ? ANY_VALUE
      : { is: admittedBlanks(type, checker) | cutShort, holds: 0 };
    if (ts.isAwaitExpression(node)) {
      const { is, holds } = this.valueOf(node.expression);
      return merge(typed, { is: is | holds, holds });
    }
    if (ts.isCallExpression(node)) return merge(typed, liesOfCall(node, this));
    if (!isReadable(node)) return typed;

    const lies = ts.isIdentifier(node) ? liesOfVariable(node, this) : liesOfMember(node, this);
    const { is, holds } = merge(typed, lies);
    return {
      is: (is && is & ~ruledOutAt(node, checker)) | unsoundlyNarrowed(node, checker),
      holds,
    };
  }

  private canCutShort({ expression }: ts.OptionalChain): boolean {
    return (this.valueOf(expression).is & (NULLISH | GENERIC)) !== 0;
  }

  private ofOperation(node: ts.BinaryExpression): Value {
    const operator = operatorOf(node) ?? '';
    if (operator === ',' || operator === '=') return this.valueOf(node.right);
    const keeps = KEPT_FROM_LEFT.get(operator.replace('=', ''));
    if (!keeps) return { is: FALSY, holds: 0 };
    const { is, holds } = this.valueOf(node.left);
    return merge({ is: keeps(is), holds }, this.valueOf(node.right));
  }

  private ofAssertion(
    node: ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression,
    checker: ts.TypeChecker,
  ): Value {
    const value = this.valueOf(node.expression);
    if (!ts.isAssertionExpression(node)) return value;
    const from = checker.getNonNullableType(checker.getTypeAtLocation(node.expression));
    const isSound = checker.isTypeAssignableTo(from, checker.getTypeAtLocation(node));
    return isSound ? value : merge(value, containing(ANYTHING));
  }

  private ofContainer(parts: readonly ts.Expression[]): Value {
    const { is, holds } = merge(...parts.map((part) => this.liesOf(part)));
    return containing(is | holds);
  }
}

const KEPT_FROM_LEFT = new Map<string, (left: Blanks) => Blanks>([
  ['&&', (left) => left],
  ['||', () => 0],
  ['??', (left) => (left & (FALSY | GENERIC) ? FALSY : 0)],
]);

function operandOf(property: ts.ObjectLiteralElementLike): ts.Expression[] {
  if (ts.isPropertyAssignment(property)) return [property.initializer];
  if (ts.isShorthandPropertyAssignment(property)) return [property.name];
  return ts.isSpreadAssignment(property) ? [property.expression] : [];
}
