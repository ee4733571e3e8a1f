import { ts } from '@turnout/analysis';
import type { ProjectFile } from '../codemod.js';

const ANY_MEANING =
  ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

const identifierIndexes = new WeakMap<ts.SourceFile, Map<string, ts.Identifier[]>>();

/** The identifiers with this text that declare or refer to a variable or type, within `scope`. */
export function identifiersNamed(name: string, scope: ts.Node): ts.Identifier[] {
  const source = scope.getSourceFile();
  if (!source.text.includes(name)) return [];
  let index = identifierIndexes.get(source);
  if (!index) identifierIndexes.set(source, (index = indexIdentifiers(source)));
  return (index.get(name) ?? []).filter(({ pos, end }) => scope.pos <= pos && end <= scope.end);
}

/** The declaration in this file that `name` means at `at`. */
export function localDeclaration(
  file: ProjectFile,
  name: string,
  at: ts.Node,
): ts.Declaration | undefined {
  if (!identifiersNamed(name, file.source).length) return undefined;
  return file.checker
    .resolveName(name, at, ANY_MEANING, false)
    ?.declarations?.find((declaration) => declaration.getSourceFile() === file.source);
}

/** Whether something inside `scope` declares the name, and so may hide it from text placed there. */
export function isDeclaredWithin(name: string, scope: ts.Node): boolean {
  return identifiersNamed(name, scope).some(
    (identifier) =>
      nameOfParent(identifier) === identifier &&
      !ts.isShorthandPropertyAssignment(identifier.parent) &&
      !ts.isExportSpecifier(identifier.parent),
  );
}

/** The first of `wanted` that is free, or else the first with a number. */
export function firstFree(wanted: readonly string[], isFree: (name: string) => boolean): string {
  const plain = wanted.find(isFree);
  if (plain !== undefined) return plain;
  let number = 2;
  while (!isFree(`${wanted[0]}${number}`)) number++;
  return `${wanted[0]}${number}`;
}

/** Hands out names for the new locals of one file. */
export class FreshNames {
  private readonly scopesByName = new Map<string, ts.Node[]>();

  constructor(private readonly file: ProjectFile) {}

  take(at: ts.Node, wanted: readonly string[]): string {
    const scope = ts.findAncestor(at.parent, isScope) ?? this.file.source;
    const overlaps = (other: ts.Node): boolean => other.pos < scope.end && scope.pos < other.end;
    const name = firstFree(
      wanted,
      (candidate) =>
        !isReserved(candidate) &&
        !this.scopesByName.get(candidate)?.some(overlaps) &&
        !identifiersNamed(candidate, scope).length &&
        !localDeclaration(this.file, candidate, at),
    );
    this.scopesByName.set(name, [...(this.scopesByName.get(name) ?? []), scope]);
    return name;
  }
}

// Besides the words that strict code cannot declare: what another edit may import into this scope.
const RESERVED = new Set(['await', 'arguments', 'eval', 'undefined', 'ok', 'err', 'some', 'none']);
const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);

function isReserved(name: string): boolean {
  scanner.setText(name);
  const kind = scanner.scan();
  return (
    RESERVED.has(name) ||
    (kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord)
  );
}

function isScope(node: ts.Node): boolean {
  return (
    ts.isBlock(node) || ts.isCaseBlock(node) || ts.isModuleBlock(node) || ts.isFunctionLike(node)
  );
}

function indexIdentifiers(source: ts.SourceFile): Map<string, ts.Identifier[]> {
  const index = new Map<string, ts.Identifier[]>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && !namesMember(node)) {
      if (!index.has(node.text)) index.set(node.text, []);
      index.get(node.text)?.push(node);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return index;
}

function namesMember(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isQualifiedName(parent)) return parent.right === identifier;
  if (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) {
    return parent.propertyName === identifier;
  }
  if (ts.isExportSpecifier(parent)) {
    const isLocal = (parent.propertyName ?? parent.name) === identifier;
    return !isLocal || parent.parent.parent.moduleSpecifier !== undefined;
  }
  return (
    nameOfParent(identifier) === identifier &&
    (ts.isPropertyAccessExpression(parent) ||
      ts.isPropertyAssignment(parent) ||
      ts.isClassElement(parent) ||
      ts.isTypeElement(parent) ||
      ts.isJsxAttribute(parent))
  );
}

function nameOfParent({ parent }: ts.Node): unknown {
  return 'name' in parent ? parent.name : undefined;
}
