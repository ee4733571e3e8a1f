import { hostFinds, hostHas } from '../hosts/registry.js';
import { isTestFile, titledCallsIn } from '../hosts/test-code.js';
import { memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import { configTextsIn } from '../project/config-texts.js';
import { manifestFor, readManifest } from '../project/manifest.js';
import { callsOf } from './calls.js';
import type { Codebase } from './codebase.js';

/** Whether mocks are reset, or only restored. */
type Reset = 'reset' | 'restore';

/**
 * Whether a `fn()` may be called after all mocks were reset, when it gives `undefined` whatever it was
 * told before. It errs towards yes.
 */
export function mayOutliveReset(mock: ts.CallExpression, codebase: Codebase): boolean {
  const counts = (reset: Reset): boolean => reset === 'reset' || restoreResets(mock, codebase);
  const everywhere = resetsForEveryTestIn(codebase);
  // A helper's mock is made where the helper is called.
  const places = reachable<ts.Node>([mock], (node) => {
    const fn = syntax.enclosingFunction(node);
    return fn && !syntax.callTaking(fn) ? callsOf(fn, codebase) : [];
  });
  return places.some((place) => {
    const resets = resetsIn(place.getSourceFile()).filter((name) => counts(kindOf(name)));
    return isShared(place)
      ? resets.length > 0 || everywhere.some(counts)
      : resets.some((reset) => mayFollow(reset, place));
  });
}

/** Whether the reset may run after a mock that is made anew for each test, and before that test ends. */
function mayFollow(reset: ts.Node, mock: ts.Node): boolean {
  const isLater = reset.pos > mock.pos;
  const scope = syntax.enclosingFunction(mock);
  if (scope && syntax.isInside(reset, scope)) return isLater;
  const [resetter, maker] = [runnerOf(reset), runnerOf(mock)];
  if (hostHas('afterCallee', resetter) || hostHas('beforeAllCallee', resetter)) return false;
  const isSetUp = hostHas('beforeEachCallee', maker);
  if (hostHas('beforeEachCallee', resetter)) return isSetUp && isLater;
  return !hostHas('titledCallee', resetter) || isSetUp;
}

/** The `it`, `beforeEach` or the like that runs a node, if one does directly. */
function runnerOf(node: ts.Node): string {
  const calleeOf = (each: ts.Node): string =>
    ts.isSourceFile(each) ? '' : (syntax.callTaking(each)?.expression.getText() ?? '');
  const given = ts.findAncestor(
    node,
    (each) => hostHas('hookCallee', calleeOf(each)) || hostHas('titledCallee', calleeOf(each)),
  );
  const runner = given ? calleeOf(given) : '';
  return hostHas('suiteCallee', runner) ? '' : runner;
}

/** Whether it is made once for many tests. */
function isShared(node: ts.Node): boolean {
  const fn = syntax.enclosingFunction(node);
  const call = fn && syntax.callTaking(fn);
  const callee = call?.expression.getText();
  const isOnce = hostHas('suiteCallee', callee) || hostHas('beforeAllCallee', callee);
  return !fn || isOnce || (!!call && hostHas('detachingCall', syntax.calleeName(call)));
}

function restoreResets(mock: ts.CallExpression, codebase: Codebase): boolean {
  const home = codebase.semanticsOf(mock).declarationOf(mock.expression)?.getSourceFile().fileName;
  const { name, version } = readManifest(home && manifestFor(home));
  return !hostHas('spyRestoringRunner', `${String(name)}@${String(version)}`);
}

const resetsIn = memoizeWeakly((source: ts.SourceFile): ts.Identifier[] =>
  hostFinds('resetCall', source.text) || hostFinds('restoreAllCall', source.text)
    ? syntax
        .findAll(source, ts.isIdentifier)
        .filter(({ text }) => hostHas('resetCall', text) || hostHas('restoreAllCall', text))
        .filter((name) => !hostHas('singleResetCall', name.text) || resetsEach(name))
    : [],
);

function kindOf({ text }: ts.Identifier): Reset {
  return hostHas('restoreAllCall', text) ? 'restore' : 'reset';
}

/** A `mockReset` in a loop or a callback, or of a whole object, where no name says which mock it is for. */
function resetsEach(name: ts.Identifier): boolean {
  const owner = syntax.asMember(name.parent)?.owner;
  if (!owner) return ts.isCallExpression(name.parent);
  const declaresIt = (scope: ts.Node): boolean =>
    ts.isForOfStatement(scope) ||
    ts.isForInStatement(scope) ||
    (ts.isFunctionLike(scope) && scope.parameters.length > 0);
  return ts.findAncestor(owner, declaresIt) !== undefined;
}

/** The options of a test runner, and the calls in set-up files, that reset between all tests. */
const resetsForEveryTestIn = memoizeWeakly((codebase: Codebase): Reset[] => {
  const { files, opaqueFiles, root } = codebase;
  const configs = [
    ...files.map(({ path, source }) => ({ path, text: source.text })),
    ...opaqueFiles,
  ].filter(({ path }) => hostHas('conventionalFile', path));
  const setUps = files.filter(
    ({ path, source }) =>
      (isTestFile(path, root) || /setup/i.test(path)) && titledCallsIn(source).length === 0,
  );
  const texts = [...configs, ...configTextsIn(root)];
  return [
    ...(['reset', 'restore'] as const).filter((kind) =>
      texts.some(({ text }) => hostFinds(`${kind}Option`, text)),
    ),
    ...setUps.flatMap(({ source }) => resetsIn(source).map(kindOf)),
  ];
});
