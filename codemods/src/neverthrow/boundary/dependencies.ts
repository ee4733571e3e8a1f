import { memoize, ts } from '@turnout/analysis';
import { isInNodeModules, packageNamed } from '@turnout/analysis/paths';
import { installedManifest } from '@turnout/analysis/project/installed';
import { packageOf } from '@turnout/analysis/project/packages';
import { type ModuleUse, moduleUsesIn } from '@turnout/analysis/references/module-uses';
import type { Project, ProjectFile } from '../../engine/codemod.js';
import { NEVERTHROW } from '../api.js';
import { dependencyFiles, mentionsNeverthrow, needsNeverthrow } from '../library.js';

/** The packages, and other code that is not the user's, that make or take neverthrow's Results. */
export class Dependencies {
  /** Of the packages whose types the project loads. */
  private readonly folders = new Set<string | undefined>();
  private readonly dependsOnNeverthrow = memoize((folder: string) =>
    memoize((name: string) => needsNeverthrow(installedManifest(folder, name))),
  );

  constructor(private readonly project: Project) {
    const isDependent = memoize((folder: string) => needsNeverthrow(`${folder}/package.json`));
    for (const source of dependencyFiles(project)) {
      const folder = packageOf(source.fileName)?.directory;
      const isInstalled = folder !== undefined && isInNodeModules(source.fileName);
      if (mentionsNeverthrow(source) || (isInstalled && isDependent(folder)))
        this.folders.add(folder);
    }
  }

  get exist(): boolean {
    return this.folders.size > 0;
  }

  /** Whether the file belongs to one of them. */
  includes(source: ts.SourceFile): boolean {
    return !this.project.fileOf(source) && this.folders.has(packageOf(source.fileName)?.directory);
  }

  /** Where the file names a package that runs on neverthrow, whether or not its types say so. */
  usesIn(file: ProjectFile): ModuleUse[] {
    return moduleUsesIn(file.source).filter(({ specifier }) => {
      const name = packageNamed(specifier.text);
      if (name === undefined || name === NEVERTHROW) return false;
      const resolved = this.project.resolveModule(specifier);
      if (resolved && this.project.fileOf(resolved)) return false;
      return (resolved && this.includes(resolved)) || this.isNamed(file, name);
    });
  }

  /** Whether the package of this name, as installed for the file, runs on neverthrow. */
  isNamed(file: ProjectFile, name: string): boolean {
    return this.dependsOnNeverthrow(packageOf(file.path)?.directory ?? this.project.root)(name);
  }

  /** Whether the checker can see which of the package's values are Results. */
  isTyped(use: ModuleUse): boolean {
    return !!this.project.resolveModule(use.specifier)?.isDeclarationFile && !isUntypedLoad(use);
  }
}

/** Outside JavaScript, `require` and a test runner's loaders give `any`. */
export function isUntypedLoad({ specifier, kind }: ModuleUse): boolean {
  const call = specifier.parent;
  if (!kind.startsWith('load') || !ts.isCallExpression(call)) return false;
  if (call.expression.kind === ts.SyntaxKind.ImportKeyword) return false;
  return call.expression.getText() !== 'require' || !(call.flags & ts.NodeFlags.JavaScriptFile);
}
