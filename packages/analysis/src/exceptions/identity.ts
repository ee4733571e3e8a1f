import { memoizeWeakly, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import type { ErrorType, ErrorTypes } from './error-types.js';

/** The class on the right of an `instanceof`, if `extends` is sure to tell the answer. */
export function classTestedBy(
  { right }: ts.BinaryExpression,
  types: ErrorTypes,
  codebase: Codebase,
): ErrorType | undefined {
  const sema = codebase.semanticsOf(right);
  const declaration = sema.declarationOf(right);
  // `this`, or a variable of the project's, could hold another class of that shape.
  const isFixed =
    right.kind !== ts.SyntaxKind.ThisKeyword &&
    !!declaration &&
    (ts.isClassLike(declaration) || !codebase.fileOf(declaration));
  const { target = ts.ScriptTarget.Latest } = sema.program.getCompilerOptions();
  const type = isFixed && target >= ts.ScriptTarget.ES2015 ? types.named(right, sema) : undefined;
  return type && !hasOwnIdentity(type) ? type : undefined;
}

/** Whether a class or a base of it meddles with `instanceof`, so that `extends` does not tell the answer. */
export const hasOwnIdentity = memoizeWeakly((type: ErrorType): boolean => {
  for (let each: ErrorType | undefined = type; each?.declaration; each = each.base) {
    const text = each.declaration.getText();
    const rest = ['new.target', ...(each === type ? [type.name] : [])].reduce(
      (left, harmless) => left.replaceAll(`setPrototypeOf(this, ${harmless}.prototype)`, ''),
      text,
    );
    if (/hasInstance|setPrototypeOf|__proto__/.test(rest)) return true;
    const constructor = each.declaration.members.find(ts.isConstructorDeclaration);
    const isReplaced =
      constructor && syntax.isCallable(constructor) && syntax.returnedExpressions(constructor)[0];
    if (isReplaced) return true;
  }
  return false;
});
