import { CORE } from '../libraries/turnout.js';
import { ts } from '../prelude.js';
import type { CodeFile } from '../references/codebase.js';
import { identifiersNamed } from '../references/names.js';
import { losesComment } from './comments.js';
import { covers, type Edit, keptParts } from './edit.js';
import type { Group } from './group.js';
import { namedImportsFrom, type WantedImport } from './import-names.js';
import { type IsTooLate, placeImports } from './import-place.js';
import { importLine, specifierText } from './import-text.js';
import { compareNames, editList, removeStatement } from './lists.js';
import { span, spanOf } from './parts.js';

/** Brings in the wanted imports that the edits really mention, and removes those they orphan. */
export function importEdits(
  file: CodeFile,
  wanted: readonly WantedImport[],
  edits: readonly Edit[],
  isTooLate?: IsTooLate,
): Edit[] {
  const generated = edits.flatMap(({ parts }) => parts.filter((part) => typeof part === 'string'));
  const words = new Set(generated.join(' ').split(/[^\w$]+/));
  const used = wanted
    .filter(({ local }) => words.has(local))
    .sort((a, b) => compareNames(a.name, b.name));
  const isUntouched = (node: ts.Node): boolean =>
    !edits.some((edit) => edit.start < node.end && node.getStart() < edit.end);

  const changes: Edit[] = [];
  const replace: Group['replace'] = (target, ...parts) =>
    void changes.push({ ...spanOf(target), parts, site: undefined });
  const lines: string[] = [];
  const modules = [...new Set([CORE, ...used.map((each) => each.from)])].sort();
  const packages = modules.filter((from) => !from.startsWith('.'));
  const files = modules.filter((from) => from.startsWith('.'));
  for (const from of [...packages, ...files]) {
    const ofModule = used.filter((each) => each.from === from);
    const missing = ofModule.filter(({ existing }) => !existing);
    const values = ofModule.flatMap(({ existing, typeOnly }) =>
      existing && !typeOnly ? existing : [],
    );
    const lists = namedImportsFrom(file.source, from);
    const open = lists.filter(
      (list) => list.elements.length > 0 && isUntouched(list.parent.parent),
    );
    const target = open.find((list) => !list.parent.isTypeOnly) ?? open[0];
    for (const list of lists) {
      const isPlain = open.includes(list) && !losesComment(list.parent.parent);
      const orphans = isPlain ? orphansOf(list, edits, words) : [];
      editImport({ replace }, list, { added: list === target ? missing : [], values, orphans });
    }
    if (!target && missing.length) lines.push(importLine(file, from, missing));
  }
  if (lines.length) {
    const { position, text } = placeImports(file.source, lines, isTooLate);
    replace(span(file.source, position), text);
  }
  return changes;
}

interface ImportChange {
  readonly added: readonly WantedImport[];
  /** Names that are now needed as values, though they may be imported as types. */
  readonly values: readonly ts.ImportSpecifier[];
  readonly orphans: readonly ts.ImportSpecifier[];
}

function editImport(
  editor: Pick<Group, 'replace'>,
  list: ts.NamedImports,
  { added, values, orphans }: ImportChange,
): void {
  const { elements, parent: clause } = list;
  const isPromoted = (each: ts.ImportSpecifier): boolean =>
    values.includes(each) && ts.isTypeOnlyImportDeclaration(each);
  if (!added.length && !orphans.length && !elements.some(isPromoted)) return;
  if (!added.length && orphans.length === elements.length) {
    if (clause.name) return editor.replace(span(list, clause.name.end, list.end));
    return removeStatement(editor, clause.parent, list);
  }
  const needsValues = elements.some(isPromoted) || added.some(({ typeOnly }) => !typeOnly);
  const losesKeyword = clause.isTypeOnly && needsValues;
  if (losesKeyword) editor.replace(span(list, clause.getStart(), list.getStart()));
  const texts = elements.map((each) => {
    if (orphans.includes(each)) return undefined;
    if (isPromoted(each))
      return each.isTypeOnly ? each.getText().replace(/^type\s+/, '') : each.getText();
    return `${losesKeyword ? 'type ' : ''}${each.getText()}`;
  });
  const extra = added.map((each) => specifierText(each, false, clause.isTypeOnly && !needsValues));
  editList(editor, list, texts, extra);
}

/** The names of an import whose every use the edits erase. One that had no use is not ours to tidy. */
function orphansOf(
  list: ts.NamedImports,
  edits: readonly Edit[],
  generatedWords: ReadonlySet<string>,
): ts.ImportSpecifier[] {
  const source = list.getSourceFile();
  const isErased = (use: ts.Node): boolean => {
    const range = { start: use.getStart(), end: use.end };
    return edits.some(
      (edit) => covers(edit, range) && !keptParts(edit).some((kept) => covers(kept, range)),
    );
  };
  return list.elements.filter(({ name }) => {
    const uses = identifiersNamed(name.text, source).filter((each) => each !== name);
    return !generatedWords.has(name.text) && uses.length > 0 && uses.every(isErased);
  });
}
