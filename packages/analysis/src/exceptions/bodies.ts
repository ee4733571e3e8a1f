import { type Semantics, syntax, ts } from '../prelude.js';
import { constantValueOf, readsOf, variableAt } from '../references/variables.js';
import { unionMembers } from '../types/shapes.js';
import { isPlatform } from './declared.js';

// Whether a Blob or a Response is read from memory, which cannot fail. It errs towards no.

const READER = /^(text|arrayBuffer|bytes|blob)$/;
const BYTES = /^(ArrayBuffer|Buffer|DataView|URLSearchParams|\w+\d(Clamped)?Array)$/;

/** `new Response('…').text()`. Its `json` and `formData` still parse. */
export function readsFromMemory(call: syntax.Call, sema: Semantics): boolean {
  const step = syntax.asMethodCall(call);
  return !!step && READER.test(step.name) && isInMemory(step.receiver, sema);
}

function isInMemory(holder: ts.Expression, sema: Semantics): boolean {
  const node = syntax.skipWrappers(holder);
  const made = syntax.skipWrappers(constantValueOf(node, sema) ?? node);
  const isAwaited = ts.isAwaitExpression(made);
  const call = isAwaited ? syntax.skipWrappers(made.expression) : made;
  if (!ts.isCallOrNewExpression(call)) return false;
  const name = isAwaited ? syntax.calleeName(call) : (syntax.calleePath(call) ?? '');
  if (!(isAwaited ? /^blob$/ : /^(Blob|File|Response(\.json)?)$/).test(name)) return false;
  const maker = sema.declarationOf(call.expression);
  if (!maker || !(sema.isBuiltIn(maker) || isPlatform(maker))) return false;

  const [content] = call.arguments ?? [];
  if (name.startsWith('Response')) {
    const isHeld = name === 'Response.json' || !content || isData(content, sema);
    return isHeld && (made === node || isOnlyRead(node, sema));
  }
  if (!content) return true;
  return ts.isArrayLiteralExpression(content)
    ? content.elements.every((part) => isData(part, sema))
    : isDataType(sema.typeOf(content).getNumberIndexType());
}

/** A stream can fail, and so can a Blob that stands for a file. */
function isData(value: ts.Expression, sema: Semantics): boolean {
  return isDataType(sema.typeOf(value)) || isInMemory(value, sema);
}

function isDataType(type: ts.Type | undefined): boolean {
  const { StringLike, Null, Undefined } = ts.TypeFlags;
  const isPlain = (each: ts.Type): boolean =>
    !!(each.flags & (StringLike | Null | Undefined)) || BYTES.test(each.getSymbol()?.name ?? '');
  return !!type && unionMembers(type).every(isPlain);
}

/** A body can be read once. */
function isOnlyRead(name: ts.Node, sema: Semantics): boolean {
  const variable = variableAt(name, sema);
  if (!variable || syntax.hasModifier(variable, ts.ModifierFlags.Export)) return false;
  const repeater = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(
      node,
      (each) => ts.isFunctionLike(each) || ts.isIterationStatement(each, false),
    );
  const leavesBody = (read: ts.Node): boolean =>
    /^(ok|status(Text)?|headers)$/.test(syntax.memberOn(read)?.key.text ?? '');
  return (
    repeater(name) === repeater(variable) &&
    readsOf(variable, sema).every((read) => read === name || leavesBody(read))
  );
}
