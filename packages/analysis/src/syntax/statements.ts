import { ts } from '../typescript.js';
import { isVariable, type Variable } from './bindings.js';
import { isCallable } from './functions.js';

/** The list that holds the statement; empty where it is the body of an `if`, loop or label. */
function siblingsOf({ parent }: ts.Statement): readonly ts.Statement[] {
  return 'statements' in parent ? (parent as ts.BlockLike).statements : [];
}

export function statementsBefore(statement: ts.Statement): readonly ts.Statement[] {
  const siblings = siblingsOf(statement);
  return siblings.slice(0, siblings.indexOf(statement));
}

export function statementAfter(statement: ts.Statement): ts.Statement | undefined {
  const siblings = siblingsOf(statement);
  return siblings[siblings.indexOf(statement) + 1];
}

export function isDirective(statement: ts.Statement | undefined): boolean {
  return (
    !!statement && ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)
  );
}

export type Assignment = ts.ExpressionStatement & { readonly expression: ts.BinaryExpression };

/** Whether the statement is `target = value;`. */
export function isAssignment(statement: ts.Node): statement is Assignment {
  return (
    ts.isExpressionStatement(statement) &&
    ts.isBinaryExpression(statement.expression) &&
    statement.expression.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

/** The variable of a statement that declares just one, and with no pattern. */
export function soleVariable(statement: ts.Node): Variable | undefined {
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [first, second] = statement.declarationList.declarations;
  return first && !second && isVariable(first) ? first : undefined;
}

export type TryCatch = ts.TryStatement & { readonly catchClause: ts.CatchClause };

export function isTryCatch(node: ts.Node): node is TryCatch {
  return ts.isTryStatement(node) && node.catchClause !== undefined;
}

/** Whether the statement, or the head of a loop, declares something with `using`. */
export function isUsing(node: ts.Node): boolean {
  const list = ts.isVariableStatement(node) ? node.declarationList : node;
  return ts.isVariableDeclarationList(list) && (list.flags & ts.NodeFlags.Using) !== 0;
}

/** The directives that open a file or a function, such as `use server`. */
export function directivesOf(node: ts.Node): string[] {
  const body = isCallable(node) ? node.body : node;
  const statements = ts.isBlock(body) || ts.isSourceFile(body) ? body.statements : [];
  const end = statements.findIndex((statement) => !isDirective(statement));
  return statements
    .slice(0, end < 0 ? undefined : end)
    .map((each) => ((each as ts.ExpressionStatement).expression as ts.StringLiteral).text);
}

/** What each turn of a `for … of` puts its element into. */
export function targetOfLoop({ initializer }: ts.ForOfStatement): ts.Node {
  const isDeclared = ts.isVariableDeclarationList(initializer);
  return (isDeclared && initializer.declarations[0]?.name) || initializer;
}
