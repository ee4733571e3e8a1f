import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile, Variable } from '../questions/file.js';
import { isValueRead } from '../questions/variables.js';
import type { IdleReads } from './drops.js';
import type { Write } from './sites.js';

/**
 * Is this a constant that the very next statement is sure to use? Most are, and then it does not
 * matter whether they hold a Result: neither the checker nor the paths need asking.
 */
export function isHandledAtOnce(
  { node: { parent: declaration } }: Write,
  variable: Variable,
  idleReads: IdleReads,
  file: LintedFile,
): boolean {
  if (declaration.type !== 'VariableDeclaration' || declaration.kind !== 'const') return false;
  const read = variable.references.find(isValueRead)?.identifier;
  if (!read || idleReads.has(read) || !isUse(read.parent)) return false;
  const statement = statementSureToRun(read);
  return statement?.range[0] === (file.source.getTokenAfter(declaration)?.range[0] ?? -1);
}

/** Not a mere copy, which would hand the duty on to another variable. */
function isUse({ type }: TSESTree.Node): boolean {
  return /^(?:(?:Member|Call|New)Expression|ReturnStatement)$/.test(type);
}

const ALWAYS_EVALUATES_ITS_PARTS =
  /^(?:(?:Array|Await|Binary|Call|Member|New|Object|Unary|Yield)Expression|Property|TemplateLiteral|VariableDeclarator)$/;

function statementSureToRun(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  switch (parent.type) {
    case 'ExpressionStatement':
    case 'ReturnStatement':
    case 'VariableDeclaration':
      return parent;
    case 'IfStatement':
      return parent.test === node ? parent : undefined;
    case 'ConditionalExpression':
      return parent.test === node ? statementSureToRun(parent) : undefined;
    case 'LogicalExpression':
      return parent.left === node ? statementSureToRun(parent) : undefined;
    default:
      return ALWAYS_EVALUATES_ITS_PARTS.test(parent.type) ? statementSureToRun(parent) : undefined;
  }
}
