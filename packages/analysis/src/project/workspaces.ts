import { createRequire } from 'node:module';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import type * as YAML from 'yaml';
import { reachable, ts } from '../prelude.js';
import { readManifest } from './manifest.js';
import { absolute, isFile } from './paths.js';
import { ConfigError } from './tsconfig.js';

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

export function isWorkspaceRoot(folder: string): boolean {
  return packagePatterns(folder) !== undefined;
}

/** The package.json of each package of the workspace and of those nested in it; undefined if `folder` is no workspace's root. */
function workspaceManifests(folder: string): string[] | undefined {
  const membersOf = (root: string): string[] | undefined => {
    const patterns = packagePatterns(root)?.map((each) => each.replace(/\/?$/, '/package.json'));
    return patterns && filesMatching(root, patterns);
  };
  const own = membersOf(folder);
  return own && reachable(own, (manifest) => membersOf(path.dirname(manifest)) ?? []);
}

/** The tsconfigs beside those manifests. */
export function workspaceTsconfigs(folder: string): string[] | undefined {
  return workspaceManifests(folder)
    ?.map((manifest) => path.join(path.dirname(manifest), 'tsconfig.json'))
    .filter(isFile);
}

function packagePatterns(folder: string): string[] | undefined {
  // Yarn accepts `"workspaces": { "packages": […] }` as well as a plain list.
  const { workspaces } = readManifest(absolute(folder, 'package.json'));
  const pnpm = readYAML(absolute(folder, 'pnpm-workspace.yaml'));
  return [packagesOf(pnpm), workspaces, packagesOf(workspaces)].find(Array.isArray)?.map(String);
}

function packagesOf(data: unknown): unknown {
  return data instanceof Object && 'packages' in data ? data.packages : undefined;
}

function readYAML(file: string): unknown {
  try {
    const text = ts.sys.readFile(file);
    // Few projects have such a file, and every command would wait for the parser to load.
    return text && (createRequire(import.meta.url)('yaml') as typeof YAML).parse(text);
  } catch (error) {
    throw new ConfigError(`Cannot read ${file}: ${(error as Error).message}`);
  }
}
