import { syntax, ts } from '@turnout/analysis';
import { importedNameOf } from '@turnout/analysis/edit/import-names';
import { operationOf } from '@turnout/analysis/libraries/operations';
import { accessorOf, flagNamed, LIBRARIES } from '@turnout/analysis/libraries/registry';
import { readsOf } from '@turnout/analysis/references/variables';
import {
  describeExpected,
  expectedReturnTypes,
  ownReturnType,
} from '@turnout/analysis/types/result-functions';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { isNever, returnTypesOf, unionMembers } from '@turnout/analysis/types/shapes';
import type { LintedFile } from '../linted-file.js';
import type { Code } from './edits.js';
import { addImport } from './imports.js';

/** The function around a node, where that can return a given error. */
export interface ErrorExit {
  readonly fn: syntax.Callable;
  readonly returns: ResultDescription;
  /** It is not `async`, yet returns a plain promise. */
  readonly needsPromise: boolean;
}

/** Finds the way out for an error of these types. There is none if returning it would not compile. */
export function exitFor(
  node: ts.Node,
  errorTypes: readonly ts.Type[],
  file: LintedFile,
): ErrorExit | undefined {
  const fn = syntax.enclosingFunction(node);
  const own = fn && ownReturnType(fn, file.sema);
  if (!fn || !own) return undefined;
  const expected = fn.asteriskToken ? [] : expectedReturnTypes(fn, file.sema);
  const type = [own, ...expected].find((candidate) => file.sema.describeEventual(candidate));
  const returns = type && file.sema.describeEventual(type);
  if (!type || !returns || asksForMore(file.sema.awaited(type))) return undefined;

  const accepted = fn.type
    ? returns.errorTypes
    : [
        ...returns.errorTypes,
        ...expected.flatMap(
          (candidate) => describeExpected(candidate, file.sema)?.errorTypes ?? [],
        ),
        ...errorsCollectedFrom(fn, file),
      ];
  if (!fitsInto(errorTypes, accepted, file) && !mayWiden(fn, file)) return undefined;
  return { fn, returns, needsPromise: !syntax.isAsync(fn) && !file.sema.describe(type) };
}

/** A plain Err is neither the `R` of `R extends Result` nor a `Result & Receipt`. */
function asksForMore(type: ts.Type): boolean {
  const special = ts.TypeFlags.Instantiable | ts.TypeFlags.Intersection;
  return unionMembers(type).some((member) => member.flags & special);
}

export function fitsInto(
  types: readonly ts.Type[],
  accepted: readonly ts.Type[],
  { sema }: LintedFile,
): boolean {
  const fits = (type: ts.Type): boolean =>
    isNever(type) || accepted.some((target) => sema.isAssignable(type, target));
  return types.flatMap(unionMembers).every(fits);
}

/** May the error type of this call grow by these, as far as the end of its chain shows? */
export function mayGainErrors(
  call: ts.Expression,
  errorTypes: readonly ts.Type[],
  file: LintedFile,
): boolean {
  const next = syntax.methodCallOn(call)?.call ?? syntax.callOf(call);
  if (next) return mayGainErrors(next, errorTypes, file);
  const expected = file.sema.contextualTypeOf(call);
  const types = expected ? [expected, ...returnTypesOf(expected)] : [];
  const limit = types.map((type) => file.sema.describeEventual(type)).find(Boolean);
  return !limit || fitsInto(errorTypes, limit.errorTypes, file);
}

/** The error type of a chain or a generator takes in that of its callback. */
function errorsCollectedFrom(fn: syntax.Callable, file: LintedFile): readonly ts.Type[] {
  const call = syntax.callTaking(fn);
  if (!call || !operationOf(call, file.sema, 'chain', 'generator')) return [];
  return [file.typeOf(call), file.sema.contextualTypeOf(call)].flatMap(
    (type) => (type && file.sema.describeEventual(type)?.errorTypes) ?? [],
  );
}

/** An inferred error type may grow when nothing in the file relies on it. */
function mayWiden(fn: syntax.Callable, file: LintedFile): boolean {
  const holder = ts.isFunctionDeclaration(fn) ? fn : syntax.parentOf(fn);
  const isUntypedVariable =
    ts.isVariableDeclaration(holder) && syntax.isVariable(holder) && !holder.type;
  if (fn.type || !(isUntypedVariable || (holder === fn && ts.isFunctionDeclaration(holder))))
    return false;
  return readsOf(holder, file.sema).length === 0;
}

/** What goes before and after an error to make it the function's failure: `err(` and `)`. */
export function failureAround(
  { returns, needsPromise }: ErrorExit,
  node: ts.Node,
  file: LintedFile,
): (Code & { readonly closing: string }) | undefined {
  const { library } = returns;
  const ways = (LIBRARIES[library].failures[returns.kind] ?? []).map(
    ([module, name, ...around]) => {
      const wanted = { library, module, name };
      return { wanted, around, imported: importedNameOf(wanted, node, file) };
    },
  );
  const way = ways.find(({ imported }) => imported) ?? ways[0];
  if (!way) return undefined;
  const code = way.imported ? { text: way.imported, edits: [] } : addImport(way.wanted, node, file);
  if (!code) return undefined;
  const [member = '', suffix = ''] = way.around;
  return {
    text: `${needsPromise ? 'Promise.resolve(' : ''}${code.text}${member}(`,
    closing: `)${suffix}${needsPromise ? ')' : ''}`,
    edits: code.edits,
  };
}

export function failureTest(name: string, { library, kind }: ResultDescription): string {
  if (kind === 'option') return `${name}.${flagNamed('none', library) ? 'none' : 'isNone()'}`;
  return `${name}.${LIBRARIES[library].failureTest ?? 'isErr()'}`;
}

/** `if (r.isErr()) return r`, or its like for the library and the function at hand. */
export function propagation(
  name: string,
  result: ResultDescription,
  node: ts.Node,
  file: LintedFile,
): Code | undefined {
  if (result.kind !== 'result' || result.mixed || result.library === 'custom') return undefined;
  const exit = exitFor(node, result.errorTypes, file);
  if (!exit) return undefined;
  const guard = `if (${failureTest(name, result)}) return`;

  const isPortable = LIBRARIES[result.library].hasPortableErr;
  const { library, kind } = exit.returns;
  if (isPortable && library === result.library && kind === 'result' && !exit.needsPromise) {
    return { text: `${guard} ${name}`, edits: [] };
  }
  const code = failureAround(exit, node, file);
  const error = `${name}.${accessorOf(result.library, 'failure')}`;
  return code && { text: `${guard} ${code.text}${error}${code.closing}`, edits: code.edits };
}
