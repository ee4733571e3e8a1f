import { hasUnseenUsers, isInPublicApi, isSuppliedByUser } from '../escape/published.js';
import type { Host } from '../hosts/record.js';
import { hostHas } from '../hosts/registry.js';
import { memoize, memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import { callsOf, MOCKED, referencesToFunction, valueAround } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';
import { isModuleLoad } from '../references/module-uses.js';
import { referencesTo } from '../references/variables.js';
import { mayHoldCode } from '../types/held-code.js';
import { calleesOf } from './callees.js';
import { UNKNOWN } from './error-types.js';
import { calleeOf } from './invocations.js';
import type { Tested } from './narrowing.js';
import { argumentsAt } from './parameters.js';
import { isReference, valueOperandsOf, ValueSources } from './sources.js';

/**
 * What may leave the code by way of what a package's user has passed in, overridden or registered:
 * a function, a promise or an iterator. That is any error of the project's, since a user can throw it, or call what does.
 */
export function errorsOfUsersIn(code: ts.Node, codebase: Codebase): Tested[] {
  if (!hasUnseenUsers(codebase)) return [];
  const flow = flowOf(codebase);
  const runsUsersCode = reachable(flow.runBy(code), flow.behind).some(flow.isSupplied);
  return runsUsersCode ? [{ type: UNKNOWN, isExact: false, evidence: 'code' }] : [];
}

const flowOf = memoizeWeakly((codebase: Codebase) => new CodeFlow(codebase));

/** Leads from code to the values that it runs, and from a value to where it comes from. It errs towards too many. */
class CodeFlow {
  private readonly sources: ValueSources;

  constructor(private readonly codebase: Codebase) {
    this.sources = new ValueSources(codebase, false);
  }

  readonly isSupplied = memoize((node: ts.Node): boolean => {
    if (!this.codebase.fileOf(node)) return false;
    if (ts.isCallExpression(node)) return loadsByName(node);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return this.isOpenToSubclass(node);
    if (ts.isParameter(node) && this.hasUnseenArguments(node)) return true;
    return isHolder(node) && (isSuppliedByUser(node, this.codebase) || this.isRegistry(node));
  });

  /** `this.step`, which a user's subclass may override, or `this.emit`, which runs a user's listeners. */
  private isOpenToSubclass(self: ts.Node): boolean {
    const { sources, codebase } = this;
    const type = ts.findAncestor(self, ts.isClassLike);
    const member = syntax.isAccess(self.parent) ? sources.declarationsOf(self.parent) : [];
    if (!type || member.some(syntax.isPrivateMember)) return false;
    const mayEmit =
      member.every((each) => sources.isForeign(each)) && this.hasMethod(self, 'listeningCall');
    return (
      mayEmit || sources.members.withSubclasses(type).some((each) => isInPublicApi(each, codebase))
    );
  }

  /** An exported list, map or emitter, which a user may add to. */
  private isRegistry(holder: ts.Declaration): boolean {
    if (!syntax.isVariable(holder) || !isInPublicApi(holder, this.codebase)) return false;
    const type = this.codebase.semanticsOf(holder).typeOf(holder.name);
    return (
      !!type.getStringIndexType() ||
      this.hasMethod(holder.name, 'growingCall', 'insertingCall', 'listeningCall')
    );
  }

  private hasMethod(value: ts.Node, ...traits: (keyof Host)[]): boolean {
    const sema = this.codebase.semanticsOf(value);
    const members = sema.constraintOf(sema.typeOf(value)).getProperties();
    return members.some(({ name }) => traits.some((trait) => hostHas(trait, name)));
  }

  /** What the code calls, awaits or iterates, and what it hands to code that is not the project's. */
  runBy(code: ts.Node): ts.Node[] {
    return syntax.findAll(code, runsOperand).flatMap((node): ts.Node[] => {
      if (!syntax.isInvocation(node)) return this.holdingCode([node.expression]);
      const { functions } = calleesOf(node, this.sources);
      const callee = calleeOf(node);
      if (hostHas('loggerCallee', callee.getText()) && this.isForeign(callee)) return [];
      const given = functions.length > 0 ? [] : this.holdingCode(receiverAndArgumentsOf(node));
      return [...functions, ...given, ...(this.isBuiltIn(callee) ? [] : [callee])];
    });
  }

  readonly behind = memoize((node: ts.Node): readonly ts.Node[] => {
    const { sources } = this;
    if (!this.codebase.fileOf(node)) return [];
    if (sources.isMemberKey(node)) return sources.ofDeclaration(node).nodes;
    if (syntax.isCallable(node)) return this.runBy(node);
    if (ts.isAwaitExpression(node)) return [node.expression];
    if (syntax.isInvocation(node)) {
      const { functions } = calleesOf(node, sources);
      const made = functions.flatMap(syntax.returnedExpressions);
      if (functions.length > 0) return this.holdingCode(made);
      const receiver = syntax.asMethodCall(node)?.receiver;
      return [...(receiver ? [receiver] : []), ...this.holdingCode(receiverAndArgumentsOf(node))];
    }
    const operands = valueOperandsOf(node);
    if (operands) return ts.isObjectLiteralExpression(node) ? this.holdingCode(operands) : operands;
    const named = isReference(node) ? this.namedBy(node) : [];
    return [...named, ...(isHolder(node) ? this.givenTo(node) : [])];
  });

  /** A member also comes from the object that has it, unless it is a private method. */
  private namedBy(reference: ts.Node): ts.Node[] {
    const { sources } = this;
    const own = sources.declarationsOf(reference).filter((each) => !sources.isForeign(each));
    const isFixed = own.some(
      (each) => ts.isMethodDeclaration(each) && syntax.isPrivateMember(each),
    );
    const owner = syntax.isAccess(reference) && !isFixed ? [reference.expression] : [];
    return [...own, ...owner, ...sources.ofReference(reference).nodes];
  }

  private givenTo(holder: ts.Declaration): ts.Node[] {
    if (ts.isBindingElement(holder)) return [holder.parent.parent, holder.initializer ?? []].flat();
    const name = syntax.declaredNameOf(holder);
    const uses = name ? mentionsIn(this.codebase).of(holder, name) : [];
    const stored = this.storedThrough(uses.map(valueAround));
    const { initializer } = holder as ts.HasExpressionInitializer;
    const loop = ts.isVariableDeclaration(holder) && holder.parent.parent;
    return [
      ...this.holdingCode(stored),
      ...(initializer ? [initializer] : []),
      ...(loop && ts.isForOfStatement(loop) ? [loop.expression] : []),
      ...(ts.isParameter(holder) ? this.argumentsFor(holder) : []),
    ];
  }

  /** What is assigned to the values or handed to a method of theirs, as in `hooks.get(name).push(hook)`. */
  private storedThrough(uses: readonly ts.Node[]): ts.Node[] {
    const stored: ts.Node[] = [];
    reachable(uses, (use): readonly ts.Node[] => {
      const sema = this.codebase.semanticsOf(use);
      const value = syntax.withWrappers(use);
      const { parent } = value;
      if (syntax.isVariable(use)) return referencesTo(use, sema);
      if (syntax.isVariable(parent) || syntax.isChoice(parent)) return [parent];
      if (ts.isBinaryExpression(parent) && parent.left === value && syntax.isWritten(use)) {
        stored.push(parent.right);
        return [parent];
      }
      if (syntax.isAccess(parent) && parent.expression === value) {
        const call = syntax.callOf(parent);
        if (!call)
          return ts.isElementAccessExpression(parent) || this.isForeign(parent) ? [parent] : [];
        if (!this.isForeign(parent)) return [];
        stored.push(...call.arguments);
        return [call];
      }
      const call = syntax.callTaking(value);
      if (!call) return [];
      if (syntax.calleePath(call) === 'Object.assign' && call.arguments[0] === value)
        stored.push(...call.arguments.slice(1));
      return calleesOf(call, this.sources)
        .functions.flatMap(({ parameters }) => [...parameters])
        .filter((each) => syntax.argumentFor(each, call) === value);
    });
    return stored;
  }

  /** Whether its function may be called where we do not see what it is given. */
  private hasUnseenArguments(parameter: ts.ParameterDeclaration): boolean {
    const { parent: fn } = parameter;
    if (!syntax.isCallable(fn) || ts.isConstructorDeclaration(fn)) return false;
    const taker = syntax.callTaking(fn);
    const named = syntax.namingDeclarationOf(fn);
    const { members } = this.sources;
    const isUnseen = (): boolean =>
      !named ||
      (syntax.isMember(named) && members.contractsOf(named).some((each) => each !== named)) ||
      referencesToFunction(fn, this.codebase).otherUses.some(({ kind }) => kind !== MOCKED);
    return (
      this.holdingCode([parameter]).length > 0 &&
      (taker ? !this.isForeign(calleeOf(taker)) : isUnseen())
    );
  }

  private argumentsFor(parameter: ts.ParameterDeclaration): ts.Node[] {
    const { parent: fn } = parameter;
    if (ts.isConstructorDeclaration(fn)) {
      const { members } = this.sources;
      const calls = members
        .withSubclasses(fn.parent)
        .flatMap((type) => [
          ...members.constructionsOf(type),
          ...(type === fn.parent ? [] : syntax.findAll(type, syntax.isSuperCall)),
        ]);
      return calls.flatMap((call) => argumentsAt(call.arguments ?? [], parameter));
    }
    if (!syntax.isCallable(fn)) return [];
    // The `hook` of `hooks.forEach((hook) => …)`.
    const taker = syntax.callTaking(fn);
    if (taker) return this.holdingCode(receiverAndArgumentsOf(taker)).filter((each) => each !== fn);
    return callsOf(fn, this.codebase).flatMap((call) => argumentsAt(call.arguments, parameter));
  }

  private holdingCode(values: readonly ts.Node[]): ts.Node[] {
    return values.filter((value) => {
      const sema = this.codebase.semanticsOf(value);
      return mayHoldCode(sema.typeOf(value), sema, this.codebase);
    });
  }

  /** Whether the project has no declaration of it, as of any member of an untyped value. */
  private isForeign(callee: ts.Node): boolean {
    const { sources } = this;
    return sources.declarationsOf(callee).every((each) => sources.isForeign(each));
  }

  /** The `trim` of a string is the engine's, whoever has given the string. */
  private isBuiltIn(callee: ts.Node): boolean {
    const sema = this.codebase.semanticsOf(callee);
    return this.sources.foreignCallee(callee).some((each) => sema.isBuiltIn(each));
  }
}

type Consumer = ts.AwaitExpression | ts.ForOfStatement | ts.SpreadElement;

function runsOperand(node: ts.Node): node is syntax.Invocation | Consumer {
  return (
    syntax.isInvocation(node) ||
    ts.isAwaitExpression(node) ||
    ts.isForOfStatement(node) ||
    ts.isSpreadElement(node)
  );
}

/** `import(name)` may well load a user's plugin or config. */
function loadsByName(call: ts.CallExpression): boolean {
  return !call.arguments.every(ts.isStringLiteralLike) && isModuleLoad(call);
}

function isHolder(node: ts.Node): node is ts.Declaration {
  return (
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node)
  );
}

function receiverAndArgumentsOf(call: syntax.Invocation): ts.Node[] {
  const callee = calleeOf(call);
  const given = ts.isTaggedTemplateExpression(call) ? [] : (call.arguments ?? []);
  return [...(syntax.isAccess(callee) ? [callee.expression] : []), ...given];
}
