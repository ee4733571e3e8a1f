import path from 'node:path';
import { packageAt } from '@turnout/analysis';

const TEST_NAME = /[.\-_](?:test|spec|test-d|e2e|cy)\.[cm]?[jt]sx?$/;
const TEST_FOLDER = /^(?:tests?|specs?|e2e|__tests__|__mocks__)$/;

/** Only the folders inside the file's own package count, so a checkout may lie anywhere. */
export function isTestFile(filename: string, cwd: string): boolean {
  const folder = path.dirname(path.resolve(cwd, filename));
  const below = [packageAt(folder)?.directory, cwd]
    .flatMap((root) => (root === undefined ? [] : [path.relative(root, folder).split(path.sep)]))
    .filter(([first]) => first !== '..')
    .sort((a, b) => a.length - b.length);
  return TEST_NAME.test(filename) || (below[0] ?? []).some((name) => TEST_FOLDER.test(name));
}
