import path from 'node:path';
import { ts } from '@turnout/analysis';
import { globSync } from 'tinyglobby';
import { parse } from 'yaml';
import { CliError, messageOf } from '../errors.js';
import { contains } from './paths.js';

/** The files beneath `folder` that match, but for `node_modules`, links and, unless `dot`, hidden ones. */
export function filesMatching(
  folder: string,
  patterns: readonly string[],
  { dot = false } = {},
): string[] {
  return globSync(patterns, {
    cwd: folder,
    dot,
    ignore: ['**/node_modules/**', '**/.git/**'],
    expandDirectories: false,
    followSymbolicLinks: false,
  })
    .map((file) => path.resolve(folder, file))
    .sort();
}

/** The tsconfigs of the workspace's packages, or undefined if `folder` is no workspace's root. */
export function workspaceTsconfigs(folder: string): string[] | undefined {
  const patterns = packagePatterns(folder)?.map((each) => each.replace(/\/?$/, '/package.json'));
  return (
    patterns &&
    filesMatching(folder, patterns)
      .map((manifest) => path.join(path.dirname(manifest), 'tsconfig.json'))
      .filter((tsconfig) => ts.sys.fileExists(tsconfig))
  );
}

/** The outermost tsconfigs beneath `folder`, such as those of `client/` and `server/`. */
export function tsconfigsBelow(folder: string): string[] {
  const all = filesMatching(folder, ['**/tsconfig.json']);
  return all.filter((inner) =>
    all.every((outer) => outer === inner || !contains(path.dirname(outer), inner)),
  );
}

function packagePatterns(folder: string): string[] | undefined {
  const declared =
    readField(path.join(folder, 'pnpm-workspace.yaml'), 'packages', parse) ??
    readField(path.join(folder, 'package.json'), 'workspaces', JSON.parse);
  // Yarn also accepts `"workspaces": { "packages": […] }`.
  const patterns = Array.isArray(declared) ? declared : fieldOf(declared, 'packages');
  return Array.isArray(patterns) ? patterns.map(String) : undefined;
}

export function readField(file: string, name: string, decode: (text: string) => unknown): unknown {
  const text = ts.sys.readFile(file);
  try {
    return text ? fieldOf(decode(text), name) : undefined;
  } catch (error) {
    throw new CliError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}

function fieldOf(data: unknown, name: string): unknown {
  return typeof data === 'object' && data !== null ? Reflect.get(data, name) : undefined;
}
