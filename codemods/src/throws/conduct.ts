import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { lazy } from '../engine/memoize.js';
import { valuesOf } from '../signatures/holders.js';
import { skipBrackets } from '../syntax/brackets.js';
import { isAsync, isFunctionWithBody } from '../syntax/functions.js';
import { walk } from '../syntax/walk.js';
import { isWritten } from '../syntax/variables.js';
import * as builtIn from './built-ins.js';
import type { Candidate } from './candidates.js';
import { isCollection } from './catching.js';
import {
  coercedBy,
  isLocalString,
  isOpaque,
  isPrimitiveValue,
  isRegExpConstant,
  isTaggedError,
  Risk,
  riskOfName,
} from './risks.js';

/** Works out what code can do besides giving a value. What it does not know, it fears. */
export class Conduct {
  private readonly known = new Map<ts.Node, Risk>();
  private readonly callees: ReadonlyMap<ts.Node, ts.Node>;
  private readonly getters = this.namesMatching(/\bget\s+(#?[\w$]+)\s*\(/g);
  private readonly assigned = this.namesMatching(/\.(#?[\w$]+)\s*(?:\|\||&&|\?\?)?=[^=]/g);

  constructor(
    private readonly project: Project,
    candidates: readonly Candidate[],
  ) {
    this.callees = new Map(candidates.flatMap(({ fn, calls }) => calls.map((call) => [call, fn])));
  }

  mayWrite(code: ts.Node): boolean {
    return this.riskOf(code) === Risk.writes;
  }

  /** `excused` nodes are judged by their children alone, such as the `throw`s that will go. */
  riskOf(code: ts.Node, excused: readonly ts.Node[] = []): Risk {
    const checker = this.project.checkerOf(code);
    const owner = ts.isFunctionLike(code) ? code : undefined;
    let worst: Risk = Risk.none;
    walk(code, (node) => {
      if (worst === Risk.writes || ts.isTypeNode(node)) return false;
      if (ts.isFunctionLike(node)) return node === code;
      if (!excused.includes(node)) worst = Math.max(worst, this.riskAt(node, owner, checker));
      return true;
    });
    return worst;
  }

  isGetter(access: ts.PropertyAccessExpression): boolean {
    const flags = this.project.checkerOf(access).getSymbolAtLocation(access)?.flags ?? 0;
    return (flags & ts.SymbolFlags.Accessor) !== 0 || this.getters().has(access.name.text);
  }

  hasGetters(object: ts.Node): boolean {
    const type = this.project.checkerOf(object).getTypeAtLocation(object);
    if (type.flags & ts.TypeFlags.Any) return this.getters().size > 0;
    return type.getProperties().some(({ name }) => this.getters().has(name));
  }

  isEverAssigned(property: string): boolean {
    return this.assigned().has(property);
  }

  private namesMatching(pattern: RegExp): () => Set<string | undefined> {
    const namesIn = (text: string): (string | undefined)[] =>
      [...text.matchAll(pattern)].map((match) => match[1]);
    return lazy(() => new Set(this.project.files.flatMap(({ source }) => namesIn(source.text))));
  }

  /** The risk of the node's own operation, apart from that of its children. */
  private riskAt(node: ts.Node, owner: ts.Node | undefined, checker: ts.TypeChecker): Risk {
    if (ts.isIdentifier(node)) return riskOfName(node, owner, checker);
    if (ts.isCallExpression(node) || ts.isNewExpression(node))
      return this.riskOfCall(node, checker);
    if (ts.isPropertyAccessExpression(node)) return this.riskOfAccess(node, owner, checker);
    if (ts.isElementAccessExpression(node)) {
      return isWritten(node) || this.hasGetters(node.expression) ? Risk.writes : Risk.throws;
    }
    if (ts.isObjectBindingPattern(node)) return this.hasGetters(node) ? Risk.writes : Risk.throws;
    if (ts.isSpreadAssignment(node))
      return this.hasGetters(node.expression) ? Risk.writes : Risk.throws;
    if (ts.isForOfStatement(node) || ts.isSpreadElement(node) || ts.isArrayBindingPattern(node)) {
      const list = ts.isArrayBindingPattern(node) ? node : node.expression;
      const awaits = ts.isForOfStatement(node) && node.awaitModifier;
      return isCollection(list, checker) && !awaits ? Risk.throws : Risk.writes;
    }
    if (ts.isThrowStatement(node)) return Risk.throws;
    if (isOpaque(node)) return Risk.writes;
    return coercedBy(node).every((each) => isPrimitiveValue(each, checker))
      ? Risk.none
      : Risk.throws;
  }

  private riskOfAccess(
    access: ts.PropertyAccessExpression,
    owner: ts.Node | undefined,
    checker: ts.TypeChecker,
  ): Risk {
    const { expression: object, name } = access;
    if (this.isGetter(access)) return Risk.writes;
    const isOnNewObject =
      object.kind === ts.SyntaxKind.ThisKeyword && !!owner && ts.isConstructorDeclaration(owner);
    if (isOnNewObject) return Risk.none;
    if (isWritten(access)) return Risk.writes;
    const isEnumMember =
      (checker.getSymbolAtLocation(access)?.flags ?? 0) & ts.SymbolFlags.EnumMember;
    if (isEnumMember || builtIn.PURE_FUNCTION.test(access.getText())) return Risk.none;
    if (name.text === 'test' && isRegExpConstant(object, checker)) return Risk.none;
    const isStringMember = name.text === 'length' || builtIn.STRING_METHOD.test(name.text);
    return isStringMember && isLocalString(object, checker) ? Risk.mistypedString : Risk.throws;
  }

  private riskOfCall(call: ts.CallExpression | ts.NewExpression, checker: ts.TypeChecker): Risk {
    const callee = skipBrackets(call.expression);
    // The class as a whole answers for its base.
    if (callee.kind === ts.SyntaxKind.SuperKeyword) return Risk.none;
    const candidate = this.callees.get(call);
    if (candidate) return this.riskOfRunning(candidate);
    return this.riskOfCallee(callee, call.arguments ?? [], checker);
  }

  private riskOfCallee(
    callee: ts.Expression,
    values: readonly ts.Expression[],
    checker: ts.TypeChecker,
  ): Risk {
    const [declaration] = valuesOf(checker.getSymbolAtLocation(callee), checker);
    if (!declaration) return Risk.writes;
    if (this.project.fileOf(declaration)) {
      return ts.isIdentifier(callee) ? this.riskOfRunning(declaration) : Risk.writes;
    }
    const { program } = this.project.fileOf(callee) ?? {};
    const isCallback = (value: ts.Node): boolean =>
      checker.getTypeAtLocation(value).getCallSignatures().length > 0;
    if (
      !program?.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
      values.some(isCallback)
    ) {
      return Risk.writes;
    }
    const text = callee.getText();
    const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
    if (builtIn.TAKES_ANYTHING.test(text)) return Risk.none;
    if (
      builtIn.PURE_FUNCTION.test(text) ||
      builtIn.STRING_METHOD.test(method) ||
      method === 'test'
    ) {
      return values.every((value) => isPrimitiveValue(value, checker)) ? Risk.none : Risk.throws;
    }
    const onlyReads = builtIn.READING_FUNCTION.test(text) || builtIn.READING_METHOD.test(method);
    return onlyReads ? Risk.throws : Risk.writes;
  }

  /** The risk of calling a function, or of constructing a class, of the project's. */
  private riskOfRunning(declaration: ts.Node): Risk {
    const known = this.known.get(declaration);
    if (known !== undefined) return known;
    this.known.set(declaration, Risk.writes);
    const isConstantValue =
      ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
    const code = (isConstantValue && declaration.initializer) || declaration;
    let risk: Risk = Risk.writes;
    if (ts.isClassLike(code)) risk = this.riskOfConstructing(code);
    else if (isFunctionWithBody(code) && !isAsync(code) && !code.asteriskToken)
      risk = this.riskOf(code);
    // Only the function that was asked about has its arguments traced.
    if (risk === Risk.mistypedString) risk = Risk.throws;
    this.known.set(declaration, risk);
    return risk;
  }

  private riskOfConstructing(type: ts.ClassLikeDeclaration): Risk {
    const checker = this.project.checkerOf(type);
    const isAmbient = ts.getCombinedModifierFlags(type) & ts.ModifierFlags.Ambient;
    if (isAmbient || type.getSourceFile().isDeclarationFile || ts.getDecorators(type))
      return Risk.writes;
    const risks = type.members.map((member) => {
      if (ts.isSetAccessor(member)) return Risk.writes;
      if (ts.isConstructorDeclaration(member)) return this.riskOf(member);
      return ts.isPropertyDeclaration(member) && member.initializer
        ? this.riskOf(member.initializer)
        : Risk.none;
    });
    const base = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      ?.types[0]?.expression;
    const isPlain = !base || isTaggedError(base, checker);
    return Math.max(isPlain ? Risk.none : this.riskOfCallee(base, [], checker), ...risks);
  }
}
