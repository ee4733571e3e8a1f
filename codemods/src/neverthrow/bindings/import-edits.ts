import { syntax, ts } from '@turnout/analysis';
import { commentTextOf } from '@turnout/analysis/edit/comments';
import type { Group } from '@turnout/analysis/edit/group';
import { placeImports } from '@turnout/analysis/edit/import-place';
import { importLine, specifierText } from '@turnout/analysis/edit/import-text';
import { editList, removeStatement, replaceText } from '@turnout/analysis/edit/lists';
import { span } from '@turnout/analysis/edit/parts';
import { CORE } from '@turnout/analysis/libraries/turnout';
import type { ProjectFile } from '../../engine/codemod.js';
import { COMPAT } from '../api.js';
import { isNeverthrow } from '../library.js';
import type { ListNames, Want } from './list-names.js';
import {
  type Element,
  isListOwner,
  isModuleLevel,
  isTypeClause,
  type NameList,
  statementOfList,
} from './lists.js';

/** Rewrites a file's lists in place, so that they import what its edits have asked for. */
export function writeImports(group: Group, names: ListNames): void {
  const { missing } = names;
  const homeless = new Set(missing);
  const plans = names.lists.map((list) => {
    const from = destinationOf(list, names, missing);
    const take = (test: (want: Want) => boolean): string[] =>
      [...homeless]
        .filter(
          (want) => want.from === from && fits(want, list) && test(want) && homeless.delete(want),
        )
        .map((want) =>
          specifierText(want, ts.isObjectBindingPattern(list.node), isTypeClause(list)),
        );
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
    if (statementOfList(list) && list.managed.size && !extra.length && !texts.some(Boolean)) {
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
    const statement = statementOfList(list) ?? list.node;
    const canHost = ts.isSourceFile(statement.parent) && !commentTextOf(list.node);
    if (lines.length && canHost) group.replace(statement, lines.splice(0).join('\n'));
    else removeStatement(group, statement, list.node);
  }
  const last = names.lists.findLast((list) => isModuleLevel(list) && !emptied.includes(list));
  if (lines.length) insertLines(group, names.file.source, lines, last && statementOfList(last));
}

function fits(want: Want, list: NameList): boolean {
  if (want.scope !== (isModuleLevel(list) ? undefined : list)) return false;
  return isTypeClause(list) ? want.typeOnly : !want.typeOnly || ts.isNamedImports(list.node);
}

/** A list that holds nothing else follows its names to their new module. */
function destinationOf(list: NameList, names: ListNames, wants: readonly Want[]): string {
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
  const { position, text } = after
    ? { position: syntax.endWithComments(after), text: `\n${lines.join('\n')}` }
    : placeImports(source, lines);
  group.replace(span(source, position), text);
}
