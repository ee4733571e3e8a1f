import path from 'node:path';
import { type Config, readConfigsIfValid } from './tsconfig.js';

/**
 * The other tsconfigs among `files` that say how some code is compiled: those of nested packages,
 * and a `tsconfig.test.json` or the like where it lists files that no other does.
 */
export function readOtherConfigs(files: readonly string[], main: readonly Config[]): Config[] {
  const found = [...main];
  const known = new Map(main.map((config) => [config.path, config]));
  const listed = new Set(main.flatMap(({ parsed }) => parsed.fileNames));
  const isKnown = (file: string): boolean => found.some((each) => each.path === path.resolve(file));
  const isPlain = (file: string): boolean => path.basename(file) === 'tsconfig.json';
  const isNested = (file: string): boolean =>
    isPlain(file) && !main.some((each) => path.dirname(each.path) === path.dirname(file));

  const candidates = files.filter((file) => /\/tsconfig(\.[^/]+)?\.json$/.test(file));
  candidates.sort((a, b) => Number(isPlain(b)) - Number(isPlain(a)));
  for (const candidate of candidates) {
    if (isKnown(candidate) || isMeantToBeExtended(candidate)) continue;
    for (const config of readConfigsIfValid(candidate, known)) {
      const { fileNames } = config.parsed;
      const addsFiles = fileNames.some((file) => !listed.has(file));
      if (isKnown(config.path) || !(addsFiles || isNested(config.path))) continue;
      found.push(config);
      for (const file of fileNames) listed.add(file);
    }
  }
  return found.slice(main.length);
}

function isMeantToBeExtended(file: string): boolean {
  return /\.(base|common|shared|options|settings)\.json$/.test(file);
}
