import { type Semantics, syntax, ts } from '../prelude.js';
import { firstValueOf } from '../references/variables.js';
import { literalOf, succeeds } from './texts.js';

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);

/**
 * Whether a call of a TextDecoder's `decode` can fail by its bytes. It errs towards no: the decoder
 * must be seen to be made with `fatal: true`, in place or where its variable or field is declared.
 */
export function mayRejectBytes(call: syntax.Call, sema: Semantics): boolean {
  const receiver = syntax.asMethodCall(call)?.receiver;
  const made = receiver && firstValueOf(receiver, sema);
  const [label, given] = made && ts.isNewExpression(made) ? (made.arguments ?? []) : [];
  const options = given && firstValueOf(given, sema);
  if (!label || !options || !ts.isObjectLiteralExpression(options)) return false;
  const fatal = syntax.memberValueIn(options, /^fatal$/);
  if (!fatal || ts.isMethodDeclaration(fatal)) return false;
  if (firstValueOf(fatal, sema).kind !== ts.SyntaxKind.TrueKeyword) return false;
  return !takesEveryByte(literalOf(label, sema)) && !isJustEncoded(call.arguments?.[0], sema);
}

/** Latin-1 has a character for each byte. */
function takesEveryByte(label: string | number | undefined): boolean {
  const decode = (name: string): string =>
    new TextDecoder(name, { fatal: true }).decode(EVERY_BYTE);
  return label !== undefined && succeeds(decode, [label]);
}

function isJustEncoded(bytes: ts.Expression | undefined, sema: Semantics): boolean {
  const encoder = bytes && syntax.methodCall(syntax.skipWrappers(bytes), 'encode')?.receiver;
  return !!encoder && sema.typeOf(encoder).getSymbol()?.name === 'TextEncoder';
}
