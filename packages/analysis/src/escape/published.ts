import path from 'node:path';
import { memoize, memoizeWeakly, syntax, ts } from '../prelude.js';
import { listFiles } from '../project/list-files.js';
import { dependenciesAmong, filesByManifest, readManifest } from '../project/manifest.js';
import { entrySources, type PackageManifest } from '../project/package-entries.js';
import { foldersUp, isWithin, relative } from '../project/paths.js';
import { isWorkspaceRoot } from '../project/workspaces.js';
import { usersOfBuilds } from '../references/builds.js';
import type { Codebase } from '../references/codebase.js';
import { implementationsIn } from '../references/implementations.js';
import { EscapeSet } from './escape-set.js';

/** A package whose exports have users that we cannot see. */
export interface UnseenUsers {
  /** For each declaration, the name of the published package that exports it. */
  readonly published: EscapeSet;
  /** For each declaration, a file of the repository that uses its package but is not loaded. */
  readonly unloaded: EscapeSet;
}

/** What packages export to users whose code is not loaded. */
export const escapesThroughPackages = memoizeWeakly((codebase: Codebase): UnseenUsers => {
  const escapes = {
    published: new EscapeSet(codebase, { publicOnly: true, withParameters: true }),
    unloaded: new EscapeSet(codebase, { publicOnly: true, withParameters: true }),
  };
  const manifestsIn = memoize((folder: string) =>
    listFiles(folder).filter((file) => file.endsWith('/package.json')),
  );
  const packages = filesByManifest(codebase.files);
  const buildUsers = usersOfBuilds(codebase);

  for (const [manifestFile, files] of packages) {
    const manifest: PackageManifest = readManifest(manifestFile);
    const { name } = manifest;
    if (typeof name !== 'string') continue;
    const directory = path.dirname(manifestFile);
    const entries = entrySources(manifest, directory, files);
    for (const { source } of manifest.private ? [] : entries) {
      escapes.published.markModule(source, () => name);
    }

    const workspace = foldersUp(directory).findLast(isWorkspaceRoot);
    const isUnloadedUser = (file: string): boolean =>
      !packages.has(file) &&
      !isWithin(path.dirname(file), directory) &&
      dependenciesAmong(file, [{ name, directory }]).size > 0;
    const user =
      buildUsers.get(name)?.[0]?.file.path ??
      (workspace && manifestsIn(workspace).find(isUnloadedUser));
    if (!user) continue;
    // Without an `exports` map, any file can be imported.
    for (const { source } of manifest.exports ? entries : files) {
      escapes.unloaded.markModule(source, () => relative(codebase.root, user));
    }
  }
  return escapes;
});

export function hasUnseenUsers(codebase: Codebase): boolean {
  const { published, unloaded } = escapesThroughPackages(codebase);
  return !published.isEmpty || !unloaded.isEmpty;
}

/** Whether a package's user can get at the declaration. */
export function isInPublicApi(declaration: ts.Declaration, codebase: Codebase): boolean {
  const { published, unloaded } = escapesThroughPackages(codebase);
  return !!(published.reasonFor([declaration]) ?? unloaded.reasonFor([declaration]));
}

/** Whether a package's user may give the parameter or the member a value of its own. */
export function isSuppliedByUser(holder: ts.Declaration, codebase: Codebase): boolean {
  const isPublic = (each: ts.Declaration | undefined): boolean =>
    !!each && isInPublicApi(each, codebase);
  const { parent } = holder;
  if (!ts.isParameter(holder)) {
    const isMethod = ts.isClassLike(parent) && syntax.isCallable(holder);
    return (syntax.isMember(holder) || ts.isTypeElement(holder)) && !isMethod && isPublic(holder);
  }
  if (ts.isConstructorDeclaration(parent))
    return implementationsIn(codebase).withSubclasses(parent.parent).some(isPublic);
  const isCalledByUser = (fn: syntax.Callable): boolean => {
    const named = syntax.namingDeclarationOf(fn);
    const contracts =
      named && syntax.isMember(named) ? implementationsIn(codebase).contractsOf(named) : [];
    const maker = ts.isExpression(fn) ? syntax.functionReturning(fn) : undefined;
    return (
      [named ?? fn, ...contracts].some(isPublic) ||
      (!!maker && syntax.isCallable(maker) && isCalledByUser(maker))
    );
  };
  return syntax.isCallable(parent) && isCalledByUser(parent);
}
