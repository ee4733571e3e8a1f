import type { ts } from '@turnout/analysis';
import { declaredTypeOf } from '@turnout/analysis/types/declared-types';
import { returnTypesOf } from '@turnout/analysis/types/shapes';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { unwrapped } from '../estree/syntax.js';

// The type of an inline callback costs a full inference of the call around it, which is most of
// what linting could spend. Usually its text, or a declaration, already says enough.

const PLAIN_VALUE =
  /^(?:Literal|TemplateLiteral|JSX\w+|(?:Array|ArrowFunction|Binary|Function|Object|Unary|Update)Expression)$/;

/** Is this plainly neither a Result nor a promise? */
export function isPlainValue(node: TSESTree.Node): boolean {
  return PLAIN_VALUE.test(node.type);
}

/**
 * What an argument returns when it is called: nothing if that is plainly neither a Result nor a
 * promise, and undefined when only inference can tell.
 */
export function evidentReturnTypes(
  argument: TSESTree.Node,
  file: LintedFile,
): ts.Type[] | undefined {
  const node = unwrapped(argument);
  if (node.type === 'Identifier') {
    return isDeclaredWithType(node, file) ? returnTypesOf(file.typeOf(node)) : undefined;
  }
  if (!ASTUtils.isFunction(node)) return isPlainValue(node) ? [] : undefined;
  if (node.async || node.generator || node.returnType) return undefined;
  const values = node.body.type === 'BlockStatement' ? returnedIn(node.body, file) : [node.body];
  if (values.every(isPlainValue)) return [];
  // A block may also fall off its end, which only the checker knows.
  return node.body.type === 'BlockStatement' ? undefined : declaredTypeOfCall(node.body, file);
}

function declaredTypeOfCall(value: TSESTree.Node, file: LintedFile): ts.Type[] | undefined {
  if (value.type !== 'CallExpression' || !isDeclaredWithType(value.callee, file)) return undefined;
  const type = declaredTypeOf(file.tsNode(value), file.sema);
  return type && [type];
}

/** Is this a name whose type does not depend on the code around it? */
export function isDeclaredWithType(node: TSESTree.Node, file: LintedFile): boolean {
  if (node.type !== 'Identifier') return false;
  const definition = file.variableOf(node)?.defs[0];
  if (definition?.type !== 'Parameter' && definition?.type !== 'Variable') return true;
  return !!definition.name.typeAnnotation || ASTUtils.isFunction(file.constantValueOf(node));
}

function returnedIn(node: TSESTree.Node, file: LintedFile): TSESTree.Node[] {
  if (node.type === 'ReturnStatement') return node.argument ? [node.argument] : [];
  const holdsStatements = /Statement$|^SwitchCase$|^CatchClause$/.test(node.type);
  return holdsStatements ? file.childrenOf(node).flatMap((child) => returnedIn(child, file)) : [];
}
