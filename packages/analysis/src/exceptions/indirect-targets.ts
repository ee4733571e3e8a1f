import { escapedExportsIn } from '../escape/escaped-exports.js';
import { escapesThroughObjects } from '../escape/objects.js';
import { hostHas } from '../hosts/registry.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { groupBy, lazy, type Semantics, syntax, ts } from '../prelude.js';
import { valuesDefinedBy } from '../references/implementations.js';
import { isCallableType, isUntyped } from '../types/shapes.js';
import { callbacksAmong, calleeOf } from './invocations.js';
import type { ValueSources } from './sources.js';

/** The project's functions that a call may run without naming them. It errs towards too many. */
export class IndirectTargets {
  constructor(private readonly sources: ValueSources) {}

  /** Those given to the class or module of a dependency's function, a list for each. */
  keptBy(callee: readonly ts.Declaration[]): ts.Node[][] {
    return [...new Set(callee.map(keeperOf))]
      .map((each) => this.#handed().get(each))
      .filter((each) => !!each);
  }

  /** Each function that is used as a value, under the foreign class or module that gets it, if one does. */
  readonly #handed = lazy(() => {
    const { sources } = this;
    const { codebase } = sources;
    const values = codebase.files
      .filter(({ source }) => !source.isDeclarationFile)
      .flatMap(({ source }) => {
        const handed = syntax.nodesOf(source).filter(isHandedOn);
        const isTest = sources.members.isInTest(source);
        return callbacksAmong(
          isTest ? handed.filter((each) => !isForRunner(each)) : handed,
          sources,
        );
      });
    return groupBy(values, (value): (ts.Node | undefined)[] => {
      let holder = syntax.withWrappers(value);
      while (isLiteralPart(holder.parent)) holder = holder.parent;
      const call = holder.parent;
      const foreign = ts.isCallOrNewExpression(call) ? sources.foreignCallee(calleeOf(call)) : [];
      const [first] = foreign;
      if (!first) return [undefined];
      if (!onlyHolds(foreign, codebase.semanticsOf(call))) return foreign.map(keeperOf);
      const sema = codebase.semanticsOf(call);
      const isCallback =
        holder.parent === syntax.callTaking(value) &&
        !hostHas('storingCall', syntax.declaredNameOf(first)) &&
        sema.declaredParametersOf((call as syntax.Call).expression).some(isCallableType);
      return isCallback ? [] : [undefined];
    });
  });

  readonly serialisers = lazy(() => this.sources.members.named('toJSON').flatMap(valuesDefinedBy));

  readonly setters = lazy(() =>
    this.sources.codebase.files.flatMap(({ source }) =>
      syntax.nodesOf(source).filter(ts.isSetAccessor),
    ),
  );

  /** The methods that `owner[key]`, `Reflect.get` or a part of an untyped pattern may give, and that no type lists for `membersByKey`. */
  unlistedBehind(node: ts.Node): readonly ts.Node[] {
    const { sources } = this;
    if (ts.isBindingElement(node) && sources.declarationsOf(node).length === 0)
      return sources.members
        .named((node.propertyName ?? node.name).getText())
        .flatMap(valuesDefinedBy);
    if (ts.isCallExpression(node) && syntax.calleePath(node) === 'Reflect.get')
      return this.#methods();
    if (!ts.isElementAccessExpression(node)) return [];
    const sema = sources.codebase.semanticsOf(node);
    // Such a type does not list all the owner's methods. `this` may be a subclass.
    const owner = sema.typeOf(syntax.skipWrappers(node.expression));
    if (isUntyped(owner) || owner.flags & (ts.TypeFlags.TypeParameter | ts.TypeFlags.NonPrimitive))
      return this.#methods();
    const isIndex = sema.typeOf(node.argumentExpression).flags & ts.TypeFlags.NumberLike;
    return isIndex ? [] : this.#unnamedMethods();
  }

  /** Those that no name leads to: their own is computed, or their object is read by reflection. */
  readonly #unnamedMethods = lazy(() => {
    const exposed = escapesThroughObjects(this.sources.codebase).by(undefined);
    return this.#methods().filter(
      (each) => ts.isComputedPropertyName(each.name) || exposed.has(each),
    );
  });

  readonly #methods = lazy(() =>
    this.sources.codebase.files.flatMap(({ source }) =>
      syntax.findAll(source, ts.isMethodDeclaration).filter(syntax.isCallable),
    ),
  );

  /** Those that no dependency has, and that any call through a value may run. */
  readonly loose = lazy(() => [
    ...(this.#handed().get(undefined) ?? []),
    ...new Set([...escapedExportsIn(this.sources.codebase).values()].flat()),
  ]);
}

/** A built-in or a Result library has no code of its own to give: only what the project gave it. */
export function onlyHolds(callee: readonly ts.Declaration[], sema: Semantics): boolean {
  return callee.some((each) => sema.isBuiltIn(each) || libraryOfDeclaration(each));
}

/** The class or interface of a method, or the module of a function. */
function keeperOf(declaration: ts.Declaration): ts.Node {
  if (ts.isClassLike(declaration)) return declaration;
  return ts.isVariableDeclaration(declaration) ? declaration.getSourceFile() : declaration.parent;
}

function isLiteralPart(node: ts.Node): boolean {
  return (
    syntax.isCompositeLiteral(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node)
  );
}

/** A test, a hook or the subject of an assertion, which no code under test can get to run. */
function isForRunner(value: ts.Node): boolean {
  const callee = syntax.callTaking(value)?.expression.getText();
  return (
    hostHas('titledCallee', callee) ||
    hostHas('inspectingCallee', callee) ||
    hostHas('hookCallee', callee)
  );
}

/** Whether a function in this place would go where a plain name no longer leads to it. */
function isHandedOn(node: ts.Node): boolean {
  if (ts.isMethodDeclaration(node)) return ts.isObjectLiteralExpression(node.parent);
  const mayBeFunction =
    syntax.isInlineFunction(node) ||
    ts.isIdentifier(node) ||
    syntax.isAccess(node) ||
    ts.isCallExpression(node);
  if (!mayBeFunction) return false;
  const outer = syntax.withWrappers(node);
  const { parent } = outer;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== outer;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === outer;
  if (ts.isBinaryExpression(parent)) return parent.right === outer || syntax.isChoice(parent);
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isYieldExpression(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isJsxExpression(parent) ||
    !!syntax.functionReturning(outer)
  );
}
