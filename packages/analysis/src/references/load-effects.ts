import { syntax, ts } from '../prelude.js';
import type { Codebase, CodeFile } from './codebase.js';
import { moduleGraphOf } from './module-graph.js';
import { loadsAtOnce, moduleUsesIn } from './module-uses.js';

/** Whether the specifier loads a module of the project's that runs code, and that no other import of its file loads. */
export function isLoadedForEffect(name: ts.Node, codebase: Codebase): boolean {
  const graph = moduleGraphOf(codebase);
  const uses = moduleUsesIn(name.getSourceFile()).filter(loadsAtOnce);
  const loadedBy = (isOwn: boolean): CodeFile[] =>
    graph.closureOf(
      uses
        .filter(({ specifier }) => (specifier === name) === isOwn)
        .flatMap(({ specifier }) => graph.filesNamedBy(specifier)),
    );
  const others = new Set(loadedBy(false));
  return loadedBy(true).some((file) => !others.has(file) && runsOnLoad(file.source));
}

function runsOnLoad(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  if (ts.isPropertyDeclaration(node) && !syntax.hasModifier(node, ts.ModifierFlags.Static))
    return false;
  if (ts.isImportDeclaration(node)) return !node.importClause;
  const acts = ts.isExpressionStatement(node) || ts.isCallLikeExpression(node);
  return acts || !!ts.forEachChild(node, runsOnLoad);
}
