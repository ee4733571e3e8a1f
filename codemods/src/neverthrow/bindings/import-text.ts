import { ts } from '@turnout/analysis';
import type { ProjectFile } from '../../engine/codemod.js';
import { moduleSyntaxOf } from '../../engine/edit/module-syntax.js';
import { isTypeClause, type NameList } from './lists.js';

interface Imported {
  readonly name: string;
  readonly local: string;
  readonly typeOnly: boolean;
}

/** A whole `import` or `require`, in the file's style. */
export function importLine(file: ProjectFile, from: string, imports: readonly Imported[]): string {
  const { quote, semicolon, width, indent, trailingComma } = file.style;
  const isRequire = moduleSyntaxOf(file) === 'require';
  const typeOnly = imports.every((each) => each.typeOnly);
  const names = imports
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((each) => specifierText(each, isRequire, typeOnly));
  const module = `${quote}${from}${quote}`;
  const statement = (list: string): string =>
    isRequire
      ? `const {${list}} = require(${module})${semicolon}`
      : `import ${typeOnly ? 'type ' : ''}{${list}} from ${module}${semicolon}`;

  const padding = /^(import|const) (type )?\{\w/m.test(file.source.text) ? '' : ' ';
  const line = statement(padding + names.join(', ') + padding);
  if (line.length <= width || names.length === 1) return line;
  return statement(`\n${indent}${names.join(`,\n${indent}`)}${trailingComma ? ',' : ''}\n`);
}

export function specifierIn(list: NameList, imported: Imported): string {
  return specifierText(imported, ts.isObjectBindingPattern(list.node), isTypeClause(list));
}

function specifierText(imported: Imported, isPattern: boolean, inTypeClause: boolean): string {
  const { name, local, typeOnly } = imported;
  const names = name === local ? name : `${name}${isPattern ? ':' : ' as'} ${local}`;
  return typeOnly && !inTypeClause && !isPattern ? `type ${names}` : names;
}
