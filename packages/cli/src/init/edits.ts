import { ts } from '@turnout/analysis';
import { type Insertion, placeImports } from '@turnout/analysis/edit/import-place';
import { type FileStyle, quoted } from '@turnout/analysis/edit/style';
import type { ConfigSource } from './config-source.js';

type List = ts.ArrayLiteralExpression | ts.CallExpression;

/** `init` only ever inserts, so nothing of the user's can be lost. */
export function applyInsertions(text: string, insertions: readonly Insertion[]): string {
  return insertions
    .toSorted((a, b) => a.position - b.position)
    .reduceRight(
      (rest, { position: at, text: added }) => rest.slice(0, at) + added + rest.slice(at),
      text,
    );
}

/** Imports each module under its name. */
export function addImports(
  source: ConfigSource,
  modules: ReadonlyMap<string, string>,
  style: FileStyle,
): Insertion[] {
  if (modules.size === 0) return [];
  const lines = [...modules].map(([module, name]) => {
    if (source.importsByStatement)
      return `import ${name} from ${quoted(module, style)}${style.semicolon}`;
    const keyword = source.find(ts.isExportAssignment).length > 0 ? 'import' : 'const';
    return `${keyword} ${name} = require(${quoted(module, style)})${style.semicolon}`;
  });
  const { position, text } = placeImports(source.tree, lines);
  return [{ position: position, text: text.replaceAll('\n', style.lineEnd) }];
}

/** Makes `lines` the last entry of the config. Undefined if the file does not show what that is. */
export function addEntry(
  source: ConfigSource,
  lines: readonly string[],
  style: FileStyle,
): Insertion[] | undefined {
  const { exported } = source;
  if (!exported) return undefined;
  const list = listOf(source, exported);
  if (list) return append(source, list, lines, style);
  if (ts.isExportSpecifier(exported.parent)) return undefined;

  // Anything else may be one config, an array of them or a promise of either.
  const { lineEnd, indent } = style;
  const entry = lines.join(lineEnd);
  const around = (before: string, after: string): Insertion[] => [
    { position: exported.getStart(), text: before },
    { position: exported.end, text: after },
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
  // A preset may have a `defineConfig` of its own, whose first parameter is its options.
  const isESLints = /^(eslint\/config|@eslint\/config-helpers)$/.test(
    source.moduleOf(callee) ?? '',
  );
  if (!(isESLints && callee === 'defineConfig') && callee !== `${tseslint}.config`)
    return undefined;
  const [only, second] = origin.arguments;
  return only && !second && ts.isArrayLiteralExpression(only) ? only : origin;
}

function append(
  { text }: ConfigSource,
  list: List,
  lines: readonly string[],
  { lineEnd, indent }: FileStyle,
): Insertion[] {
  const items = ts.isCallExpression(list) ? list.arguments : list.elements;
  const last = items.at(-1);
  const closer = list.end - 1;
  const comma = last && !items.hasTrailingComma ? [{ position: last.end, text: ',' }] : [];
  const lineAt = (position: number): string =>
    text.slice(text.lastIndexOf('\n', position - 1) + 1, position);
  const marginAt = (position: number): string => /^[ \t]*/.exec(lineAt(position))![0];
  const indented = (margin: string): string => lines.join(lineEnd + margin);

  if (lineAt(closer).trim() === '') {
    const margin = last ? marginAt(last.getStart()) : marginAt(closer) + indent;
    const end = !last || items.hasTrailingComma ? ',' : '';
    const at = closer - lineAt(closer).length;
    return [...comma, { position: at, text: margin + indented(margin) + end + lineEnd }];
  }
  const margin = marginAt(closer);
  if (last) return [...comma, { position: closer, text: ` ${indented(margin)}` }];
  const inner = margin + indent;
  return [{ position: closer, text: `${lineEnd}${inner}${indented(inner)},${lineEnd}${margin}` }];
}
