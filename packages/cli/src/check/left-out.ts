import { compilerName, isFile, isFixture, isJavaScript, relative } from '@turnout/analysis/paths';
import type { EslintConfigs } from '@turnout/analysis/project/eslint-configs';
import { listFiles } from '@turnout/analysis/project/list-files';
import { isCheckable } from './scope.js';

/** What projects leave out as a matter of course: tools' settings, and hidden files and folders. */
const NO_SURPRISE = /\.config(\.[\w-]+)*\.[cm]?ts$|(^|\/)\./;

/** The TypeScript files and components in `folders` that the check did not come to, and that nothing ignores. */
export async function leftOutFiles(
  folders: readonly string[],
  seen: ReadonlySet<string>,
  lookup: EslintConfigs,
): Promise<string[]> {
  const candidates = folders.flatMap((folder) =>
    listFiles(folder)
      .filter((file) => isCheckable(file) && !isJavaScript(file))
      .filter((file) => !isExpected(relative(folder, file)))
      .map(compilerName)
      .filter((file) => !seen.has(file) && isFile(file)),
  );
  const leftOut: string[] = [];
  for (const file of candidates.sort()) if (!(await lookup.ignores(file))) leftOut.push(file);
  return leftOut;
}

function isExpected(name: string): boolean {
  return NO_SURPRISE.test(name) || isFixture(name);
}
