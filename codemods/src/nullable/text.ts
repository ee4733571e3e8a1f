import { syntax, type ts } from '@turnout/analysis';
import type { Group, Part } from '@turnout/analysis/edit/group';
import { spanOf } from '@turnout/analysis/edit/parts';

/** Replaces text that begins where `first` does, and keeps it from fusing with what precedes it. */
export function replaceFrom(group: Group, first: ts.Node, end: number, ...parts: Part[]): void {
  const { source, start } = spanOf(first);
  const [head = ''] = parts;
  const opening = typeof head === 'string' ? head : source.text.charAt(head.start);
  const needsSemicolon = /^[([`]/.test(opening) && !/[([`]/.test(source.text.charAt(start));
  const needsSpace = /^[\w$]/.test(opening) && /[\w$]/.test(source.text.charAt(start - 1));
  const gap = needsSemicolon ? syntax.semicolonBefore(first) : needsSpace ? ' ' : '';
  group.replace({ source, start, end }, gap, ...parts);
}

export function replaceNode(group: Group, node: ts.Node, ...parts: Part[]): void {
  replaceFrom(group, node, node.end, ...parts);
}
