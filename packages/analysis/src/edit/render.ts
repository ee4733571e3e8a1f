import { lazy, syntax, type ts } from '../prelude.js';
import type { CodeFile } from '../references/codebase.js';
import { covers, type EditTree, isInsertion } from './edit.js';
import type { Kept, Reindent } from './group.js';
import { spanOf } from './parts.js';
import { type Chunk, Rewrite } from './rewrite.js';
import { styleOf } from './style.js';

/** Splices the edits into the original text, so that every other character stays as it is. */
export function render(file: CodeFile, trees: readonly EditTree[]): Rewrite {
  const { source } = file;
  const literals = lazy(() => multilineLiterals(source));
  const isInLiteral = (position: number): boolean =>
    literals().some(({ start, end }) => start < position && position < end);

  const renderKept = (kept: Kept, inside: readonly EditTree[]): Chunk[] => {
    const original = (start: number, end: number): Chunk[] =>
      start < end ? [{ text: source.text.slice(start, end), origin: start, generated: false }] : [];
    let position = kept.start;
    const edited = inside.flatMap((tree) => {
      const gap = original(position, tree.edit.start);
      position = tree.edit.end;
      return [...gap, ...renderEdit(tree)];
    });
    const chunks = [...edited, ...original(position, kept.end)];
    return kept.reindent ? reindent(chunks, kept.reindent, isInLiteral) : chunks;
  };

  const renderEdit = ({ edit, children }: EditTree): Chunk[] => {
    // An insertion on the border of two kept parts belongs to the first.
    const inserted = new Set<EditTree>();
    return edit.parts.flatMap((part) => {
      if (typeof part === 'string') {
        const text = part.includes('\n')
          ? part.replace(/\r?\n/g, styleOf(file.source).lineEnd)
          : part;
        return text ? [{ text, origin: edit.start, generated: true }] : [];
      }
      const inside = children.filter((child) => covers(part, child.edit) && !inserted.has(child));
      for (const child of inside) if (isInsertion(child.edit)) inserted.add(child);
      return renderKept(part, inside);
    });
  };

  return new Rewrite(renderKept({ start: 0, end: source.text.length }, trees));
}

function reindent(
  chunks: readonly Chunk[],
  { from, to }: Reindent,
  isInLiteral: (position: number) => boolean,
): Chunk[] {
  let startsLine = false;
  return chunks.flatMap(splitLines).flatMap((line) => {
    const { text, origin, generated } = line;
    const shifts = startsLine && text.startsWith(from) && !/^\r?\n$/.test(text);
    startsLine = text.endsWith('\n') && (generated || !isInLiteral(origin + text.length - 1));
    if (!shifts) return [line];
    // The new indentation is generated text, which a reindent further out must see in one piece.
    const length = text.length - text.replace(/^[ \t]+/, '').length;
    const indentation = to + text.slice(from.length, length);
    return [
      { text: indentation, origin, generated: true },
      { text: text.slice(length), origin: generated ? origin : origin + length, generated },
    ].filter((chunk) => chunk.text);
  });
}

function splitLines({ text, origin, generated }: Chunk): Chunk[] {
  return [...text.matchAll(/[^\n]*\n|[^\n]+/g)].map((match) => ({
    text: match[0],
    origin: generated ? origin : origin + match.index,
    generated,
  }));
}

/** Indentation inside these is part of a value. */
function multilineLiterals(source: ts.SourceFile): Kept[] {
  return syntax
    .nodesOfKind(
      source,
      'StringLiteral',
      'NoSubstitutionTemplateLiteral',
      'TemplateHead',
      'TemplateMiddle',
      'TemplateTail',
    )
    .filter((node) => node.getText().includes('\n'))
    .map(spanOf);
}
