import { ts } from '../typescript.js';
import { findUp } from './paths.js';

export interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly type?: string;
  readonly workspaces?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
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
  const { dependencies, devDependencies, peerDependencies } = manifest;
  return Object.hasOwn({ ...dependencies, ...devDependencies, ...peerDependencies }, name);
}

/** The major version of a package as `folder` would import it, or undefined if it could not. */
export function installedMajor(folder: string, name: string): number | undefined {
  const manifest = findUp(folder, `node_modules/${name}/package.json`);
  return manifest === undefined ? undefined : parseInt(String(readManifest(manifest).version), 10);
}
