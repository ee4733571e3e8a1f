import { publicPackages } from '../../../../scripts/public-packages.js';

/** The import specifier of each of a package's modules. */
export function entryPoints(name: string): string[] {
  const { exports = {} } = publicPackages.find(({ manifest }) => manifest.name === name)!.manifest;
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json' && !subpath.includes('*'))
    .map((subpath) => name + subpath.slice(1));
}
