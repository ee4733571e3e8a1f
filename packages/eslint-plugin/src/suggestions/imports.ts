import type { ts } from '@turnout/analysis';
import { importEdits } from '@turnout/analysis/edit/import-edits';
import { ImportNames, type LibraryExport } from '@turnout/analysis/edit/import-names';
import { canImport } from '@turnout/analysis/edit/module-syntax';
import { lineEndOf } from '@turnout/analysis/edit/style';
import type { Fix } from '../finding.js';
import type { LintedFile } from '../linted-file.js';
import type { Code } from './edits.js';

/** How to write a library's export at `node`, with a new import unless its package is out of reach. */
export function addImport(
  { module, name }: LibraryExport,
  node: ts.Node,
  file: LintedFile,
): Code | undefined {
  if (!canImport(module, file)) return undefined;
  const names = new ImportNames(file);
  const alias = `make${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const text = names.nameAt(node, name, module, false, alias);
  const use = { start: 0, end: 0, parts: [text], site: undefined };
  const edits = importEdits(file, [...names.wanted.values()], [use]).map(
    ({ start, end, parts }): Fix => ({
      range: [start, end],
      text: parts.join('').replaceAll('\n', lineEndOf(file.source)),
    }),
  );
  return { text, edits };
}
