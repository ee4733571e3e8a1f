import { importEdits } from '@turnout/analysis/edit/import-edits';
import { ImportNames, type LibraryExport } from '@turnout/analysis/edit/import-names';
import { canImport } from '@turnout/analysis/edit/module-syntax';
import { lineEndOf } from '@turnout/analysis/edit/style';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import type { Code, Fix } from './edits.js';

/** How to write a library's export at `node`, with a new import unless its package is out of reach. */
export function addImport(
  { module, name }: LibraryExport,
  node: TSESTree.Node,
  file: LintedFile,
): Code | undefined {
  const { code } = file;
  if (!canImport(module, code)) return undefined;
  const names = new ImportNames(code);
  const alias = `make${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const text = names.nameAt(file.tsNode(node), name, module, false, alias);
  const use = { start: 0, end: 0, parts: [text], site: undefined };
  const edits = importEdits(code, [...names.wanted.values()], [use]).map(
    ({ start, end, parts }): Fix => ({
      range: [start, end],
      text: parts.join('').replaceAll('\n', lineEndOf(code.source)),
    }),
  );
  return { text, edits };
}
