import { syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { identifiersNamed } from '../references/names.js';
import { promisedType } from '../types/promises.js';
import { type TypeText, TypeWriter } from './type-text.js';

/** A longer type reads better by its alias. */
const LONGEST = 50;

/**
 * The `T` of a return type that is an alias of `Promise<T>`, to be written in the alias's place.
 * Undefined where that would leave the alias unused, and the compiler would object.
 */
export function promisedByAlias(
  written: ts.TypeNode,
  codebase: Codebase,
  part: (promised: ts.Type) => ts.Type = (promised) => promised,
): TypeText | undefined {
  if (!ts.isTypeReferenceNode(written) || syntax.isInJavaScript(written)) return undefined;
  const sema = codebase.semanticsOf(written);
  const uses = identifiersNamed(written.typeName.getText(), written.getSourceFile());
  const isReturnType = ({ parent }: ts.Node): boolean => ts.isFunctionLike(parent.parent);
  const mayBeOrphaned = uses.filter(syntax.isUse).every(isReturnType);
  if (mayBeOrphaned && sema.program.getCompilerOptions().noUnusedLocals) return undefined;
  const promised = promisedType(sema.typeOf(written), sema);
  const text = promised && new TypeWriter(codebase, sema, written).write(part(promised));
  return text && text.key.length <= LONGEST ? text : undefined;
}
