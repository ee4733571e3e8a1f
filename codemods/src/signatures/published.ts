import path from 'node:path';
import { ts } from '@turnout/analysis';
import {
  dependsOn,
  findUp,
  foldersUp,
  isWithin,
  isWorkspaceRoot,
  listFiles,
  readManifest,
  relative,
} from '@turnout/analysis/project';
import type { Project, ProjectFile } from '../engine/codemod.js';
import { memoize } from '../engine/memoize.js';
import { Exposure } from './exposure.js';
import type { Mentions } from './mentions.js';
import { entrySources, type PackageManifest } from './package-entries.js';

/** What packages export to users whose code is not loaded. */
export function publishedDeclarations(project: Project, mentions: Mentions): Exposure {
  const exposure = new Exposure(project);
  const manifestOf = memoize((folder: string) => findUp(folder, 'package.json'));
  const manifestsIn = memoize((folder: string) =>
    listFiles(folder).filter((file) => file.endsWith('/package.json')),
  );
  const packages = new Map<string, ProjectFile[]>();
  for (const file of project.files) {
    const manifest = manifestOf(path.dirname(file.path));
    if (manifest && !packages.get(manifest)?.push(file)) packages.set(manifest, [file]);
  }

  /** A package of the workspace that depends on `name` but is not loaded. */
  const unseenDependant = (name: string, folder: string): string | undefined => {
    const workspace = foldersUp(folder).find(isWorkspaceRoot);
    return (workspace ? manifestsIn(workspace) : []).find(
      (file) =>
        dependsOn(readManifest(file), name) &&
        !packages.has(file) &&
        !isWithin(path.dirname(file), folder),
    );
  };
  /** A loaded file that sees the package's build, or nothing, instead of its sources. */
  const blindImporter = (name: string): string | undefined =>
    mentions.specifiers
      .filter(ts.isStringLiteralLike)
      .filter(({ text }) => isWithin(name, text))
      .find((specifier) => {
        const target = project.resolveModule(specifier);
        return !target || target.isDeclarationFile || !project.fileOf(target);
      })
      ?.getSourceFile().fileName;

  for (const [manifestFile, files] of packages) {
    const manifest: PackageManifest = readManifest(manifestFile);
    const { name } = manifest;
    if (typeof name !== 'string') continue;
    const folder = path.dirname(manifestFile);
    const entries = entrySources(manifest, folder, files);
    if (!manifest.private) {
      const reason = `exported by a published package: ${name}; name it with --only to convert it`;
      for (const { source } of entries) exposure.markModule(source, () => reason);
    }
    const user = blindImporter(name) ?? unseenDependant(name, folder);
    if (user === undefined) continue;
    const reason = `exported to a package whose use of it is not loaded: ${relative(project.root, user)}`;
    // Without an `exports` map, any file can be imported.
    for (const { source } of manifest.exports ? entries : files) {
      exposure.markModule(source, () => reason);
    }
  }
  return exposure;
}
