import { ts, unionMembers, type Library, type ResultDescription } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import { isLibraryCall } from '../questions/callees.js';
import type { LintedFile } from '../questions/file.js';
import { describeExpected, expectedReturnTypes, ownReturnType } from '../questions/functions.js';
import { asArgument, enclosingFunction, type FunctionNode } from '../questions/syntax.js';
import { readsOf } from '../questions/variables.js';
import type { Code } from './edits.js';
import { addImport, importedName } from './imports.js';

/** One way to make an Err: an export, and what is written around the error after its name. */
type Maker = readonly [module: string, name: string, member?: string, suffix?: string];

const MAKERS: Partial<Record<Library, Partial<Record<string, readonly Maker[]>>>> = {
  turnout: {
    result: [['@turnout/core', 'err']],
    'async-result': [['@turnout/core', 'AsyncResult', '.err']],
    task: [['@turnout/core/task', 'Task', '.err']],
  },
  neverthrow: { result: [['neverthrow', 'err']], 'async-result': [['neverthrow', 'errAsync']] },
  'true-myth': {
    result: [
      ['true-myth/result', 'err'],
      ['true-myth', 'Result', '.err'],
    ],
    'async-result': [['true-myth', 'Task', '.reject']],
  },
  'ts-results-es': {
    result: [['ts-results-es', 'Err']],
    'async-result': [['ts-results-es', 'Err', '', '.toAsyncResult()']],
  },
  'better-result': { result: [['better-result', 'Result', '.err']] },
};

/** Their own error type takes in that of their callback. */
const ERROR_COLLECTORS = new Set(['andThen', 'gen', 'safeTry']);

/** The function around a node, where that can return a given error. */
export interface Exit {
  readonly fn: FunctionNode;
  readonly returns: ResultDescription;
  /** It is not `async`, yet returns a plain promise. */
  readonly needsPromise: boolean;
}

/** Finds the way out for an error of these types. There is none if returning it would not compile. */
export function exitFor(
  node: TSESTree.Node,
  errorTypes: readonly ts.Type[],
  file: LintedFile,
): Exit | undefined {
  const fn = enclosingFunction(node);
  const own = fn && ownReturnType(fn, file);
  if (!fn || !own) return undefined;
  const expected = fn.generator ? [] : expectedReturnTypes(fn, file);
  const type = [own, ...expected].find((candidate) => file.catalog.describeEventual(candidate));
  const returns = type && file.catalog.describeEventual(type);
  if (!type || !returns || asksForMore(file.catalog.awaited(type))) return undefined;

  const accepted = fn.returnType
    ? returns.errorTypes
    : [
        ...returns.errorTypes,
        ...expected.flatMap((candidate) => describeExpected(candidate, file)?.errorTypes ?? []),
        ...errorsCollectedFrom(fn, file),
      ];
  if (!fitsInto(errorTypes, accepted, file) && !mayWiden(fn, file)) return undefined;
  return { fn, returns, needsPromise: !fn.async && !file.catalog.describe(type) };
}

/** A plain Err is neither the `R` of `R extends Result` nor a `Result & Receipt`. */
function asksForMore(type: ts.Type): boolean {
  const special = ts.TypeFlags.Instantiable | ts.TypeFlags.Intersection;
  return unionMembers(type).some((member) => member.flags & special);
}

export function fitsInto(
  types: readonly ts.Type[],
  accepted: readonly ts.Type[],
  { checker }: LintedFile,
): boolean {
  const fits = (type: ts.Type): boolean =>
    (type.flags & ts.TypeFlags.Never) !== 0 ||
    accepted.some((target) => checker.isTypeAssignableTo(type, target));
  return types.flatMap(unionMembers).every(fits);
}

function errorsCollectedFrom(fn: FunctionNode, file: LintedFile): readonly ts.Type[] {
  const call = asArgument(fn)?.call;
  if (!call || !isLibraryCall(call, ERROR_COLLECTORS, file)) return [];
  return [file.typeOf(call), file.contextualTypeOf(call)].flatMap(
    (type) => (type && file.catalog.describeEventual(type)?.errorTypes) ?? [],
  );
}

/** An inferred error type may grow when nothing in the file relies on it. */
function mayWiden(fn: FunctionNode, file: LintedFile): boolean {
  const owner = fn.type === 'FunctionDeclaration' ? fn : fn.parent;
  const isPlainConstant = owner.type === 'VariableDeclarator' && !owner.id.typeAnnotation;
  if (fn.returnType || (owner !== fn && !isPlainConstant)) return false;
  const [variable] = file.source.getDeclaredVariables(owner);
  return variable !== undefined && readsOf(variable).length === 0;
}

/** What goes before and after an error to make it the function's failure: `err(` and `)`. */
export function failureAround(
  { returns, needsPromise }: Exit,
  node: TSESTree.Node,
  file: LintedFile,
): (Code & { readonly closing: string }) | undefined {
  const { library } = returns;
  const ways = (MAKERS[library]?.[returns.kind] ?? []).map(([module, name, ...around]) => {
    const wanted = { library, module, name };
    return { wanted, around, imported: importedName(wanted, node, file) };
  });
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
  if (kind === 'option') return `${name}.isNone()`;
  return library === 'true-myth' ? `${name}.isErr` : `${name}.isErr()`;
}

/** `if (r.isErr()) return r`, or its like for the library and the function at hand. */
export function propagation(
  name: string,
  result: ResultDescription,
  node: TSESTree.Node,
  file: LintedFile,
): Code | undefined {
  if (result.kind !== 'result' || result.mixed || result.library === 'custom') return undefined;
  const exit = exitFor(node, result.errorTypes, file);
  if (!exit) return undefined;
  const guard = `if (${failureTest(name, result)}) return`;

  // In these two libraries an Err has no value type, so it fits any Result as it is.
  const isPortable = result.library === 'turnout' || result.library === 'ts-results-es';
  const { library, kind } = exit.returns;
  if (isPortable && library === result.library && kind === 'result' && !exit.needsPromise) {
    return { text: `${guard} ${name}`, edits: [] };
  }
  const code = failureAround(exit, node, file);
  return code && { text: `${guard} ${code.text}${name}.error${code.closing}`, edits: code.edits };
}
