import { hostHas } from '../hosts/registry.js';
import { isTestFile, titledCallsIn } from '../hosts/test-code.js';
import { reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { moduleGraphOf } from '../references/module-graph.js';
import { moduleUsesIn } from '../references/module-uses.js';
import { unionMembers } from '../types/shapes.js';

/** Whether the `defaults` of a test file have given its mock a value whenever it gets to one of the calls. */
export function isSetBefore(
  calls: readonly ts.Node[],
  defaults: readonly ts.CallExpression[],
  test: ts.SourceFile,
  codebase: Codebase,
): boolean {
  const suites = defaults.flatMap((call) =>
    call.getSourceFile() === test ? (suiteSetUpBy(call) ?? []) : [],
  );
  if (suites.length === 0) return false;
  const isOutside = (node: ts.Node): boolean => !suites.some((it) => syntax.isInside(node, it));
  const titled = titledCallsIn(test);
  const others = titled.filter(
    (call) => isOutside(call) && !titled.some((it) => it !== call && syntax.isInside(it, call)),
  );
  const hooks = syntax
    .findAll(test, ts.isCallExpression)
    .filter((call) => hostHas('hookCallee', syntax.calleeName(call)));
  const early = hooks.filter((call) => hostHas('beforeAllCallee', syntax.calleeName(call)));
  if (others.length + early.length === 0) return true;

  // A test that waits for a failure is taken to get it first, unless `undefined` is a fair value.
  const mayGetBy = calls.some((call) => mayBeEmpty(call, codebase));
  const unset = others.filter((call) => mayGetBy || !onlyAwaitsFailure(call));
  const run = codeRunBy([...unset, ...early, ...hooks.filter(isOutside)], test, codebase);
  return !calls.some((call) => run.some((code) => syntax.isInside(call, code)));
}

/** The file or the outermost suite for each of whose tests a `beforeEach` surely makes this call. */
function suiteSetUpBy(call: ts.Node): ts.Node | undefined {
  const hook = syntax.enclosingFunction(call);
  const taker = hook && syntax.callTaking(hook);
  if (!taker || !hostHas('beforeEachCallee', syntax.calleeName(taker))) return undefined;
  if ([call, taker].flatMap((it) => syntax.ancestorsInFunction(it)).some(syntax.isBranching))
    return undefined;
  const suite = syntax.enclosingFunction(taker);
  return suite && syntax.enclosingFunction(suite) ? undefined : (suite ?? call.getSourceFile());
}

function mayBeEmpty(call: ts.Node, codebase: Codebase): boolean {
  if (!ts.isCallExpression(call)) return true;
  const sema = codebase.semanticsOf(call);
  const { Any, Unknown, Void, Undefined, Null, BooleanLike } = ts.TypeFlags;
  return (
    ts.isExpressionStatement((syntax.awaitOf(call) ?? call).parent) ||
    unionMembers(sema.awaited(sema.typeOf(call))).some(
      ({ flags }) => flags & (Any | Unknown | Void | Undefined | Null | BooleanLike),
    )
  );
}

/** Whether each call in the test, imports aside, is part of an `expect(…).rejects`. */
function onlyAwaitsFailure(test: ts.CallExpression): boolean {
  const calls = test.arguments.flatMap((each) => syntax.findAll(each, ts.isCallExpression));
  const assertions = calls.filter(({ expression }) =>
    hostHas('throwMatcher', syntax.asMember(syntax.asMember(expression)?.owner ?? test)?.key.text),
  );
  return (
    calls.every(
      (call) =>
        call.expression.kind === ts.SyntaxKind.ImportKeyword ||
        assertions.some((each) => syntax.isInside(call, each)),
    ) && assertions.length > 0
  );
}

/** The code, and the top-level statements that it names, however indirectly. It errs towards too many. */
function codeRunBy(roots: readonly ts.Node[], test: ts.SourceFile, codebase: Codebase): ts.Node[] {
  const graph = moduleGraphOf(codebase);
  const statementAround = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(node, (each) => ts.isSourceFile(each) || ts.isSourceFile(each.parent));
  const namedIn = (code: ts.Node): ts.Node[] => {
    const sema = codebase.semanticsOf(code);
    const declarations = syntax
      .findAll(code, ts.isIdentifier)
      .flatMap((name) => sema.resolveAlias(sema.symbolOf(name))?.declarations ?? []);
    const named = declarations
      .filter((each) => codebase.fileOf(each) && !syntax.isInside(each, code))
      .flatMap((each) =>
        each.getSourceFile() === test
          ? (ts.findAncestor(each, ts.isStatement) ?? [])
          : (statementAround(each) ?? []),
      );
    const loaded = moduleUsesIn(code.getSourceFile())
      .filter(({ specifier, kind }) => kind !== 'type' && syntax.isInside(specifier, code))
      .flatMap(({ specifier }) => graph.filesNamedBy(specifier).map(({ source }) => source));
    return [...named, ...loaded];
  };
  // A module may register a function as it loads, as in `app.get('/', show)`.
  const registering = graph
    .closureOf([codebase.fileOf(test) ?? []].flat())
    .filter(({ path }) => !isTestFile(path, codebase.root))
    .flatMap(({ source }) => source.statements.filter(ts.isExpressionStatement));
  return reachable<ts.Node>([...roots, ...registering], namedIn);
}
