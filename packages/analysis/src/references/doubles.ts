import { hostHas } from '../hosts/registry.js';
import { syntax, ts } from '../prelude.js';
import { isThenable } from '../types/promises.js';
import type { Codebase } from './codebase.js';
import { mayOutliveReset } from './mock-resets.js';
import { referencesTo, variableAt } from './variables.js';

/** One thing that a test says about what a mock of Jest's or Vitest's gives. */
export type Stub =
  /** `mockResolvedValue(value)`, or `mockReturnValue` with a value or `Promise.resolve(value)`. */
  | { readonly kind: 'value'; readonly call: ts.CallExpression; readonly holder: ts.CallExpression }
  | { readonly kind: 'rejection'; readonly call: ts.CallExpression }
  /** A `fn()` that gives `undefined` until it is told otherwise. */
  | { readonly kind: 'blank'; readonly call: ts.CallExpression }
  /** A `mockImplementation()` with no function, which gives `undefined` whatever the type says. */
  | { readonly kind: 'silenced'; readonly call: ts.CallExpression };

/**
 * Follows the mocks that stand in for one function, to all that they are told to give. Each method
 * returns the node at which it lost track, if it did. It errs towards that.
 */
export class Doubles {
  readonly stubs: Stub[] = [];
  /** The functions written as a mock's implementation. */
  readonly functions: syntax.Callable[] = [];
  /** Each call that sets what a mock gives from then on. */
  readonly defaults: ts.CallExpression[] = [];
  private readonly seen = new Set<ts.Node>();

  /** `isHome` says whether a property is known to hold the function. */
  constructor(
    private readonly codebase: Codebase,
    private readonly isHome: (property: ts.Node) => boolean,
  ) {}

  /** A value that a test puts in the function's place. */
  standIn(value: ts.Expression): ts.Node | undefined {
    const sema = this.codebase.semanticsOf(value);
    let node = syntax.skipWrappers(value);
    if (syntax.isInlineFunction(node)) return this.implementation(node);
    if (ts.isIdentifier(node)) {
      const variable = variableAt(node, sema);
      if (!variable || !ts.isVariableDeclaration(variable)) return node;
      if (this.seen.has(variable.name)) return undefined;
      this.seen.add(variable.name);
      const assigned = referencesTo(variable, sema)
        .filter(syntax.isWritten)
        .map(({ parent }) => (ts.isBinaryExpression(parent) ? parent.right : undefined));
      const values = [...(variable.initializer ? [variable.initializer] : []), ...assigned];
      return values.length === 0 ? node : firstOf(values, (it) => (it ? this.standIn(it) : node));
    }
    let isSet = false;
    for (let step = syntax.asMethodCall(node); step && hostHas('mockSettingCall', step.name);) {
      isSet ||= !step.name.endsWith('Once');
      node = syntax.skipWrappers(step.receiver);
      step = syntax.asMethodCall(node);
    }
    if (!ts.isCallExpression(node) || !hostHas('blankMockCallee', syntax.calleePath(node)))
      return node;
    if (this.seen.has(node)) return undefined;
    // A mock that outlives a reset gives `undefined` again.
    if (mayOutliveReset(node, this.codebase)) return node;
    const [given] = node.arguments;
    if (!given && !isSet) this.stubs.push({ kind: 'blank', call: node });
    return (given && this.implementation(given)) ?? this.handle(node);
  }

  /** An expression whose value is a mock of the function. */
  handle(value: ts.Node): ts.Node | undefined {
    if (this.seen.has(value)) return undefined;
    this.seen.add(value);
    const whole = syntax.withWrappers(value);
    const { parent } = whole;
    const step = syntax.methodCallOn(value);
    if (step) return this.configure(step) ?? this.handle(step.call);
    const member = syntax.memberOn(value);
    if (member)
      return /\.mock\.(calls|lastCall)$/.test(member.node.parent.getText()) ? undefined : value;
    const call = syntax.callTaking(value);
    if (call && syntax.calleeName(call) === 'mocked') return this.handle(call);
    if (call) return isAskedAboutCalls(call) ? undefined : value;
    if (ts.isExpressionStatement(parent) || this.isHome(parent)) return undefined;
    if (ts.isArrowFunction(parent) && isHook(parent)) return undefined;

    const sema = this.codebase.semanticsOf(value);
    const isAssigned = syntax.isOperation(parent, ts.SyntaxKind.EqualsToken);
    if (isAssigned && parent.left === whole) return this.standIn(parent.right);
    if (isAssigned && syntax.isAccess(parent.left))
      return this.isHome(parent.left) ? undefined : value;
    const variable = isAssigned ? variableAt(parent.left, sema) : parent;
    if (!variable || !syntax.isVariable(variable) || !ts.isVariableDeclaration(variable))
      return value;
    if (syntax.hasModifier(variable, ts.ModifierFlags.Export)) return value;
    const reads = referencesTo(variable, sema).filter((each) => !syntax.isWritten(each));
    return firstOf(reads, (each) => this.handle(each));
  }

  private configure({ call, name, arguments: [given] }: syntax.MethodCall): ts.Node | undefined {
    if (!hostHas('mockSettingCall', name))
      return hostHas('mockKeepingCall', name) && !restoresMember(call) ? undefined : call;
    if (!name.endsWith('Once')) this.defaults.push(call);
    if (hostHas('mockBodyCall', name))
      return given ? this.implementation(given) : void this.stubs.push({ kind: 'silenced', call });
    if (hostHas('mockFailureCall', name)) return void this.stubs.push({ kind: 'rejection', call });
    const holder = given && syntax.isPromiseCall(given, 'resolve') ? given : call;
    const [value] = holder.arguments;
    if (value && isThenable(value, this.codebase.semanticsOf(call)) === 'yes') return call;
    return void this.stubs.push({ kind: 'value', call, holder });
  }

  private implementation(value: ts.Expression): ts.Node | undefined {
    const fn = syntax.skipParentheses(value);
    if (!syntax.isInlineFunction(fn) || fn.asteriskToken) return value;
    if (!this.functions.includes(fn)) this.functions.push(fn);
    return undefined;
  }
}

export function firstOf<T, R>(items: Iterable<T>, find: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const found = find(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** `expect(mock).toHaveBeenCalled()` and its kin, which do not look at what it gave. */
function isAskedAboutCalls(call: ts.CallExpression): boolean {
  if (syntax.calleePath(call) !== 'expect') return false;
  const not = syntax.memberOn(call);
  const matcher = syntax.methodCallOn(not?.key.text === 'not' ? not.node : call);
  return /Called/.test(matcher?.name ?? '');
}

/** A spy is restored through its variable, or after the test. A `fn()` is left blank by it. */
function restoresMember(call: ts.CallExpression): boolean {
  const step = syntax.asMethodCall(call);
  const fn = syntax.enclosingFunction(call);
  const isAfter = hostHas('afterCallee', fn && syntax.callTaking(fn)?.expression.getText());
  return (
    !!step && hostHas('restoringCall', step.name) && syntax.isAccess(step.receiver) && !isAfter
  );
}

function isHook(fn: ts.Node): boolean {
  const call = syntax.callTaking(fn);
  return !!call && hostHas('hookCallee', syntax.calleeName(call));
}
