import { ts } from '@turnout/analysis';
import type { ResultKind } from '@turnout/analysis/libraries/record';
import { LIBRARIES, operationNamed } from '@turnout/analysis/libraries/registry';
import type { ResultDescription } from '@turnout/analysis/types/results';
import { unionMembers } from '@turnout/analysis/types/shapes';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../estree/file.js';
import { callOf, type EsMethodCall, memberAfter, memberName, wrapped } from '../estree/syntax.js';
import { readsOf } from '../estree/variables.js';
import { type Fix, insertAt } from './edits.js';
import { fitsInto } from './failures.js';

/** Members that mean the same on a Result whatever its value is. */
const BLIND_TO_VALUE = new Set(['isOk', 'isErr', 'ok']);

type Flat = Pick<ResultDescription, 'kind' | 'valueTypes' | 'errorTypes'>;

/** The method that flattens what `map` nests here, if the code would compile with it. */
export function flatteningMethod(
  { call, name, member }: EsMethodCall,
  outer: ResultDescription,
  returnTypes: readonly ts.Type[],
  file: LintedFile,
): string | undefined {
  const members = returnTypes.flatMap(unionMembers);
  const inners = members.flatMap((type) => file.sema.describeEventual(type) ?? []);
  if (name !== 'map' || member.computed || call.typeArguments) return undefined;
  if (inners.length < members.length || inners.some((i) => i.mixed || i.library !== outer.library))
    return undefined;
  const kinds = members.map((type) => file.sema.describe(type)?.kind ?? 'promise');
  const method = kinds.every((kind) => kind === kinds[0]) && methodFor(outer, kinds[0]);
  if (!method) return undefined;

  const errorTypes = [...outer.errorTypes, ...inners.flatMap((inner) => inner.errorTypes)];
  const valueTypes = inners.flatMap((inner) => inner.valueTypes);
  const keepsKind = method === 'andThen' || method === 'chain';
  const kind = keepsKind ? outer.kind : 'async-result';
  const isKept = keepsKind || file.contextualTypeOf(call) === undefined;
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
export function flattenAfter(call: TSESTree.Node, file: LintedFile): Fix[] | undefined {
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
    ? [insertAt(call.range[1], step)]
    : undefined;
}

/** Would the code that takes this expression take the flat Result as well? */
function accepts(node: TSESTree.Node, flat: Flat, file: LintedFile): boolean {
  const { parent } = node;
  if (parent?.type === 'AwaitExpression') return accepts(parent, flat, file);
  const member = memberAfter(node);
  const next = member && /^(retry|timeout|run)$/.test(memberName(member) ?? '') && callOf(member);
  if (next) return accepts(next, flat, file);
  if (member) return flat.kind === 'result' && BLIND_TO_VALUE.has(memberName(member) ?? '');

  const expected = file.contextualTypeOf(node);
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void;
  if (expected && (expected.flags & open) === 0) {
    const target = file.sema.describeEventual(expected);
    return (
      target !== undefined &&
      fitsInto(flat.valueTypes, target.valueTypes, file) &&
      fitsInto(flat.errorTypes, target.errorTypes, file)
    );
  }
  if (parent?.type !== 'VariableDeclarator') return wrapped(node) === node;
  const [variable] =
    parent.id.type === 'Identifier' ? file.source.getDeclaredVariables(parent) : [];
  return (
    parent.parent.kind === 'const' &&
    !!variable &&
    readsOf(variable).every((read) => accepts(read, flat, file))
  );
}
