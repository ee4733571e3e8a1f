import { syntax, ts } from '@turnout/analysis';
import { alwaysFails } from '@turnout/analysis/flow/outcomes';
import { hostHas } from '@turnout/analysis/hosts/registry';
import {
  isBuiltInCall,
  libraryOfCallee,
  originalCalleeName,
} from '@turnout/analysis/libraries/operations';
import { mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import {
  type Holder,
  isExported,
  isUnused,
  readsOf,
  readsOfHolder,
} from '@turnout/analysis/references/variables';
import { innerResultOf } from '@turnout/analysis/types/nesting';
import { obligationOf } from '../handling/obligation.js';
import type { LintedFile } from '../linted-file.js';

/** It `escapes` when it goes, still nested, to code that is not followed and has not asked for that. */
type Fate = 'handled' | 'escapes' | 'dropped';

/** What stands between an expression and the nested Result, outermost first. Promises do not count. */
type Layers = readonly ('call' | 'element')[];

/** What becomes of the Result inside a nested one. One use that handles it is enough. */
export function fateOfInner(node: ts.Node, file: LintedFile, layers: Layers = []): Fate {
  return new Follower(file).follow(node, layers);
}

/** The expressions that hold the inner Result once it has been taken out. */
export function readsOfInner(node: ts.Node, file: LintedFile, layers: Layers): readonly ts.Node[] {
  const follower = new Follower(file);
  follower.follow(node, layers);
  return follower.inner;
}

function best(fates: readonly Fate[]): Fate {
  return (['handled', 'escapes'] as const).find((fate) => fates.includes(fate)) ?? 'dropped';
}

class Follower {
  readonly inner: ts.Node[] = [];
  readonly #seen = new Set<ts.Node>();

  constructor(private readonly file: LintedFile) {}

  follow(value: ts.Node, layers: Layers): Fate {
    const node = syntax.withWrappers(value);
    const { parent } = node;
    if (this.#seen.has(node)) return 'dropped';
    this.#seen.add(node);
    if (layers.length === 0 && ts.isIdentifier(value) && alwaysFails(value, this.file.sema))
      return 'dropped';
    const fn = syntax.functionReturning(node);
    if (fn) return this.#returned(fn, layers);

    if (ts.isAwaitExpression(parent)) return this.follow(parent, layers);
    if (ts.isConditionalExpression(parent))
      return parent.condition === node ? 'dropped' : this.follow(parent, layers);
    if (ts.isVoidExpression(parent)) return 'handled';
    const isOnlyTested =
      ts.isIfStatement(parent) || syntax.isComputation(parent) || syntax.hasUnaryOperator(parent);
    if (isOnlyTested || ts.isExpressionStatement(parent)) return 'dropped';
    if (ts.isYieldExpression(parent)) return parent.asteriskToken ? this.#taken(parent) : 'escapes';
    if (ts.isVariableDeclaration(parent)) return this.#bound(parent.name, layers);
    if (syntax.isAssigning(parent)) return this.#bound(parent.left, layers);
    if (ts.isForOfStatement(parent)) {
      return layers[0] === 'element'
        ? this.#bound(syntax.targetOfLoop(parent), layers.slice(1))
        : 'handled';
    }
    if (ts.isArrayLiteralExpression(parent)) return this.follow(parent, ['element', ...layers]);
    if (syntax.isAccess(parent))
      return layers.length === 0 ? this.#member(parent) : this.#memberOfArray(parent, layers);
    if (ts.isCallExpression(parent)) {
      return parent.expression === node
        ? this.follow(parent, layers.slice(1))
        : this.#passed(node, parent, layers);
    }
    return syntax.isChoice(parent) ? this.follow(parent, layers) : 'escapes';
  }

  #isNested(type: ts.Type | undefined): boolean {
    return !!type && innerResultOf(type, this.file.sema) !== undefined;
  }

  /** Whoever wrote out both levels in a type means them, and its users are checked in their turn. */
  #isAskedFor(annotation: ts.TypeNode | undefined): boolean {
    return !!annotation && this.#isNested(this.file.sema.typeOf(annotation));
  }

  /** The inner Result has been taken out. */
  #taken(inner: ts.Node): Fate {
    this.inner.push(inner, ...readsOfHolder(inner, this.file.sema));
    const { parent } = syntax.withWrappers(inner);
    const isUnread =
      ts.isVariableDeclaration(parent) &&
      syntax.isVariable(parent) &&
      isUnused(parent, this.file.sema);
    return isUnread || ts.isExpressionStatement(parent) ? 'dropped' : 'handled';
  }

  #bound(target: ts.Node | undefined, layers: Layers): Fate {
    if (!target || ts.isOmittedExpression(target)) return 'dropped';
    if (ts.isParameter(target) || ts.isBindingElement(target))
      return isPlainPlace(target) ? this.#bound(target.name, layers) : 'escapes';
    const places = syntax.elementsOfPattern(target);
    if (places && layers[0] === 'element')
      return best(places.map((place) => this.#bound(place, layers.slice(1))));
    if (syntax.isObjectPattern(target)) return 'handled';
    const variable = this.file.variableOf(target);
    return variable ? this.#held(variable, layers) : 'escapes';
  }

  #held(holder: Holder, layers: Layers): Fate {
    const { sema } = this.file;
    if (holder.name?.text.startsWith('_')) return 'handled';
    const isAskedFor =
      ts.isVariableDeclaration(holder) && this.#isAskedFor(syntax.writtenTypeOf(holder));
    const outside = !isExported(holder, sema) ? 'dropped' : isAskedFor ? 'handled' : 'escapes';
    return best([outside, ...readsOf(holder, sema).map((read) => this.follow(read, layers))]);
  }

  #returned(fn: syntax.Callable, layers: Layers): Fate {
    if (this.#isAskedFor(syntax.declaredReturnType(fn))) return 'handled';
    if (ts.isFunctionDeclaration(fn)) return this.#held(fn, ['call', ...layers]);
    const call = syntax.callTaking(fn);
    if (!call) return this.follow(fn, ['call', ...layers]);
    const name = originalCalleeName(call, this.file.sema);
    if (name === 'map' && isBuiltInCall(call, this.file.sema))
      return this.follow(call, ['element', ...layers]);
    const type = this.file.typeOf(call);
    const isFunction = type
      .getCallSignatures()
      .some((each) => this.#isNested(each.getReturnType()));
    if (isFunction) return this.follow(call, ['call', ...layers]);
    return this.#isNested(type) ? this.follow(call, layers) : 'escapes';
  }

  #passed(argument: ts.Node, call: ts.CallExpression, layers: Layers): Fate {
    const { file } = this;
    const name = originalCalleeName(call, file.sema);
    if (hostHas('subjectCall', name) || hostHas('equalityCall', name)) return 'handled';
    if (hostHas('combiningCall', name) && isBuiltInCall(call, file.sema))
      return this.follow(call, layers);
    const list = name === 'push' ? syntax.asMethodCall(call)?.receiver : undefined;
    if (list) return this.#bound(list, ['element', ...layers]);

    if (libraryOfCallee(call, file.sema)) {
      if (mayBeOperation(name, 'check')) return 'dropped';
      return this.#isNested(file.typeOf(call)) ? this.follow(call, []) : 'handled';
    }
    const parameter = file.sema.calleeOf(call)?.parameters[syntax.argumentIndexOf(argument) ?? 0];
    const written = parameter && syntax.writtenTypeOf(parameter);
    return this.#isAskedFor(written) ? 'handled' : 'escapes';
  }

  #member(member: ts.AccessExpression): Fate {
    const name = syntax.memberName(member);
    if (name === 'value' || name === 'val') return this.#taken(member);
    const call = syntax.callOf(member);
    if (!call) return name === 'promise' ? this.follow(member, []) : 'dropped';
    if (name === 'then') return this.#calledBack(call, []);

    const { file } = this;
    const operation = operationNamed(name, file.describe(member.expression)?.library);
    if (operation?.kind === 'discard') return 'handled';
    const seesOnlyError =
      operation?.kind === 'mapError' ||
      operation?.kind === 'recover' ||
      name === 'catch' ||
      (operation?.seesError && !/Both/.test(name ?? ''));
    const callback =
      seesOnlyError || operation?.kind === 'extract' ? undefined : valueCallbackOf(call);
    const takesValue = !!callback && this.#readsParameter(callback);
    const type = file.typeOf(call);
    if (this.#isNested(type)) {
      const keepsValue =
        operation?.kind === 'observe' || name === 'andThrough' || name === 'ensure';
      return keepsValue && takesValue ? 'handled' : this.follow(call, []);
    }
    if (callback) return takesValue ? 'handled' : 'dropped';
    return obligationOf(type, file.sema) ? 'handled' : 'dropped';
  }

  #readsParameter(callback: ts.Node): boolean {
    if (!syntax.isCallable(callback)) return true;
    const [parameter] = callback.parameters;
    if (!parameter) return false;
    const isNamed = isPlainPlace(parameter) && syntax.isVariable(parameter);
    if (!isNamed) return true;
    const reads = readsOf(parameter, this.file.sema);
    this.inner.push(...reads);
    return reads.length > 0;
  }

  #memberOfArray(member: ts.AccessExpression, layers: Layers): Fate {
    const name = syntax.memberName(member);
    const call = syntax.callOf(member);
    if (name === 'length') return 'dropped';
    if (!call)
      return ts.isElementAccessExpression(member)
        ? this.follow(member, layers.slice(1))
        : 'escapes';
    if (name === 'then') return this.#calledBack(call, layers);
    if (!hostHas('iteratingCall', name) || name?.startsWith('reduce')) return 'escapes';
    const kept = name === 'filter' ? layers : name === 'find' ? layers.slice(1) : undefined;
    return best([
      this.#calledBack(call, layers.slice(1)),
      kept ? this.follow(call, kept) : 'dropped',
    ]);
  }

  #calledBack({ arguments: [first] }: ts.CallExpression, layers: Layers): Fate {
    const callback = first && syntax.skipParentheses(first);
    const isInline = callback && syntax.isInlineFunction(callback);
    return isInline ? this.#bound(callback.parameters[0], layers) : 'escapes';
  }
}

/** The first argument, or the success arm of `match({ ok, err })`. */
function valueCallbackOf({ arguments: [first] }: ts.CallExpression): ts.Node | undefined {
  const node = first && syntax.skipWrappers(first);
  if (!node || syntax.isLiteral(node)) return undefined;
  return ts.isObjectLiteralExpression(node)
    ? syntax.memberValueIn(node, /^(ok|some|just|resolved)$/i)
    : node;
}

/** It takes one value as it is, with no default and no `...`. */
function isPlainPlace(place: ts.ParameterDeclaration | ts.BindingElement): boolean {
  return !place.initializer && !place.dotDotDotToken;
}
