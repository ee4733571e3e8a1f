import path from 'node:path';
import { groupBy, memoize, memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import { listFiles } from '../project/list-files.js';
import { dependenciesAmong, manifestFor, readManifest } from '../project/manifest.js';
import { entrySources, type PackageManifest } from '../project/package-entries.js';
import { foldersUp, isWithin, relative } from '../project/paths.js';
import { isWorkspaceRoot } from '../project/workspaces.js';
import { usersOfBuilds } from '../references/builds.js';
import { callsOf } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { valuesOf } from '../references/variables.js';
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
  const packages = groupBy(codebase.files, (file) => [manifestFor(file.path) ?? []].flat());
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

/** Whether the callee may be a function that a package's user has passed in, or a member of the user's object. */
export function mayBeUsersCode(callee: ts.Node, codebase: Codebase): boolean {
  const { published, unloaded } = escapesThroughPackages(codebase);
  const isPublic = (each: ts.Declaration | undefined): boolean =>
    !!each && !!(published.reasonFor([each]) ?? unloaded.reasonFor([each]));
  const declarationsOf = (value: ts.Node): ts.Declaration[] => {
    const sema = codebase.semanticsOf(value);
    return valuesOf(sema.symbolOf(value), sema)
      .filter((each) => codebase.fileOf(each))
      .map((each) => (syntax.isVariable(each) ? syntax.rootOf(each) : each));
  };
  const valuesGivenTo = (holder: ts.Declaration): ts.Node[] => {
    if (ts.isParameter(holder) && syntax.isCallable(holder.parent))
      return callsOf(holder.parent, codebase).flatMap((it) => syntax.argumentFor(holder, it) ?? []);
    const value = ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
    return value ? syntax.alternativesOf(value) : [];
  };
  const isSupplied = (holder: ts.Declaration): boolean => {
    const { parent } = holder;
    if (!ts.isParameter(holder)) {
      const isMethod = ts.isClassLike(parent) && !!syntax.functionDeclaredBy(holder);
      return (syntax.isMember(holder) || ts.isTypeElement(holder)) && !isMethod && isPublic(holder);
    }
    if (ts.isConstructorDeclaration(parent)) return isPublic(parent.parent);
    return syntax.isCallable(parent) && isPublic(syntax.namingDeclarationOf(parent));
  };
  const sourcesOf = (each: ts.Declaration): ts.Declaration[] =>
    valuesGivenTo(each).flatMap(declarationsOf);
  return reachable(declarationsOf(callee), sourcesOf).some(isSupplied);
}
