import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import { packageOf } from '../project/packages.js';
import type { Codebase } from '../references/codebase.js';
import { identifiersNamed } from '../references/names.js';
import { returnsResult } from '../types/result-functions.js';
import { nodesOnPath, type Thrown } from './index.js';

// A function that returns a Result cannot be blamed for a callback that it does not see, so its
// error is charged to the code that hands the callback over. These answers err towards no.

/** Whether the call may give a callback to a function of the project's that returns a Result. */
export function handsToResultFunction(call: ts.CallExpression, sema: Semantics): boolean {
  // Looking up every method would slow each lint run, so one that is given only names is missed.
  const mayHandOne = ts.isIdentifier(call.expression)
    ? !call.arguments.every(syntax.isLiteral)
    : call.arguments.some(syntax.isInlineFunction);
  if (!mayHandOne) return false;
  return sema
    .declaredSignaturesOf(call.expression)
    .some(
      ({ declaration: fn }) =>
        !!fn && syntax.isCallable(fn) && takesCallback(fn) && returnsResult(fn, sema),
    );
}

/** By its syntax alone, since this is asked of every callee. */
const takesCallback = memoizeWeakly((fn: syntax.Callable): boolean =>
  fn.parameters.some(({ name, type }) => {
    if (type && ts.isFunctionTypeNode(type)) return true;
    if (!ts.isIdentifier(name) || (type && ts.isToken(type))) return false;
    return identifiersNamed(name.text, fn).some(syntax.isCallee);
  }),
);

/** Keeps a long chain of Result functions linear. */
const MAX_PATH = 20;

const hasSeveralPackages = memoizeWeakly(({ files }: Codebase): boolean => {
  const code = files.filter(({ source }) => !source.isDeclarationFile);
  return new Set(code.map(({ path }) => packageOf(path))).size > 1;
});

/**
 * The error from where it comes back to this file, if its path goes through another package that
 * calls back. That package is checked without this one, so nobody reports it there.
 */
export function fromCallbackOfPackage(
  error: Thrown,
  codebase: Codebase,
  isBound: (node: ts.Node) => boolean,
): Thrown | undefined {
  if (error.path.length > MAX_PATH || !hasSeveralPackages(codebase)) return undefined;
  const source = error.site.getSourceFile();
  const nodes = nodesOnPath(error.path);
  const isHere = (node: ts.Node): boolean => node.getSourceFile() === source;
  const isAbroad = (node: ts.Node): boolean =>
    !isHere(node) && packageOf(node.getSourceFile().fileName) !== packageOf(source.fileName);
  const start = nodes.findIndex(
    (node, index) => index > 0 && isHere(node) && isAbroad(nodes[index - 1] ?? node),
  );
  if (start < 0 || nodes.slice(start).some(isBound)) return undefined;
  if (!nodes.slice(0, start).some((node) => isAbroad(node) && isBound(node))) return undefined;
  let { path } = error;
  for (let index = 0; index < start; index++) path = path.next ?? path;
  return { ...error, site: path.node, path, hasLeftResultFunction: false };
}
