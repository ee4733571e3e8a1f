import path from 'node:path';
import { packageAt, ts } from '@turnout/analysis';
import type { Project, ProjectFile } from '../../engine/codemod.js';
import { memoize } from '../../engine/memoize.js';
import { NEVERTHROW } from '../api.js';
import { installedManifest, needsNeverthrow, packageNamed, sideOfDeclaration } from '../library.js';
import type { Modules, ModuleUse } from '../modules.js';

/** The packages, and other code that is not the user's, that make or take neverthrow's Results. */
export class Dependencies {
  /** Folders of packages whose types mention neverthrow. */
  private readonly typed = new Set<string | undefined>();
  private readonly dependsOnNeverthrow = memoize((folder: string) =>
    memoize((name: string) => needsNeverthrow(installedManifest(folder, name))),
  );

  constructor(
    private readonly project: Project,
    private readonly modules: Modules,
  ) {
    for (const program of new Set(project.files.map((file) => file.program))) {
      for (const source of program.getSourceFiles()) {
        if (program.isSourceFileDefaultLibrary(source) || project.fileOf(source)) continue;
        if (/['"]neverthrow['"/]/.test(source.text) && !sideOfDeclaration(source)) {
          this.typed.add(folderOf(source));
        }
      }
    }
  }

  get anyHasTypes(): boolean {
    return this.typed.size > 0;
  }

  /** Whether the file belongs to a dependency whose types mention neverthrow. */
  includes(source: ts.SourceFile): boolean {
    return !this.project.fileOf(source) && this.typed.has(folderOf(source));
  }

  /** Where the file names a package that runs on neverthrow, whether or not its types say so. */
  usesIn(file: ProjectFile): ModuleUse[] {
    return this.modules.usesIn(file).filter(({ specifier }) => {
      const name = packageNamed(specifier.text);
      if (name === undefined || name === NEVERTHROW) return false;
      const resolved = this.project.resolveModule(specifier);
      if (resolved && this.project.fileOf(resolved)) return false;
      return (resolved && this.includes(resolved)) || this.isNamed(file, name);
    });
  }

  /** Whether the package of this name, as installed for the file, runs on neverthrow. */
  isNamed(file: ProjectFile, name: string): boolean {
    return this.dependsOnNeverthrow(
      packageAt(path.dirname(file.path))?.directory ?? this.project.root,
    )(name);
  }

  /** Whether the checker can see which of the package's values are Results. */
  isTyped({ specifier, kind }: ModuleUse): boolean {
    const resolved = this.project.resolveModule(specifier);
    return (
      resolved !== undefined && resolved.isDeclarationFile && !isUntypedLoad({ specifier, kind })
    );
  }
}

/** Outside JavaScript, `require` and a test runner's loaders give `any`. */
export function isUntypedLoad({ specifier, kind }: ModuleUse): boolean {
  const call = specifier.parent;
  if (!kind.startsWith('load') || !ts.isCallExpression(call)) return false;
  if (call.expression.kind === ts.SyntaxKind.ImportKeyword) return false;
  return call.expression.getText() !== 'require' || !(call.flags & ts.NodeFlags.JavaScriptFile);
}

function folderOf(source: ts.SourceFile): string | undefined {
  return packageAt(path.dirname(source.fileName))?.directory;
}
