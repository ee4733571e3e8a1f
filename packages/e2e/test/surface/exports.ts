import { ts } from '@turnout/analysis';
import { entryPoints } from '../support/entry-points.js';

const entries = ['@turnout/core', '@turnout/eslint-plugin', '@turnout/codemods'].flatMap(
  entryPoints,
);
const options = {
  module: ts.ModuleKind.NodeNext,
  strict: true,
  lib: ['lib.esnext.d.ts'],
  types: [],
};

/** Every exported value and type, with its members, as the built declarations give them. */
export function listExports(): string[] {
  const files = entries.map(declarationFileOf);
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();

  const isOurs = (member: ts.Symbol) =>
    member.declarations?.some(
      (declaration) =>
        !declaration.getSourceFile().fileName.includes('/node_modules/') &&
        !(
          ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
        ),
    );

  function withMembers(label: string, type: ts.Type): string[] {
    // The members of a union or a computed type are listed under the types it is made from.
    const members = (
      type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? type.getProperties() : []
    )
      .filter(isOurs)
      .map((member) => checker.symbolToString(member));
    return [label, ...members.map((member) => `${label}.${member}`)];
  }

  function describe(exported: ts.Symbol): string[] {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const lines = [];
    if (symbol.flags & ts.SymbolFlags.Value && !isTypeOnly) {
      lines.push(...withMembers(`value ${exported.name}`, checker.getTypeOfSymbol(symbol)));
    }
    if (symbol.flags & ts.SymbolFlags.Type) {
      lines.push(...withMembers(`type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol)));
    }
    return lines;
  }

  const modules = files.map((file) => program.getSourceFile(file)!);
  const exported = modules.flatMap((module, index) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(module)!)
      .flatMap(describe)
      .map((line) => `${entries[index]}: ${line}`),
  );
  const globals = checker
    .getSymbolsInScope(modules[0]!, ts.SymbolFlags.Value | ts.SymbolFlags.Type)
    .filter((symbol) => isOurs(symbol) && symbol.declarations?.some(isInDeclareGlobal))
    .flatMap(describe)
    .map((line) => `@turnout/core/globals: global ${line}`);
  return [...exported, ...globals];
}

function isInDeclareGlobal(node: ts.Node): boolean {
  return !!ts.findAncestor(node, ({ flags }) => !!(flags & ts.NodeFlags.GlobalAugmentation));
}

function declarationFileOf(entry: string): string {
  const { resolvedModule } = ts.resolveModuleName(
    entry,
    import.meta.filename,
    options,
    ts.sys,
    undefined,
    undefined,
    ts.ModuleKind.ESNext,
  );
  if (resolvedModule === undefined) throw new Error(`${entry} has no type declarations.`);
  return resolvedModule.resolvedFileName;
}
