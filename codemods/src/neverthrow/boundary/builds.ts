import path from 'node:path';
import { packageOf } from '@turnout/analysis';
import { isInNodeModules, realPath } from '@turnout/analysis/project';
import type { Project, ProjectFile } from '../../engine/codemod.js';
import { installedManifest, packageNamed } from '../library.js';
import type { Modules } from '../modules.js';

/** The files of the workspace packages that `user` sees only as a build, with no way to its sources. */
export function filesBehindBuilds(
  project: Project,
  modules: Modules,
  user: ProjectFile,
): ProjectFile[] {
  return modules.usesIn(user).flatMap(({ specifier }) => {
    const name = packageNamed(specifier.text);
    if (!name || project.resolveModule(specifier)?.isDeclarationFile === false) return [];
    const manifest = installedManifest(path.dirname(user.path), name);
    const folder = manifest && path.posix.dirname(realPath(manifest));
    if (!folder || isInNodeModules(`${folder}/`)) return [];
    return project.files.filter((file) => packageOf(file.path)?.directory === folder);
  });
}
