import fs from 'node:fs';
import { listFiles } from './list-files.js';
import { readTextFile } from './text-files.js';

const CONFIG = /\.(ya?ml|toml|jsonc?|tf|arc)$/;
const NOT_CONFIG = /(lock|\/[jt]sconfig[^/]*)\.\w+$/;
/** Anything larger is data. */
const LARGEST = 256 * 1024;

/** The files below a folder in which a host or a deployment may be told what to call. */
export function configTextsIn(folder: string): { path: string; text: string }[] {
  return listFiles(folder)
    .filter((file) => CONFIG.test(file) && !NOT_CONFIG.test(file))
    .filter((file) => {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() && stats.size <= LARGEST;
    })
    .map((path) => ({ path, text: readTextFile(path).text }));
}
