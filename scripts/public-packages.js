import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {Record<string, unknown>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

export const checkout = resolve(import.meta.dirname, '..');

/**
 * @param {string} directory
 * @returns {Manifest}
 */
export function readManifest(directory) {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

/** The packages that users install: those that the root package names by path. */
export const publicPackages = Object.values(readManifest(checkout).dependencies ?? {})
  .filter((specifier) => specifier.startsWith('file:'))
  .map((specifier) => join(checkout, specifier.slice('file:'.length)))
  .map((directory) => ({ directory, manifest: readManifest(directory) }));
