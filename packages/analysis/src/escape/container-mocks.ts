import { hostHas } from '../hosts/registry.js';
import { isTestFile } from '../hosts/test-code.js';
import { memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { namesInFile } from '../references/names.js';
import { valuesOf } from '../references/variables.js';

/** A test's container that makes up a mock for each class that it is not given. */
interface MockingContainer {
  readonly call: ts.CallExpression;
  readonly real: ReadonlySet<ts.Node>;
  /** The members of the real classes that the test may run, going by their names. */
  readonly live: ReadonlySet<ts.Node>;
}

/** A container's mock under which one of these calls of a method may get `undefined`. */
export function containerMockOf(
  declarations: readonly ts.Node[],
  calls: readonly ts.CallExpression[],
  codebase: Codebase,
): ts.Node | undefined {
  const classes = declarations.map(({ parent }) => parent).filter(ts.isClassLike);
  const mayRun = (live: ReadonlySet<ts.Node>): boolean =>
    calls.some((call) => ts.findAncestor(call, (node) => live.has(node)));
  return containersIn(codebase).find(
    ({ real, live }) => classes.length > 0 && !classes.some((it) => real.has(it)) && mayRun(live),
  )?.call;
}

const containersIn = memoizeWeakly((codebase: Codebase): MockingContainer[] =>
  codebase.files
    .filter(({ path }) => isTestFile(path, codebase.root))
    .flatMap(({ source }) => syntax.nodesOf(source).filter(ts.isCallExpression))
    .filter((call) => hostHas('automockingCall', syntax.calleeName(call)))
    .map((call) => {
      const real = classesListedIn(call.expression, codebase);
      const members = real.flatMap((each) => [...each.members]);
      const namedBy = (names: Pick<ReadonlySet<string>, 'has'>): ts.ClassElement[] =>
        members.filter((each) => names.has(syntax.declaredNameOf(each) ?? ''));
      const runsUnasked = (member: ts.ClassElement): boolean =>
        !ts.isMethodDeclaration(member) ||
        hostHas('lifecycleMethod', syntax.declaredNameOf(member));
      const live = reachable(
        [...members.filter(runsUnasked), ...namedBy(namesInFile(call.getSourceFile()))],
        (member) =>
          namedBy(new Set(syntax.findAll(member, ts.isMemberName).map(({ text }) => text))),
      );
      return { call, real: new Set(real), live: new Set(live) };
    }),
);

function classesListedIn(code: ts.Node, codebase: Codebase): ts.ClassLikeDeclaration[] {
  const sema = codebase.semanticsOf(code);
  return syntax
    .findAll(code, ts.isArrayLiteralExpression)
    .flatMap(({ elements }) => elements.flatMap((each) => valuesOf(sema.symbolOf(each), sema)))
    .filter(ts.isClassLike);
}
