import { syntax, ts } from '@turnout/analysis';
import { mentionsIn } from '@turnout/analysis/references/mentions';
import { hasIdentifier } from '@turnout/analysis/references/names';
import type { Project } from '../../engine/codemod.js';

/**
 * The names of the user's functions that hand a parameter to an operation, at any depth, and the
 * other names that the operation has. Names only: it is a hint.
 */
export function namesHandingOn(
  project: Project,
  operationIn: (node: ts.Node) => ts.Node | false,
): Set<string> {
  const operations = project.files.flatMap(({ source }) =>
    syntax
      .compositeNodesOf(source)
      .map(operationIn)
      .filter((each) => each !== false),
  );
  const names = new Set(operations.flatMap(namesOfUsers));
  for (const name of names) {
    for (const use of mentionsIn(project).named(name).filter(ts.isIdentifier)) {
      const member = syntax.asMember(use.parent);
      for (const user of namesOfUsers(member?.key === use ? member.node : use)) names.add(user);
    }
  }
  return names;
}

function namesOfUsers(operation: ts.Node): string[] {
  const { parent } = operation;
  const isAliased =
    (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent)) &&
    parent.initializer === operation;
  if (isAliased && !printedOperandsOf(operation)) return [parent.name.getText()];
  if (ts.isImportSpecifier(parent)) return [parent.name.text];
  const operands =
    printedOperandsOf(operation)?.filter(ts.isIdentifier) ??
    syntax.callOf(operation)?.arguments ??
    [];
  const fn = operands.length > 0 ? syntax.enclosingFunction(operation) : undefined;
  const isHandedOn = fn?.parameters.some(({ name }) =>
    operands.some((each) => hasIdentifier(each, name.getText())),
  );
  const name = fn && isHandedOn && ts.getNameOfDeclaration(fn)?.getText();
  return name ? [name] : [];
}

/** Undefined for a function, whose operands are those of its call. */
function printedOperandsOf(operation: ts.Node): readonly ts.Expression[] | undefined {
  if (ts.isTemplateExpression(operation))
    return operation.templateSpans.map((each) => each.expression);
  if (ts.isBinaryExpression(operation)) return [operation.left, operation.right];
  const isProbe = ts.isPropertyAccessExpression(operation) && isProbed(operation);
  return isProbe ? [syntax.skipWrappers(operation.expression)] : undefined;
}

/** A read by which code tells one kind of object from another. */
export function isProbed(node: ts.Node): boolean {
  return (
    ts.isPropertyAccessExpression(node) &&
    /^(ok|toJSON|constructor)$/.test(node.name.text) &&
    !syntax.callOf(node)
  );
}
