import { hostHas } from '../hosts/registry.js';
import { isTestFile } from '../hosts/test-code.js';
import { syntax, ts } from '../prelude.js';
import { MOCKED, referencesToFunction, valueAround } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { Doubles, type Stub } from '../references/doubles.js';
import { mentionsIn } from '../references/mentions.js';
import { mayOutliveReset } from '../references/mock-resets.js';
import { localDeclaration, variableAt } from '../references/variables.js';
import { automocksIn, modulesRunBy } from './automocks.js';
import { isSetBefore } from './mock-defaults.js';

/** An exported function, as one test sees it that mocks its whole module. */
export interface MockedExport {
  /** The calls and other uses that get the mock, in the code that the test may run. */
  readonly uses: readonly ts.Node[];
  /** All that the test says of the mock. Undefined unless it could say the same of another export. */
  readonly script: MockScript | undefined;
}

export interface MockScript {
  readonly names: readonly ts.Identifier[];
  readonly stubs: readonly Stub[];
}

/**
 * One entry for each test that mocks the function's module automatically. Undefined where a test
 * takes the function for a mock that is made elsewhere. It errs towards more uses, and no script.
 */
export function mockedExportsOf(
  fn: syntax.Callable,
  codebase: Codebase,
): MockedExport[] | undefined {
  const home = fn.getSourceFile();
  const own = syntax.namingDeclarationOf(fn);
  const { calls, declarations, otherUses } = referencesToFunction(fn, codebase);
  const tests = new Set(
    automocksIn(codebase)
      .filter(({ targets }) => targets.some(({ source }) => source === home))
      .map(({ specifier }) => specifier.getSourceFile()),
  );
  const isOfMember = (mention: ts.Node): boolean => {
    const declaration = codebase.semanticsOf(mention).declarationOf(mention);
    return !!declaration && (syntax.isMember(declaration) || ts.isTypeElement(declaration));
  };
  const isStray = ({ mention, kind }: (typeof otherUses)[number]): boolean =>
    kind === MOCKED && !tests.has(mention.getSourceFile()) && !isOfMember(mention);
  if (!own || otherUses.some(isStray)) return undefined;

  const uses = [
    ...calls,
    ...otherUses.map(({ mention }) => mention),
    ...declarations.filter((each) => each !== own && !ts.isBindingElement(each)),
  ];
  return [...tests].map((test) => {
    const live = modulesRunBy(test, codebase);
    const isLive = (source: ts.SourceFile): boolean =>
      source !== test && (live?.has(source) ?? true);
    const isWhole = live && !live.has(home) && isTestFile(test.fileName, codebase.root);
    const isCalled = calls.some((call) => call.getSourceFile() === test);
    const mocked = uses.filter((use) => isLive(use.getSourceFile()));
    return {
      uses: mocked,
      script: isWhole && !isCalled ? scriptOf(own, mocked, test, codebase) : undefined,
    };
  });
}

function scriptOf(
  own: ts.Declaration,
  uses: readonly ts.Node[],
  test: ts.SourceFile,
  codebase: Codebase,
): MockScript | undefined {
  const file = codebase.fileOf(test);
  const mentions = mentionsIn(codebase)
    .of(own, syntax.declaredNameOf(own) ?? '')
    .filter((each) => each.getSourceFile() === test)
    .filter(({ parent }) => !ts.isImportSpecifier(parent) || parent.propertyName);
  const isImported = (name: ts.Node): name is ts.Identifier => {
    const root = syntax.asMember(valueAround(name as ts.Identifier))?.owner ?? name;
    const binding = file && ts.isIdentifier(root) && localDeclaration(file, root.text, root);
    const from = ts.findAncestor(binding || undefined, ts.isImportDeclaration)?.moduleSpecifier;
    return (
      ts.isIdentifier(name) &&
      !!from &&
      codebase.resolveModule(from as ts.StringLiteral) === own.getSourceFile()
    );
  };
  const names = mentions.filter(isImported);
  const doubles = new Doubles(codebase, () => false);
  if (names.length < mentions.length || names.some((it) => doubles.handle(valueAround(it))))
    return undefined;
  // A mock that was told nothing gives `undefined`.
  const lasting = doubles.defaults.filter((call) => !mayOutliveReset(call, codebase));
  const isSet = isSetBefore(uses, lasting, test, codebase) && !isRestored(names, test, codebase);
  return isSet && doubles.functions.length === 0 ? { names, stubs: doubles.stubs } : undefined;
}

/** An automatic mock has no real function to go back to, so `mockRestore` leaves it blank. */
function isRestored(names: readonly ts.Node[], test: ts.SourceFile, codebase: Codebase): boolean {
  return syntax.findAll(test, ts.isCallExpression).some((call) => {
    const step = syntax.asMethodCall(call);
    if (!step || !hostHas('restoringCall', step.name)) return false;
    const mock = variableAt(step.receiver, codebase.semanticsOf(call));
    return names.some((name) =>
      [step.receiver, mock].some((it) => it && syntax.isInside(name, it)),
    );
  });
}
