import { ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../questions/file.js';

export type Edit = TSESLint.RuleFix;

/** A piece of code, and the edits elsewhere in the file that it needs. */
export interface Code {
  readonly text: string;
  readonly edits: readonly Edit[];
}

export function replace(node: { range: TSESTree.Range }, text: string): Edit {
  return { range: node.range, text };
}

export function insertAt(position: number, text: string): Edit {
  return { range: [position, position], text };
}

/** A suggestion, if there are edits to make it. */
export function suggestion<Id extends string>(
  messageId: Id,
  edits: readonly Edit[] | undefined,
  data: Record<string, string> = {},
): TSESLint.SuggestionReportDescriptor<Id>[] {
  return edits ? [{ messageId, data, fix: () => edits }] : [];
}

/** The statement's terminator, so that new statements beside it look the same. */
export function terminatorOf(statement: TSESTree.Node, file: LintedFile): string {
  const isSimple = /^(?:Expression|Return|Throw)Statement$|Declaration$/.test(statement.type);
  return isSimple && file.source.getLastToken(statement)?.value !== ';' ? '' : ';';
}

/** A line break and the indentation of this statement. */
export function newLineAt(statement: TSESTree.Node, { source }: LintedFile): string {
  const indent = /^[ \t]*/.exec(source.lines[statement.loc.start.line - 1] ?? '')?.[0] ?? '';
  return (/\r\n|\n/.exec(source.text)?.[0] ?? '\n') + indent;
}

/** Can more statements go beside this one, or is it the sole body of an `if` or a loop? */
export function isInBlock({ parent }: TSESTree.Node): boolean {
  return /^(?:Program|BlockStatement|SwitchCase|StaticBlock|TSModuleBlock)$/.test(
    parent?.type ?? '',
  );
}

/** Puts whole statements before and after one, with braces where it stood alone. */
export function surround(
  statement: TSESTree.Node,
  { before = [], after = [] }: { before?: string[]; after?: string[] },
  file: LintedFile,
): Edit[] {
  const inBlock = isInBlock(statement);
  const isLast = file.source.getTokenAfter(statement)?.loc.start.line !== statement.loc.end.line;
  const gap = inBlock ? newLineAt(statement, file) : ' ';
  const end = inBlock && isLast ? terminatorOf(statement, file) : ';';
  const missing = after.length > 0 && terminatorOf(statement, file) === '' ? end : '';
  const opening = before.map((text) => text + end + gap).join('');
  const closing = missing + after.map((text) => gap + text + end).join('');
  return [
    insertAt(statement.range[0], inBlock ? opening : `{ ${opening}`),
    insertAt(statement.range[1], inBlock ? closing : `${closing} }`),
  ].filter(({ text }) => text !== '');
}

/** A name that clashes with nothing and hides nothing in the scope of `node`. */
export function freshName(base: string, node: TSESTree.Node, file: LintedFile): string {
  const scope = file.source.getScope(node);
  const isTaken = (name: string): boolean =>
    ASTUtils.findVariable(scope, name) !== null ||
    scope.through.some(({ identifier }) => identifier.name === name);
  let name = base;
  for (let suffix = 2; isTaken(name); suffix++) name = `${base}${suffix}`;
  return name;
}
