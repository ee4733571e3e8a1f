import path from 'node:path';
import { groupBy } from '../group-by.js';
import { memoize, ts } from '../prelude.js';
import type { Package } from './packages.js';
import { absolute, findUp } from './paths.js';

export interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly type?: string;
  readonly workspaces?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
}

/** A package.json's fields; none where it is missing or broken, which is not ours to report. */
export function readManifest(file: string | undefined): Manifest {
  try {
    return (JSON.parse((file && ts.sys.readFile(file)) || '{}') as Manifest | null) ?? {};
  } catch {
    return {};
  }
}

export function dependsOn(manifest: Manifest, name: string): boolean {
  return Object.hasOwn(dependenciesOf(manifest), name);
}

export function manifestFor(file: string): string | undefined {
  return findUp(path.dirname(file), 'package.json');
}

export function dependenciesOf(manifest: Manifest): Record<string, string> {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } = manifest;
  return { ...peerDependencies, ...devDependencies, ...dependencies, ...optionalDependencies };
}

/** Those of `packages` that a manifest depends on, by its name for each, which may be an alias. */
export function dependenciesAmong(
  manifest: string | undefined,
  packages: readonly Package[],
): Map<string, Package> {
  const found = Object.entries(dependenciesOf(readManifest(manifest))).flatMap(([key, range]) => {
    const name = /^(?:workspace|npm):(@?[^@]+)@/.exec(range)?.[1] ?? key;
    const route = /^(?:workspace|file|link|portal):(.+)/.exec(range)?.[1];
    const folder = route && manifest && absolute(path.dirname(manifest), route);
    const target = packages.find((each) => each.name === name || each.directory === folder);
    return target ? [[key, target] as const] : [];
  });
  return new Map(found);
}

/** The files of each package, by the path of its manifest. */
export function filesByManifest<File extends { readonly path: string }>(
  files: readonly File[],
): Map<string, File[]> {
  const manifestsAt = memoize((folder: string) => [findUp(folder, 'package.json') ?? []].flat());
  return groupBy(files, (file) => manifestsAt(path.dirname(file.path)));
}
