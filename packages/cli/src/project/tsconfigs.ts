import path from 'node:path';
import { type Config, readConfigs } from '@turnout/analysis';
import { ancestry, contains, isFile } from './paths.js';
import { tsconfigsBelow, workspaceTsconfigs } from './workspaces.js';

/** The tsconfigs that govern `folder`: the nearest and its workspace's, or else those beneath it. */
export function tsconfigsFor(folder: string): string[] {
  for (const each of ancestry(folder)) {
    const own = path.join(each, 'tsconfig.json');
    const members = workspaceTsconfigs(each);
    if (isFile(own)) return [own, ...(members ?? [])];
    if (!members) continue;
    const related = members.filter((member) => contains(folder, member));
    if (related.length > 0) return related;
    break;
  }
  return tsconfigsBelow(folder);
}

/**
 * The configs that make up the project of `tsconfig`: itself, the references in its folder, and
 * those that a solution lists. Other references are dependencies, which have their own check.
 */
export function ownConfigs(tsconfig: string): { own: Config[]; all: Config[] } {
  const all = readConfigs(tsconfig);
  const folder = path.dirname(tsconfig);
  const own = new Set(all.filter((config) => contains(folder, config.path)));
  // A set's iterator also visits what is added on the way.
  for (const { parsed } of own) {
    if (parsed.fileNames.length > 0) continue;
    for (const reference of parsed.projectReferences ?? []) {
      const target = path.resolve(reference.path);
      const names = [target, path.join(target, 'tsconfig.json')];
      for (const config of all) if (names.includes(config.path)) own.add(config);
    }
  }
  return { own: [...own], all };
}

export function listedFiles({ parsed }: Config): string[] {
  return parsed.fileNames.map((file) => path.resolve(file));
}
