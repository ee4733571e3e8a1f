import { ts } from '@turnout/analysis';
import type { Group, Part, ProjectFile, Span } from '../engine/codemod.js';
import { firstFree, identifiersNamed, localDeclaration } from '../engine/edit/names.js';
import { spanOf } from '../engine/parts.js';
import { semicolonBefore } from '../syntax/brackets.js';
import { enclosingFunction } from '../syntax/functions.js';

/** Whether a comment would be lost if only `kept`, given in source order, stayed of `whole`. */
export function losesComment(whole: ts.Node | Span, ...kept: (ts.Node | Span)[]): boolean {
  const { source, start, end } = spanOf(whole);
  const spans = kept.map(spanOf);
  const starts = [start, ...spans.map((each) => each.end)];
  const ends = [...spans.map((each) => each.start), end];
  return starts.some((from, index) => /\/[/*]/.test(source.text.slice(from, ends[index])));
}

/** Replaces text that begins where `first` does, and keeps it from fusing with what precedes it. */
export function replaceFrom(group: Group, first: ts.Node, end: number, ...parts: Part[]): void {
  const { source, start } = spanOf(first);
  const [head = ''] = parts;
  const opening = typeof head === 'string' ? head : source.text.charAt(head.start);
  const needsSemicolon = /^[([`]/.test(opening) && !/[([`]/.test(source.text.charAt(start));
  const needsSpace = /^[\w$]/.test(opening) && /[\w$]/.test(source.text.charAt(start - 1));
  const gap = needsSemicolon ? semicolonBefore(first) : needsSpace ? ' ' : '';
  group.replace({ source, start, end }, gap, ...parts);
}

export function replaceNode(group: Group, node: ts.Node, ...parts: Part[]): void {
  replaceFrom(group, node, node.end, ...parts);
}

/** A name for the parameter of a new arrow at `at`, which hides nothing. */
export function parameterName(file: ProjectFile, at: ts.Node, ...wanted: string[]): string {
  const scope = enclosingFunction(at) ?? at;
  return firstFree(
    wanted.filter(isPlainName),
    (name) => !identifiersNamed(name, scope).length && !localDeclaration(file, name, at),
  );
}

function isPlainName(name: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name);
  return (
    /^[a-z]\w*$/.test(name) &&
    !['arguments', 'eval', 'some', 'none'].includes(name) &&
    scanner.scan() === ts.SyntaxKind.Identifier
  );
}
