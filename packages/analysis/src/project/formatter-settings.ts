import { memoize, ts } from '../prelude.js';
import { absolute, foldersUp } from './paths.js';

const FORMATTER_FILES = [
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((end) => `.prettierrc${end}`),
  ...['js', 'cjs', 'mjs', 'ts'].map((end) => `prettier.config.${end}`),
  'biome.json',
  'biome.jsonc',
  'package.json',
  '.editorconfig',
];

/** The line length that the nearest formatter settings state. They are read as text, never run. */
export const configuredWidth = memoize((folder: string): number | undefined => {
  for (const each of foldersUp(folder)) {
    for (const name of FORMATTER_FILES) {
      const text = ts.sys.readFile(absolute(each, name)) ?? '';
      const width = /(?:printWidth|lineWidth|max_line_length)["']?\s*[:=]\s*(\d+)/.exec(text)?.[1];
      if (width) return Number(width);
    }
  }
  return undefined;
});
