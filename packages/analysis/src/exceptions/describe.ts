import path from 'node:path';
import { syntax, ts } from '../prelude.js';
import { nodesOnPath, type Thrown } from './index.js';

// Names for people. They are not unique.

const MAX_NAMES = 6;

/** `find`, `Store.find` or `new Store`. Undefined for a function that has no name. */
export function functionName(fn: ts.FunctionLikeDeclaration): string | undefined {
  const holder = syntax.isInlineFunction(fn) ? syntax.withWrappers(fn).parent : fn;
  const owner = ts.isClassLike(holder.parent) ? holder.parent.name?.text : undefined;
  if (ts.isConstructorDeclaration(fn)) return `new ${owner ?? 'class'}`;
  const assigned = ts.isBinaryExpression(holder)
    ? syntax.asMember(holder.left)?.key.text
    : undefined;
  const isNamed =
    ts.isVariableDeclaration(holder) ||
    ts.isExportAssignment(holder) ||
    holder === fn ||
    syntax.isMember(holder);
  const name =
    assigned ??
    (isNamed ? syntax.declaredNameOf(holder as ts.Declaration) : undefined) ??
    fn.name?.getText();
  if (name !== undefined) return owner ? `${owner}.${name}` : name;
  // `const save = Result.fn(function* () {…})`
  const wrapper = syntax.callTaking(fn)?.parent;
  const isTopLevel =
    wrapper && ts.isVariableDeclaration(wrapper) && !syntax.enclosingFunction(wrapper);
  return isTopLevel ? syntax.declaredNameOf(wrapper) : undefined;
}

/** The name of the nearest function around a node that has one. */
export function nameAround(node: ts.Node): string | undefined {
  for (let fn = syntax.enclosingFunction(node); fn; fn = syntax.enclosingFunction(fn)) {
    const name = functionName(fn);
    if (name !== undefined) return name;
  }
  return undefined;
}

/** What a site calls or reads: `find`, `db.query`, `new URL`. A long receiver is left out. */
export function siteName(site: ts.Node): string {
  if (ts.isThrowStatement(site)) return 'throw';
  const callee = ts.isCallOrNewExpression(site)
    ? site.expression
    : ts.isTaggedTemplateExpression(site)
      ? site.tag
      : site;
  const node = ts.isExpression(callee) ? syntax.skipWrappers(callee) : callee;
  const text = node.getText();
  const isShort = /^[\w$#.?]{1,40}$/.test(text);
  const name = isShort
    ? text
    : (syntax.asMember(node)?.key.text ??
      (ts.isCallExpression(node) ? `${siteName(node)}()` : 'this call'));
  return ts.isNewExpression(site) ? `new ${name}` : name;
}

export function lineOf(node: ts.Node): number {
  // A chain of calls starts lines before the call that is meant.
  const callee = ts.isCallExpression(node) ? syntax.asMember(node.expression)?.key : undefined;
  return syntax.locationOf(callee ?? node).line;
}

/** `twice → find, store.ts:4`. Undefined where the error starts at the site itself. */
export function wayOf({
  path: steps,
  evidence,
}: Pick<Thrown, 'path' | 'evidence'>): string | undefined {
  const [, ...inner] = nodesOnPath(steps);
  const origin = inner.at(-1);
  if (!origin) return undefined;
  const isCall = evidence === 'table' || evidence === 'promise';
  const names = [
    ...inner.flatMap((node) => nameAround(node) ?? []),
    ...(isCall ? [siteName(origin)] : []),
  ].filter((name, index, all) => name !== all[index - 1]);
  const shown = names.length > MAX_NAMES ? [...names.slice(0, 3), '…', ...names.slice(-2)] : names;
  const place = `${path.posix.basename(origin.getSourceFile().fileName)}:${lineOf(origin)}`;
  return shown.length > 0 ? `${shown.join(' → ')}, ${place}` : place;
}
