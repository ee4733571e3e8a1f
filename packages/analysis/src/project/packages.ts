import path from 'node:path';
import { readManifest } from './manifest.js';

export interface Package {
  readonly name: string;
  readonly directory: string;
}

const INSTALLED = /(?:^|[\\/])node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)$/;

const byDirectory = new Map<string, Package | undefined>();

/**
 * The package that holds a directory. The manifest's name counts, not the folder's, so links,
 * workspaces, pnpm's store and `npm:` aliases all give the same answer.
 */
export function packageAt(directory: string): Package | undefined {
  if (!byDirectory.has(directory)) byDirectory.set(directory, findPackage(directory));
  return byDirectory.get(directory);
}

export function packageOf(file: string): Package | undefined {
  return packageAt(path.dirname(file));
}

/** For a process that outlives a change to a manifest. */
export function forgetPackages(): void {
  byDirectory.clear();
}

function findPackage(directory: string): Package | undefined {
  // Files that a program serves from memory have no manifest on disk.
  const name = manifestName(directory) ?? INSTALLED.exec(directory)?.[1]?.replace('\\', '/');
  if (name !== undefined) return { name, directory };
  const parent = path.dirname(directory);
  return parent === directory ? undefined : packageAt(parent);
}

function manifestName(directory: string): string | undefined {
  const { name } = readManifest(path.join(directory, 'package.json'));
  return typeof name === 'string' ? name : undefined;
}
