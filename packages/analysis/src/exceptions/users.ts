import { hasUnseenUsers, isSuppliedByUser } from '../escape/published.js';
import { memoize, memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import { callsOf } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';
import { mayHoldCode } from '../types/held-code.js';
import { calleesOf } from './callees.js';
import { UNKNOWN } from './error-types.js';
import { calleeOf } from './invocations.js';
import type { Tested } from './narrowing.js';
import { argumentsAt } from './parameters.js';
import { isReference, valueOperandsOf, ValueSources } from './sources.js';

/**
 * What may leave the code by way of a function, a promise or an iterator that a package's user has
 * passed in. That is any error of the project's, since a user can throw it, or call what does.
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

  readonly isSupplied = (node: ts.Node): boolean =>
    isHolder(node) && isSuppliedByUser(node, this.codebase);

  /** What the code calls, awaits or iterates, and what it hands to code that is not the project's. */
  runBy(code: ts.Node): ts.Node[] {
    return syntax.findAll(code, runsOperand).flatMap((node): ts.Node[] => {
      if (!syntax.isInvocation(node)) return this.holdingCode([node.expression]);
      const { functions } = calleesOf(node, this.sources);
      const callee = calleeOf(node);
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
      return this.holdingCode(functions.length > 0 ? made : receiverAndArgumentsOf(node));
    }
    const operands = valueOperandsOf(node);
    if (operands) return ts.isObjectLiteralExpression(node) ? this.holdingCode(operands) : operands;
    const named = isReference(node) ? this.namedBy(node) : [];
    return [...named, ...(isHolder(node) ? this.givenTo(node) : [])];
  });

  /** A member also comes from the object that has it, unless it is a method of the project's. */
  private namedBy(reference: ts.Node): ts.Node[] {
    const { sources } = this;
    const own = sources.declarationsOf(reference).filter((each) => !sources.isForeign(each));
    const owner =
      syntax.isAccess(reference) && !own.some(ts.isMethodDeclaration) ? [reference.expression] : [];
    return [...own, ...owner, ...sources.ofReference(reference).nodes];
  }

  private givenTo(holder: ts.Declaration): ts.Node[] {
    if (ts.isBindingElement(holder)) return [holder.parent.parent];
    const name = syntax.declaredNameOf(holder);
    const stored = (name ? mentionsIn(this.codebase).of(holder, name) : [])
      .map((use) => (syntax.asMember(use.parent)?.key === use ? use.parent : use))
      .flatMap((use) => this.storedThrough(use));
    const { initializer } = holder as ts.HasExpressionInitializer;
    const loop = ts.isVariableDeclaration(holder) && holder.parent.parent;
    return [
      ...this.holdingCode(stored),
      ...(initializer ? [initializer] : []),
      ...(loop && ts.isForOfStatement(loop) ? [loop.expression] : []),
      ...(ts.isParameter(holder) ? this.argumentsFor(holder) : []),
    ];
  }

  /** What is assigned to the value or handed to a built-in with it, as in `hooks.get(name).push(hook)`. */
  private storedThrough(use: ts.Node): ts.Node[] {
    const value = syntax.withWrappers(use);
    const { parent } = value;
    if (ts.isBinaryExpression(parent))
      return parent.left === value && syntax.isWritten(use)
        ? [parent.right, ...this.storedThrough(parent)]
        : [];
    if (ts.isElementAccessExpression(parent) && parent.expression === value)
      return this.storedThrough(parent);
    if (ts.isCallExpression(parent) && syntax.calleePath(parent) === 'Object.assign')
      return parent.arguments[0] === value ? parent.arguments.slice(1) : [];
    const call = syntax.isAccess(parent) && parent.expression === value && parent.parent;
    return call && ts.isCallExpression(call) && this.isBuiltIn(parent)
      ? [...call.arguments, ...this.storedThrough(call)]
      : [];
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

  /** The `trim` of a string is the engine's, whoever has given the string. */
  private isBuiltIn(callee: ts.Node): boolean {
    const program = this.codebase.fileOf(callee)?.program;
    return this.sources
      .foreignCallee(callee)
      .some((each) => program?.isSourceFileDefaultLibrary(each.getSourceFile()));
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
