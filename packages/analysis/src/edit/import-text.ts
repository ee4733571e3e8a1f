import type { CodeFile } from '../references/codebase.js';
import { compareNames } from './lists.js';
import { moduleSyntaxOf } from './module-syntax.js';
import { styleOf } from './style.js';

export interface Imported {
  readonly name: string;
  readonly local: string;
  readonly typeOnly: boolean;
}

/** A whole `import` or `require` of some names, in the file's style. */
export function importLine(file: CodeFile, from: string, imports: readonly Imported[]): string {
  const { quote, semicolon, width, indent, trailingComma, bracePadding } = styleOf(file.source);
  const isRequire = moduleSyntaxOf(file) === 'require';
  const typeOnly = imports.every((each) => each.typeOnly);
  const names = imports
    .toSorted((a, b) => compareNames(a.name, b.name))
    .map((each) => specifierText(each, isRequire, typeOnly));
  const module = `${quote}${from}${quote}`;
  const statement = (list: string): string =>
    isRequire
      ? `const {${list}} = require(${module})${semicolon}`
      : `import ${typeOnly ? 'type ' : ''}{${list}} from ${module}${semicolon}`;
  const line = statement(bracePadding + names.join(', ') + bracePadding);
  if (line.length <= width || names.length === 1) return line;
  return statement(`\n${indent}${names.join(`,\n${indent}`)}${trailingComma ? ',' : ''}\n`);
}

/** One name in the braces of an import, or of a pattern. */
export function specifierText(
  { name, local, typeOnly }: Imported,
  isPattern: boolean,
  inTypeClause: boolean,
): string {
  const names = name === local ? name : `${name}${isPattern ? ':' : ' as'} ${local}`;
  return typeOnly && !inTypeClause && !isPattern ? `type ${names}` : names;
}
