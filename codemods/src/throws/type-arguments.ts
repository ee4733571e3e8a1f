import { ts } from '@turnout/analysis';
import type { Group, Project } from '../engine/codemod.js';
import { span } from '../engine/parts.js';
import { isAsync } from '../syntax/functions.js';
import { isJavaScript } from '../syntax/return-type.js';
import { TypeWriter } from '../syntax/type-text.js';
import { mentions } from '../syntax/variables.js';
import type { Candidate } from './candidates.js';

/**
 * `const user: User = parse(text)` infers the `T` of `parse<T>(text: string): T` from where the
 * value goes. Once a Result stands in between, the call has to say `parse<User>(text)`.
 */
export function keepTypeArgument(
  group: Group,
  call: ts.CallExpression,
  { fn, valueType }: Candidate,
  project: Project,
): void {
  const [parameter, another] = fn.typeParameters ?? [];
  if (!parameter || another || call.typeArguments || isJavaScript(call)) return;
  const isReturned = valueType.getSymbol()?.declarations?.includes(parameter);
  if (!isReturned || fn.parameters.some((each) => mentions(each, parameter.name.text))) return;

  const checker = project.checkerOf(call);
  const returned = checker.getTypeAtLocation(call);
  const inferred = (isAsync(fn) && checker.getAwaitedType(returned)) || returned;
  if (inferred.flags & ts.TypeFlags.Unknown) return;
  const text = new TypeWriter(project, checker, call).write(inferred);
  const { pos } = call.arguments;
  if (text) group.replace(span(call, pos - 1, pos), `<${text.print(group)}>(`);
}
