import type { ts } from '@turnout/analysis';
import { indentationOf } from '../parts.js';
import type { Edit } from './edit.js';
import type { WantedImport } from './imports.js';

/** Adds names to an import, and makes those of `values` that it takes as types into values. */
export function extend(
  list: ts.NamedImports,
  added: readonly WantedImport[],
  values: readonly ts.ImportSpecifier[],
): Edit[] {
  const clause = list.parent;
  const isValue = (element: ts.ImportSpecifier): boolean => values.includes(element);
  const needsValues = list.elements.some(isValue) || added.some(({ typeOnly }) => !typeOnly);
  const edits = added.map((each) => addSpecifier(list, each, clause.isTypeOnly && !needsValues));

  if (clause.isTypeOnly && needsValues) {
    edits.push(removeTypeKeyword(clause));
    for (const element of list.elements.filter((each) => !isValue(each))) {
      edits.push(splice(element.getStart(), element.getStart(), 'type '));
    }
  }
  const inlineTypes = list.elements.filter((each) => each.isTypeOnly && isValue(each));
  return [...edits, ...inlineTypes.map(removeTypeKeyword)];
}

/** Writes an import's names afresh without the orphans, or removes it when none is left. */
export function rewrite(
  list: ts.NamedImports,
  added: readonly WantedImport[],
  values: readonly ts.ImportSpecifier[],
  orphans: readonly ts.ImportSpecifier[],
): Edit {
  const clause = list.parent;
  const staying = list.elements
    .filter((element) => !orphans.includes(element))
    .map((element) => ({
      name: (element.propertyName ?? element.name).text,
      local: element.name.text,
      typeOnly: (clause.isTypeOnly || element.isTypeOnly) && !values.includes(element),
    }));
  const names = [...staying, ...added];
  const { text } = list.getSourceFile();
  if (!names.length) {
    const { end } = clause.parent;
    const lineEnd = /^[ \t]*(\r?\n)?/.exec(text.slice(end))?.[0] ?? '';
    return splice(clause.parent.getStart(), end + lineEnd.length, '');
  }
  if (added.length) names.sort((a, b) => compare(a.name, b.name));
  const typeOnly = clause.isTypeOnly && names.every((each) => each.typeOnly);
  const opening = text.slice(list.getStart(), list.elements[0]?.getStart());
  const specifiers = names.map((each) => specifierText(each, typeOnly)).join(`,${gapIn(list)}`);
  const end = list.elements.at(-1)?.end ?? list.end;
  return splice(clause.getStart(), end, `${typeOnly ? 'type ' : ''}${opening}${specifiers}`);
}

export function hasComments(node: ts.Node): boolean {
  return /\/[/*]/.test(node.getText());
}

function gapIn(list: ts.NamedImports): string {
  return list.getText().includes('\n') ? `\n${indentationOf(list.elements.at(-1) ?? list)}` : ' ';
}

function addSpecifier(list: ts.NamedImports, added: WantedImport, inTypeClause: boolean): Edit {
  const text = specifierText(added, inTypeClause);
  const last = list.elements.at(-1) ?? list;
  const gap = gapIn(list);
  const next = list.elements.find(
    ({ name, propertyName = name }) => compare(propertyName.text, added.name) > 0,
  );
  // A comment belongs to the name beside it, so a commented list grows at its start.
  if (hasComments(list)) {
    const afterBrace = list.getStart() + 1;
    return splice(afterBrace, afterBrace, `${/^\{\s*\n/.test(list.getText()) ? gap : ' '}${text},`);
  }
  return next
    ? splice(next.getStart(), next.getStart(), `${text},${gap}`)
    : splice(last.end, last.end, `,${gap}${text}`);
}

export function specifierText(
  { name, local, typeOnly }: Pick<WantedImport, 'name' | 'local' | 'typeOnly'>,
  inTypeClause: boolean,
): string {
  return `${typeOnly && !inTypeClause ? 'type ' : ''}${name}${name === local ? '' : ` as ${local}`}`;
}

function removeTypeKeyword(node: ts.Node): Edit {
  const length = /^type\s*/.exec(node.getText())?.[0].length ?? 0;
  return splice(node.getStart(), node.getStart() + length, '');
}

export function splice(start: number, end: number, text: string): Edit {
  return { start, end, parts: [text], site: undefined };
}

export function compare(a: string, b: string): number {
  return a.localeCompare(b, 'en');
}
