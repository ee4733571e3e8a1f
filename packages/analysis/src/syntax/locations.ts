import type { ts } from '../typescript.js';

/** As ESLint counts: lines from 1, and columns from 0. */
export interface Location {
  readonly line: number;
  readonly column: number;
}

export function locationAt(source: ts.SourceFile, offset: number): Location {
  const { line, character } = source.getLineAndCharacterOfPosition(offset);
  return { line: line + 1, column: character };
}

/** Where the first token of a node starts. */
export function locationOf(node: ts.Node): Location {
  const source = node.getSourceFile();
  return locationAt(source, node.getStart(source));
}
