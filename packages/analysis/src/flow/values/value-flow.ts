import { isJsonDocument } from '../../hosts/json.js';
import { operationOf } from '../../libraries/operations.js';
import { memoizeWeakly, type Semantics, syntax, ts } from '../../prelude.js';
import type { Codebase } from '../../references/codebase.js';
import {
  admittedFalsy,
  ANY_FALSY,
  FALSY,
  type FalsyKinds,
  GENERIC,
  namedFalsy,
  NULL,
  NULLISH,
  nullishLiteral,
  UNDEFINED,
  unionOf,
} from '../../types/falsy.js';
import { claimsShape, narrowingOf } from '../../types/narrowing.js';
import {
  hasNullChecks,
  isAny,
  isPrimitiveType,
  isUntyped,
  unionMembers,
} from '../../types/shapes.js';
import {
  type AbstractValue,
  ANY_VALUE,
  containing,
  join,
  TRUTHY,
  UNPROVED,
} from './abstract-value.js';
import { isReadable, ruledOutAt, unsoundlyNarrowed } from './narrowing.js';
import { hiddenInMember, hiddenInThis, hiddenInVariable } from './origins.js';
import type { AllCalls } from './primitives.js';
import { hiddenInCall, hiddenInIterator, hiddenInNew } from './results.js';
import { emptiesCopiedFrom, storedIn } from './stores.js';

/** A longer trail is given up on, which also bounds the stack. */
const LONGEST_TRAIL = 100;

/**
 * Finds which nullish or falsy values an expression can really be. A type may hide some: `rows[0]`
 * may be undefined, and a cast or an `any` may be anything. So it follows a value back to where it
 * came from. Where it loses the trail, the value may be null or undefined. It believes only the
 * types that a library declares for data of its own.
 */
export class ValueFlow {
  private readonly known = new Map<ts.Node, AbstractValue>();
  /** Answers that leant on a node still being traced; they hold for the present question only. */
  private readonly provisional = new Map<ts.Node, AbstractValue>();
  private depth = 0;
  private guesses = 0;

  constructor(
    readonly codebase: Codebase,
    /** Every call of a function, where all are known. */
    readonly callsOf: AllCalls,
  ) {}

  valueOf(expression: ts.Expression): AbstractValue {
    const node = syntax.skipParentheses(expression);
    // What is remembered of a function is its result.
    if (ts.isFunctionLike(node)) return TRUTHY;
    return this.once(node, () => this.evaluate(node, this.codebase.semanticsOf(node)));
  }

  /** Traces a node at most once, however many trails lead to it or back to it. */
  once(node: ts.Node, trace: () => AbstractValue): AbstractValue {
    const known = this.known.get(node);
    if (known) return known;
    const guess = this.depth > LONGEST_TRAIL ? ANY_VALUE : this.provisional.get(node);
    if (guess) {
      this.guesses++;
      return guess;
    }

    const { guesses } = this;
    this.provisional.set(node, TRUTHY);
    this.depth++;
    const value = trace();
    this.depth--;
    const isFinal = this.depth === 0 || this.guesses === guesses;
    (isFinal ? this.known : this.provisional).set(node, value);
    if (this.depth === 0) this.provisional.clear();
    return value;
  }

  /** What the expression can be although its type does not say so. */
  hiddenIn(expression: ts.Expression): AbstractValue {
    const sema = this.codebase.semanticsOf(expression);
    const claimed = containing(emptiesLostAt(expression, sema));
    const { is, holds } = join(this.valueOf(expression), claimed);
    if (!is || !isTypeChecked(expression)) return { is, holds };
    return { is: is & ~namedFalsy(sema.typeOf(expression), sema), holds };
  }

  /** What a value can be that only its declared type vouches for. */
  unchecked(node: ts.Node): AbstractValue {
    const isChecked = hasNullChecks(this.codebase.semanticsOf(node)) && isTypeChecked(node);
    return isChecked ? TRUTHY : UNPROVED;
  }

  private evaluate(node: ts.Expression, sema: Semantics): AbstractValue {
    const empty = nullishLiteral(node, sema);
    if (empty) return { is: empty, holds: 0 };
    if (ts.isClassExpression(node)) return TRUTHY;
    if (ts.isConditionalExpression(node)) {
      return join(this.valueOf(node.whenTrue), this.valueOf(node.whenFalse));
    }
    if (ts.isBinaryExpression(node)) return this.ofOperation(node);
    if (syntax.isTypeWrapper(node)) return this.ofAssertion(node, sema);
    if (ts.isArrayLiteralExpression(node)) return this.ofContainer(node.elements);
    if (ts.isObjectLiteralExpression(node))
      return join(
        this.ofContainer(node.properties.flatMap(syntax.valueOfProperty)),
        containing(mayOverwrite(node, sema)),
      );
    if (ts.isNewExpression(node))
      return join(
        this.ofContainer(node.arguments ?? []),
        hiddenInNew(node, this),
        hiddenInIterator(sema.typeOf(node), this),
        storedIn(sema.typeOf(node), node, this),
      );
    if (ts.isSpreadElement(node)) return containing(this.valueOf(node.expression).holds);
    if (isJsonDocument(node, sema)) return { is: NULL | FALSY, holds: ANY_FALSY };
    const outcomes = outcomesOfTry(node, sema);
    if (outcomes) return join(...outcomes.map((outcome) => this.valueOf(outcome)));

    const type = sema.typeOf(node);
    const cutShort = ts.isOptionalChain(node) && this.canCutShort(node) ? UNDEFINED : 0;
    const typed = isUntyped(type)
      ? ANY_VALUE
      : { is: admittedFalsy(type, sema) | cutShort, holds: listsAny(type, sema) ? NULLISH : 0 };
    if (ts.isAwaitExpression(node)) {
      const { is, holds } = this.valueOf(node.expression);
      return join(typed, { is: is | holds, holds });
    }
    if (ts.isCallExpression(node))
      return join(typed, hiddenInCall(node, this), storedIn(type, node, this));
    if (ts.isTaggedTemplateExpression(node)) return join(typed, containing(NULLISH));
    if (ts.isYieldExpression(node)) return join(typed, UNPROVED);
    if (node.kind === ts.SyntaxKind.ThisKeyword)
      return join(typed, hiddenInThis(node, this), storedIn(sema.constraintOf(type), node, this));
    if (!isReadable(node)) return typed;

    const hidden = ts.isIdentifier(node)
      ? hiddenInVariable(node, this)
      : hiddenInMember(node, this);
    const narrowing = ts.isElementAccessExpression(node) ? undefined : narrowingOf(node, sema);
    const claimed = containing(narrowing && claimsShape(narrowing) ? NULLISH : 0);
    const { is, holds } = join(
      typed,
      hidden,
      claimed,
      storedIn(type, node, this),
      hiddenInIterator(type, this),
    );
    return {
      is: (is && is & ~ruledOutAt(node, sema)) | unsoundlyNarrowed(node, sema),
      holds,
    };
  }

  private canCutShort({ expression }: ts.OptionalChain): boolean {
    return (this.valueOf(expression).is & (NULLISH | GENERIC)) !== 0;
  }

  private ofOperation(node: ts.BinaryExpression): AbstractValue {
    const operator = syntax.operatorOf(node) ?? '';
    if (operator === ',' || operator === '=') return this.valueOf(node.right);
    const keeps = KEPT_FROM_LEFT.get(operator.replace('=', ''));
    if (!keeps) return { is: FALSY, holds: 0 };
    const { is, holds } = this.valueOf(node.left);
    return join({ is: keeps(is), holds }, this.valueOf(node.right));
  }

  private ofAssertion(node: syntax.TypeWrapper, sema: Semantics): AbstractValue {
    const value = this.valueOf(node.expression);
    if (!ts.isAssertionExpression(node)) return value;
    const from = sema.typeOf(node.expression).getNonNullableType();
    const to = sema.typeOf(node);
    const isSound = !isUntyped(to) && !listsAny(to, sema) && sema.isAssignable(from, to);
    return isSound ? value : join(value, containing(ANY_FALSY));
  }

  private ofContainer(parts: readonly ts.Expression[]): AbstractValue {
    const { is, holds } = join(...parts.map((part) => this.hiddenIn(part)));
    return containing(is | holds);
  }
}

/** An `any[]` or a `Promise<any>` passes for one of any type, whatever it holds. */
function listsAny(type: ts.Type, sema: Semantics, depth = 3): boolean {
  return unionMembers(type).some((member) => {
    // The later arguments of an iterator say what it ends with and takes, and are mostly `any`.
    const isIterator = /Itera|Generator/.test(member.getSymbol()?.name ?? '');
    const held = sema.typeArgumentsOf(member).slice(0, isIterator ? 1 : undefined);
    return [...held, ...[member.getStringIndexType() ?? []].flat()].some(
      (each) => isAny(each) || (depth > 1 && listsAny(each, sema, depth - 1)),
    );
  });
}

/**
 * The empties of an object's members that the type of its place leaves out. It may give a type to an
 * `any`, and an index signature, such as that of `Object.values`, takes an optional member as present.
 */
function emptiesLostAt(value: ts.Expression, sema: Semantics): FalsyKinds {
  if (!isReadable(value) && !ts.isCallExpression(value) && !ts.isAwaitExpression(value)) return 0;
  const type = sema.typeOf(value).getNonNullableType();
  const members = isPrimitiveType(type)
    ? []
    : type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property);
  const loose = members.filter((each) => isAny(sema.typeOfSymbol(each)));
  const hasOptional = members.some(({ flags }) => flags & ts.SymbolFlags.Optional);
  if (loose.length === 0 && !hasOptional) return 0;
  const wanted = sema.contextualTypeOf(value)?.getNonNullableType();
  const indexed =
    wanted &&
    unionMembers(wanted)
      .map((each) => each.getStringIndexType())
      .find(Boolean);
  const typesAny = loose.some(({ name }) => {
    const member = wanted?.getProperty(name);
    const given = member ? sema.typeOfSymbol(member) : indexed;
    return given && !isUntyped(given);
  });
  return typesAny ? NULLISH : hasOptional && indexed ? UNDEFINED : 0;
}

const silencesChecker = memoizeWeakly(({ text }: ts.SourceFile) => text.includes('@ts-'));

/** Whether the checker would object if the node did not fit where it stands. */
function isTypeChecked(node: ts.Node): boolean {
  const source = node.getSourceFile();
  if (syntax.isInJavaScript(node)) return false;
  if (!silencesChecker(source)) return true;
  const statement = ts.findAncestor(node, ts.isStatement) ?? node;
  return (
    !source.text.slice(0, 2000).includes('@ts-nocheck') &&
    !/@ts-(ignore|expect-error)/.test(source.text.slice(statement.pos, node.end))
  );
}

/** In `{ ...defaults, ...options }`, the empties that may replace a default with no change of its type. */
function mayOverwrite({ properties }: ts.ObjectLiteralExpression, sema: Semantics): FalsyKinds {
  const spreads = properties.slice(1).filter(ts.isSpreadAssignment);
  return unionOf(spreads.map(({ expression }) => emptiesCopiedFrom(expression, sema)));
}

const KEPT_FROM_LEFT = new Map<string, (left: FalsyKinds) => FalsyKinds>([
  ['&&', (left) => left],
  ['||', () => 0],
  ['??', (left) => (left & (FALSY | GENERIC) ? FALSY : 0)],
]);

/** The `a` and `b` of `Result.try(() => a).unwrapOr(b)`, which the try-catch codemod writes. */
function outcomesOfTry(node: ts.Expression, sema: Semantics): ts.Expression[] | undefined {
  const leave = syntax.methodCall(node, 'unwrapOr');
  const [attempt] = (leave && syntax.methodCall(leave.receiver, 'try'))?.arguments ?? [];
  if (!leave || !attempt || !ts.isArrowFunction(attempt)) return undefined;
  if (attempt.modifiers || ts.isBlock(attempt.body)) return undefined;
  const isOurs =
    sema.describeValue(leave.receiver)?.kind === 'result' &&
    operationOf(leave.receiver, sema, 'catch');
  return isOurs ? [attempt.body, ...leave.arguments] : undefined;
}
