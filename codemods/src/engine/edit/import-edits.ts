import type { ts } from '@turnout/analysis';
import type { ProjectFile } from '../codemod.js';
import { CORE } from '../load/resolver.js';
import type { Edit } from './edit.js';
import { compare, extend, hasComments, rewrite, specifierText, splice } from './import-list.js';
import { placeImports } from './import-place.js';
import { namedImportsFrom, type WantedImport } from './imports.js';
import { moduleSyntaxOf } from './module-syntax.js';
import { orphansOf } from './orphans.js';

/** Brings in the wanted imports that the edits really mention, and removes those they orphan. */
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
  for (const from of [...new Set([CORE, ...used.map((each) => each.from)])].sort()) {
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
    for (const list of lists) {
      const added = list === host ? missing : [];
      const isPlain = hosts.includes(list) && !list.parent.name && !hasComments(list.parent.parent);
      const orphans = isPlain ? orphansOf(list, edits, words) : [];
      if (orphans.length) changes.push(rewrite(list, added, values, orphans));
      else changes.push(...extend(list, added, values));
    }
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
