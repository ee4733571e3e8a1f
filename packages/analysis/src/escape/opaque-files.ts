import { stemOf } from '../project/module-names.js';
import { relative } from '../project/paths.js';
import type { FunctionReferences } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { declaredNameOf, isMember, isPrivateMember } from '../syntax/declarations.js';

/** A file that no checker reads, such as a `.vue` file, uses whatever it spells the name of. */
export function opaqueUseOf(
  references: FunctionReferences,
  codebase: Codebase,
): string | undefined {
  const { declarations, exportedAs } = references;
  const words = [
    ...[...exportedAs].filter((name) => name !== 'default'),
    ...declarations.flatMap(
      (declaration) =>
        (isMember(declaration) && !isPrivateMember(declaration) && declaredNameOf(declaration)) ||
        [],
    ),
    ...(exportedAs.has('default') ? declarations : []).map((declaration) =>
      stemOf(declaration.getSourceFile().fileName),
    ),
  ];
  const user = codebase.opaqueFiles.find(({ text }) => words.some((word) => spells(text, word)));
  return user && `may be used in a file that cannot be read: ${relative(codebase.root, user.path)}`;
}

function spells(text: string, word: string): boolean {
  const escaped = word.replace(/\W/g, '\\$&');
  return text.includes(word) && new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`).test(text);
}
