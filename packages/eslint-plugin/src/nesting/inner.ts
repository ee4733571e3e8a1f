import type { ts } from '@turnout/analysis';
import { alwaysFails } from '@turnout/analysis/flow/outcomes';
import { hostHas } from '@turnout/analysis/hosts/registry';
import { libraryOfCallee } from '@turnout/analysis/libraries/operations';
import { mayBeOperation, operationNamed } from '@turnout/analysis/libraries/registry';
import { innerResultOf } from '@turnout/analysis/types/nesting';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile, ScopeVariable } from '../estree/file.js';
import {
  argumentPlaceOf,
  asMethodCall,
  callOf,
  enclosingFunction,
  isReturned,
  memberName,
  unwrapped,
  wrapped,
} from '../estree/syntax.js';
import { isExported, readsOf } from '../estree/variables.js';
import { obligationOf } from '../handling/obligation.js';

/** It `escapes` when it goes, still nested, to code that is not followed and has not asked for that. */
type Fate = 'handled' | 'escapes' | 'dropped';

/** What stands between an expression and the nested Result, outermost first. Promises do not count. */
type Layers = readonly ('call' | 'element')[];

/** What becomes of the Result inside a nested one. One use that handles it is enough. */
export function fateOfInner(node: TSESTree.Node, file: LintedFile, layers: Layers = []): Fate {
  return new Follower(file).follow(node, layers);
}

function best(fates: readonly Fate[]): Fate {
  return (['handled', 'escapes'] as const).find((fate) => fates.includes(fate)) ?? 'dropped';
}

class Follower {
  readonly #seen = new Set<TSESTree.Node>();

  constructor(private readonly file: LintedFile) {}

  follow(value: TSESTree.Node, layers: Layers): Fate {
    const node = wrapped(value);
    const { parent } = node;
    if (!parent || this.#seen.has(node)) return 'dropped';
    this.#seen.add(node);
    if (
      layers.length === 0 &&
      node.type === 'Identifier' &&
      alwaysFails(this.file.tsNode(node), this.file.sema)
    )
      return 'dropped';
    if (isReturned(node)) return this.#returned(node, layers);

    switch (parent.type) {
      case 'AwaitExpression':
      case 'LogicalExpression':
        return this.follow(parent, layers);
      case 'ConditionalExpression':
        return parent.test === node ? 'dropped' : this.follow(parent, layers);
      case 'ExpressionStatement':
      case 'IfStatement':
      case 'BinaryExpression':
        return 'dropped';
      case 'UnaryExpression':
        return parent.operator === 'void' ? 'handled' : 'dropped';
      case 'YieldExpression':
        return parent.delegate ? this.#taken(parent) : 'escapes';
      case 'VariableDeclarator':
        return this.#bound(parent.id, layers);
      case 'AssignmentExpression':
        return this.#bound(parent.left, layers);
      case 'ForOfStatement':
        return parent.left.type === 'VariableDeclaration' && layers[0] === 'element'
          ? this.#bound(parent.left.declarations[0].id, layers.slice(1))
          : 'handled';
      case 'ArrayExpression':
        return this.follow(parent, ['element', ...layers]);
      case 'MemberExpression':
        return layers.length === 0 ? this.#member(parent) : this.#memberOfArray(parent, layers);
      case 'CallExpression':
        return parent.callee === node
          ? this.follow(parent, layers.slice(1))
          : this.#passed(node, layers);
      default:
        return 'escapes';
    }
  }

  #isNested(type: ts.Type | undefined): boolean {
    return !!type && innerResultOf(type, this.file.sema) !== undefined;
  }

  /** Whoever wrote out both levels in a type means them, and its users are checked in their turn. */
  #isAskedFor(annotation: TSESTree.TSTypeAnnotation | undefined): boolean {
    return (
      !!annotation &&
      this.#isNested(this.file.sema.typeOf(this.file.tsNode(annotation.typeAnnotation)))
    );
  }

  /** The inner Result has been taken out. */
  #taken(inner: TSESTree.Node): Fate {
    const { parent } = wrapped(inner);
    const variable =
      parent?.type === 'VariableDeclarator' ? this.file.variableOf(parent.id) : undefined;
    const isUnread = variable && readsOf(variable).length === 0 && !isExported(variable);
    return isUnread || parent?.type === 'ExpressionStatement' ? 'dropped' : 'handled';
  }

  #bound(target: TSESTree.Node | null | undefined, layers: Layers): Fate {
    if (!target) return 'dropped';
    if (target.type === 'ArrayPattern' && layers[0] === 'element')
      return best(target.elements.map((element) => this.#bound(element, layers.slice(1))));
    if (target.type === 'ObjectPattern') return 'handled';
    const variable = this.#variableNamed(target);
    if (!variable) return 'escapes';
    if (variable.name.startsWith('_')) return 'handled';
    const isAskedFor = this.#isAskedFor(variable.identifiers[0]?.typeAnnotation);
    const outside = !isExported(variable) ? 'dropped' : isAskedFor ? 'handled' : 'escapes';
    return best([outside, ...readsOf(variable).map((read) => this.follow(read, layers))]);
  }

  /** A parameter or a function's name declares its variable without a reference. */
  #variableNamed(name: TSESTree.Node): ScopeVariable | undefined {
    if (name.type !== 'Identifier') return undefined;
    const declared = this.file.source.getDeclaredVariables(name.parent);
    return (
      declared.find(({ identifiers }) => identifiers.includes(name)) ?? this.file.variableOf(name)
    );
  }

  #returned(node: TSESTree.Node, layers: Layers): Fate {
    const fn = enclosingFunction(node);
    if (!fn) return 'escapes';
    if (this.#isAskedFor(fn.returnType)) return 'handled';
    if (fn.type === 'FunctionDeclaration') return this.#bound(fn.id, ['call', ...layers]);
    const call = argumentPlaceOf(fn)?.call;
    if (!call) return this.follow(fn, ['call', ...layers]);
    const name = this.file.calleeName(call);
    if (name === 'map' && this.file.isBuiltInCall(call))
      return this.follow(call, ['element', ...layers]);
    const type = this.file.typeOf(call);
    const isFunction = type
      .getCallSignatures()
      .some((each) => this.#isNested(each.getReturnType()));
    if (isFunction) return this.follow(call, ['call', ...layers]);
    return this.#isNested(type) ? this.follow(call, layers) : 'escapes';
  }

  #passed(node: TSESTree.Node, layers: Layers): Fate {
    const { call, index } = argumentPlaceOf(node) ?? {};
    if (!call) return 'escapes';
    const { file } = this;
    const name = file.calleeName(call);
    if (hostHas('subjectCall', name) || hostHas('equalityCall', name)) return 'handled';
    if (hostHas('combiningCall', name) && file.isBuiltInCall(call))
      return this.follow(call, layers);
    const list = name === 'push' ? asMethodCall(call)?.receiver : undefined;
    if (list) return this.#bound(list, ['element', ...layers]);

    const own = file.tsNode<ts.CallExpression>(call);
    if (libraryOfCallee(own, file.sema)) {
      if (mayBeOperation(name, 'check')) return 'dropped';
      return this.#isNested(file.typeOf(call)) ? this.follow(call, []) : 'handled';
    }
    const written = file.sema.calleeOf(own)?.parameters[index ?? 0]?.type;
    const isAskedFor = written && this.#isNested(file.sema.typeOf(written));
    return isAskedFor ? 'handled' : 'escapes';
  }

  #member(member: TSESTree.MemberExpression): Fate {
    const name = memberName(member);
    if (name === 'value' || name === 'val') return this.#taken(member);
    const call = callOf(member);
    if (!call) return name === 'promise' ? this.follow(member, []) : 'dropped';
    if (name === 'then') return this.#calledBack(call, []);

    const { file } = this;
    const operation = operationNamed(name, file.describe(member.object)?.library);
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

  #readsParameter(callback: TSESTree.Node): boolean {
    if (!ASTUtils.isFunction(callback)) return true;
    const [parameter] = callback.params;
    const variable = parameter && this.#variableNamed(parameter);
    return variable ? readsOf(variable).length > 0 : parameter !== undefined;
  }

  #memberOfArray(member: TSESTree.MemberExpression, layers: Layers): Fate {
    const name = memberName(member);
    const call = callOf(member);
    if (name === 'length') return 'dropped';
    if (!call) return member.computed ? this.follow(member, layers.slice(1)) : 'escapes';
    if (name === 'then') return this.#calledBack(call, layers);
    if (!hostHas('iteratingCall', name) || name?.startsWith('reduce')) return 'escapes';
    const kept = name === 'filter' ? layers : name === 'find' ? layers.slice(1) : undefined;
    return best([
      this.#calledBack(call, layers.slice(1)),
      kept ? this.follow(call, kept) : 'dropped',
    ]);
  }

  #calledBack({ arguments: [callback] }: TSESTree.CallExpression, layers: Layers): Fate {
    return ASTUtils.isFunction(callback) ? this.#bound(callback.params[0], layers) : 'escapes';
  }
}

/** The first argument, or the success arm of `match({ ok, err })`. */
function valueCallbackOf({
  arguments: [first],
}: TSESTree.CallExpression): TSESTree.Node | undefined {
  const node = first && unwrapped(first);
  if (node?.type !== 'ObjectExpression') return node?.type === 'Literal' ? undefined : node;
  const arm = node.properties.find(
    (each) =>
      each.type === 'Property' &&
      /^(ok|some|just|resolved)$/i.test(ASTUtils.getPropertyName(each) ?? ''),
  );
  return arm?.type === 'Property' ? arm.value : undefined;
}
