import { ts } from '../prelude.js';
import { commentTextOf } from './comments.js';
import type { Group } from './group.js';
import { indentationOf, span } from './parts.js';

type Editor = Pick<Group, 'replace'>;
type Braces = ts.NamedImports | ts.NamedExports | ts.ObjectBindingPattern;

/**
 * Gives each element of a list its new text, removes those that have none, and adds `extra`. A
 * sorted list stays sorted, and comments stay beside their names.
 */
export function editList(
  group: Editor,
  list: Braces,
  texts: readonly (string | undefined)[],
  extra: readonly string[],
): void {
  const elements: readonly ts.Node[] = list.elements;
  const added = [...extra];
  let slots = texts.map((text) => text ?? added.shift());
  const before = elements.map((element) => element.getText());
  if (!commentTextOf(list)) {
    const names = [...slots, ...added.splice(0)].filter((text) => text !== undefined);
    if (before.every((text, index) => compareNames(before[index - 1] ?? text, text) <= 0)) {
      names.sort(compareNames);
    }
    added.push(...names.splice(elements.length));
    slots = elements.map((_, index) => names[index]);
  }

  // A comment belongs to the name beside it, so a commented list grows at its start.
  if (added.length && commentTextOf(list)) {
    const gap = /^\{\s*\n/.test(list.getText())
      ? `\n${indentationOf(elements.at(-1) ?? list)}`
      : ' ';
    const text = added.splice(0).map((each) => `${gap}${each},`);
    group.replace(span(list, list.getStart() + 1), text.join(''));
  }
  const lastKept = slots.findLastIndex((text) => text !== undefined);
  for (const [index, element] of elements.entries()) {
    const text = slots[index];
    const gap = list.getText().includes('\n') ? `\n${indentationOf(element)}` : ' ';
    const tail = index === lastKept ? added.map((each) => `,${gap}${each}`).join('') : '';
    if (text === undefined) removeElement(group, list, index, lastKept);
    else if (text + tail !== before[index]) group.replace(element, text + tail);
  }
}

function removeElement(group: Editor, list: Braces, index: number, lastKept: number): void {
  const { elements } = list;
  const [previous, element, next] = [index - 1, index, index + 1].map((each) => elements[each]);
  if (!element) return;
  const { text } = list.getSourceFile();
  if (previous && index > lastKept && !commentTextOf(list)) {
    return group.replace(span(list, previous.end, element.end));
  }
  const afterComma = next?.pos ?? elements.end;
  const space =
    (next ? /^\s*/ : /^[ \t]*(?=\/)/).exec(text.slice(afterComma, list.end))?.[0].length ?? 0;
  const comments = commentTextOf(span(list, element.end, afterComma));
  group.replace(span(list, element.getStart(), afterComma + space), comments);
}

/** Removes a statement with its line, but not the comments inside it. */
export function removeStatement(group: Editor, statement: ts.Node, inside: ts.Node): void {
  const { text } = statement.getSourceFile();
  const indentation = indentationOf(statement);
  const start = statement.getStart();
  const comments = commentTextOf(inside).trimEnd();
  const end = ownEndOf(statement);
  const lineEnd = /^[ \t]*\r?\n/.exec(text.slice(end, end + 80))?.[0];
  const startsLine = start === indentation.length || text[start - indentation.length - 1] === '\n';
  if (comments) group.replace(span(statement, start, end), comments, lineEnd ? '' : '\n');
  else if (!lineEnd || !startsLine) group.replace(span(statement, start, end));
  else group.replace(span(statement, start - indentation.length, end + lineEnd.length));
}

/** Its end, short of a semicolon on a later line, which is there to guard the next statement. */
export function ownEndOf(statement: ts.Node): number {
  const last = statement.getLastToken();
  const isGuard = last?.kind === ts.SyntaxKind.SemicolonToken && last.getFullText().includes('\n');
  return isGuard ? last.pos : statement.end;
}

/** Changes the text between the quotes of a literal. */
export function replaceText(group: Editor, name: ts.Node & { text: string }, text: string): void {
  if (name.text === text) return;
  if (!ts.isStringLiteralLike(name)) return group.replace(name, text);
  group.replace(span(name, name.getStart() + 1, name.end - 1), text);
}

export function compareNames(a: string, b: string): number {
  const key = (text: string): string => text.replace(/^type\s+/, '');
  return key(a).localeCompare(key(b), 'en');
}
