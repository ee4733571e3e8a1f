import type { ResultDescription } from '@turnout/analysis';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import { resultFunctionLeftBy } from '../questions/escapes.js';
import type { LintedFile } from '../questions/file.js';
import { returnsResult } from '../questions/functions.js';
import { enclosingFunction, type MethodCall } from '../questions/syntax.js';
import { freshName, replace, surround, type Code, type Edit } from './edits.js';
import { failureTest, propagation } from './failures.js';

/** `r.unwrap()` to `r.orThrow()`, outside functions that promise a Result. */
export function useOrThrow(
  { call, member }: MethodCall,
  result: ResultDescription,
  file: LintedFile,
): Edit[] | undefined {
  if (result.library !== 'turnout' || result.kind === 'option') return undefined;
  if (isInResultFunction(call, file)) return undefined;
  const { property, computed } = member;
  const ending = computed ? "'orThrow']()" : 'orThrow()';
  return call.callee === member
    ? [replace({ range: [property.range[0], call.range[1]] }, ending)]
    : undefined;
}

/** Checks the Result before the statement, and reads `value` in place of the unwrap. */
export function addGuard(
  { call, receiver }: MethodCall,
  result: ResultDescription,
  file: LintedFile,
): Edit[] | undefined {
  if (result.mixed || result.variant || result.library === 'custom') return undefined;
  const isName = receiver.type === 'Identifier';
  const statement = statementThatRuns(call, file);
  if (!statement || receiver.type === 'SequenceExpression') return undefined;
  // A guard narrows a variable for the rest of the block, which a later check may not expect.
  const references = isName ? (file.variableOf(receiver)?.references ?? []) : [];
  const readsErrorLater = references.some(
    ({ identifier: { range, parent } }) =>
      range[0] >= statement.range[0] &&
      parent.type === 'MemberExpression' &&
      !/^(?:_unsafeUnwrap|unwrap|expect|value)$/.test(file.source.getText(parent.property)),
  );
  if (readsErrorLater) return undefined;

  const name = isName ? receiver.name : freshName(result.kind, call, file);
  const guard = propagation(name, result, call, file) ?? throwing(name, result, call, file);
  if (!guard) return undefined;
  const before = isName ? [] : [`const ${name} = ${file.source.getText(receiver)}`];
  return [
    ...guard.edits,
    ...surround(statement, { before: [...before, guard.text] }, file),
    replace(call, `${name}.value`),
  ];
}

function throwing(
  name: string,
  result: ResultDescription,
  node: TSESTree.Node,
  file: LintedFile,
): Code | undefined {
  if (isInResultFunction(node, file)) return undefined;
  const thrown = result.kind === 'option' ? "new Error('Expected a value')" : `${name}.error`;
  return { text: `if (${failureTest(name, result)}) throw ${thrown}`, edits: [] };
}

function isInResultFunction(node: TSESTree.Node, file: LintedFile): boolean {
  const fn = enclosingFunction(node);
  return !!fn && (returnsResult(fn, file) || resultFunctionLeftBy(node, file) !== undefined);
}

/**
 * The statement that is sure to evaluate `call`, and to have done nothing before it that a guard in
 * front would overtake.
 */
function statementThatRuns(call: TSESTree.Node, file: LintedFile): TSESTree.Node | undefined {
  for (let node = call; node.parent; node = node.parent) {
    const { parent } = node;
    const earlier = file.childrenOf(parent).filter(({ range }) => range[1] <= node.range[0]);
    if (!PASSES_THROUGH.test(parent.type) || !earlier.every((e) => isInert(e, file))) break;
    if ('optional' in parent && parent.optional) break;
    if (parent.type === 'AssignmentExpression' && parent.operator !== '=') break;
    if (parent.type === 'VariableDeclaration') {
      if (parent.parent.type.startsWith('For')) break;
      return parent.parent.type === 'ExportNamedDeclaration' ? parent.parent : parent;
    }
    if (parent.type.endsWith('Statement')) return parent;
  }
  return undefined;
}

const PASSES_THROUGH =
  /^(?:(?:Array|Assignment|Await|Binary|Call|Member|New|Object|Unary|TSAs|TSNonNull)Expression|(?:Expression|Return|Throw)Statement|Variable(?:Declarator|Declaration)|Property|TemplateLiteral)$/;

function isInert(node: TSESTree.Node, file: LintedFile): boolean {
  if (node.type === 'MemberExpression') return file.childrenOf(node).every((c) => isInert(c, file));
  if (node.type === 'Property') return isInert(node.value, file);
  return (
    ASTUtils.isFunction(node) ||
    /^(?:Identifier|Literal|ThisExpression|TemplateElement|ArrayPattern|ObjectPattern)$/.test(
      node.type,
    )
  );
}
