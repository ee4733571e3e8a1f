import type { ts } from '@turnout/analysis';
import type { Compilation, Compiler, Texts } from '@turnout/analysis/project/compiler';
import type { Workspace } from './workspace.js';

/** The project with some files edited in memory. Programs are made when first needed. */
export class Snapshot {
  private constructor(
    readonly workspace: Workspace,
    readonly texts: Texts,
    private readonly compilations = new Map<Compiler, Compilation>(),
  ) {}

  static ofDisk(workspace: Workspace): Snapshot {
    const snapshot = new Snapshot(workspace, new Map(), new Map(workspace.compilations));
    // The workspace outlives every pass, and would keep these checkers in memory to the end.
    workspace.compilations.clear();
    return snapshot;
  }

  with(edited: Texts): Snapshot {
    return edited.size ? new Snapshot(this.workspace, new Map([...this.texts, ...edited])) : this;
  }

  compilationOf(path: string): Compilation {
    const compiler = this.workspace.members.get(path)?.compiler;
    if (!compiler) throw new Error(`${path} is not a file of the project`);
    let compilation = this.compilations.get(compiler);
    if (!compilation) this.compilations.set(compiler, (compilation = compiler(this.texts)));
    return compilation;
  }

  /** Undefined when an edit removed the only import that led to the file. */
  sourceOf(path: string): ts.SourceFile | undefined {
    return this.compilationOf(path).program.getSourceFile(path);
  }
}
