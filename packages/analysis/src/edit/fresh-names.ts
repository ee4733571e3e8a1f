import { syntax, ts } from '../prelude.js';
import type { CodeFile } from '../references/codebase.js';
import { hasIdentifier } from '../references/names.js';
import { localDeclaration } from '../references/variables.js';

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

  constructor(private readonly file: CodeFile) {}

  take(at: ts.Node, wanted: readonly string[]): string {
    const scope = ts.findAncestor(at.parent, isScope) ?? this.file.source;
    const overlaps = (other: ts.Node): boolean => other.pos < scope.end && scope.pos < other.end;
    const name = firstFree(
      wanted,
      (candidate) =>
        !isReserved(candidate) &&
        !this.scopesByName.get(candidate)?.some(overlaps) &&
        !hasIdentifier(scope, candidate) &&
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

/** A name for the parameter of a new arrow at `at`, which hides nothing. */
export function parameterName(file: CodeFile, at: ts.Node, ...wanted: string[]): string {
  const scope = syntax.enclosingFunction(at) ?? at;
  return firstFree(
    wanted.filter((name) => /^[a-z]\w*$/.test(name) && !isReserved(name)),
    (name) => !hasIdentifier(scope, name) && !localDeclaration(file, name, at),
  );
}
