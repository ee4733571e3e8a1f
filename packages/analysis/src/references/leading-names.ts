import type { Host } from '../hosts/record.js';
import { hostHas } from '../hosts/registry.js';
import { memoize, memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import type { Codebase } from './codebase.js';
import { mentionsIn } from './mentions.js';
import { namesInFile } from './names.js';

/**
 * The first name in the code that has this trait, or is that of a function which uses one at any
 * depth. It goes by names alone, so a namesake counts too.
 */
export function nameLeadingTo(
  trait: keyof Host,
  code: readonly ts.Node[],
  codebase: Codebase,
): string | undefined {
  const names = leadingNames(codebase)(trait);
  if (names.size === 0) return undefined;
  return code
    .flatMap((node) => syntax.findAll(node, ts.isMemberName))
    .find(({ text }) => names.has(text))?.text;
}

const leadingNames = memoizeWeakly((codebase: Codebase) =>
  memoize((trait: keyof Host) => {
    const all = new Set(codebase.files.flatMap(({ source }) => [...namesInFile(source).keys()]));
    const seeds = [...all].filter((name) => hostHas(trait, name));
    return new Set(
      reachable(seeds, (name) => mentionsIn(codebase).named(name).flatMap(nameOfUser)),
    );
  }),
);

function nameOfUser(mention: ts.Node): string[] {
  const { parent } = mention;
  if (ts.isImportOrExportSpecifier(parent)) return [parent.name.text];
  const fn = syntax.isOwnName(mention) ? undefined : syntax.enclosingFunction(mention);
  const owner = fn && ts.isConstructorDeclaration(fn) ? fn.parent : fn;
  const name = owner && ts.getNameOfDeclaration(owner)?.getText();
  return name ? [name] : [];
}
