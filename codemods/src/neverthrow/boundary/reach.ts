import type { Project, ProjectFile } from '../../engine/codemod.js';
import { moduleSyntaxOf } from '../../engine/edit/module-syntax.js';
import { lazy } from '../../engine/memoize.js';
import type { Modules } from '../modules.js';

/**
 * A value can get from one module to another only if some file imports both, however indirectly.
 * A plain script shares globals with every file.
 */
export class Reach {
  private readonly above = new Set<ProjectFile>();
  private readonly below = new Set<ProjectFile>();
  private readonly scripts = lazy(() => this.project.files.filter((file) => !moduleSyntaxOf(file)));
  private readonly importers = lazy(() => {
    const importers = new Map(this.project.files.map((file) => [file, [] as ProjectFile[]]));
    for (const file of this.project.files) {
      for (const imported of this.modules.importsOf(file)) importers.get(imported)?.push(file);
    }
    return importers;
  });

  constructor(
    private readonly project: Project,
    private readonly modules: Modules,
  ) {}

  /** Leaves out what an earlier call gave, so that all calls together take linear time. */
  newlyReachedFrom(file: ProjectFile): ProjectFile[] {
    const start = this.scripts().includes(file) ? this.project.files : [file, ...this.scripts()];
    const entries = spread(start, this.above, (each) => this.importers().get(each) ?? []);
    return spread(entries, this.below, (each) => this.modules.importsOf(each));
  }
}

function spread<T>(start: readonly T[], visited: Set<T>, next: (item: T) => readonly T[]): T[] {
  const found = new Set(start.filter((item) => !visited.has(item)));
  for (const item of found) {
    visited.add(item);
    for (const each of next(item)) if (!visited.has(each)) found.add(each);
  }
  return [...found];
}
