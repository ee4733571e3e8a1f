import { ts, unionMembers } from '@turnout/analysis';
import type { ProjectFile } from '../../engine/codemod.js';
import { skipBrackets, withBrackets } from '../../syntax/brackets.js';
import {
  type FunctionWithBody,
  isFunctionWithBody,
  isAsync,
  returnedExpressions,
} from '../../syntax/functions.js';
import { declaredReturnType, promisedTypeNode } from '../../syntax/return-type.js';
import { findAll } from '../../syntax/walk.js';
import { hasNullChecks, isUntyped } from '../../syntax/types.js';
import {
  type Blanks,
  literalEmpty,
  namedBlanks,
  NULLISH,
  UNDEFINED,
  unionOf,
  writtenEmpties,
} from '../values/blanks.js';
import { endsBare } from '../values/falling-off.js';
import { exitsOf, promisedType } from './exits.js';

/** A function that returns a value or an empty, at once or through a promise. */
export interface NullableFunction {
  readonly fn: FunctionWithBody;
  readonly file: ProjectFile;
  readonly isPromised: boolean;
  /** What it returns or promises, empties included. */
  readonly type: ts.Type;
  /** The empties that its signature admits to. */
  readonly declared: Blanks;
}

export function nullableFunctionsIn(file: ProjectFile): NullableFunction[] {
  return findAll(file.source, isFunctionWithBody).flatMap((fn) => describe(fn, file) ?? []);
}

function describe(fn: FunctionWithBody, file: ProjectFile): NullableFunction | undefined {
  const { checker } = file;
  if (fn.asteriskToken || ts.isConstructorDeclaration(fn) || ts.isSetAccessor(fn)) return undefined;
  const written = declaredReturnType(fn);
  if (!written && !isWorthInferring(fn, checker)) return undefined;
  const returned = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  if (!returned) return undefined;

  const promised = promisedType(returned, checker);
  const isChecked = hasNullChecks(checker);
  // Without null checks, `Promise<T> | null` looks like a plain promise.
  const isPromised = promised !== undefined && (isChecked || !isEmptyOutside(fn, checker));
  const type = isPromised ? promised : returned;
  const members = unionMembers(type);
  const isValue = ({ flags }: ts.Type): boolean =>
    !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Never));
  if (!members.some(isValue) || members.some(({ flags }) => flags & ts.TypeFlags.Void)) {
    return undefined;
  }

  let declared: Blanks;
  if (isChecked && !isUntyped(type)) {
    const empties = members.filter((member) => !isValue(member));
    declared = unionOf(empties.map((member) => namedBlanks(member, checker)));
  } else if (written) {
    const inner = isPromised ? promisedTypeNode(written) : written;
    declared = inner && !isUntyped(type) ? writtenEmpties(inner, checker) : 0;
  } else {
    declared = spelledEmpties(fn, isPromised, type, checker);
  }
  return declared & NULLISH ? { fn, file, isPromised, type, declared } : undefined;
}

/** Inferring a type is costly, and an inline callback counts only if it spells out an empty. */
function isWorthInferring(fn: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const returned = returnedExpressions(fn);
  const isInline = ts.isExpression(fn) && ts.isCallOrNewExpression(withBrackets(fn).parent);
  return isInline ? returned.some((each) => spellsEmpty(each, checker)) : returned.length > 0;
}

function spellsEmpty(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = skipBrackets(expression);
  return ts.isConditionalExpression(node)
    ? spellsEmpty(node.whenTrue, checker) || spellsEmpty(node.whenFalse, checker)
    : literalEmpty(node, checker) !== undefined;
}

function isEmptyOutside(fn: FunctionWithBody, checker: ts.TypeChecker): boolean {
  if (isAsync(fn)) return false;
  const written = declaredReturnType(fn);
  return (
    (written !== undefined && writtenEmpties(written, checker) !== 0) ||
    endsBare(fn, checker) ||
    returnedExpressions(fn).some((each) => spellsEmpty(each, checker))
  );
}

/** Where types do not tell, the code must. An untyped early `return;` is just a procedure's. */
function spelledEmpties(
  fn: FunctionWithBody,
  isPromised: boolean,
  type: ts.Type,
  checker: ts.TypeChecker,
): Blanks {
  const exits = exitsOf(fn, isPromised, checker);
  if (exits.every(({ kind }) => kind === 'empty')) return 0;
  const implicit = !isUntyped(type) && endsBare(fn, checker) ? UNDEFINED : 0;
  return implicit | unionOf(exits.map(({ empty }) => empty ?? 0));
}
