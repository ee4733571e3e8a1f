import { syntax, ts } from '@turnout/analysis';
import { bindingsOf } from '@turnout/analysis/edit/import-names';
import { NEVERTHROW } from '../api.js';
import { isNeverthrow } from '../library.js';

/** The values that a CommonJS file exports at its top: the module's own, or those in its braces. */
export function commonJsExports(source: ts.SourceFile): ts.Expression[] {
  if (!source.text.includes('module.exports')) return [];
  return source.statements.filter(syntax.isAssignment).flatMap(({ expression }) => {
    if (expression.left.getText() !== 'module.exports') return [];
    if (!ts.isObjectLiteralExpression(expression.right)) return expression.right;
    return expression.right.properties.flatMap((property) => {
      if (ts.isSpreadAssignment(property))
        return isRequireOfNeverthrow(property.expression) ? property.expression : [];
      return ts.isShorthandPropertyAssignment(property) ? property.name : [];
    });
  });
}

export function isRequireOfNeverthrow(node: ts.Node | undefined): boolean {
  if (!syntax.isRequire(node)) return false;
  return node.arguments.some((each) => ts.isStringLiteralLike(each) && isNeverthrow(each));
}

/** Whether `name` is one of `module.exports = { … }`, taken by that name from neverthrow. */
export function isHandedOn(name: ts.Node): name is ts.Identifier {
  const source = name.getSourceFile();
  if (!ts.isIdentifier(name) || !ts.isShorthandPropertyAssignment(name.parent)) return false;
  const isTaken = bindingsOf(source, name.text, NEVERTHROW).some(
    ({ local }) => local === name.text,
  );
  return isTaken && commonJsExports(source).includes(name);
}
