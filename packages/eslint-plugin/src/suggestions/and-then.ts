import { syntax, ts } from '@turnout/analysis';
import type { ResultKind } from '@turnout/analysis/libraries/record';
import { LIBRARIES, operationNamed } from '@turnout/analysis/libraries/registry';
import { readsOf } from '@turnout/analysis/references/variables';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { Fix } from '../finding.js';
import type { LintedFile } from '../linted-file.js';
import { insertAt } from './edits.js';
import { fitsInto } from './failures.js';

/** Members that mean the same on a Result whatever its value is. */
const BLIND_TO_VALUE = new Set(['isOk', 'isErr', 'ok']);

type Flat = Pick<ResultDescription, 'kind' | 'valueTypes' | 'errorTypes'>;

/** The method that flattens what `map` nests here, if the code would compile with it. */
export function flatteningMethod(
  { call, name, key }: syntax.MethodCall,
  outer: ResultDescription,
  returnTypes: readonly ts.Type[],
  file: LintedFile,
): string | undefined {
  const members = returnTypes.flatMap(unionMembers);
  const inners = members.flatMap((type) => file.sema.describeEventual(type) ?? []);
  if (name !== 'map' || !ts.isIdentifier(key) || call.typeArguments) return undefined;
  if (inners.length < members.length || inners.some((i) => i.mixed || i.library !== outer.library))
    return undefined;
  const kinds = members.map((type) => file.sema.describe(type)?.kind ?? 'promise');
  const method = kinds.every((kind) => kind === kinds[0]) && methodFor(outer, kinds[0]);
  if (!method) return undefined;

  const errorTypes = [...outer.errorTypes, ...inners.flatMap((inner) => inner.errorTypes)];
  const valueTypes = inners.flatMap((inner) => inner.valueTypes);
  const keepsKind = method === 'andThen' || method === 'chain';
  const kind = keepsKind ? outer.kind : 'async-result';
  const isKept = keepsKind || file.sema.contextualTypeOf(call) === undefined;
  return isKept && accepts(call, { kind, valueTypes, errorTypes }, file) ? method : undefined;
}

function methodFor(
  { library, kind }: ResultDescription,
  inner: ResultKind | 'promise' = 'promise',
): string | undefined {
  if (library === 'custom') return undefined;
  if (!operationNamed('andThen', library)) return inner === 'result' ? 'chain' : undefined;
  return inner === 'result' || inner === kind
    ? 'andThen'
    : LIBRARIES[library].crossChains?.[`${kind} ${inner}`];
}

/** Adds the step that merges the two levels of what this call gives. */
export function flattenAfter(call: ts.Expression, file: LintedFile): Fix[] | undefined {
  const type = file.typeOf(call);
  const outer = file.sema.describe(type);
  const members = (outer?.valueTypes ?? []).flatMap(unionMembers);
  const inners = members.flatMap((member) => file.sema.describe(member) ?? []);
  const fits = ({ library, kind }: ResultDescription): boolean =>
    library === outer?.library && kind === 'result';
  if (!outer || outer.library === 'custom' || inners.length < members.length || !inners.every(fits))
    return undefined;
  const errorTypes = [...outer.errorTypes, ...inners.flatMap((inner) => inner.errorTypes)];
  const valueTypes = inners.flatMap((inner) => inner.valueTypes);
  const step = type.getProperty('flatten')
    ? '.flatten()'
    : type.getProperty('andThen') && '.andThen((inner) => inner)';
  return step && accepts(call, { kind: outer.kind, valueTypes, errorTypes }, file)
    ? [insertAt(call.end, step)]
    : undefined;
}

/** Would the code that takes this expression take the flat Result as well? */
function accepts(node: ts.Expression, flat: Flat, file: LintedFile): boolean {
  const parent = syntax.parentOf(node);
  if (ts.isAwaitExpression(parent)) return accepts(parent, flat, file);
  const member = syntax.accessOn(node);
  const next =
    member &&
    /^(retry|timeout|run)$/.test(syntax.memberName(member) ?? '') &&
    syntax.callOf(member);
  if (next) return accepts(next, flat, file);
  if (member) return flat.kind === 'result' && BLIND_TO_VALUE.has(syntax.memberName(member) ?? '');

  const expected = file.sema.contextualTypeOf(node);
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void;
  if (expected && (expected.flags & open) === 0) {
    const target = file.sema.describeEventual(expected);
    return (
      target !== undefined &&
      fitsInto(flat.valueTypes, target.valueTypes, file) &&
      fitsInto(flat.errorTypes, target.errorTypes, file)
    );
  }
  if (!ts.isVariableDeclaration(parent)) return !syntax.isTypeWrapper(parent);
  return (
    syntax.isVariable(parent) &&
    syntax.isConstant(parent) &&
    readsOf(parent, file.sema).every((read) => accepts(read, flat, file))
  );
}
