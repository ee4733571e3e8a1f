import path from 'node:path';
import { syntax, ts } from '../prelude.js';
import { isSourceFile, modulePathOf, relative, withoutExtension } from '../project/paths.js';
import type { CodeFile, Codebase } from './codebase.js';
import { originsOf } from './origins.js';

// A pattern is a path or a module's name in which `*` stands for any text.

const ANYTHING = '*';
const DEEPEST = 8;
/** Past this many alternatives, a part counts as unknown. */
const MOST_PATTERNS = 64;

/** What a string or a URL may spell. Whatever is not understood becomes `*`. */
export function patternsOf(
  expression: ts.Expression | undefined,
  codebase: Codebase,
  depth = 0,
): string[] {
  if (!expression || depth > DEEPEST) return [ANYTHING];
  const inner = (part: ts.Expression | undefined): string[] =>
    patternsOf(part, codebase, depth + 1);
  const all = new Set(originsOf(expression, codebase).flatMap((node) => evaluate(node, inner)));
  return all.size > 0 && all.size <= MOST_PATTERNS ? [...all] : [ANYTHING];
}

type Evaluate = (part: ts.Expression | undefined) => string[];

function evaluate(node: ts.Expression, inner: Evaluate): string[] {
  const { fileName } = node.getSourceFile();
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((each) => [
      inner(each.expression),
      [each.literal.text],
    ]);
    return product([[node.head.text], ...spans], '');
  }
  if (syntax.isOperation(node, ts.SyntaxKind.PlusToken))
    return product([inner(node.left), inner(node.right)], '');
  if (ts.isCallOrNewExpression(node)) return evaluateCall(node, inner);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(inner);
  if (/^(__filename|import\.meta\.(url|filename))$/.test(node.getText())) return [fileName];
  if (/^(__dirname|import\.meta\.dirname)$/.test(node.getText()))
    return [path.posix.dirname(fileName)];
  const isText = ts.isPropertyAccessExpression(node) && /^(href|pathname)$/.test(node.name.text);
  return isText ? inner(node.expression) : [ANYTHING];
}

function evaluateCall(call: syntax.Call, inner: Evaluate): string[] {
  const name = syntax.calleeName(call);
  const [first, second] = call.arguments ?? [];
  const receiver = syntax.asMethodCall(call)?.receiver;
  const folders = (files: string[]): string[] =>
    files.map((file) =>
      file.endsWith('/') || file.endsWith('*') ? file : path.posix.dirname(file),
    );
  const isResolver = name === 'resolve' && /require|import\.meta/i.test(receiver?.getText() ?? '');
  if (isResolver || /^(fileURLToPath|pathToFileURL|normalize|String)$/.test(name))
    return inner(first);
  if (name === 'toString') return inner(receiver);
  if (name === 'dirname') return folders(inner(first));
  if (name === 'URL') return second ? joined([folders(inner(second)), inner(first)]) : inner(first);
  if (!joinsPaths(call)) return [ANYTHING];
  const paths = joined(call.arguments?.map(inner) ?? []);
  // These start from the working folder, which could be any.
  return paths.map((each) => (/^[/*]/.test(each) || name === 'join' ? each : `*/${each}`));
}

/** `path.join(…)` or `resolve(…)`, and not those of an array or a promise. */
export function joinsPaths(call: syntax.Call): boolean {
  return /^((\w*[pP]ath\.)?(posix\.)?)(join|resolve)$/.test(syntax.calleePath(call) ?? '');
}

function joined(parts: readonly string[][]): string[] {
  return product(parts, '/').map((each) => {
    // A later absolute path replaces what came before, and `..` out of the unknown stays unknown.
    const last = each.replace(/^.+\/(?=\/[^/*.])(?<=\*\/)/, '');
    return path.posix.normalize(last.replace(/[^/]*\*[^/]*(\/\.\.)+/g, '*'));
  });
}

function product(parts: readonly string[][], separator: string): string[] {
  const [first = [''], ...rest] = parts;
  return rest.reduce((starts, part) => {
    const ends = starts.length * part.length > MOST_PATTERNS ? [ANYTHING] : part;
    return starts.flatMap((start) => ends.map((end) => start + separator + end));
  }, first);
}

/**
 * The user's files that a pattern may name, when it is written in `from`. Undefined when it says
 * too little to tell one file from another.
 */
export function modulesMatching(
  pattern: string,
  from: ts.SourceFile,
  codebase: Codebase,
): CodeFile[] | undefined {
  let text = pattern
    .replace(/^file:\/\//, '')
    .replace(/\?.*$/, '')
    .replace(/\{[^}]*\}/g, '*');
  if (/\.[a-z]\w*$/.test(text) && !isSourceFile(text) && text.includes('*')) {
    if (/\.(json5?|ya?ml|s?css|mdx?|svg|png|html|txt|wasm|node|sql|vue|svelte)$/.test(text))
      return [];
  }
  if (/^\.\.?\//.test(text)) text = path.posix.join(path.posix.dirname(from.fileName), text);
  text = text.startsWith('/')
    ? `/${relative(codebase.root, text)}`
    : `*/${text.replace(/^[@~#$][\w-]*\//, '')}`;
  // A build mirrors the sources, from some folder down.
  text = withoutExtension(text.replace(/^.*\/(dist|build|out)\//, '*/')).replace(/\.\*$/, '');
  if (!text.startsWith('/') && /^[*/.]*(index)?$/.test(text)) return undefined;

  const parts = text.replaceAll('**/', '*').split(/\*+/);
  return codebase.files.filter((file) => {
    const name = `/${relative(codebase.root, file.path)}`;
    return [withoutExtension(name), modulePathOf(name)].some((each) => fits(each, parts));
  });
}

/** Whether the text is these parts in order, with anything between them. */
function fits(text: string, [first = '', ...rest]: readonly string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return text === first;
  let position = text.startsWith(first) ? first.length : Infinity;
  for (const part of rest) {
    const found = text.indexOf(part, Math.max(position - Number(part.startsWith('/')), 0));
    position = found < 0 || position > text.length ? Infinity : found + part.length;
  }
  return (
    position <= text.length - last.length + Number(last.startsWith('/')) && text.endsWith(last)
  );
}
