import path from 'node:path';
import { memoize } from '../prelude.js';
import { repositoryOf } from './git.js';
import { listFiles } from './list-files.js';
import {
  absolute,
  compilerName,
  isDeclarationFile,
  isFile,
  isInNodeModules,
  isWithin,
  outermost,
  realPath,
} from './paths.js';
import type { Config } from './tsconfig.js';

/** The outermost folders of a project. A tsconfig may reference, include or list some beside its own. */
export function projectFoldersOf(root: string, configs: readonly Config[]): string[] {
  const named = configs.flatMap(({ path: file, parsed }) => [
    path.dirname(file),
    ...Object.keys(parsed.wildcardDirectories ?? {}),
  ]);
  const isUsable = (folder: string): boolean =>
    !isInNodeModules(`${folder}/`) && realPath(folder) === folder;
  const folders = outermost([root, ...named.map((folder) => absolute(folder))].filter(isUsable));
  const strays = configs
    .flatMap(({ parsed }) => parsed.fileNames)
    .filter(
      (file) => !isDeclarationFile(file) && !folders.some((folder) => isWithin(folder, file)),
    );
  return outermost([...folders, ...strays.map(path.dirname).filter(isUsable)]);
}

/** The folders that make up the project, and which files in them are the user's to edit. */
export class EditableFiles {
  /** Not ignored and not in `node_modules`. */
  readonly files: ReadonlySet<string>;
  private readonly real = memoize(realPath);

  constructor(
    private readonly folders: readonly string[],
    /** Files that an editor holds, and may not have written yet. */
    unsaved: readonly string[] = [],
  ) {
    const unwritten = unsaved.filter((file) => this.contains(file) && !isFile(file));
    this.files = new Set([...folders.flatMap(listFiles).map(compilerName), ...unwritten].sort());
  }

  contains(file: string): boolean {
    return this.folders.some((folder) => isWithin(folder, file));
  }

  /** A link to another file of the project is that file. */
  readonly canonical = (file: string): string => {
    if (isInNodeModules(file)) return file;
    const real = this.real(file);
    return this.contains(real) ? real : file;
  };

  whyOffLimits(file: string): string | undefined {
    if (this.real(file) !== file) return 'the file is a link to outside the project';
    if (!this.contains(file)) return 'the file is outside the project';
    if (this.files.has(file)) return undefined;
    // Git lists a submodule, or any repository inside its own, as one entry.
    const isNested = this.files.has(repositoryOf(path.dirname(file)) ?? '');
    return isNested ? 'the file is in a submodule' : 'the file is ignored by git';
  }
}
