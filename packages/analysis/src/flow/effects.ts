import { hostHas } from '../hosts/registry.js';
import { libraryOfCallee } from '../libraries/operations.js';
import { lazy, memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { callsOf } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { constantValueOf, isRebound, valuesOf } from '../references/variables.js';
import { NULLISH } from '../types/falsy.js';
import {
  isCollection,
  isLocalString,
  isPrimitiveValue,
  isRegExpConstant,
  passesForPrimitive,
} from '../types/values.js';
import { memberFactsOf } from './member-facts.js';
import {
  coercedBy,
  Effect,
  effectOfName,
  effectOfWrite,
  isInertOperation,
  isOpaque,
} from './operations.js';
import { parametersVouchingFor } from './values/primitives.js';
import { ValueFlow } from './values/value-flow.js';

/** A longer chain of calls is given up on, which bounds the stack. */
const DEEPEST_CALL = 100;

/**
 * Works out the side effects of code, callees included. What it does not know is `unknown`, so it
 * errs towards too much. It believes that a built-in type stands for a built-in object, unless the
 * project has a subclass or a stand-in with a method of that name.
 */
export class Effects {
  private readonly known = new Map<ts.Node, Effect>();
  private readonly members = lazy(() => memberFactsOf(this.codebase));
  private readonly values = lazy(
    () => new ValueFlow(this.codebase, (fn) => callsOf(fn, this.codebase)),
  );
  private depth = 0;

  constructor(
    private readonly codebase: Codebase,
    /** For calls that are proved to reach no override: the function that each runs. */
    private readonly callees: ReadonlyMap<ts.Node, ts.Node> = new Map(),
    /** Whether to believe a type that says a value is there, which spares a look at all its sources. */
    private readonly believesPresence = false,
  ) {}

  /** Whether the value can be traced to null or undefined, whatever its type. A field of `this` is believed. */
  mayBeMissing(value: ts.Expression): boolean {
    if (this.believesPresence || /^this\b/.test(value.getText())) return false;
    return (this.values().hiddenIn(value).is & NULLISH) !== 0;
  }

  mayWrite(code: ts.Node): boolean {
    return this.of(code) >= Effect.writes;
  }

  /** `excused` nodes are judged by their children alone, such as the `throw`s that will go. */
  of(code: ts.Node, excused: readonly ts.Node[] = []): Effect {
    const sema = this.codebase.semanticsOf(code);
    const owner = ts.isFunctionLike(code) ? code : undefined;
    let worst: Effect = Effect.none;
    syntax.walk(code, (node) => {
      if (worst === Effect.unknown || (ts.isTypeNode(node) && !syntax.isTypeWrapper(node)))
        return false;
      if (ts.isFunctionLike(node)) return node === code;
      if (!excused.includes(node)) worst = Math.max(worst, this.effectAt(node, owner, sema));
      return true;
    });
    return worst;
  }

  isGetter(access: ts.PropertyAccessExpression): boolean {
    const sema = this.codebase.semanticsOf(access);
    const origin = constantValueOf(access.expression, sema);
    if (origin && /^new Proxy\b/.test(origin.getText())) return true;
    const flags = sema.symbolOf(access)?.flags ?? 0;
    return (flags & ts.SymbolFlags.Accessor) !== 0 || this.members().getters.has(access.name.text);
  }

  hasGetters(object: ts.Node): boolean {
    const type = this.codebase.semanticsOf(object).typeOf(object);
    if (type.flags & ts.TypeFlags.Any) return this.members().getters.size > 0;
    return type.getProperties().some(({ name }) => this.members().getters.has(name));
  }

  isEverAssigned(property: string): boolean {
    return this.members().assigned.has(property);
  }

  /** The effect of the node's own operation, apart from that of its children. */
  private effectAt(node: ts.Node, owner: ts.Node | undefined, sema: Semantics): Effect {
    if (ts.isIdentifier(node) && syntax.isUse(node) && syntax.isWritten(node))
      return effectOfWrite(node, owner, sema);
    if (isInertOperation(node, sema)) return Effect.none;
    if (ts.isIdentifier(node)) return effectOfName(node, sema);
    if (ts.isCallOrNewExpression(node)) return this.effectOfCall(node, sema);
    if (ts.isPropertyAccessExpression(node)) return this.effectOfAccess(node, owner, sema);
    if (ts.isElementAccessExpression(node)) {
      return syntax.isWritten(node) || this.hasGetters(node.expression)
        ? Effect.unknown
        : Effect.throws;
    }
    if (ts.isObjectBindingPattern(node))
      return this.hasGetters(node) ? Effect.unknown : Effect.throws;
    if (ts.isSpreadAssignment(node))
      return this.hasGetters(node.expression) ? Effect.unknown : Effect.throws;
    if (ts.isForOfStatement(node) || ts.isSpreadElement(node) || ts.isArrayBindingPattern(node)) {
      const list = ts.isArrayBindingPattern(node) ? node : node.expression;
      const awaits = ts.isForOfStatement(node) && node.awaitModifier;
      return isCollection(list, sema) && !awaits ? Effect.throws : Effect.unknown;
    }
    if (ts.isThrowStatement(node)) return Effect.throws;
    if (isOpaque(node)) return Effect.unknown;
    return this.mayRunProtocol(coercedBy(node), sema)
      ? Effect.unknown
      : effectOfCoercing(coercedBy(node), sema);
  }

  private mayRunProtocol(values: readonly ts.Node[], sema: Semantics): boolean {
    return (
      values.length > 0 &&
      this.members().writingProtocols.size > 0 &&
      !values.every((each) => isPrimitiveValue(each, sema))
    );
  }

  private effectOfAccess(
    access: ts.PropertyAccessExpression,
    owner: ts.Node | undefined,
    sema: Semantics,
  ): Effect {
    const { expression: object, name } = access;
    if (this.isGetter(access)) return Effect.unknown;
    const isOnNewObject =
      object.kind === ts.SyntaxKind.ThisKeyword && !!owner && ts.isConstructorDeclaration(owner);
    if (isOnNewObject) return Effect.typed;
    if (syntax.isWritten(access)) return Effect.writes;
    const isEnumMember = (sema.symbolOf(access)?.flags ?? 0) & ts.SymbolFlags.EnumMember;
    if (isEnumMember || hostHas('pureCallee', access.getText())) return Effect.typed;
    if (name.text === 'test' && isRegExpConstant(object, sema)) return Effect.typed;
    const isStringMember = name.text === 'length' || hostHas('stringCall', name.text);
    return isStringMember && isLocalString(object, sema)
      ? effectOfCoercing([object], sema)
      : Effect.throws;
  }

  private effectOfCall(call: syntax.Call, sema: Semantics): Effect {
    const callee = syntax.skipParentheses(call.expression);
    const values = call.arguments ?? [];
    // The class as a whole answers for its base, but for what that does with these arguments.
    const isSuper = callee.kind === ts.SyntaxKind.SuperKeyword;
    const candidate = this.callees.get(call);
    let effect: Effect = Effect.mistyped;
    if (!isSuper)
      effect = candidate
        ? this.effectOfRunning(candidate)
        : this.effectOfCallee(callee, values, sema);
    if (effect !== Effect.mistyped) return effect;
    return effectOfCoercing(
      values.filter((value) => passesForPrimitive(value, sema)),
      sema,
    );
  }

  private effectOfCallee(
    callee: ts.Expression,
    values: readonly ts.Expression[],
    sema: Semantics,
  ): Effect {
    const [declaration] = valuesOf(sema.symbolOf(callee), sema);
    if (!declaration) return Effect.unknown;
    if (this.codebase.fileOf(declaration)) {
      const isFixed =
        ts.isIdentifier(callee) && !isRebound(declaration, this.codebase.semanticsOf(declaration));
      return isFixed ? this.effectOfRunning(declaration) : Effect.unknown;
    }

    const isCallback = (value: ts.Node): boolean =>
      sema.typeOf(value).getCallSignatures().length > 0;
    if (!sema.isBuiltIn(declaration) || values.some(isCallback)) {
      return Effect.unknown;
    }
    const text = callee.getText();
    const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
    if (this.members().standIns.has(method) || this.mayRunProtocol(values, sema))
      return Effect.unknown;
    if (hostHas('errorClass', text)) return Effect.mistyped;
    if (hostHas('totalCallee', text)) return Effect.typed;
    if (hostHas('pureCallee', text) || hostHas('stringCall', method) || method === 'test') {
      return values.every((value) => isPrimitiveValue(value, sema))
        ? Effect.mistyped
        : Effect.throws;
    }
    const onlyReads = hostHas('readingCallee', text) || hostHas('readingCall', method);
    return onlyReads ? Effect.throws : Effect.unknown;
  }

  /** The effect of calling a function, or of constructing a class, of the project's. */
  private effectOfRunning(declaration: ts.Node): Effect {
    const known = this.known.get(declaration);
    if (known !== undefined) return known;
    if (this.depth >= DEEPEST_CALL) return Effect.unknown;
    this.known.set(declaration, Effect.unknown);
    this.depth++;
    const isConstantValue =
      ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    const code = (isConstantValue && declaration.initializer) || declaration;
    let effect: Effect = Effect.unknown;
    if (ts.isClassLike(code)) effect = this.effectOfConstructing(code);
    else if (syntax.isCallable(code) && !syntax.isAsync(code) && !code.asteriskToken)
      effect = this.of(code);

    this.depth--;
    this.known.set(declaration, effect);
    return effect;
  }

  private effectOfConstructing(type: ts.ClassLikeDeclaration): Effect {
    const sema = this.codebase.semanticsOf(type);
    const isAmbient = syntax.hasModifier(type, ts.ModifierFlags.Ambient);
    if (isAmbient || type.getSourceFile().isDeclarationFile || ts.getDecorators(type))
      return Effect.unknown;
    const effects = type.members.map((member) => {
      if (ts.isSetAccessor(member)) return Effect.unknown;
      if (ts.isConstructorDeclaration(member)) return this.of(member);
      return ts.isPropertyDeclaration(member) && member.initializer
        ? this.of(member.initializer)
        : Effect.typed;
    });
    const base = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      ?.types[0]?.expression;
    const isPlain =
      !base || (ts.isCallExpression(base) && libraryOfCallee(base, sema) === 'turnout');
    return Math.max(isPlain ? Effect.typed : this.effectOfCallee(base, [], sema), ...effects);
  }
}

export const effectsIn = memoizeWeakly(
  (codebase: Codebase) => new Effects(codebase, new Map(), true),
);

/** Turning an object into a primitive runs its methods, and a type does not prove that it is none. */
function effectOfCoercing(values: readonly ts.Node[], sema: Semantics): Effect {
  const effects = values.map((value) => {
    const parameters = isPrimitiveValue(value, sema) && parametersVouchingFor(value, sema);
    const owner = syntax.enclosingFunction(value);
    if (!parameters || parameters.some(({ parent }) => parent !== owner)) return Effect.throws;
    return parameters.length > 0 ? Effect.mistyped : Effect.typed;
  });
  return Math.max(Effect.typed, ...effects);
}
