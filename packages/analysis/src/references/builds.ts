import path from 'node:path';
import { groupBy, memoize, memoizeWeakly, ts } from '../prelude.js';
import { installedPackage } from '../project/installed.js';
import type { Package } from '../project/packages.js';
import { packageNamed } from '../project/paths.js';
import type { Codebase, CodeFile } from './codebase.js';
import { isAsset, type ModuleUse, moduleUsesIn, takesNames } from './module-uses.js';
import { valuesOf } from './variables.js';

/** A file that sees only the build of a package, and the package that is installed for it. */
export interface BuildUser {
  readonly file: CodeFile;
  readonly installed: Package | undefined;
}

/** By the package's own name, whatever its users call it. */
export const usersOfBuilds = memoizeWeakly((codebase: Codebase): Map<string, BuildUser[]> => {
  const installedIn = memoize((folder: string) =>
    memoize((name: string) => installedPackage(folder, name)),
  );
  const users = codebase.files.flatMap((file) =>
    moduleUsesIn(file.source).flatMap((use) => {
      const name = packageNamed(use.specifier.text);
      if (!name || use.kind === 'type' || !seesOnlyBuild(use, codebase)) return [];
      const installed = installedIn(path.dirname(file.path))(name);
      return { file, installed, name: installed?.name ?? name };
    }),
  );
  return groupBy(users, ({ name }) => [name]);
});

/** Whether the file sees only a build of the module, or nothing, and not its source. */
function seesOnlyBuild(use: ModuleUse, codebase: Codebase): boolean {
  const isIdle = use.kind === 'import' && !takesNames(use);
  if (isIdle || isAsset(use.specifier.text)) return false;
  const target = codebase.resolveModule(use.specifier);
  if (!target || !codebase.fileOf(target)) return true;
  // A declaration file that exports only types stands for no code.
  const sema = codebase.semanticsOf(target);
  const module = target.isDeclarationFile && sema.symbolOf(target);
  const isValue = (symbol: ts.Symbol): boolean => valuesOf(symbol, sema).length > 0;
  return (
    !!module &&
    (sema.checker.getExportsOfModule(module).some(isValue) ||
      !!module.exports?.has(ts.InternalSymbolName.ExportEquals))
  );
}
