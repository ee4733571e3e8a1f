import { isEvaluatedFirst } from '../flow/operands.js';
import { catcherOf } from '../flow/unwinding.js';
import { isTestFile, titledCallsIn } from '../hosts/test-code.js';
import { memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import { stemOf } from '../project/paths.js';
import type { Codebase, CodeFile } from '../references/codebase.js';
import { moduleGraphOf } from '../references/module-graph.js';
import { allModuleUsesIn, moduleUsesIn } from '../references/module-uses.js';
import { identifiersNamed } from '../references/names.js';
import { isSetBefore } from './mock-defaults.js';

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
    const live = modulesRunBy(test, codebase);
    if (!live) return true;
    const mayRun = (call: ts.Node): boolean =>
      live.has(call.getSourceFile()) || !syntax.enclosingFunction(call);
    return calls.some((call) => mayRun(call) && !failsOnUndefined(call));
  };
  return automocks.find(({ specifier, targets }) => {
    const test = specifier.getSourceFile();
    return (
      reachable(targets, reExportedBy).some((each) => homes.has(each)) &&
      mayBeCalledIn(test) &&
      !isSetBefore(calls, defaults, test, codebase)
    );
  })?.specifier;
}

/** Whether a member of the call's value is read at once, so that no test can have got by with a blank mock. */
function failsOnUndefined(call: ts.CallExpression): boolean {
  const isRead = (value: ts.Expression): boolean => {
    const whole = syntax.withParentheses(value);
    const { parent } = whole;
    if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
    return (
      ts.isPropertyAccessExpression(parent) &&
      parent.expression === whole &&
      !parent.questionDotToken
    );
  };
  const value = syntax.awaitOf(call) ?? call;
  const variable = value.parent;
  // What a `catch` makes of the two `TypeError`s may differ.
  if (catcherOf(call)) return false;
  if (!ts.isVariableDeclaration(variable) || !syntax.isVariable(variable)) return isRead(value);
  const { parent: statement } = variable.parent;
  const next = ts.isVariableStatement(statement) ? syntax.statementAfter(statement) : undefined;
  const [use] = next ? identifiersNamed(variable.name.text, next) : [];
  return !!next && !!use && isRead(use) && isEvaluatedFirst(use, next);
}

/**
 * The modules whose functions a test may run. Undefined where that may be any: for a set-up file or
 * a shared suite, which mock for other tests, and where modules are loaded by a computed name.
 */
export function modulesRunBy(
  test: ts.SourceFile,
  codebase: Codebase,
): ReadonlySet<ts.SourceFile> | undefined {
  const file = codebase.fileOf(test);
  if (!file || titledCallsIn(test).length === 0) return undefined;
  const graph = moduleGraphOf(codebase);
  const isTest = ({ path }: CodeFile): boolean => isTestFile(path, codebase.root);
  if (graph.importersOf(file).some(isTest)) return undefined;
  const restored = moduleUsesIn(test)
    .filter(({ kind }) => kind === 'unmock' || kind.startsWith('load'))
    .filter(({ specifier: { parent } }) => !/^(import|require)\s*\(/.test(parent.getText()))
    .flatMap(({ specifier }) => graph.filesNamedBy(specifier));
  const mocked = automocksIn(codebase)
    .filter(({ specifier }) => specifier.getSourceFile() === test && isHoisted(specifier))
    .flatMap(({ targets }) => (targets.length === 1 ? targets : []))
    .filter((each) => !restored.includes(each));
  const live = reachable([file], (each) =>
    graph.importsOf(each).filter((it) => !mocked.includes(it)),
  );
  // Outside the tests, only a relative name is taken for one of the project's.
  const loadsAny = (each: CodeFile): boolean =>
    allModuleUsesIn(each.source).some(
      ({ specifier, kind }) =>
        kind === 'glob' ||
        (kind.startsWith('load') &&
          !ts.isStringLiteralLike(specifier) &&
          (isTest(each) || /^['"`]\./.test(specifier.getText()))),
    );
  return live.some(loadsAny) ? undefined : new Set(live.map(({ source }) => source));
}

/** `mock`, unlike `doMock`, holds for the whole file. With options it may keep the real code. */
export function isHoisted(specifier: ts.Expression): boolean {
  const call = syntax.callTaking(specifier);
  return !!call && syntax.calleeName(call) === 'mock' && call.arguments.length === 1;
}

export const automocksIn = memoizeWeakly((codebase: Codebase): Automock[] =>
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
