import { hostHas } from '../hosts/registry.js';
import { libraryOfCallee } from '../libraries/operations.js';
import { lazy, memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { valuesOf } from '../references/variables.js';
import {
  isCollection,
  isLocalString,
  isPrimitiveValue,
  isRegExpConstant,
} from '../types/values.js';
import {
  coercedBy,
  Effect,
  effectOfName,
  effectOfWrite,
  isInertOperation,
  isOpaque,
} from './operations.js';

/**
 * Works out the side effects of code, callees included. What it does not know is `unknown`, so it
 * errs towards too much, except that it believes the types above `Effect.none`.
 */
export class Effects {
  private readonly known = new Map<ts.Node, Effect>();
  private readonly members = lazy(() => memberFactsOf(this.codebase));

  constructor(
    private readonly codebase: Codebase,
    /** For calls that are proved to reach no override: the function that each runs. */
    private readonly callees: ReadonlyMap<ts.Node, ts.Node> = new Map(),
  ) {}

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
    const flags = this.codebase.semanticsOf(access).symbolOf(access)?.flags ?? 0;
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
    return coercedBy(node).every((each) => isPrimitiveValue(each, sema))
      ? Effect.typed
      : Effect.throws;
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
    return isStringMember && isLocalString(object, sema) ? Effect.mistypedString : Effect.throws;
  }

  private effectOfCall(call: syntax.Call, sema: Semantics): Effect {
    const callee = syntax.skipParentheses(call.expression);
    // The class as a whole answers for its base.
    if (callee.kind === ts.SyntaxKind.SuperKeyword) return Effect.typed;
    const candidate = this.callees.get(call);
    if (candidate) return this.effectOfRunning(candidate);
    return this.effectOfCallee(callee, call.arguments ?? [], sema);
  }

  private effectOfCallee(
    callee: ts.Expression,
    values: readonly ts.Expression[],
    sema: Semantics,
  ): Effect {
    const [declaration] = valuesOf(sema.symbolOf(callee), sema);
    if (!declaration) return Effect.unknown;
    if (this.codebase.fileOf(declaration)) {
      return ts.isIdentifier(callee) ? this.effectOfRunning(declaration) : Effect.unknown;
    }

    const isCallback = (value: ts.Node): boolean =>
      sema.typeOf(value).getCallSignatures().length > 0;
    if (!sema.isBuiltIn(declaration) || values.some(isCallback)) {
      return Effect.unknown;
    }
    const text = callee.getText();
    const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
    if (hostHas('totalCallee', text)) return Effect.typed;
    if (hostHas('pureCallee', text) || hostHas('stringCall', method) || method === 'test') {
      return values.every((value) => isPrimitiveValue(value, sema)) ? Effect.typed : Effect.throws;
    }
    const onlyReads = hostHas('readingCallee', text) || hostHas('readingCall', method);
    return onlyReads ? Effect.throws : Effect.unknown;
  }

  /** The effect of calling a function, or of constructing a class, of the project's. */
  private effectOfRunning(declaration: ts.Node): Effect {
    const known = this.known.get(declaration);
    if (known !== undefined) return known;
    this.known.set(declaration, Effect.unknown);
    const isConstantValue =
      ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    const code = (isConstantValue && declaration.initializer) || declaration;
    let effect: Effect = Effect.unknown;
    if (ts.isClassLike(code)) effect = this.effectOfConstructing(code);
    else if (syntax.isCallable(code) && !syntax.isAsync(code) && !code.asteriskToken)
      effect = this.of(code);
    // Only the function that was asked about has its arguments traced.
    if (effect === Effect.mistypedString) effect = Effect.throws;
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

export const effectsIn = memoizeWeakly((codebase: Codebase) => new Effects(codebase));

/** By name alone, since any object may stand behind a type: which members have a getter, and which are assigned. */
function memberFactsOf({
  files,
}: Codebase): Record<'getters' | 'assigned', Set<string | undefined>> {
  const facts = { getters: new Set<string | undefined>(), assigned: new Set<string | undefined>() };
  for (const { source } of files) {
    syntax.walk(source, (node) => {
      const member = syntax.asMember(node);
      if (member && syntax.isWritten(node)) facts.assigned.add(member.key.text);
      if (ts.isGetAccessor(node)) facts.getters.add(syntax.declaredNameOf(node));
      const key =
        ts.isCallExpression(node) &&
        syntax.calleeName(node) === 'defineProperty' &&
        node.arguments[1];
      if (!key || !ts.isStringLiteralLike(key) || key.text === '__esModule') return;
      for (const names of Object.values(facts)) names.add(key.text);
    });
  }
  return facts;
}
