import { relative } from '@turnout/analysis/project';
import type { Project } from '../engine/codemod.js';
import { isMember, isPrivate, nameOf } from './holders.js';
import type { References } from './references.js';
import { stemOf } from './stems.js';

/** A file that no checker reads, such as a `.vue` file, uses whatever it spells the name of. */
export function opaqueUseOf(references: References, project: Project): string | undefined {
  const { holders, exportedAs } = references;
  const words = [
    ...[...exportedAs].filter((name) => name !== 'default'),
    ...holders.flatMap(
      (holder) => (isMember(holder) && !isPrivate(holder) && nameOf(holder)) || [],
    ),
    ...(exportedAs.has('default') ? holders : []).map((holder) =>
      stemOf(holder.getSourceFile().fileName),
    ),
  ];
  const user = project.opaqueFiles.find(({ text }) => words.some((word) => spells(text, word)));
  return user && `may be used in a file that cannot be read: ${relative(project.root, user.path)}`;
}

function spells(text: string, word: string): boolean {
  const escaped = word.replace(/\W/g, '\\$&');
  return text.includes(word) && new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`).test(text);
}
