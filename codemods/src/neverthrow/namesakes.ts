import { syntax, ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { OLD_METHOD_TEXT } from './api.js';
import { dependencyFiles } from './library.js';
import { isFakeResult } from './translate/fakes.js';

/**
 * The old method names that something besides neverthrow implements. A use of any other one is
 * neverthrow's, whatever its type, and the checker need not be asked.
 */
export function findNamesakes(project: Project): Set<string> {
  const namesakes = new Set<string>();
  for (const source of [...project.files.map((file) => file.source), ...dependencyFiles(project)]) {
    const mentioned = new Set(source.text.match(OLD_METHOD_TEXT));
    if (!mentioned.size) continue;
    const file = project.fileOf(source);
    for (const declaration of syntax.findAll(source, declaresMember)) {
      const { name } = declaration;
      if (!name || !('text' in name) || !mentioned.has(name.text)) continue;
      const onlyDescribes =
        file && (ts.isTypeElement(declaration) || isFakeResult(declaration.parent, file.sema));
      if (!onlyDescribes) namesakes.add(name.text);
    }
  }
  return namesakes;
}

function declaresMember(node: ts.Node): node is ts.NamedDeclaration {
  const isAssigned = ts.isPropertyAccessExpression(node) && !!node.parent && syntax.isWritten(node);
  return (
    isAssigned ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isParameter(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isExportSpecifier(node)
  );
}
