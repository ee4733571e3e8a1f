import { ts } from '@turnout/analysis';
import { calleeName } from './mentions.js';

/** The `'save'` of `vi.spyOn(object, 'save')` and the like, given the object. */
export function spiedName(object: ts.Node): string | undefined {
  const call = object.parent;
  if (!ts.isCallExpression(call) || !/^(spyOn|spy|stub|method)$/.test(calleeName(call))) {
    return undefined;
  }
  const [first, name] = call.arguments;
  return first === object && name && ts.isStringLiteralLike(name) ? name.text : undefined;
}
