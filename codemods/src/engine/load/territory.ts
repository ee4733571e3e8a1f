import path from 'node:path';
import type { Config } from '@turnout/analysis';
import { memoize } from '../memoize.js';
import { absolute, isInNodeModules, isWithin, realPath } from '../paths.js';
import { listFiles } from './list-files.js';

/** The folders that make up the project, and which files in them are the user's to edit. */
export class Territory {
  readonly folders: readonly string[];
  /** Not ignored and not in `node_modules`. */
  readonly files: ReadonlySet<string>;
  private readonly real = memoize(realPath);

  constructor(root: string, configs: readonly Config[]) {
    // A tsconfig may reference or include folders beside its own.
    const named = configs.flatMap(({ path: file, parsed }) => [
      path.dirname(file),
      ...Object.keys(parsed.wildcardDirectories ?? {}),
    ]);
    const folders = [...new Set([root, ...named.map((folder) => absolute(folder))])].filter(
      (folder) => !isInNodeModules(`${folder}/`) && this.real(folder) === folder,
    );
    this.folders = folders.filter((inner) =>
      folders.every((outer) => outer === inner || !isWithin(outer, inner)),
    );
    this.files = new Set(this.folders.flatMap(listFiles).sort());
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
    return this.files.has(file) ? undefined : 'the file is ignored by git';
  }
}
