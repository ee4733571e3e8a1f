import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { coreDirectory } from './consumer.js';

/** One name of the API, with all of its overloads. */
export interface Documented {
  name: string;
  kind: 'value' | 'type';
  declarations: { code: string; summary: string; examples: string[] }[];
  members: Documented[];
}

export interface EntryPoint {
  specifier: string;
  exports: Documented[];
}

const printer = ts.createPrinter({ removeComments: true });

/** `@hidden` marks a declaration that is there only to guide the checker. */
function isShown(node: ts.Node): boolean {
  return !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'hidden');
}

/** The compiler moves the expression that a class extends into a constant. This puts it back. */
function withBase(code: string, file: ts.SourceFile): string {
  return code.replace(/\w+_base\b/, (name) => {
    const tag = new RegExp(`const ${name}: .*TaggedErrorClass<"(\\w+)">`).exec(file.text)?.[1];
    return tag === undefined ? name : `TaggedError('${tag}')`;
  });
}

/** The members that get a heading of their own: those of an interface or of an object of functions. */
function membersOf(node: ts.Node): readonly ts.TypeElement[] {
  if (ts.isInterfaceDeclaration(node) && /(Methods|Functions|Matchers)$/.test(node.name.text))
    return node.members;
  const declared = ts.isVariableDeclaration(node) ? node.type : undefined;
  const isRequired =
    declared && ts.isTypeReferenceNode(declared) && declared.typeName.getText() === 'Required';
  const type = isRequired ? declared.typeArguments?.[0] : declared;
  return type && ts.isTypeLiteralNode(type) ? type.members : [];
}

function codeOf(node: ts.Node): string {
  if (membersOf(node).length > 0) return '';
  // An interface keeps the comments on its fields, which are their only documentation.
  const text = ts.isInterfaceDeclaration(node)
    ? node.getText().replace(/^ *\/\*\* @hidden .*\n.*\n/gm, '')
    : printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/\s+/g, ' ')
        .replace(/\btypes\./g, '');
  return (
    ts.isVariableDeclaration(node) ? `const ${text}` : withBase(text, node.getSourceFile())
  ).replace(/^(export )?(declare )?/, '');
}

function describe(name: string, kind: Documented['kind'], nodes: readonly ts.Node[]): Documented {
  const declarations = nodes.filter(isShown).map((node) => {
    const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
    const examples = (doc?.tags ?? []).filter((tag) => tag.tagName.text === 'example');
    return {
      code: codeOf(node),
      summary: ts.getTextOfJSDocComment(doc?.comment) ?? '',
      examples: examples.map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? ''),
    };
  });
  const all = nodes.flatMap(membersOf);
  const nameOf = (member: ts.TypeElement) => member.name?.getText() ?? '';
  const members = [...new Set([...all.filter(isShown), ...all].map(nameOf))].map((key) =>
    describe(
      key,
      'value',
      all.filter((member) => nameOf(member) === key),
    ),
  );
  return { name, kind, declarations, members };
}

/** Everything that the built package exports, in the order of its manifest. */
export function readEntryPoints(): EntryPoint[] {
  const manifest = JSON.parse(readFileSync(join(coreDirectory, 'package.json'), 'utf8'));
  const files = Object.entries<{ require?: { types: string } }>(manifest.exports).flatMap(
    ([subpath, { require }]) =>
      require
        ? [
            {
              specifier: manifest.name + subpath.slice(1),
              path: join(coreDirectory, require.types),
            },
          ]
        : [],
  );
  const program = ts.createProgram(
    files.map(({ path }) => path),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();

  return files.map(({ specifier, path }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
    const exports = checker.getExportsOfModule(module).map((symbol) => {
      const target =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return describe(
        symbol.name,
        target.flags & ts.SymbolFlags.Value ? 'value' : 'type',
        target.declarations ?? [],
      );
    });
    return { specifier, exports };
  });
}

export const withMembers = (items: Documented[]): Documented[] =>
  items.flatMap((item) => [item, ...item.members]);
