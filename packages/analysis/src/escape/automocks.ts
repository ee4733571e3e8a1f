import { memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import { stemOf } from '../project/paths.js';
import type { Codebase, CodeFile } from '../references/codebase.js';
import { moduleGraphOf } from '../references/module-graph.js';
import { allModuleUsesIn } from '../references/module-uses.js';

/** A module mock that does not say what the module holds. */
interface Automock {
  readonly specifier: ts.StringLiteralLike;
  /** The files that it may mean. A test runner resolves more than the compiler does. */
  readonly targets: readonly CodeFile[];
}

/**
 * An automatic mock under which a call of a function may get `undefined`: the test can reach the
 * call, and does not begin by saying what the mock gives. It errs towards finding one.
 */
export function blankAutomockOf(
  declarations: readonly ts.Node[],
  calls: readonly ts.CallExpression[],
  defaults: readonly ts.CallExpression[],
  codebase: Codebase,
): ts.Node | undefined {
  const graph = moduleGraphOf(codebase);
  const automocks = automocksIn(codebase);
  const homes = new Set(declarations.map((each) => codebase.fileOf(each)));
  const reExportedBy = ({ source }: CodeFile): CodeFile[] =>
    source.statements
      .filter(ts.isExportDeclaration)
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .flatMap(({ moduleSpecifier: from }) => {
        if (from && ts.isStringLiteral(from)) return graph.filesNamedBy(from);
        return [codebase.fileOf(source) ?? []].flat().flatMap(graph.importsOf);
      });
  const mayBeCalledIn = (test: ts.SourceFile): boolean => {
    const file = codebase.fileOf(test);
    // A set-up file mocks for every test.
    if (!file || !/\b(it|test)\b[.(]/.test(test.text)) return true;
    const mocked = automocks
      .filter(({ specifier }) => specifier.getSourceFile() === test && isHoisted(specifier))
      .flatMap(({ targets }) => (targets.length === 1 ? targets : []));
    const live = new Set(
      reachable([file], (each) => graph.importsOf(each).filter((it) => !mocked.includes(it))).map(
        ({ source }) => source,
      ),
    );
    return calls.some((call) => live.has(call.getSourceFile()) || !syntax.enclosingFunction(call));
  };
  return automocks.find(({ specifier, targets }) => {
    const test = specifier.getSourceFile();
    return (
      reachable(targets, reExportedBy).some((each) => homes.has(each)) &&
      !defaults.some((call) => call.getSourceFile() === test && runsBeforeEachTest(call)) &&
      mayBeCalledIn(test)
    );
  })?.specifier;
}

/** `mock`, unlike `doMock`, holds for the whole file. With options it may keep the real code. */
function isHoisted(specifier: ts.Expression): boolean {
  const call = syntax.callTaking(specifier);
  return !!call && syntax.calleeName(call) === 'mock' && call.arguments.length === 1;
}

function runsBeforeEachTest(node: ts.Node): boolean {
  const hook = syntax.enclosingFunction(node);
  const taker = hook && syntax.callTaking(hook);
  const scope = taker && syntax.enclosingFunction(taker);
  const isOutermost = !scope || !syntax.enclosingFunction(scope);
  return !!taker && syntax.calleeName(taker) === 'beforeEach' && isOutermost;
}

const automocksIn = memoizeWeakly((codebase: Codebase): Automock[] =>
  codebase.files
    .flatMap(({ source }) => allModuleUsesIn(source))
    .filter(({ kind }) => kind === 'mock')
    .flatMap(({ specifier: given }) => {
      const [specifier] = syntax.findAll(given, ts.isStringLiteralLike);
      const factory = syntax.callTaking(given)?.arguments[1];
      if (!specifier || (factory && syntax.isInlineFunction(factory))) return [];
      const named = moduleGraphOf(codebase).filesNamedBy(specifier);
      const isKnown = named.length > 0 || codebase.resolveModule(specifier);
      const stem = stemOf(specifier.text);
      const targets = isKnown ? named : codebase.files.filter(({ path }) => stemOf(path) === stem);
      return [{ specifier, targets }];
    }),
);
