import { memoize, ts } from '@turnout/analysis';
import { isJavaScript } from '@turnout/analysis/paths';
import type { Compilation } from '@turnout/analysis/project/compiler';

/**
 * Looks again for each module that a program's imports did not find, and gives the files that are
 * there now. A build or a code generator may write them where nothing else is watched.
 */
export function modulesNowFound({ program, importsOf }: Compilation): string[] {
  const options = program.getCompilerOptions();
  const cache = ts.createModuleResolutionCache(program.getCurrentDirectory(), String, options);
  const host = { ...ts.sys, directoryExists: memoize(ts.sys.directoryExists) };
  return program.getSourceFiles().flatMap((source) =>
    importsOf(source).flatMap(({ specifier, mode, file }) => {
      if (file !== undefined || augments(source, specifier)) return [];
      const request = [specifier, source.fileName, options, host, cache] as const;
      const found = ts.resolveModuleName(...request, undefined, mode).resolvedModule;
      if (!found) return [];
      // Untyped JavaScript was found before too, and is no part of the program.
      const readsJavaScript = options.allowJs && !found.isExternalLibraryImport;
      return readsJavaScript || !isJavaScript(found.resolvedFileName) ? found.resolvedFileName : [];
    }),
  );
}

/** The compiler resolves the name of an augmented module, but does not load it. */
function augments(source: ts.SourceFile, specifier: string): boolean {
  return source.statements.some(
    (each) =>
      ts.isModuleDeclaration(each) && ts.isStringLiteral(each.name) && each.name.text === specifier,
  );
}
