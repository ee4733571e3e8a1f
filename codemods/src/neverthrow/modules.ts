import { ts } from '@turnout/analysis';
import type { Project, ProjectFile } from '../engine/codemod.js';
import { lazy, memoize } from '../engine/memoize.js';
import { NEVERTHROW } from './api.js';
import { asMember, calledName, nodesOf } from './syntax.js';

/** A place where a file names a module. */
export interface ModuleUse {
  readonly specifier: ts.StringLiteralLike;
  /** `load` gives the module as a value, `load-async` a promise of it. */
  readonly kind: 'declaration' | 'load' | 'load-async' | 'mock';
}

const CALLS = new Map<string | undefined, ModuleUse['kind']>([
  ['require', 'load'],
  ['requireActual', 'load'],
  ['requireMock', 'load'],
  ['importActual', 'load-async'],
  ['importMock', 'load-async'],
  ['mock', 'mock'],
  ['doMock', 'mock'],
  ['unmock', 'mock'],
  ['doUnmock', 'mock'],
  ['dontMock', 'mock'],
  ['setMock', 'mock'],
  ['unstable_mockModule', 'mock'],
  ['mockModule', 'mock'],
  ['module', 'mock'],
]);

const STEM = /(\/index)?(\.d)?(\.[cm]?[jt]sx?)?$/;

/** Which of the user's files name which modules. */
export class Modules {
  readonly usesIn = memoize((file: ProjectFile) => nodesOf(file.source).flatMap(moduleUseAt));

  private readonly filesByName = lazy(() => {
    const byName = new Map<string, ProjectFile[]>();
    for (const file of this.project.files) {
      const name = lastSegment(file.path);
      byName.set(name, [...(byName.get(name) ?? []), file]);
    }
    return byName;
  });

  constructor(private readonly project: Project) {}

  /** The module's file, or else the one that a bundler's alias most likely means. */
  resolve(specifier: ts.StringLiteralLike): ts.SourceFile | undefined {
    const resolved = this.project.resolveModule(specifier);
    return resolved ?? this.guess(specifier.text)[0]?.source;
  }

  /** The user's files whose path ends like an alias, such as `~/db/users`, that no tsconfig has. */
  guess(specifier: string): ProjectFile[] {
    const tail = /^(?:[@~#$]\w*\/|[~#]|(?:\.\.?\/)+|src\/)(.+)/.exec(specifier)?.[1];
    if (tail === undefined) return [];
    const ending = `/${tail.replace(STEM, '')}`;
    const named = this.filesByName().get(lastSegment(tail)) ?? [];
    return named.filter((file) => file.path.replace(STEM, '').endsWith(ending));
  }

  importsOf(file: ProjectFile): ProjectFile[] {
    return this.usesIn(file).flatMap(({ specifier }) => this.filesNamedBy(specifier));
  }

  filesNamedBy(specifier: ts.StringLiteralLike): ProjectFile[] {
    const resolved = this.project.resolveModule(specifier);
    return resolved ? [this.project.fileOf(resolved) ?? []].flat() : this.guess(specifier.text);
  }

  /** The files and everything that they import, however indirectly. */
  closureOf(files: readonly ProjectFile[]): ProjectFile[] {
    const reached = new Set(files);
    for (const file of reached) for (const each of this.importsOf(file)) reached.add(each);
    return [...reached];
  }
}

export function isNeverthrow({ text }: ts.StringLiteralLike): boolean {
  return text === NEVERTHROW || text.startsWith(`${NEVERTHROW}/`);
}

/** The `vi.mock('neverthrow', …)` or the like that holds `node`. */
export function mockAround(node: ts.Node): ts.CallExpression | undefined {
  return ts.findAncestor(node, (each): each is ts.CallExpression => {
    if (!ts.isCallExpression(each) || !/mock/i.test(asMember(each.expression)?.key.text ?? '')) {
      return false;
    }
    const [first] = each.arguments;
    const specifier = first && ts.isCallExpression(first) ? first.arguments[0] : first;
    return specifier !== undefined && ts.isStringLiteralLike(specifier) && isNeverthrow(specifier);
  });
}

function moduleUseAt(node: ts.Node): ModuleUse[] {
  if (!ts.isStringLiteralLike(node)) return [];
  const kind = kindOfUse(node);
  return kind ? [{ specifier: node, kind }] : [];
}

function kindOfUse(literal: ts.StringLiteralLike): ModuleUse['kind'] | undefined {
  const { parent } = literal;
  if (ts.isCallExpression(parent) && parent.arguments[0] === literal) {
    const isImport = parent.expression.kind === ts.SyntaxKind.ImportKeyword;
    return isImport ? 'load-async' : CALLS.get(calledName(parent));
  }
  const declares =
    'moduleSpecifier' in parent ||
    ts.isExternalModuleReference(parent) ||
    ts.isModuleDeclaration(parent) ||
    (ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent);
  return declares ? 'declaration' : undefined;
}

function lastSegment(file: string): string {
  const stem = file.replace(STEM, '');
  return stem.slice(stem.lastIndexOf('/') + 1);
}
