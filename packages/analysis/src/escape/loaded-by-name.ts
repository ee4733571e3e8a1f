import path from 'node:path';
import { hostHas } from '../hosts/registry.js';
import { isTestFile } from '../hosts/test-code.js';
import { groupBy, lazy, syntax, ts } from '../prelude.js';
import { isSourceFile, modulePathOf, stemOf } from '../project/paths.js';
import { because, type CodeFile, type Codebase } from '../references/codebase.js';
import { implementationsIn } from '../references/implementations.js';
import { moduleGraphOf } from '../references/module-graph.js';
import {
  allModuleUsesIn,
  loadsAtOnce,
  type ModuleUse,
  moduleUsesIn,
} from '../references/module-uses.js';
import { modulesMatching, joinsPaths, patternsOf } from '../references/path-patterns.js';
import { referencesTo } from '../references/variables.js';
import type { Escapes } from './escape-set.js';
import { exportsReadFrom } from './exports-read.js';

const COMPUTED = 'its module is loaded by a computed name';
const BY_PATH = 'its module is named by a path, and may be loaded from there';
const MOST_JOINS = 4;
const PATH_KINDS = [
  'StringLiteral',
  'NoSubstitutionTemplateLiteral',
  'CallExpression',
  'NewExpression',
] as const;

/**
 * Marks what is loaded by a computed name, or handed to a loader by its path.
 *
 * A name of which nothing is known could mean any module. Then the exports that are read by name
 * are open in every module. The rest are open in those that no code imports, and in folders that
 * the code names. So it misses a module that is imported, and is also named only outside the code.
 */
export class LoadedByName {
  private readonly imported = lazy(() => {
    const graph = moduleGraphOf(this.codebase);
    const uses = this.codebase.files
      .filter((file) => !this.isTest(file))
      .flatMap(({ source }) => moduleUsesIn(source));
    return new Set(
      uses
        .filter((use) => loadsAtOnce(use) || use.kind === 'load-async')
        .flatMap(({ specifier }) => graph.filesNamedBy(specifier)),
    );
  });
  private readonly filesByStem = lazy(() =>
    groupBy(this.codebase.files, (file) => [stemOf(file.path)]),
  );
  private loadsBlindly = false;

  constructor(
    private readonly codebase: Codebase,
    private readonly escapes: Escapes,
  ) {}

  watchLoad({ specifier, kind }: ModuleUse<ts.Expression>): void {
    if (this.isOnlyNamedLikeLoader(specifier)) return;
    const names = kind.startsWith('load')
      ? exportsReadFrom(specifier.parent, this.codebase)
      : undefined;
    if (names?.length === 0) return;
    for (const pattern of patternsOf(specifier, this.codebase)) {
      if (kind === 'glob' && !/^[./]/.test(pattern)) continue;
      const isFolder = kind === 'glob' && !pattern.includes('*');
      const files = modulesMatching(
        isFolder ? `${pattern}/*` : pattern,
        specifier.getSourceFile(),
        this.codebase,
      );
      if (files) this.open(files, COMPUTED, specifier, names);
      else if (kind.startsWith('load')) this.watchBlindLoad(specifier, names);
    }
  }

  /** A service's `import(data)`. Whatever a method of the project's loads is seen in its body. */
  private isOnlyNamedLikeLoader(given: ts.Expression): boolean {
    const call = given.parent;
    if (!ts.isCallExpression(call) || !syntax.asMethodCall(call)) return false;
    const sema = this.codebase.semanticsOf(call);
    const callee = sema.calleeOf(call);
    if (!callee || (!syntax.isMember(callee) && !ts.isMethodSignature(callee))) return false;
    // A dependency's loader may stand behind an interface.
    const mayBeName = sema.isAssignable(sema.typeOf(given), sema.checker.getStringType());
    if (mayBeName && !syntax.functionDeclaredBy(callee)?.body) return false;
    const definitions = this.codebase.fileOf(callee)
      ? implementationsIn(this.codebase).of(callee)
      : [];
    return definitions.length > 0 && definitions.every(syntax.isCallable);
  }

  /** After every load, since what a folder's name means depends on them. */
  watchPaths(): void {
    for (const file of this.codebase.files) {
      const specifiers = new Set<ts.Node>(allModuleUsesIn(file.source).map((use) => use.specifier));
      const loadsNothing = (node: ts.Node): boolean =>
        specifiers.has(node) || ts.isTypeNode(node) || this.isOnlyFile(node) || isFileFilter(node);
      for (const node of syntax.nodesOfKind(file.source, ...PATH_KINDS).filter(mayBePath)) {
        if (ts.findAncestor(node, loadsNothing)) continue;
        if (ts.isStringLiteralLike(node)) this.watchLiteral(node, file);
        else if (!this.isTest(file)) this.watchBuiltPath(node);
      }
    }
  }

  /** Whether the node is a path that is only read, written, run, given an alias or used as a label, which calls none of its exports. */
  private isOnlyFile(node: ts.Node, depth = 0): boolean {
    if (!ts.isStringLiteralLike(node) && !(ts.isCallOrNewExpression(node) && buildsPath(node)))
      return false;
    const { parent } = node;
    const uses =
      mayBePath(node) && syntax.isVariable(parent)
        ? referencesTo(parent, this.codebase.semanticsOf(node))
        : [node];
    return (
      uses.length > 0 &&
      uses.every((use) => {
        const call = syntax.callTaking(ts.isArrayLiteralExpression(use.parent) ? use.parent : use);
        if (!call) return isAliased(use);
        const isJoined = use !== node && joinsPaths(call) && depth < MOST_JOINS;
        return isJoined
          ? this.isOnlyFile(call, depth + 1)
          : hostHas('fileCall', syntax.calleeName(call)) ||
              hostHas('labellingCall', syntax.calleeName(call));
      })
    );
  }

  private watchBlindLoad(specifier: ts.Expression, names: readonly string[] | undefined): void {
    this.loadsBlindly ||= !names || names.includes('default');
    this.open(this.unimported(this.codebase.files), COMPUTED, specifier, names);
    const named = names?.filter((name) => name !== 'default') ?? [];
    if (named.length > 0) this.open(this.codebase.files, COMPUTED, specifier, named);
  }

  private watchLiteral(literal: ts.StringLiteralLike, file: CodeFile): void {
    const { text } = literal;
    const isRelative = /^\.\.?\/.*\w/.test(text);
    if (!isRelative && !(text.includes('/') && isSourceFile(text))) return;
    if (/\s/.test(text) || (!isRelative && this.isTest(file))) return;
    if (text.includes('*')) {
      const matching = this.isTest(file) ? [] : modulesMatching(text, file.source, this.codebase);
      // A tool's config lists sources for coverage, lint and styles.
      const isOfTool = hostHas('conventionalFile', file.path) && text.includes('**');
      return this.open(
        isOfTool || isAlias(literal) ? [] : this.unimported(matching ?? []),
        BY_PATH,
        literal,
      );
    }
    const beside = modulePathOf(path.posix.join(path.posix.dirname(file.path), text));
    const ending = `/${modulePathOf(text)
      .replace(/^(\.\.?\/)+/, '')
      .replace(/^(dist|build|out)\//, '')}`;
    const isNamed = (each: CodeFile): boolean =>
      modulePathOf(each.path) === beside ||
      (isSourceFile(text) && !this.isTest(file) && modulePathOf(each.path).endsWith(ending));
    this.open(this.filesByStem().get(stemOf(text))?.filter(isNamed) ?? [], BY_PATH, literal);
  }

  private watchBuiltPath(call: syntax.Call): void {
    const source = call.getSourceFile();
    const isListing = hostHas('listingCall', syntax.calleeName(call));
    for (const pattern of patternsOf(isListing ? call.arguments?.[0] : call, this.codebase)) {
      const last = call.arguments?.at(ts.isNewExpression(call) || isListing ? 0 : -1);
      const isNamed = /\w\/?$/.test(pattern) && /\w['"`/]+$/.test(last?.getText() ?? '');
      if (!isNamed) continue;
      if (isSourceFile(pattern)) {
        const files = modulesMatching(pattern, source, this.codebase) ?? [];
        this.open(pattern.startsWith('/') ? files : this.unimported(files), BY_PATH, call);
        continue;
      }
      const inside = modulesMatching(path.posix.join(pattern, '*'), source, this.codebase) ?? [];
      const isWhole = /(^|\/)(src|source|lib|app|dist|build|out)\/?$/.test(pattern);
      if (!isWhole && !isAlias(call))
        this.open(this.loadsBlindly ? inside : this.unimported(inside), BY_PATH, call);
    }
  }

  private unimported(files: readonly CodeFile[]): CodeFile[] {
    return files.filter((file) => !this.imported().has(file));
  }

  private isTest(file: CodeFile): boolean {
    return isTestFile(file.path, this.codebase.root);
  }

  private open(
    files: readonly CodeFile[],
    reason: string,
    culprit: ts.Node,
    names?: readonly string[],
  ): void {
    for (const { source } of files) {
      // The default export of a CommonJS module is the whole of it.
      const isWhole =
        names?.includes('default') &&
        (!ts.isExternalModule(source) ||
          source.fileName.endsWith('.cts') ||
          source.statements.some((each) => ts.isExportAssignment(each) && each.isExportEquals));
      // A test runner lets a test replace what any module object gives.
      const isBarrel =
        onlyReexports(source) && !isTestFile(culprit.getSourceFile().fileName, this.codebase.root);
      this.escapes
        .by(isBarrel ? 'barrel' : undefined)
        .markModule(
          source,
          () => because(reason, culprit, this.codebase),
          isWhole ? undefined : names,
        );
    }
  }
}

function onlyReexports({ statements }: ts.SourceFile): boolean {
  return statements.every((each) => ts.isExportDeclaration(each) && each.moduleSpecifier);
}

function mayBePath(node: ts.Node): node is ts.StringLiteralLike | syntax.Call {
  if (ts.isStringLiteralLike(node)) return node.text.includes('/');
  return ts.isCallOrNewExpression(node) && buildsPath(node);
}

function buildsPath(call: syntax.Call): boolean {
  const name = syntax.calleeName(call);
  return (
    joinsPaths(call) ||
    hostHas('listingCall', name) ||
    (name === 'URL' && call.arguments?.length === 2)
  );
}

/** A bundler's `alias` for a folder loads only what an import names, and the imports are seen. */
function isAlias(node: ts.Node): boolean {
  const isOption = (each: ts.Node): boolean =>
    ts.isPropertyAssignment(each) && syntax.declaredNameOf(each) === 'alias';
  return ts.findAncestor(node, isOption) !== undefined;
}

/** A value in a table of aliases. It only says where the imports that we see lead. */
function isAliased({ parent }: ts.Node): boolean {
  if (!ts.isPropertyAssignment(parent)) return false;
  const table = parent.parent;
  const call = syntax.callTaking(table);
  return hostHas(
    'aliasTable',
    call ? syntax.calleeName(call) : syntax.declaredNameOf(table.parent as ts.Declaration),
  );
}

/** An option that lists what a tool is to leave out, or what a linter is to read. */
function isFileFilter(node: ts.Node): boolean {
  const name = ts.isPropertyAssignment(node) ? node.name.getText() : '';
  return (
    /^(exclude|ignore)/.test(name) ||
    (name === 'files' && /eslint[^/]*$/.test(node.getSourceFile().fileName))
  );
}
