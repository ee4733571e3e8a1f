import { lazy, sample, syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { relative } from '@turnout/analysis/paths';
import { returnsResult } from '@turnout/analysis/types/result-functions';
import type { Project } from '../engine/codemod.js';
import type { Conversion } from './conversions.js';
import { lineageOf } from './errors.js';
import type { Leaks } from './leaks.js';

/** The start of a tag, with the class that it names in braces or as its first word. */
const TAG =
  /^@(?:throws|exception)\b[ \t]*(?:\{(?:@link )?([^}]*)\}|`?([A-Z][\w$]*(?:Error|Exception))\b`?)?[ \t]*(?:[-:][ \t]+)?/;

/** The same in prose: "Throws NotFoundError if", or "Throws an error when". */
const SENTENCE =
  /\bThrows(?: an?)?(?: error| exception| (`?[A-Z][\w$]*(?:Error|Exception)`?))?(?= (?:if|when|unless|on|for)\b)/g;

/** Makes each `@throws` of an error that is now an Err a part of `@returns`, and keeps its words. */
export function rewriteThrowsTags(
  group: Group,
  { family, errors }: Conversion,
  leaks: Leaks,
): void {
  const returned = new Set(errors.flatMap(({ declared }) => lineageOf(declared)));
  const thrown = lazy(() => leaks.of(family).filter(({ evidence }) => evidence === 'code'));
  const isStale = (names: readonly string[]): boolean =>
    names.length === 0
      ? thrown().length === 0
      : names.every(
          (name) => returned.has(name) && !thrown().some(({ type }) => type.name === name),
        );

  for (const fn of [...family.members.map((each) => each.fn), ...family.signatures]) {
    const doc = docOf(fn);
    const text = doc && fn.getSourceFile().text.slice(doc.pos, doc.end).replaceAll('\r\n', '\n');
    const reworded = text && !syntax.isInJavaScript(fn) ? reword(text, isStale) : text;
    if (doc && reworded && reworded !== text) group.replace(span(fn, doc.pos, doc.end), reworded);
  }
}

/** The comment is read as text, since a host may leave it unparsed. */
function docOf(fn: ts.SignatureDeclaration): ts.CommentRange | undefined {
  const isValue = ts.isFunctionTypeNode(fn) || syntax.isInlineFunction(fn);
  const holder = isValue ? fn.parent : fn;
  if (ts.isCallExpression(holder)) return undefined;
  const { pos } = ts.isVariableDeclaration(holder) ? holder.parent.parent : holder;
  const { text } = fn.getSourceFile();
  return ts
    .getLeadingCommentRanges(text, pos)
    ?.findLast((each) => text.startsWith('/**', each.pos));
}

function reword(doc: string, isStale: (names: readonly string[]) => boolean): string {
  const end = /\s*\*\/$/.exec(doc)?.index ?? doc.length;
  // Each tag, with the margin before it.
  const [intro = '', ...tags] = doc
    .slice(0, end)
    .split(/(?=\n[ \t]*\*[ \t]*@)|(?<=^\/\*\*)(?= *@)/);
  const errs = new Map<string, { margin: string; words: string }>();
  for (const tag of tags) {
    const margin = tag.slice(0, tag.indexOf('@'));
    const match = TAG.exec(tag.slice(margin.length));
    const names = (match?.[1] ?? match?.[2])?.split('|').map((each) => each.trim()) ?? [];
    if (!match || !isStale(names)) continue;
    const classes = names.map((name) => `{@link ${name}}`).join(' or ');
    const rest = tag.slice(margin.length + match[0].length);
    const gap = /^\S/.test(rest) ? ': ' : '';
    errs.set(tag, { margin, words: `an Err${classes && ` of ${classes}`}${gap}${rest}` });
  }
  const returns = tags.find((tag) => /^[\s*]*@returns?\b/.test(tag));
  const [first] = errs.keys();
  const lines = [...errs.values()].map(
    ({ margin, words }, index) =>
      `${margin}${returns || index > 0 ? 'Or' : '@returns an Ok, or'} ${words}`,
  );
  const body = tags.flatMap((tag) => [
    ...(errs.has(tag) ? [] : [tag]),
    ...(tag === (returns ?? first) ? lines : []),
  ]);
  const prose = intro.replace(SENTENCE, (words, name?: string) =>
    isStale(name ? [name.replaceAll('`', '')] : [])
      ? `Returns an Err${name ? ` of ${name}` : ''}`
      : words,
  );
  return [prose, ...body, doc.slice(end)].join('');
}

/** The tags that are left: those that `throws` does not touch, and those that name another class. */
export function staleThrowsTags(project: Project): string[] {
  const files = project.files.filter(
    (file) =>
      file.selected &&
      file.source.text.includes('@throws') &&
      syntax
        .findAll(file.source, syntax.isCallable)
        .some(
          (fn) =>
            ts.getJSDocTags(fn).some(ts.isJSDocThrowsTag) &&
            syntax.findOwn(fn.body, ts.isThrowStatement).length === 0 &&
            returnsResult(fn, file.sema),
        ),
  );
  if (files.length === 0) return [];
  const names = files.map(({ path }) => relative(project.root, path));
  return [`Reword the @throws tags of functions that now return a Result, in ${sample(names, 5)}.`];
}
