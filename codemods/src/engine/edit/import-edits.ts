import type { ts } from '@turnout/analysis';
import type { ProjectFile } from '../codemod.js';
import { indentationOf } from '../parts.js';
import type { Edit } from './edit.js';
import { placeImports } from './import-place.js';
import { namedImportsFrom, type WantedImport } from './imports.js';
import { moduleSyntaxOf } from './module-syntax.js';

/** The edits that bring in each wanted import which the codemod's own edits really mention. */
export function importEdits(
  file: ProjectFile,
  wanted: readonly WantedImport[],
  edits: readonly Edit[],
): Edit[] {
  const generated = edits.flatMap(({ parts }) => parts.filter((part) => typeof part === 'string'));
  const words = new Set(generated.join(' ').split(/[^\w$]+/));
  const used = wanted
    .filter(({ local }) => words.has(local))
    .sort((a, b) => compare(a.name, b.name));
  const isUntouched = ({ pos, end }: ts.Node): boolean =>
    !edits.some((edit) => edit.start < end && pos < edit.end);

  const changes: Edit[] = [];
  const lines: string[] = [];
  for (const from of [...new Set(used.map((each) => each.from))].sort()) {
    const ofModule = used.filter((each) => each.from === from);
    const missing = ofModule.filter(({ existing }) => !existing);
    const values = ofModule.flatMap(({ existing, typeOnly }) =>
      existing && !typeOnly ? existing : [],
    );
    const lists = namedImportsFrom(file.source, from);
    const hosts = lists.filter(
      (list) => list.elements.length > 0 && isUntouched(list.parent.parent),
    );
    const host = hosts.find((list) => !list.parent.isTypeOnly) ?? hosts[0];
    for (const list of lists) changes.push(...extend(list, list === host ? missing : [], values));
    if (!host && missing.length) lines.push(importLine(file, from, missing));
  }
  if (!lines.length) return changes;
  const { position, text } = placeImports(file.source, lines);
  return [...changes, splice(position, position, text)];
}

function importLine(file: ProjectFile, from: string, names: readonly WantedImport[]): string {
  const { quote, semicolon } = file.style;
  const module = `${quote}${from}${quote}`;
  if (moduleSyntaxOf(file) === 'require') {
    const list = names.map(({ name, local }) => (name === local ? name : `${name}: ${local}`));
    return `const { ${list.join(', ')} } = require(${module})${semicolon}`;
  }
  const typeOnly = names.every((each) => each.typeOnly);
  const list = names.map((each) => specifierText(each, typeOnly)).join(', ');
  const braces = /^import (type )?\{\w/m.test(file.source.text) ? `{${list}}` : `{ ${list} }`;
  return `import ${typeOnly ? 'type ' : ''}${braces} from ${module}${semicolon}`;
}

/** Adds names to an import, and makes those of `values` that it takes as types into values. */
function extend(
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

function addSpecifier(list: ts.NamedImports, added: WantedImport, inTypeClause: boolean): Edit {
  const text = specifierText(added, inTypeClause);
  const last = list.elements.at(-1) ?? list;
  const gap = list.getText().includes('\n') ? `\n${indentationOf(last)}` : ' ';
  const next = list.elements.find(
    ({ name, propertyName = name }) => compare(propertyName.text, added.name) > 0,
  );
  // A comment belongs to the name beside it, so a commented list grows at its start.
  if (/\/[/*]/.test(list.getText())) {
    const afterBrace = list.getStart() + 1;
    return splice(afterBrace, afterBrace, `${/^\{\s*\n/.test(list.getText()) ? gap : ' '}${text},`);
  }
  return next
    ? splice(next.getStart(), next.getStart(), `${text},${gap}`)
    : splice(last.end, last.end, `,${gap}${text}`);
}

function specifierText({ name, local, typeOnly }: WantedImport, inTypeClause: boolean): string {
  return `${typeOnly && !inTypeClause ? 'type ' : ''}${name}${name === local ? '' : ` as ${local}`}`;
}

function removeTypeKeyword(node: ts.Node): Edit {
  const length = /^type\s*/.exec(node.getText())?.[0].length ?? 0;
  return splice(node.getStart(), node.getStart() + length, '');
}

function splice(start: number, end: number, text: string): Edit {
  return { start, end, parts: [text], site: undefined };
}

function compare(a: string, b: string): number {
  return a.localeCompare(b, 'en');
}
