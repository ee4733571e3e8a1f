import { syntax, ts } from '../prelude.js';
import type { TextFile } from '../project/text-files.js';
import {
  markupOf,
  markupTextOf,
  namesSpelledIn,
  scriptKindOf,
  topLevelNames,
  withoutMarkup,
} from './scripts.js';

/** White space to TypeScript but not to a regular expression, so that no edit trims it away. */
const BLANK = '\u200B';

/**
 * A component as a module to edit. Its markup is blank, and one last statement hands all that the
 * template spells, or that a parent can reach, to unknown code. `restore` gives the markup back.
 */
export function editableModule(file: TextFile): TextFile {
  const { text: whole } = file;
  const blanked = withoutMarkup(whole, BLANK);
  const source = ts.createSourceFile(
    'component',
    blanked,
    ts.ScriptTarget.Latest,
    true,
    scriptKindOf(whole),
  );
  const markup = markupTextOf(whole);
  const declared = topLevelNames(source);
  const exported = source.statements.filter((each) => /^export\b/.test(each.getText()));
  const reached = new Set([
    ...namesSpelledIn(markup, declared),
    ...syntax.namesDeclaredBy(exported),
  ]);
  const changing = syntax.namesDeclaredBy(
    source.statements.filter(
      (each) => ts.isVariableStatement(each) && !(each.declarationList.flags & ts.NodeFlags.Const),
    ),
  );
  const uses = declared
    .filter((name) => reached.has(name))
    .map((name) =>
      changing.includes(name) ? `${name} = $$template(${name});` : `$$template(${name});`,
    );
  const ending = `${BLANK};${uses.join('')}export {};`;

  // A framework may import a name that the script itself does not.
  const unbound = syntax
    .findAll(source, ts.isIdentifier)
    .filter((name) => syntax.isUse(name) && !declared.includes(name.text));
  const hidden = markupOf(whole)
    .map(({ start, end }) => whole.slice(start, end))
    .join('')
    .replace(/[\r\n]/g, '');
  const hasOwnBlanks = blanked.split(BLANK).length - 1 !== hidden.length;
  return {
    text: blanked + ending,
    problem: file.problem ?? (hasOwnBlanks ? 'its script has a zero-width space' : undefined),
    component: { file, unread: [markup, ...unbound.map(({ text }) => text)].join('\n') },
    restore(edited) {
      let next = 0;
      const restored = edited
        .slice(0, -ending.length)
        .replaceAll(BLANK, () => hidden[next++] ?? '');
      if (!edited.endsWith(ending) || markupTextOf(restored) !== markup)
        throw new Error('an edit to a component reached outside its script');
      return file.restore(restored);
    },
  };
}

/** Does this stretch of such a module hold any of the markup, or of the statement that stands for it? */
export function touchesMarkup(text: string, { start, end }: syntax.Range): boolean {
  return text.slice(start, end).includes(BLANK) || end > text.lastIndexOf(BLANK);
}

/** A module that was not made here holds the template as TypeScript, whatever its script is in. */
export function kindOfModule(text: string, component: string): ts.ScriptKind {
  const kind = scriptKindOf(component);
  if (text.includes(BLANK)) return kind;
  return kind === ts.ScriptKind.TSX || kind === ts.ScriptKind.JSX
    ? ts.ScriptKind.TSX
    : ts.ScriptKind.TS;
}
