import { ts } from '@turnout/analysis';
import { type ConfigSource, isRequire } from './config-source.js';
import type { Layout } from './layout.js';

/** `init` only ever inserts, so nothing of the user's can be lost. */
export interface Insertion {
  readonly at: number;
  readonly text: string;
}

type List = ts.ArrayLiteralExpression | ts.CallExpression;

export function applyInsertions(text: string, insertions: readonly Insertion[]): string {
  return insertions
    .toSorted((a, b) => a.at - b.at)
    .reduceRight((rest, { at, text: added }) => rest.slice(0, at) + added + rest.slice(at), text);
}

/** Imports each module under its name, after the imports that open the file. */
export function addImports(
  source: ConfigSource,
  modules: ReadonlyMap<string, string>,
  { lineEnd, quote, semicolon }: Layout,
): Insertion[] {
  if (modules.size === 0) return [];
  const statements = [...modules].map(([module, name]) => {
    if (source.importsByStatement) return `import ${name} from ${quote(module)}${semicolon}`;
    const keyword = source.find(ts.isExportAssignment).length > 0 ? 'import' : 'const';
    return `${keyword} ${name} = require(${quote(module)})${semicolon}`;
  });
  const text = statements.join(lineEnd);

  const all = source.tree.statements;
  const body = all.findIndex((statement) => !isPreamble(statement));
  const last = all[body - 1];
  if (last) return [{ at: endOfComments(source.text, last.end), text: lineEnd + text }];

  // The last comment may be about the first statement, as a `@type` is; the others head the file.
  const first = all[0]!;
  const comment = ts.getLeadingCommentRanges(source.text, 0)?.at(-1);
  const isAttached =
    comment !== undefined &&
    /@(type|satisfies)\b|-next-line|@ts-(expect-error|ignore)/.test(
      source.text.slice(comment.pos, comment.end),
    );
  return [{ at: isAttached ? comment.pos : first.getStart(), text: text + lineEnd + lineEnd }];
}

/** Makes `lines` the last entry of the config. Undefined if the file does not show what that is. */
export function addEntry(
  source: ConfigSource,
  lines: readonly string[],
  layout: Layout,
): Insertion[] | undefined {
  const { exported } = source;
  if (!exported) return undefined;
  const list = listOf(source, exported);
  if (list) return append(source, list, lines, layout);
  if (ts.isExportSpecifier(exported.parent)) return undefined;

  // Anything else may be one config, an array of them or a promise of either.
  const { lineEnd, indent } = layout;
  const entry = lines.join(lineEnd);
  const around = (before: string, after: string): Insertion[] => [
    { at: exported.getStart(), text: before },
    { at: exported.end, text: after },
  ];
  if (ts.isObjectLiteralExpression(source.origin(exported))) return around('[', `, ${entry}]`);
  if (source.isCommonJS) {
    const name = source.unusedName('configs');
    const indented = lines.map((line) => indent + line).join(lineEnd);
    return around(
      'Promise.resolve(',
      `).then((${name}) => [${name}].flat().concat(${lineEnd}${indented},${lineEnd}))`,
    );
  }
  if (ts.isAwaitExpression(exported)) return around('[', `, ${entry}].flat()`);
  return ts.isLeftHandSideExpression(exported)
    ? around('[await ', `, ${entry}].flat()`)
    : around('[await (', `), ${entry}].flat()`);
}

/** The array, or the call of a function that takes any number of configs, behind `expression`. */
function listOf(source: ConfigSource, expression: ts.Expression): List | undefined {
  const origin = source.origin(expression);
  if (ts.isArrayLiteralExpression(origin)) return origin;
  if (!ts.isCallExpression(origin)) return undefined;

  const tseslint = source.nameOf('typescript-eslint') ?? 'tseslint';
  const callee = origin.expression.getText();
  if (callee !== 'defineConfig' && callee !== `${tseslint}.config`) return undefined;
  const [only, second] = origin.arguments;
  return only && !second && ts.isArrayLiteralExpression(only) ? only : origin;
}

function append(
  { text }: ConfigSource,
  list: List,
  lines: readonly string[],
  { lineEnd, indent }: Layout,
): Insertion[] {
  const items = ts.isCallExpression(list) ? list.arguments : list.elements;
  const last = items.at(-1);
  const closer = list.end - 1;
  const comma = last && !items.hasTrailingComma ? [{ at: last.end, text: ',' }] : [];
  const lineAt = (position: number): string =>
    text.slice(text.lastIndexOf('\n', position - 1) + 1, position);
  const marginAt = (position: number): string => /^[ \t]*/.exec(lineAt(position))![0];
  const indented = (margin: string): string => lines.join(lineEnd + margin);

  if (lineAt(closer).trim() === '') {
    const margin = last ? marginAt(last.getStart()) : marginAt(closer) + indent;
    const end = !last || items.hasTrailingComma ? ',' : '';
    const at = closer - lineAt(closer).length;
    return [...comma, { at, text: margin + indented(margin) + end + lineEnd }];
  }
  const margin = marginAt(closer);
  if (last) return [...comma, { at: closer, text: ` ${indented(margin)}` }];
  const inner = margin + indent;
  return [{ at: closer, text: `${lineEnd}${inner}${indented(inner)},${lineEnd}${margin}` }];
}

/** An import, a `require` or a directive. */
function isPreamble(statement: ts.Statement): boolean {
  if (ts.isExpressionStatement(statement)) return ts.isStringLiteral(statement.expression);
  if (!ts.isVariableStatement(statement)) {
    return ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);
  }
  return statement.declarationList.declarations.every(
    ({ initializer }) => initializer !== undefined && isRequire(initializer),
  );
}

function endOfComments(text: string, position: number): number {
  return ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;
}
