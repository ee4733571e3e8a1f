import { lazy, reachable } from '@turnout/analysis';
import { moduleSyntaxOf } from '@turnout/analysis/edit/module-syntax';
import type { CodeFile } from '@turnout/analysis/references/codebase';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import type { Project } from '../../engine/codemod.js';

/**
 * A value can get from one module to another only if some file imports both, however indirectly.
 * A plain script shares globals with every file.
 */
export class Reach {
  private readonly above = new Set<CodeFile>();
  private readonly below = new Set<CodeFile>();
  private readonly scripts = lazy(() => this.project.files.filter((file) => !moduleSyntaxOf(file)));

  constructor(private readonly project: Project) {}

  /** Leaves out what an earlier call gave, so that all calls together take linear time. */
  newlyReachedFrom(file: CodeFile): CodeFile[] {
    const start = this.scripts().some((each) => each === file)
      ? this.project.files
      : [file, ...this.scripts()];
    const entries = reachable(
      start,
      (each) => moduleGraphOf(this.project).importersOf(each),
      this.above,
    );
    return reachable(entries, moduleGraphOf(this.project).importsOf, this.below);
  }
}
