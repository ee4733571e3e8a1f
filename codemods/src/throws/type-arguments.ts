import { type Semantics, syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { span } from '@turnout/analysis/edit/parts';
import { TypeWriter } from '@turnout/analysis/edit/type-text';
import { hasIdentifier } from '@turnout/analysis/references/names';
import { isTypeReference, unionMembers } from '@turnout/analysis/types/shapes';
import type { Project } from '../engine/codemod.js';
import type { Candidate } from './candidates.js';

/** How many layers are taken off a return type, which may be recursive. */
const DEEPEST = 4;

/**
 * `const user: User = parse(text)` infers the `T` of `parse<T>(text: string): T` from where the
 * value goes. Once a Result stands in between, the call has to say `parse<User>(text)`.
 */
export function keepTypeArgument(
  group: Group,
  call: ts.CallExpression,
  { fn, file, valueType }: Candidate,
  project: Project,
): void {
  const [parameter, another] = fn.typeParameters ?? [];
  if (!parameter || another || call.typeArguments || syntax.isInJavaScript(call)) return;
  if (fn.parameters.some((each) => hasIdentifier(each, parameter.name.text))) return;

  const sema = project.semanticsOf(call);
  const returned = sema.typeOf(call);
  let inferred = syntax.isAsync(fn) ? sema.awaited(returned) : returned;
  let declared = valueType;
  for (let depth = 0; depth < DEEPEST; depth++) {
    const inner = innerTypeOf(declared, file.sema);
    if (!inner) break;
    // `Awaited<T>` is gone once `T` is known.
    if (!isAwaited(declared))
      inferred = innerTypeOf(inferred, sema) ?? sema.checker.getUnknownType();
    declared = inner;
  }
  const isReturned = declared.getSymbol()?.declarations?.includes(parameter);
  if (!isReturned || inferred.flags & ts.TypeFlags.Unknown) return;
  const text = new TypeWriter(project, sema, call).write(inferred);
  const { pos } = call.arguments;
  if (text) group.replace(span(call, pos - 1, pos), `<${text.print(group)}>(`);
}

/** The `T` of `Awaited<T>`, `T | undefined`, `T[]` or `Promise<T>`. */
function innerTypeOf(type: ts.Type, sema: Semantics): ts.Type | undefined {
  if (isAwaited(type)) return type.aliasTypeArguments?.[0];
  const { Null, Undefined } = ts.TypeFlags;
  const present = unionMembers(type).filter(({ flags }) => !(flags & (Null | Undefined)));
  if (type.isUnion() && present.length < type.types.length) {
    return present.length === 1 ? present[0] : type.getNonNullableType();
  }
  const isContainer = /^((Readonly)?Array|Promise)$/.test(type.getSymbol()?.name ?? '');
  return isContainer && isTypeReference(type) ? sema.typeArgumentsOf(type)[0] : undefined;
}

function isAwaited(type: ts.Type): boolean {
  return type.aliasSymbol?.name === 'Awaited';
}
