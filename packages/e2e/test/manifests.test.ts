import { describe, expect, it } from 'vitest';
import { checkout, publicPackages, readManifest } from '../../../scripts/public-packages.js';

const root = readManifest(checkout);
const manifests = publicPackages.map(({ manifest }) => manifest);
const isOurs = ([name]: [string, string]) => name.startsWith('@turnout/');
const dependencies = manifests.flatMap((manifest) => Object.entries(manifest.dependencies ?? {}));

describe('the root package, which a git URL installs', () => {
  it('links the five public packages', () => {
    expect(manifests.map(({ name }) => name).sort()).toEqual([
      '@turnout/analysis',
      '@turnout/cli',
      '@turnout/codemods',
      '@turnout/core',
      '@turnout/eslint-plugin',
    ]);
  });

  it('repeats their third-party dependencies, which npm does not install for a link', () => {
    const thirdParty = (entries: [string, string][]) =>
      new Set(entries.filter((entry) => !isOurs(entry)).map((entry) => entry.join('@')));
    expect(thirdParty(Object.entries(root.dependencies ?? {}))).toEqual(thirdParty(dependencies));
  });
});

describe('the public packages', () => {
  it('share one version, and name each other by a range that a tarball satisfies', () => {
    expect(new Set(manifests.map(({ version }) => version))).toEqual(new Set([root.version]));
    const ranges = dependencies.filter(isOurs).map(([, range]) => range);
    expect(new Set(ranges)).toEqual(new Set([`^${root.version}`]));
  });

  it('take TypeScript from the CLI or the project, and never bring a second copy', () => {
    const bringing = manifests.filter((manifest) => manifest.dependencies?.['typescript']);
    expect(bringing.map(({ name }) => name)).toEqual(['@turnout/cli']);
    const ranges = manifests.flatMap((manifest) => manifest.peerDependencies?.['typescript'] ?? []);
    expect(new Set(ranges)).toEqual(new Set([root.dependencies?.['typescript']]));
  });

  it('keep the runtime free of dependencies', () => {
    const core = manifests.find(({ name }) => name === '@turnout/core');
    expect(core).toBeDefined();
    expect({ ...core?.dependencies, ...core?.peerDependencies }).toEqual({});
  });
});
