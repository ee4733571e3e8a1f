import { type Semantics, syntax, ts } from '../prelude.js';
import { firstValueOf } from '../references/variables.js';
import { literalOf, succeeds } from './texts.js';

/** The encodings whose index in the Encoding standard has a character for each byte. */
const COMPLETE =
  /^(ibm866|iso-8859-([245]|1[03-6])|koi8-[ru]|macintosh|windows-125[012468]|x-mac-cyrillic)$/;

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
  const encoding = syntax.isUndefinedName(label) ? 'utf-8' : literalOf(label, sema);
  // An encoder gives only UTF-8.
  return /^utf-?8$/i.test(String(encoding))
    ? !isJustEncoded(call.arguments?.[0], sema)
    : !takesEveryByte(encoding);
}

function takesEveryByte(label: string | number | undefined): boolean {
  const open = (name: string): string => new TextDecoder(name).encoding;
  return typeof label === 'string' && succeeds(open, [label]) && COMPLETE.test(open(label));
}

function isJustEncoded(bytes: ts.Expression | undefined, sema: Semantics): boolean {
  const encoder = bytes && syntax.methodCall(syntax.skipWrappers(bytes), 'encode')?.receiver;
  return !!encoder && sema.typeOf(encoder).getSymbol()?.name === 'TextEncoder';
}
