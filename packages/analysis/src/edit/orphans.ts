import { identifiersNamed } from '../references/names.js';
import type { ts } from '../typescript.js';
import { covers, type Edit, keptParts } from './edit.js';

/** The names of an import whose every use the edits erase. One that had no use is not ours to tidy. */
export function orphansOf(
  list: ts.NamedImports,
  edits: readonly Edit[],
  generatedWords: ReadonlySet<string>,
): ts.ImportSpecifier[] {
  const source = list.getSourceFile();
  const isErased = (use: ts.Node): boolean => {
    const range = { start: use.getStart(), end: use.end };
    return edits.some(
      (edit) => covers(edit, range) && !keptParts(edit).some((kept) => covers(kept, range)),
    );
  };
  return list.elements.filter(({ name }) => {
    const uses = identifiersNamed(name.text, source).filter((each) => each !== name);
    return !generatedWords.has(name.text) && uses.length > 0 && uses.every(isErased);
  });
}
