import { type Semantics, ts } from '@turnout/analysis';
import { endsBare } from '@turnout/analysis/flow/completion';
import {
  declaredReturnType,
  type FunctionWithBody,
  isAsync,
  isFunctionWithBody,
  promisedTypeNode,
  returnedExpressions,
} from '@turnout/analysis/syntax/functions';
import { leavesOf } from '@turnout/analysis/syntax/operators';
import { findAll } from '@turnout/analysis/syntax/walk';
import { withParentheses } from '@turnout/analysis/syntax/wrappers';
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
  readonly fn: FunctionWithBody;
  readonly file: ProjectFile;
  readonly isPromised: boolean;
  /** What it returns or promises, empties included. */
  readonly type: ts.Type;
  /** The empties that its signature admits to. */
  readonly declared: FalsyKinds;
}

export function nullableFunctionsIn(file: ProjectFile): NullableFunction[] {
  return findAll(file.source, isFunctionWithBody).flatMap((fn) => describe(fn, file) ?? []);
}

function describe(fn: FunctionWithBody, file: ProjectFile): NullableFunction | undefined {
  const { semantics } = file;
  if (fn.asteriskToken || ts.isConstructorDeclaration(fn) || ts.isSetAccessor(fn)) return undefined;
  const written = declaredReturnType(fn);
  if (!written && !isWorthInferring(fn, semantics)) return undefined;
  const returned = semantics.returnTypeOf(fn);
  if (!returned) return undefined;

  const promised = promisedType(returned, semantics);
  const isChecked = hasNullChecks(semantics);
  // Without null checks, `Promise<T> | null` looks like a plain promise.
  const isPromised = promised !== undefined && (isChecked || !isEmptyOutside(fn, semantics));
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
    declared = unionOf(empties.map((member) => namedFalsy(member, semantics)));
  } else if (written) {
    const inner = isPromised ? promisedTypeNode(written) : written;
    declared = inner && !isUntyped(type) ? writtenNullish(inner, semantics) : 0;
  } else {
    declared = spelledEmpties(fn, isPromised, type, semantics);
  }
  return declared & NULLISH ? { fn, file, isPromised, type, declared } : undefined;
}

/** Inferring a type is costly, and an inline callback counts only if it spells out an empty. */
function isWorthInferring(fn: FunctionWithBody, semantics: Semantics): boolean {
  const returned = returnedExpressions(fn);
  const isInline = ts.isExpression(fn) && ts.isCallOrNewExpression(withParentheses(fn).parent);
  return isInline ? returned.some((each) => spellsEmpty(each, semantics)) : returned.length > 0;
}

function isEmptyOutside(fn: FunctionWithBody, semantics: Semantics): boolean {
  if (isAsync(fn)) return false;
  const written = declaredReturnType(fn);
  return (
    (written !== undefined && writtenNullish(written, semantics) !== 0) ||
    endsBare(fn, semantics) ||
    returnedExpressions(fn).some((each) => spellsEmpty(each, semantics))
  );
}

/** Where types do not tell, the code must. An untyped early `return;` is just a procedure's. */
function spelledEmpties(
  fn: FunctionWithBody,
  isPromised: boolean,
  type: ts.Type,
  semantics: Semantics,
): FalsyKinds {
  const exits = exitsOf(fn, isPromised, semantics);
  if (exits.every(({ kind }) => kind === 'empty')) return 0;
  const implicit = !isUntyped(type) && endsBare(fn, semantics) ? UNDEFINED : 0;
  return implicit | unionOf(exits.map(({ empty }) => empty ?? 0));
}

function spellsEmpty(expression: ts.Expression, semantics: Semantics): boolean {
  return leavesOf(expression).some((leaf) => nullishLiteral(leaf, semantics));
}
