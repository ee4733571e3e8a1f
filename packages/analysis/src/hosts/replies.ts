import { type Semantics, syntax, ts } from '../prelude.js';
import { isPrimitiveValue } from '../types/values.js';
import { hostHas } from './registry.js';

/** Whether it is a server framework's own way to answer a request, given only data that can be sent. */
export function isPlainReply(call: ts.CallExpression, sema: Semantics): boolean {
  const name = syntax.calleeName(call);
  if (!hostHas('replyCall', name)) return false;
  if (!hostHas('replyFile', sema.calleeOf(call)?.getSourceFile().fileName)) return false;
  const isData = (value: ts.Expression): boolean => {
    if (ts.isObjectLiteralExpression(value))
      return value.properties.every((each) =>
        ts.isPropertyAssignment(each)
          ? isData(each.initializer)
          : ts.isShorthandPropertyAssignment(each) && isData(each.name),
      );
    if (ts.isPropertyAccessExpression(value) && value.name.text === 'message') return true;
    return isPrimitiveValue(value, sema) && !(sema.typeOf(value).flags & ts.TypeFlags.BigIntLike);
  };
  return name === 'next' || call.arguments.every(isData);
}
