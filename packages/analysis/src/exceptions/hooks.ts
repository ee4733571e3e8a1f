import { hostHas } from '../hosts/registry.js';
import { isPlainReply } from '../hosts/replies.js';
import { mayHandleRoute, onlyRegisters } from '../hosts/routes.js';
import { libraryOfCallee } from '../libraries/operations.js';
import { groupBy, lazy, memoize, reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { areRelated, type Dependency, dependencyOf } from '../references/dependencies.js';
import { heritageOf } from '../references/implementations.js';
import { isAny } from '../types/shapes.js';
import { Contents, isErrorClass, mayKeep } from './contents.js';
import { calleeOf } from './invocations.js';
import type { ValueSources } from './sources.js';

/** Code of which not even the package is known. */
const UNTYPED = undefined;
/** Who gets a listener that is added to an untyped value, which may be any dependency's. */
const ANYONE = null;
type Holder = Dependency | typeof UNTYPED | typeof ANYONE;

/** Code that a dependency may run, and the classes of the errors that it was given to fail with. */
export interface Held {
  /** A class stands for its construction, which also runs the initialisers of its fields. */
  readonly functions: readonly ts.Node[];
  readonly errors: readonly ts.ClassLikeDeclaration[];
}

/**
 * What a dependency holds on to, and may use in any later call: hooks, listeners, plugins,
 * validators, overrides and errors. It errs towards too many.
 */
export class Hooks {
  readonly #contents: Contents;

  constructor(
    private readonly codebase: Codebase,
    private readonly sources: ValueSources,
  ) {
    this.#contents = new Contents(codebase, sources);
  }

  /** Calls of one dependency share their answer. */
  heldAt(call: syntax.Call): Held[] {
    const holders = this.#holdersAt(call);
    if (holders.length === 0 || hostHas('loggerCallee', call.expression.getText())) return [];
    // A server answers for its routes, unless a middleware awaits the rest of the chain.
    const runsRoutes = hostHas('nextCall', syntax.calleeName(call)) && this.#givesPromise(call);
    if (runsRoutes) return [this.#everything()];
    return isPlainReply(call, this.codebase.semanticsOf(call)) ? [] : holders.map(this.#within);
  }

  readonly #everything = lazy(() => this.#sorted([...this.#handed().keys()].flatMap(this.#heldBy)));

  readonly #within = memoize((called: Holder): Held =>
    this.#sorted(
      [...this.#handed().keys()]
        .filter((holder) => !called || holder === ANYONE || (holder && areRelated(holder, called)))
        .flatMap(this.#heldBy)
        .filter((each) => !syntax.isCallable(each) || !this.#servesRequests(each)),
    ),
  );

  #givesPromise(call: syntax.Call): boolean {
    const sema = this.codebase.semanticsOf(call);
    return sema.askOfForm(call, (type) => isAny(type) || !!type.getProperty('then'));
  }

  #servesRequests(fn: syntax.Callable): boolean {
    const decorators = ts.isClassLike(fn.parent) ? (ts.getDecorators(fn.parent) ?? []) : [];
    const isGuard =
      decorators.length > 0 &&
      decorators.every(onlyRegisters) &&
      hostHas('injectedMethod', syntax.declaredNameOf(fn));
    return isGuard || mayHandleRoute(fn, this.codebase.semanticsOf(fn));
  }

  /** Whose code a call runs, if it is not the project's. */
  #holdersAt(call: syntax.Call): Holder[] {
    const { codebase, sources } = this;
    // Node declares it, but it is the engine's, and keeps nothing.
    if (syntax.calleePath(call) === 'Error.captureStackTrace') return [];
    const callee = calleeOf(call);
    const sema = codebase.semanticsOf(call);
    const foreign = sources.foreignCallee(callee);
    if (foreign.length > 0) return this.#holdersOf(foreign, call);
    const declarations = sources.declarationsOf(callee);
    const isWritten = (each: ts.Declaration): boolean =>
      ts.isClassLike(each) || !!syntax.functionDeclaredBy(each);
    if (syntax.isCallable(callee) || declarations.some(isWritten)) return [];
    const [first] = declarations;
    const isInTest = (each: ts.Node): boolean => sources.members.isInTest(each.getSourceFile());
    // Nothing of the project's implements it, so a dependency's object must.
    if (first && ts.isTypeElement(first) && sources.definitionsOf(first).every(isInTest))
      return [UNTYPED];
    const type = sema.quickTypeOf(callee);
    const signatures = type.getCallSignatures().flatMap(({ declaration }) => declaration ?? []);
    return isAny(type) ? [UNTYPED] : this.#holdersOf(signatures as ts.Declaration[], call);
  }

  #holdersOf(declarations: readonly ts.Declaration[], at: ts.Node): Dependency[] {
    const sema = this.codebase.semanticsOf(at);
    const foreign = declarations.filter((each) => this.sources.isForeign(each));
    return [...new Set(foreign.flatMap((each) => dependencyOf(each, sema) ?? []))];
  }

  /** The values, classes and members that each dependency is given. */
  readonly #handed = lazy(() => {
    const handovers = this.codebase.files
      .filter(({ source }) => !source.isDeclarationFile)
      .flatMap(({ source }) => syntax.nodesOf(source).flatMap((node) => this.#handoverAt(node)));
    return groupBy(handovers, ({ holders }) => holders);
  });

  #handoverAt(node: ts.Node): { holders: Holder[]; values: readonly ts.Node[] }[] {
    if (ts.isCallOrNewExpression(node)) {
      const values = node.arguments?.filter((each) => !ts.isLiteralExpression(each)) ?? [];
      if (values.length === 0 || !mayKeep(node) || this.#keepsToItself(node)) return [];
      const holders = this.#holdersAt(node);
      const isForAnyone =
        holders.includes(UNTYPED) && hostHas('listeningCall', syntax.calleeName(node));
      return [{ holders: isForAnyone ? [ANYONE] : holders, values }];
    }
    if (ts.isDecorator(node) && !onlyRegisters(node)) {
      const { expression, parent } = node;
      const name = ts.isCallExpression(expression) ? expression.expression : expression;
      const holders = this.#holdersOf(this.sources.declarationsOf(name), node);
      return ts.isParameter(parent) ? [] : [{ holders, values: [parent] }];
    }
    if (ts.isClassLike(node) && node.heritageClauses && !isErrorClass(node, this.codebase)) {
      const sema = this.codebase.semanticsOf(node);
      const bases = reachable<ts.Declaration>([node], (each) =>
        heritageOf(each, sema).flatMap((type) => type.getSymbol()?.declarations ?? []),
      );
      return [{ holders: this.#holdersOf(bases, node), values: [node] }];
    }
    if (!syntax.isOperation(node, ts.SyntaxKind.EqualsToken) || !syntax.isAccess(node.left))
      return [];
    const sema = this.codebase.semanticsOf(node);
    const owner = syntax.isInlineFunction(node.right) && sema.typeOf(node.left.expression);
    const declarations = [
      ...this.sources.declarationsOf(node.left),
      ...((owner && owner.getSymbol()?.declarations) || []),
    ];
    const holders = owner && isAny(owner) ? [UNTYPED] : this.#holdersOf(declarations, node);
    return [{ holders, values: [node.right] }];
  }

  /** No call of the project's can make a test runner run a test, or a Result throw unasked. */
  #keepsToItself(call: syntax.Call): boolean {
    const callee = call.expression.getText();
    if (/^(ok|err|Result\.(gen|traverse))$/.test(callee))
      return libraryOfCallee(call, this.codebase.semanticsOf(call)) === 'turnout';
    return (
      (hostHas('titledCallee', callee) ||
        hostHas('hookCallee', callee) ||
        hostHas('expectingCallee', callee)) &&
      this.sources.members.isInTest(call.getSourceFile())
    );
  }

  readonly #heldBy = memoize((holder: Holder): ts.Node[] =>
    this.#contents.of((this.#handed().get(holder) ?? []).flatMap(({ values }) => values)),
  );

  #sorted(nodes: readonly ts.Node[]): Held {
    const all = [...new Set(nodes)];
    const isError = (node: ts.Node): node is ts.ClassLikeDeclaration =>
      isErrorClass(node, this.codebase);
    return { functions: all.filter((each) => !isError(each)), errors: all.filter(isError) };
  }
}
