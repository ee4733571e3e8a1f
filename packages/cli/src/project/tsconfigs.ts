import path from 'node:path';
import { type Config, readConfigs, referencesOf } from '@turnout/analysis';
import {
  filesMatching,
  foldersUp,
  isFile,
  isWithin,
  outermost,
  workspaceTsconfigs,
} from '@turnout/analysis/project';

/** The tsconfigs that govern `folder`: the nearest and its workspace's, or else those beneath it. */
export function tsconfigsFor(folder: string): string[] {
  for (const each of foldersUp(folder)) {
    const own = path.join(each, 'tsconfig.json');
    const members = workspaceTsconfigs(each);
    if (isFile(own)) return [own, ...(members ?? [])];
    if (!members) continue;
    const related = members.filter((member) => isWithin(folder, member));
    if (related.length > 0) return related;
    break;
  }
  return tsconfigsBelow(folder);
}

/** The outermost tsconfigs beneath `folder`, such as those of `client/` and `server/`. */
export function tsconfigsBelow(folder: string): string[] {
  const all = filesMatching(folder, ['**/tsconfig.json']);
  return outermost(all.map(path.dirname)).map((each) => path.join(each, 'tsconfig.json'));
}

/**
 * The configs that make up the project of `tsconfig`: itself, the references in its folder, and
 * those that a solution lists. Other references are dependencies, which have their own check.
 */
export function ownConfigs(
  tsconfig: string,
  known: Map<string, Config>,
): { own: Config[]; all: Config[] } {
  const all = readConfigs(tsconfig, known);
  const folder = path.dirname(tsconfig);
  const own = new Set(all.filter((config) => isWithin(folder, config.path)));
  // A set's iterator also visits what is added on the way.
  for (const solution of own) {
    if (solution.parsed.fileNames.length > 0) continue;
    const listed = referencesOf(solution);
    for (const config of all) if (listed.includes(config.path)) own.add(config);
  }
  return { own: [...own], all };
}

export function listedFiles({ parsed }: Config): string[] {
  return parsed.fileNames.map((file) => path.resolve(file));
}
