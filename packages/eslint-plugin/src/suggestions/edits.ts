import { lazy } from '@turnout/analysis';
import { FreshNames } from '@turnout/analysis/edit/fresh-names';
import { indentationOf } from '@turnout/analysis/edit/parts';
import { lineEndOf } from '@turnout/analysis/edit/style';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';

export type Fix = TSESLint.RuleFix;

/** A piece of code, and the edits elsewhere in the file that it needs. */
export interface Code {
  readonly text: string;
  readonly edits: readonly Fix[];
}

export function replace(node: { range: TSESTree.Range }, text: string): Fix {
  return { range: node.range, text };
}

export function insertAt(position: number, text: string): Fix {
  return { range: [position, position], text };
}

/** ESLint asks for the edits and the data only where it will show them, and drops a suggestion without edits. */
export function suggestion<Id extends string>(
  messageId: Id,
  edits: () => readonly Fix[] | undefined,
  data: () => Record<string, string> = () => ({}),
): TSESLint.SuggestionReportDescriptor<Id>[] {
  const known = lazy(data);
  return [
    {
      messageId,
      get data() {
        return known();
      },
      fix: () => edits() ?? null,
    },
  ];
}

/** The statement's terminator, so that new statements beside it look the same. */
function terminatorOf(statement: TSESTree.Node, file: LintedFile): string {
  const isSimple = /^(?:Expression|Return|Throw)Statement$|Declaration$/.test(statement.type);
  return isSimple && file.source.getLastToken(statement)?.value !== ';' ? '' : ';';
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
): Fix[] {
  const inBlock = isInBlock(statement);
  const isLast = file.source.getTokenAfter(statement)?.loc.start.line !== statement.loc.end.line;
  const gap = inBlock ? lineEndOf(file.code.source) + indentationOf(file.tsNode(statement)) : ' ';
  const end = inBlock && isLast ? terminatorOf(statement, file) : ';';
  const missing = after.length > 0 && terminatorOf(statement, file) === '' ? end : '';
  const opening = before.map((text) => text + end + gap).join('');
  const closing = missing + after.map((text) => gap + text + end).join('');
  return [
    insertAt(statement.range[0], inBlock ? opening : `{ ${opening}`),
    insertAt(statement.range[1], inBlock ? closing : `${closing} }`),
  ].filter(({ text }) => text !== '');
}

/** A name for a new local beside `node`, which clashes with nothing and hides nothing. */
export function freshName(wanted: string, node: TSESTree.Node, file: LintedFile): string {
  return new FreshNames(file.code).take(file.tsNode(node), [wanted]);
}
