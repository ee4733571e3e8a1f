import Module from 'node:module';
import { readManifest } from './manifest.js';
import { type Package, packageOf } from './packages.js';
import { absolute, findUp, realPath } from './paths.js';

/** What Yarn adds to Node's `module` under Plug'n'Play, where there is no `node_modules`. */
interface PlugAndPlay {
  findPnpApi?(
    from: string,
  ): { resolveToUnqualified(name: string, from: string): string | null } | null;
}

/** The manifest of a package as the files of `folder` would import it. */
export function installedManifest(folder: string, name: string): string | undefined {
  const from = `${absolute(folder)}/`;
  const pnp = (Module as PlugAndPlay).findPnpApi?.(from);
  if (!pnp) return findUp(folder, `node_modules/${name}/package.json`);
  try {
    return pnp.resolveToUnqualified(`${name}/package.json`, from) ?? undefined;
  } catch {
    // Yarn refuses a package that the folder's own manifest does not list.
    return undefined;
  }
}

/** The package itself, behind any link or alias. */
export function installedPackage(folder: string, name: string): Package | undefined {
  const manifest = installedManifest(folder, name);
  return manifest === undefined ? undefined : packageOf(realPath(manifest));
}

export function installedMajor(folder: string, name: string): number | undefined {
  const manifest = installedManifest(folder, name);
  return manifest === undefined ? undefined : parseInt(String(readManifest(manifest).version), 10);
}
