import fs from 'node:fs';
import type { CodeFile } from '../references/codebase.js';
import { listFiles } from './list-files.js';
import type { Manifest } from './manifest.js';
import { readManifest } from './manifest.js';
import { absolute, isWithin, relative, withoutExtension } from './paths.js';

const ENTRY_FIELDS = ['main', 'module', 'browser', 'types', 'typings', 'exports'] as const;

export type PackageManifest = Manifest &
  Readonly<Partial<Record<(typeof ENTRY_FIELDS)[number], unknown>>> & {
    readonly name?: unknown;
    readonly version?: unknown;
    readonly files?: unknown;
    readonly imports?: unknown;
    readonly private?: unknown;
    readonly publishConfig?: PackageManifest;
  };

/** The source files behind what a package.json offers to import. */
export function entrySources(
  manifest: PackageManifest,
  folder: string,
  files: readonly CodeFile[],
): readonly CodeFile[] {
  const sources = files.filter(({ source }) => !source.isDeclarationFile);
  const roots = sourceRoots(folder, files);
  const matching = (entry: string, under = roots): CodeFile[] => {
    const escaped = entry.replace(/[^\w*/]/g, '\\$&').replaceAll('*', '.*');
    const pattern = new RegExp(`^${escaped}(/index)?$`);
    return sources.filter(({ path }) =>
      under.some(
        (root) => isWithin(root, path) && pattern.test(withoutExtension(relative(root, path))),
      ),
    );
  };

  const entries = [manifest, manifest.publishConfig ?? {}]
    .flatMap((fields) => ENTRY_FIELDS.flatMap((field) => stringsIn(fields[field])))
    .concat(angularEntries(folder))
    .filter((entry) => !/\.(json|css|scss|md|wasm|node)$/.test(entry));
  if (entries.length === 0) return manifest.version ? matching('index', [folder]) : [];

  // `npm init` writes this `main` into applications too, where it leads nowhere.
  const isUnusedDefault =
    entries.length === 1 &&
    manifest.main === 'index.js' &&
    !manifest.files &&
    !manifest.publishConfig &&
    !fs.existsSync(absolute(folder, manifest.main));
  const found = entries.flatMap((entry) => {
    // `dist/esm/a/b.js` was built from `a/b.ts` below some root: drop folders until one fits.
    const segments = withoutExtension(relative(folder, absolute(folder, entry))).split('/');
    const guesses = [...segments.map((_, start) => segments.slice(start).join('/')), 'index'];
    for (const guess of guesses) {
      const matches = matching(guess);
      if (matches.length > 0) return matches;
    }
    return isUnusedDefault ? [] : sources;
  });
  return [...new Set(found)];
}

/** The source files that the manifest swaps for each other, by its `browser` map or the conditions of its `imports`. */
export function swappedSources(
  manifest: PackageManifest,
  folder: string,
  files: readonly CodeFile[],
): CodeFile[] {
  const entriesOf = (map: unknown): [string, unknown][] =>
    map && typeof map === 'object' ? Object.entries(map) : [];
  const choices = [
    ...entriesOf(manifest.browser),
    ...entriesOf(manifest.imports).map(([, targets]) => targets),
  ];
  return choices.flatMap((choice) => {
    const paths = stringsIn(choice).filter((each) => /^\.\/[^*]+$/.test(each));
    const found = paths.map((module) => entrySources({ module }, folder, files));
    const sources = new Set(found.filter(({ length }) => length === 1).flat());
    return sources.size > 1 ? [...sources] : [];
  });
}

/** An Angular library names its entries in `ng-package.json` files, and the build writes the manifest. */
function angularEntries(folder: string): string[] {
  if (!fs.existsSync(absolute(folder, 'ng-package.json'))) return [];
  return listFiles(folder)
    .filter((file) => file.endsWith('/ng-package.json'))
    .map((file) => {
      const { lib } = readManifest(file) as { lib?: { entryFile?: unknown } };
      const [entry = 'src/public_api.ts'] = stringsIn(lib?.entryFile);
      return absolute(file, '..', entry);
    });
}

/** The folders whose layout a build may mirror. */
function sourceRoots(folder: string, files: readonly CodeFile[]): string[] {
  const programs = new Set(files.map(({ program }) => program));
  const configured = [...programs].flatMap((program) => program.getCompilerOptions().rootDir ?? []);
  return ['.', 'src', 'source', 'lib', ...configured].map((root) => absolute(folder, root));
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : [];
}
