import { type Semantics, syntax, ts } from '@turnout/analysis';
import { endsBare } from '@turnout/analysis/flow/completion';
import {
  type FalsyKinds,
  namedFalsy,
  NULLISH,
  nullishLiteral,
  UNDEFINED,
  unionOf,
  writtenNullish,
} from '@turnout/analysis/types/falsy';
import { promisedType } from '@turnout/analysis/types/promises';
import { hasNullChecks, isUntyped, unionMembers } from '@turnout/analysis/types/shapes';
import type { ProjectFile } from '../../engine/codemod.js';
import { exitsOf } from './exits.js';

/** A function that returns a value or an empty, at once or through a promise. */
export interface NullableFunction {
  readonly fn: syntax.Callable;
  readonly file: ProjectFile;
  readonly isPromised: boolean;
  /** What it returns or promises, empties included. */
  readonly type: ts.Type;
  /** The empties that its signature admits to. */
  readonly declared: FalsyKinds;
}

export function nullableFunctionsIn(file: ProjectFile): NullableFunction[] {
  return syntax.findAll(file.source, syntax.isCallable).flatMap((fn) => {
    const returned = nullableReturnOf(fn, file.sema);
    return returned ? { fn, file, ...returned } : [];
  });
}

export function nullableReturnOf(
  fn: syntax.Callable,
  sema: Semantics,
): Omit<NullableFunction, 'fn' | 'file'> | undefined {
  if (fn.asteriskToken || ts.isConstructorDeclaration(fn) || ts.isSetAccessor(fn)) return undefined;
  const written = syntax.declaredReturnType(fn);
  if (!written && !isWorthInferring(fn, sema)) return undefined;
  const returned = sema.returnTypeOf(fn);
  if (!returned) return undefined;

  const promised = promisedType(returned, sema);
  const isChecked = hasNullChecks(sema);
  // Without null checks, `Promise<T> | null` looks like a plain promise.
  const isPromised = promised !== undefined && (isChecked || !isEmptyOutside(fn, sema));
  const type = isPromised ? promised : returned;
  const members = unionMembers(type);
  const isValue = ({ flags }: ts.Type): boolean =>
    !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Never));
  if (!members.some(isValue) || members.some(({ flags }) => flags & ts.TypeFlags.Void)) {
    return undefined;
  }

  let declared: FalsyKinds;
  if (isChecked && !isUntyped(type)) {
    const empties = members.filter((member) => !isValue(member));
    declared = unionOf(empties.map((member) => namedFalsy(member, sema)));
  } else if (written) {
    const inner = isPromised ? syntax.promisedTypeNode(written) : written;
    declared = inner && !isUntyped(type) ? writtenNullish(inner, sema) : 0;
  } else {
    declared = spelledEmpties(fn, isPromised, type, sema);
  }
  return declared & NULLISH ? { isPromised, type, declared } : undefined;
}

/** Inferring a type is costly, and an inline callback counts only if it spells out an empty. */
function isWorthInferring(fn: syntax.Callable, sema: Semantics): boolean {
  const returned = syntax.returnedExpressions(fn);
  const isInline =
    ts.isExpression(fn) && ts.isCallOrNewExpression(syntax.withParentheses(fn).parent);
  return isInline ? returned.some((each) => spellsEmpty(each, sema)) : returned.length > 0;
}

function isEmptyOutside(fn: syntax.Callable, sema: Semantics): boolean {
  if (syntax.isAsync(fn)) return false;
  const written = syntax.declaredReturnType(fn);
  return (
    (written !== undefined && writtenNullish(written, sema) !== 0) ||
    endsBare(fn, sema) ||
    syntax.returnedExpressions(fn).some((each) => spellsEmpty(each, sema))
  );
}

/** Where types do not tell, the code must. An untyped early `return;` is just a procedure's. */
function spelledEmpties(
  fn: syntax.Callable,
  isPromised: boolean,
  type: ts.Type,
  sema: Semantics,
): FalsyKinds {
  const exits = exitsOf(fn, isPromised, sema);
  if (exits.every(({ kind }) => kind === 'empty')) return 0;
  const implicit = !isUntyped(type) && endsBare(fn, sema) ? UNDEFINED : 0;
  return implicit | unionOf(exits.map(({ empty }) => empty ?? 0));
}

function spellsEmpty(expression: ts.Expression, sema: Semantics): boolean {
  return syntax.leavesOf(expression).some((leaf) => nullishLiteral(leaf, sema));
}
