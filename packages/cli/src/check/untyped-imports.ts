import { isBuiltin } from 'node:module';
import { libraryOfPackage, ts } from '@turnout/analysis';

const ASSET = /\?|\.(css|s[ac]ss|less|json|svg|png|jpe?g|gif|webp|avif|ico|html|txt|mdx?|wasm)$/;

/** The modules that `source` imports but the checker cannot see into, Results included. */
export function untypedImports(source: ts.SourceFile, checker: ts.TypeChecker): string[] {
  return source.statements.flatMap((statement) => {
    const bindsNames =
      ts.isExportDeclaration(statement) ||
      (ts.isImportDeclaration(statement) && statement.importClause !== undefined);
    const specifier = bindsNames ? statement.moduleSpecifier : undefined;
    if (!specifier || !ts.isStringLiteral(specifier)) return [];
    const { text } = specifier;
    return isBuiltin(text) || ASSET.test(text) || checker.getSymbolAtLocation(specifier)
      ? []
      : [text];
  });
}

export function isResultLibrary(specifier: string): boolean {
  return libraryOfPackage(/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0]) !== undefined;
}
