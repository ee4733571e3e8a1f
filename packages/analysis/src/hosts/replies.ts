import { memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';
import { isPrimitiveValue } from '../types/values.js';
import { hostHas } from './registry.js';

/** Whether it is a server's own way to answer a request, given only data that can be sent. */
export function isPlainReply(call: syntax.Call, sema: Semantics): boolean {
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
  return hostHas('nextCall', name) || (call.arguments ?? []).every(isData);
}

/** Whether it is Node's `process.exit(…)`, in a project where no test or patch replaces that. */
export function endsProcess(node: ts.Node, codebase: Codebase): boolean {
  if (!ts.isCallExpression(node) || syntax.calleePath(node) !== 'process.exit') return false;
  const home = codebase.semanticsOf(node).calleeOf(node)?.getSourceFile().fileName;
  return hostHas('platformFile', home) && isOnlyCalled(codebase);
}

const isOnlyCalled = memoizeWeakly((codebase: Codebase): boolean =>
  mentionsIn(codebase)
    .named('exit')
    .every(({ parent }) => {
      if (!ts.isCallExpression(parent)) return !!syntax.callOf(parent);
      return /^(on|once|off)$/.test(syntax.calleeName(parent));
    }),
);
