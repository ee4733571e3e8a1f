import { ts } from '@turnout/analysis';
import { isAlwaysEvaluated } from '@turnout/analysis/flow/operands';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile, ScopeVariable } from '../estree/file.js';
import { readsOf } from '../estree/variables.js';
import type { IdleReads } from './drops.js';
import type { Write } from './sites.js';

/** How many statements ahead to look for the use. A limit keeps a long function linear. */
const LOOK_AHEAD = 4;

/**
 * Is this a constant that one of the next statements is sure to use, unless the function fails
 * first? Most are, and then it does not matter whether they hold a Result: neither the checker nor
 * the paths need asking.
 */
export function isHandledAtOnce(
  { node: { parent: declaration } }: Write,
  variable: ScopeVariable,
  idleReads: IdleReads,
  file: LintedFile,
): boolean {
  if (declaration.type !== 'VariableDeclaration' || declaration.kind !== 'const') return false;
  const read = readsOf(variable).find((node) => !idleReads.has(node));
  const statement =
    read?.parent && isRealUse(read.parent) ? statementSureToRun(read, file) : undefined;
  const block = declaration.parent;
  if (statement?.parent !== block || block.type !== 'BlockStatement') return false;
  const statements: TSESTree.Node[] = block.body;
  const from = statements.indexOf(declaration) + 1;
  const ahead = statements.slice(from, from + LOOK_AHEAD);
  const position = ahead.indexOf(statement);
  return position !== -1 && ahead.slice(0, position).every((node) => goesOnOrFails(node, file));
}

/** Not a mere copy, which would hand the duty on to another variable. */
function isRealUse(node: TSESTree.Node): boolean {
  if (node.type === 'Property') return node.parent.parent.type === 'CallExpression';
  return /^(?:(?:Member|Call|New)Expression|ReturnStatement)$/.test(node.type);
}

function goesOnOrFails(statement: TSESTree.Node | null, file: LintedFile): boolean {
  switch (statement?.type) {
    case undefined:
    case 'ExpressionStatement':
    case 'VariableDeclaration':
    case 'ThrowStatement':
      return true;
    case 'ReturnStatement':
      return statement.argument !== null && file.variantMadeBy(statement.argument) === 'failure';
    case 'BlockStatement':
      return statement.body.every((inner) => goesOnOrFails(inner, file));
    case 'IfStatement':
      return goesOnOrFails(statement.consequent, file) && goesOnOrFails(statement.alternate, file);
    default:
      return false;
  }
}

function statementSureToRun(read: TSESTree.Node, file: LintedFile): TSESTree.Node | undefined {
  const node = file.tsNode(read);
  const statement = ts.findAncestor(node, ts.isStatement);
  return statement && isAlwaysEvaluated(node, statement) ? file.esNode(statement) : undefined;
}
