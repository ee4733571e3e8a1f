import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { execa } from 'execa';
import { checkout, publicPackages } from './public-packages.js';

/**
 * Packs the current build of every public package. It works on copies, so that files can be added
 * to a tarball without touching the checkout.
 *
 * @param {string} destination
 * @returns {Promise<Record<string, string>>} the path of each tarball, by package name
 */
export async function pack(destination) {
  const stage = await mkdtemp(join(tmpdir(), 'turnout-pack-'));
  try {
    const copies = await Promise.all(publicPackages.map((each) => copyForPacking(each, stage)));
    await mkdir(destination, { recursive: true });
    await execa('npm', ['pack', '--pack-destination', destination, ...copies], { cwd: stage });
  } finally {
    await rm(stage, { recursive: true, force: true });
  }
  return Object.fromEntries(
    publicPackages.map(({ manifest: { name, version } }) => [
      name,
      join(destination, `${name.slice(1).replace('/', '-')}-${version}.tgz`),
    ]),
  );
}

/**
 * @param {(typeof publicPackages)[number]} publicPackage
 * @param {string} stage
 */
async function copyForPacking({ directory, manifest }, stage) {
  const copy = join(stage, basename(directory));
  await cp(directory, copy, {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  });
  await cp(join(checkout, 'LICENSE'), join(copy, 'LICENSE'));
  if (manifest.name === '@turnout/eslint-plugin') {
    // Each rule links to its page, and editors open that link.
    await cp(join(checkout, 'docs/rules'), join(copy, 'dist/docs/rules'), { recursive: true });
  }
  const shipped = { ...manifest, scripts: undefined, devDependencies: undefined };
  await writeFile(join(copy, 'package.json'), `${JSON.stringify(shipped, null, 2)}\n`);
  return copy;
}
