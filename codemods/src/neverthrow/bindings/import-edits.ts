import { ts } from '@turnout/analysis';
import type { Group, ProjectFile } from '../../engine/codemod.js';
import { placeImports } from '../../engine/edit/import-place.js';
import { span } from '../../engine/parts.js';
import { COMPAT, CORE } from '../api.js';
import { isNeverthrow } from '../modules.js';
import { commentsIn } from '../syntax.js';
import type { ImportNames, Want } from './import-names.js';
import { importLine, specifierIn } from './import-text.js';
import { editList, removeStatement, replaceText } from './list-edits.js';
import {
  type Element,
  isListOwner,
  isModuleLevel,
  isTypeClause,
  type NameList,
  statementOf,
} from './lists.js';

/** Rewrites a file's lists in place, so that they import what its edits have asked for. */
export function writeImports(group: Group, names: ImportNames): void {
  const { missing } = names;
  const homeless = new Set(missing);
  const plans = names.lists.map((list) => {
    const from = destinationOf(list, names, missing);
    const take = (test: (want: Want) => boolean): string[] =>
      [...homeless]
        .filter(
          (want) => want.from === from && fits(want, list) && test(want) && homeless.delete(want),
        )
        .map((want) => specifierIn(list, want));
    const texts = list.node.elements.map((element: Element) =>
      names.stays(element)
        ? element.getText()
        : take(({ local }) => local === element.name.getText())[0],
    );
    return { list, from, take, texts };
  });

  const emptied: NameList[] = [];
  for (const { list, from, take, texts } of plans) {
    const elements: readonly Element[] = list.node.elements;
    const extra = take(() => elements.length > 0);
    if (statementOf(list) && list.managed.size && !extra.length && !texts.some(Boolean)) {
      emptied.push(list);
      continue;
    }
    const changes =
      extra.length > 0 || elements.some((each, index) => each.getText() !== texts[index]);
    if (changes) editList(group, list.node, texts, extra);
    if (isListOwner(list)) replaceText(group, list.route.specifier, from);
  }

  const lines = linesFor(names.file, [...homeless]);
  for (const list of emptied) {
    const statement = statementOf(list) ?? list.node;
    const canHost = ts.isSourceFile(statement.parent) && !commentsIn(list.node.getText());
    if (lines.length && canHost) group.replace(statement, lines.splice(0).join('\n'));
    else removeStatement(group, statement, list.node);
  }
  const last = names.lists.findLast((list) => isModuleLevel(list) && !emptied.includes(list));
  if (lines.length) insertLines(group, names.file.source, lines, last && statementOf(last));
}

function fits(want: Want, list: NameList): boolean {
  if (want.scope !== (isModuleLevel(list) ? undefined : list)) return false;
  return isTypeClause(list) ? want.typeOnly : !want.typeOnly || ts.isNamedImports(list.node);
}

/** A list that holds nothing else follows its names to their new module. */
function destinationOf(list: NameList, names: ImportNames, wants: readonly Want[]): string {
  const { specifier } = list.route;
  const elements: readonly Element[] = list.node.elements;
  const hasDefault = ts.isNamedImports(list.node) && list.node.parent.name !== undefined;
  if (!names.moves || hasDefault || elements.some((each) => names.stays(each)))
    return specifier.text;
  if (!isModuleLevel(list)) return isNeverthrow(specifier) ? CORE : specifier.text;
  const modules = wants
    .filter(({ origins }) => elements.some((element) => origins.has(element)))
    .map(({ from }) => from);
  return [specifier.text, CORE, COMPAT].find((each) => modules.includes(each)) ?? specifier.text;
}

function linesFor(file: ProjectFile, wants: readonly Want[]): string[] {
  const modules = [...new Set(wants.map(({ from }) => from))].sort();
  return modules.map((from) =>
    importLine(
      file,
      from,
      wants.filter((want) => want.from === from),
    ),
  );
}

function insertLines(
  group: Group,
  source: ts.SourceFile,
  lines: readonly string[],
  after: ts.Statement | undefined,
): void {
  const comment = after && ts.getTrailingCommentRanges(source.text, after.end)?.at(-1);
  const { position, text } = after
    ? { position: (comment ?? after).end, text: `\n${lines.join('\n')}` }
    : placeImports(source, lines);
  group.replace(span(source, position), text);
}
