import { isReference, ts, unionMembers } from '@turnout/analysis';
import type { Group, Project } from '../engine/codemod.js';
import { span } from '../engine/parts.js';
import { isAsync } from '../syntax/functions.js';
import { isJavaScript } from '../syntax/return-type.js';
import { TypeWriter } from '../syntax/type-text.js';
import { mentions } from '../syntax/variables.js';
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
  if (!parameter || another || call.typeArguments || isJavaScript(call)) return;
  if (fn.parameters.some((each) => mentions(each, parameter.name.text))) return;

  const checker = project.checkerOf(call);
  const returned = checker.getTypeAtLocation(call);
  let inferred = (isAsync(fn) && checker.getAwaitedType(returned)) || returned;
  let declared = valueType;
  for (let depth = 0; depth < DEEPEST; depth++) {
    const inner = innerTypeOf(declared, file.checker);
    if (!inner) break;
    // `Awaited<T>` is gone once `T` is known.
    if (!isAwaited(declared)) inferred = innerTypeOf(inferred, checker) ?? checker.getUnknownType();
    declared = inner;
  }
  const isReturned = declared.getSymbol()?.declarations?.includes(parameter);
  if (!isReturned || inferred.flags & ts.TypeFlags.Unknown) return;
  const text = new TypeWriter(project, checker, call).write(inferred);
  const { pos } = call.arguments;
  if (text) group.replace(span(call, pos - 1, pos), `<${text.print(group)}>(`);
}

/** The `T` of `Awaited<T>`, `T | undefined`, `T[]` or `Promise<T>`. */
function innerTypeOf(type: ts.Type, checker: ts.TypeChecker): ts.Type | undefined {
  if (isAwaited(type)) return type.aliasTypeArguments?.[0];
  const { Null, Undefined } = ts.TypeFlags;
  const present = unionMembers(type).filter(({ flags }) => !(flags & (Null | Undefined)));
  if (type.isUnion() && present.length < type.types.length) {
    return present.length === 1 ? present[0] : type.getNonNullableType();
  }
  const isContainer = /^((Readonly)?Array|Promise)$/.test(type.getSymbol()?.name ?? '');
  return isContainer && isReference(type) ? checker.getTypeArguments(type)[0] : undefined;
}

function isAwaited(type: ts.Type): boolean {
  return type.aliasSymbol?.name === 'Awaited';
}
