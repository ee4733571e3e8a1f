import { libraryOfDeclaration, ts, type Library } from '@turnout/analysis';
import { ASTUtils, type TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../questions/file.js';
import { freshName, insertAt, newLineAt, terminatorOf, type Code } from './edits.js';

/** A value that a library exports. */
export interface Export {
  readonly library: Library;
  readonly module: string;
  readonly name: string;
}

/** How to write an export at `node`, if the file imports it already and nothing hides it there. */
export function importedName(
  wanted: Export,
  node: TSESTree.Node,
  file: LintedFile,
): string | undefined {
  const scope = file.source.getScope(node);
  for (const declaration of importsOf(file).filter(({ importKind }) => importKind !== 'type')) {
    for (const specifier of declaration.specifiers) {
      const { name } = specifier.local;
      if (ASTUtils.findVariable(scope, name)?.defs[0]?.node !== specifier) continue;
      if (specifier.type === 'ImportNamespaceSpecifier') {
        if (declaration.source.value === wanted.module) return `${name}.${wanted.name}`;
      } else if (!isTypeOnly(specifier) && brings(specifier, wanted, file)) return name;
    }
  }
  return undefined;
}

/** Imports an export under a free name, unless its package cannot be reached from this file. */
export function addImport(wanted: Export, node: TSESTree.Node, file: LintedFile): Code | undefined {
  const imports = importsOf(file);
  const last = imports.at(-1);
  if (!last) return undefined;
  const isFree = freshName(wanted.name, node, file) === wanted.name;
  const capitalised = wanted.name.replace(/^./, (letter) => letter.toUpperCase());
  const text = isFree ? wanted.name : freshName(`make${capitalised}`, node, file);
  const specifier = isFree ? text : `${wanted.name} as ${text}`;

  const sameModule = imports.filter(({ source }) => source.value === wanted.module);
  const neighbour = sameModule
    .flatMap(({ importKind, specifiers }) => (importKind === 'type' ? [] : specifiers))
    .find(({ type }) => type === 'ImportSpecifier');
  if (neighbour) return { text, edits: [insertAt(neighbour.range[0], `${specifier}, `)] };

  if (sameModule.length === 0 && !canResolve(wanted.module, file)) return undefined;
  const quote = last.source.raw.charAt(0);
  const line = `import { ${specifier} } from ${quote}${wanted.module}${quote}`;
  const added = newLineAt(last, file) + line + terminatorOf(last, file);
  return { text, edits: [insertAt(last.range[1], added)] };
}

function importsOf(file: LintedFile): TSESTree.ImportDeclaration[] {
  return file.source.ast.body.filter((node) => node.type === 'ImportDeclaration');
}

function isTypeOnly(specifier: TSESTree.ImportClause): boolean {
  return specifier.type === 'ImportSpecifier' && specifier.importKind === 'type';
}

function brings(specifier: TSESTree.ImportClause, wanted: Export, file: LintedFile): boolean {
  const alias = file.checker.getSymbolAtLocation(file.tsNode(specifier.local));
  if (!alias || (alias.flags & ts.SymbolFlags.Alias) === 0) return false;
  const { name, valueDeclaration } = file.checker.getAliasedSymbol(alias);
  if (name !== wanted.name || !valueDeclaration) return false;
  return libraryOfDeclaration(valueDeclaration) === wanted.library;
}

function canResolve(module: string, file: LintedFile): boolean {
  const { fileName, impliedNodeFormat } = file.tsNode(file.source.ast).getSourceFile();
  const options = file.program.getCompilerOptions();
  const { resolvedModule } = ts.resolveModuleName(
    module,
    fileName,
    options,
    ts.sys,
    undefined,
    undefined,
    impliedNodeFormat,
  );
  return resolvedModule !== undefined;
}
