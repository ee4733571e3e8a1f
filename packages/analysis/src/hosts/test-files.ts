import path from 'node:path';
import { packageAt } from '../project/packages.js';
import { hostHas } from './registry.js';

/**
 * Goes by names alone, so a helper that only tests use may be missed. Only the folders inside the
 * file's own package count, so a checkout may lie anywhere.
 */
export function isTestFile(filename: string, cwd: string): boolean {
  const folder = path.dirname(path.resolve(cwd, filename));
  const below = [packageAt(folder)?.directory, cwd]
    .flatMap((root) => (root === undefined ? [] : [path.relative(root, folder).split(path.sep)]))
    .filter(([first]) => first !== '..')
    .sort((a, b) => a.length - b.length);
  return (
    hostHas('testFile', filename) || (below[0] ?? []).some((name) => hostHas('testFolder', name))
  );
}
