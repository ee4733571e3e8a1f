import { type FileStyle, quoted } from '@turnout/analysis/edit/style';
import { TYPESCRIPT_GLOB } from '../eslint-config.js';

export interface Entry {
  /** The config's name for our plugin, if the entry is to turn its rules on. */
  readonly plugin: string | undefined;
  /** How the config reaches the parser, if the entry is to turn type information on. */
  readonly parser: string | undefined;
  readonly isCommonJS: boolean;
  /** The TypeScript files that will have no types. */
  readonly ignores: readonly string[];
  /** The extensions of the project's components. Entries that differ on them make the project service reload. */
  readonly extensions: readonly string[];
  /** For an entry about components: their extension, and how the config reaches their parser. */
  readonly component?: { readonly extension: string; readonly parser: string };
}

const WIDTH = 80;

/** The lines of the config entry that `init` adds. */
export function entryLines(entry: Entry, style: FileStyle): string[] {
  const { indent } = style;
  const { plugin, parser, isCommonJS, ignores, extensions, component } = entry;
  const recommended = `${plugin}.configs.recommended`;
  if (parser === undefined && ignores.length === 0) return [recommended];

  const block = (open: string, lines: readonly string[], close: string): string[] => [
    open,
    ...lines.map((line) => indent + line),
    close,
  ];
  const list = (key: string, patterns: readonly string[]): string[] => {
    const items = patterns.map((pattern) => quoted(pattern, style));
    const inline = `${key}: [${items.join(', ')}],`;
    const stacked = items.map((item) => `${item},`);
    return 2 * indent.length + inline.length <= WIDTH
      ? [inline]
      : block(`${key}: [`, stacked, '],');
  };

  const lines = plugin === undefined ? [] : [`...${recommended},`];
  if (parser !== undefined)
    lines.push(...list('files', [component ? `**/*${component.extension}` : TYPESCRIPT_GLOB]));
  if (ignores.length > 0) {
    lines.push('// These have no type information.', ...list('ignores', ignores));
  }
  if (parser !== undefined) {
    const folder = isCommonJS ? '__dirname' : 'import.meta.dirname';
    const options = block(
      'parserOptions: {',
      [
        ...(component ? [`parser: ${parser},`] : []),
        'projectService: true,',
        ...(extensions.length > 0 ? list('extraFileExtensions', extensions) : []),
        `tsconfigRootDir: ${folder},`,
      ],
      '},',
    );
    lines.push(
      ...block('languageOptions: {', [`parser: ${component?.parser ?? parser},`, ...options], '},'),
    );
  }
  return block('{', lines, '}');
}
