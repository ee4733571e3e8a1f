import { hostHas } from '../hosts/registry.js';
import { onlyRegisters } from '../hosts/routes.js';
import { memoize, reachable, syntax, ts } from '../prelude.js';
import { callsOf, valueAround } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { heritageOf, valuesDefinedBy } from '../references/implementations.js';
import { mentionsIn } from '../references/mentions.js';
import { directCallsOf } from '../references/origins.js';
import { isModuleLoad } from '../references/module-uses.js';
import { referencesTo, valuesOf, variableAt } from '../references/variables.js';
import { isErrorType, isPrimitiveType, unionMembers } from '../types/shapes.js';
import { calleeOf } from './invocations.js';
import type { ValueSources } from './sources.js';

/**
 * The code that comes with a value: the functions that it is, holds or was made from, and the
 * classes that it can make. It misses an argument of a call that it cannot list.
 */
export class Contents {
  constructor(
    private readonly codebase: Codebase,
    private readonly sources: ValueSources,
  ) {}

  of(values: readonly ts.Node[]): ts.Node[] {
    return reachable(values, this.#partsOf).filter(
      (each) => this.codebase.fileOf(each) && (syntax.isCallable(each) || ts.isClassLike(each)),
    );
  }

  readonly #partsOf = memoize((node: ts.Node): readonly ts.Node[] => {
    if (!this.codebase.fileOf(node) || isErrorClass(node, this.codebase)) return [];
    if (syntax.isCallable(node))
      return [...syntax.returnedExpressions(node).filter(isMadeHere), ...this.#usedBlindly(node)];
    if (ts.isClassLike(node)) return [...this.#ofClass(node), ...this.#injectedInto(node)];
    if (ts.isSourceFile(node)) return this.#exportsOf(node);
    // In JavaScript, `exports.load = …` is the declaration of `load`.
    const assignment = syntax.isAccess(node) && syntax.isWritten(node) ? node.parent : node;
    if (syntax.isAssigning(assignment)) return [assignment.right];
    if (ts.isExpression(node)) return this.#ofExpression(node);
    if (ts.isExportAssignment(node)) return [node.expression];
    if (ts.isObjectLiteralElement(node)) return valuesDefinedBy(node);
    return this.#ofDeclaration(node as ts.Declaration);
  });

  /** What it calls or throws with no declaration to say what: a variable around it, an entry, or a member of an `any`. */
  #usedBlindly(fn: syntax.Callable): ts.Node[] {
    const sema = this.codebase.semanticsOf(fn);
    const isUsed = (node: ts.Node): node is ts.Expression =>
      syntax.isCallee(node) || ts.isThrowStatement(node.parent);
    return syntax.findAll(fn.body, isUsed).flatMap((used): readonly ts.Node[] => {
      const { owner, key } = syntax.asMember(used) ?? {};
      if (owner?.kind === ts.SyntaxKind.ThisKeyword && key)
        return this.sources.declarationsOf(used).length > 0
          ? []
          : this.sources.members.named(key.text);
      if (ts.isElementAccessExpression(used)) return [used];
      const variable = syntax.enclosingFunction(fn) && variableAt(used, sema);
      const isAround =
        variable && !syntax.isInside(variable, fn) && syntax.enclosingFunction(variable);
      return isAround ? [variable] : [];
    });
  }

  /** An instance has been through its constructor. */
  #ofInstance(type: ts.ClassLikeDeclaration): ts.Node[] {
    if (isErrorClass(type, this.codebase)) return [type];
    return this.#ofClass(type).filter((each) => !ts.isConstructorDeclaration(each));
  }

  /** An error's `toJSON` hands it to a serialiser to be read, and not to be failed with. */
  #ofThis(node: ts.Node): ts.Node[] {
    const type = ts.findAncestor(node, ts.isClassLike);
    const fn = syntax.enclosingFunction(node);
    const isRead = !!fn && fn.parent === type && syntax.declaredNameOf(fn) === 'toJSON';
    return !type || (isRead && isErrorClass(type, this.codebase)) ? [] : this.#ofInstance(type);
  }

  #ofExpression(node: ts.Expression): readonly ts.Node[] {
    const inner = syntax.skipWrappers(node);
    if (inner !== node) return [inner];
    if (ts.isObjectLiteralExpression(node))
      return node.properties.flatMap<ts.Node>((each) =>
        syntax.isCallable(each) ? each : syntax.valueOfProperty(each),
      );
    if (ts.isArrayLiteralExpression(node)) return node.elements;
    if (ts.isSpreadElement(node) || ts.isAwaitExpression(node)) return [node.expression];
    if (ts.isCallOrNewExpression(node)) return this.#ofCall(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.#ofThis(node);
    if (!ts.isIdentifier(node) && !syntax.isAccess(node)) return syntax.branchesOf(node) ?? [];
    const declarations = this.sources.declarationsOf(node);
    return declarations.length === 0 && syntax.isAccess(node) ? [node.expression] : declarations;
  }

  #ofCall(call: syntax.Call): readonly ts.Node[] {
    const [specifier] = call.arguments ?? [];
    if (specifier && ts.isStringLiteralLike(specifier) && isModuleLoad(call))
      return [this.codebase.resolveModule(specifier) ?? []].flat();
    const callee = calleeOf(call);
    const given = mayKeep(call) ? (call.arguments ?? []) : [];
    const [foreign] = this.sources.foreignCallee(callee);
    const { receiver, name } = syntax.asMethodCall(call) ?? {};
    if (!foreign) {
      const made = this.sources.declarationsOf(callee).flatMap((each): ts.Node[] => {
        const fn = syntax.functionDeclaredBy(each);
        return ts.isClassLike(each)
          ? this.#ofInstance(each)
          : fn
            ? syntax.returnedExpressions(fn)
            : [];
      });
      return [...made, ...given];
    }
    if (!this.codebase.semanticsOf(call).isBuiltIn(foreign))
      return receiver && ts.isCallExpression(receiver) ? [...given, receiver] : given;
    // The callback of a list has run by now, and only what it made is left.
    const runsAtOnce = hostHas('iteratingCall', name) || hostHas('callingBackCall', name);
    const kept = given.flatMap((each) =>
      runsAtOnce && syntax.isCallable(each) ? this.#partsOf(each) : each,
    );
    return receiver ? [receiver, ...kept] : kept;
  }

  /** Of the methods, those that a dependency declares or that the project never calls. */
  readonly #ofClass = memoize((type: ts.ClassLikeDeclaration): ts.Node[] => {
    const { codebase, sources } = this;
    const isForOthers = (member: ts.ClassElement): boolean =>
      ts.isMethodDeclaration(member)
        ? !!ts.getDecorators(member) ||
          sources.members.contractsOf(member).some((each) => sources.isForeign(each)) ||
          callsOf(member, codebase).every((call) => sources.members.isInTest(call.getSourceFile()))
        : ts.isAccessor(member) || ts.isConstructorDeclaration(member);
    const bases = heritageOf(type, codebase.semanticsOf(type)).flatMap(
      (each) => each.getSymbol()?.valueDeclaration ?? [],
    );
    const fields = type.members.flatMap((each) =>
      ts.isPropertyDeclaration(each) ? (each.initializer ?? []) : [],
    );
    return [...type.members.filter(isForOthers), ...fields, ...bases];
  });

  /** The classes that a container makes in order to make this one. */
  #injectedInto(type: ts.ClassLikeDeclaration): ts.Node[] {
    if (!ts.getDecorators(type)?.some(onlyRegisters)) return [];
    const slots = type.members.flatMap<ts.Declaration>((each) => {
      if (ts.isConstructorDeclaration(each)) return [...each.parameters];
      return ts.isPropertyDeclaration(each) && ts.getDecorators(each) ? [each] : [];
    });
    return slots.flatMap((each) => this.#classesNamedBy(each));
  }

  #classesNamedBy(node: ts.Declaration): ts.ClassLikeDeclaration[] {
    const sema = this.codebase.semanticsOf(node);
    const { type } = node as ts.VariableDeclaration;
    const named = type && ts.isTypeReferenceNode(type) && sema.symbolOf(type.typeName);
    return named ? valuesOf(named, sema).filter(ts.isClassLike) : [];
  }

  #exportsOf(module: ts.SourceFile): ts.Node[] {
    const sema = this.codebase.semanticsOf(module);
    const symbol = sema.symbolOf(module);
    const exported = symbol ? sema.checker.getExportsOfModule(symbol) : [];
    return exported.flatMap((each) => valuesOf(each, sema));
  }

  /** A variable, a parameter or a field. */
  #ofDeclaration(node: ts.Declaration): ts.Node[] {
    const { codebase, sources } = this;
    const sema = codebase.semanticsOf(node);
    const { initializer, type } = node as ts.VariableDeclaration;
    if (type && unionMembers(sema.typeOf(type)).every(isPrimitiveType)) return [];
    const classes = this.#classesNamedBy(node);
    if (classes.some((each) => codebase.fileOf(each)))
      return classes.flatMap((each) => this.#ofInstance(each));
    const isField = syntax.isMember(node) || ts.isTypeElement(node);
    const uses = isField
      ? mentionsIn(codebase)
          .of(node, syntax.declaredNameOf(node) ?? '')
          .map(valueAround)
      : syntax.isVariable(node)
        ? referencesTo(node, sema)
        : [];
    const others = ts.isTypeElement(node) ? sources.members.of(node).flatMap(valuesDefinedBy) : [];
    return [initializer ?? [], this.#givenTo(node), uses.flatMap(storedBy), others].flat();
  }

  #givenTo(variable: ts.Node): readonly ts.Node[] {
    const { parent } = variable;
    if (ts.isBindingElement(variable)) {
      const members = this.sources.declarationsOf(variable);
      return members.length > 0 ? members : [parent.parent];
    }
    if (!ts.isParameter(variable))
      return ts.isVariableDeclaration(variable) && ts.isForOfStatement(parent.parent)
        ? [parent.parent.expression]
        : [];
    const taker = syntax.callTaking(parent);
    const step = taker && syntax.asMethodCall(taker);
    if (step && hostHas('iteratingCall', step.name)) return [step.receiver];
    const calls = syntax.isCallable(parent) ? callsOf(parent, this.codebase) : [];
    return (directCallsOf(parent, this.codebase) ?? calls).flatMap(
      (call) =>
        (variable.dotDotDotToken ? call.arguments : syntax.argumentFor(variable, call)) ?? [],
    );
  }
}

export function isErrorClass(node: ts.Node, codebase: Codebase): boolean {
  if (!ts.isClassLike(node) || !node.heritageClauses) return false;
  return isErrorType(codebase.semanticsOf(node).typeOf(node));
}

/** A transaction, a promise's step, a response and a log are done with what they get, and a container only wires its classes. */
export function mayKeep(call: syntax.Call): boolean {
  const name = syntax.calleeName(call);
  return !(
    (hostHas('registeringCall', name) && !name.startsWith('for')) ||
    hostHas('passingCall', name) ||
    hostHas('transactionCall', name) ||
    hostHas('loggerCallee', syntax.calleePath(call))
  );
}

function isMadeHere(value: ts.Expression): boolean {
  const node = syntax.skipWrappers(value);
  return (
    syntax.isInlineFunction(node) ||
    syntax.isCompositeLiteral(node) ||
    ts.isCallOrNewExpression(node)
  );
}

/** What this use of a name puts in it, or in its collection. */
function storedBy(use: ts.Node): readonly ts.Expression[] {
  const step = syntax.methodCallOn(use);
  if (step)
    return hostHas('growingCall', step.name) || hostHas('insertingCall', step.name)
      ? step.arguments
      : [];
  const target = syntax.isAccess(use.parent) && use.parent.expression === use ? use.parent : use;
  const { parent } = target;
  return ts.isBinaryExpression(parent) && syntax.isWritten(target) ? [parent.right] : [];
}
