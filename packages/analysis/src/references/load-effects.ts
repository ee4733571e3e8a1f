import { postOrder, syntax, ts } from '../prelude.js';
import type { Codebase, CodeFile } from './codebase.js';
import { moduleGraphOf } from './module-graph.js';
import { loadsWithFile, moduleUsesIn } from './module-uses.js';

/** Whether, without this specifier, a module of the project's that runs code would load later than it did, or never. */
export function isLoadedForEffect(name: ts.Node, codebase: Codebase): boolean {
  const graph = moduleGraphOf(codebase);
  const home = name.getSourceFile();
  const loadOrder = (without?: ts.Node): CodeFile[] => {
    const first = moduleUsesIn(home)
      .filter((use) => loadsWithFile(use) && use.specifier !== without)
      .flatMap(({ specifier }) => graph.filesNamedBy(specifier));
    const others = (files: readonly CodeFile[]): CodeFile[] =>
      files.filter(({ source }) => source !== home);
    return postOrder(others(first), (file) => others(graph.loadsOf(file))).order;
  };
  const places = new Map(loadOrder(name).map((file, index) => [file, index]));
  let soonestAfter = Infinity;
  return loadOrder()
    .toReversed()
    .some((file) => {
      const place = places.get(file) ?? Infinity;
      soonestAfter = Math.min(soonestAfter, place);
      return (place === Infinity || soonestAfter < place) && runsOnLoad(file.source);
    });
}

function runsOnLoad(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  if (ts.isPropertyDeclaration(node) && !syntax.hasModifier(node, ts.ModifierFlags.Static))
    return false;
  if (ts.isImportDeclaration(node)) return !node.importClause;
  const acts = ts.isExpressionStatement(node) || ts.isCallLikeExpression(node);
  return acts || !!ts.forEachChild(node, runsOnLoad);
}
