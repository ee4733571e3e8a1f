import { syntax, ts } from '@turnout/analysis';
import { isTestFile } from '@turnout/analysis/hosts/test-code';
import {
  absolute,
  compilerName,
  isFixture,
  isWithin,
  realPath,
  relative,
} from '@turnout/analysis/paths';
import { packageAt, packageOf } from '@turnout/analysis/project/packages';
import type { Project } from '../codemod.js';
import { MigrationError, type MigrationOptions, type SiteSpan } from '../migration.js';
import type { Listing, Workspace, WorkspaceFile } from './workspace.js';

/** What the user asked to have converted. */
export class Selection {
  readonly only: readonly string[];
  readonly at: SiteSpan | undefined;
  readonly request: Project['request'];
  private readonly boundaryPaths: readonly string[];
  private readonly boundaryNames: readonly string[];
  private readonly editable: ReadonlySet<string> | undefined;
  /** The given paths in which no tsconfig lists a file. Naming one asks for all that it holds. */
  private readonly unlisted: readonly string[];
  /** The folder of each package that the project is made of. */
  private readonly packages: ReadonlySet<string | undefined>;

  constructor(
    private readonly workspace: Workspace,
    private readonly paths: readonly string[],
    {
      only = [],
      at,
      editable,
      cwd,
      errors = [],
      boundaries = [],
      worthwhile = false,
    }: MigrationOptions,
  ) {
    this.only = only;
    this.at = at;
    this.editable =
      editable && new Set(editable.map((file) => compilerName(realPath(absolute(cwd, file)))));
    const files = [...workspace.members.keys(), ...workspace.oversize.keys()];
    this.request = { errors, worthwhile };
    const pathOf = (given: string): string => compilerName(realPath(absolute(cwd, given)));
    const isPath = (given: string): boolean => files.some((file) => isWithin(pathOf(given), file));
    this.boundaryPaths = boundaries.filter(isPath).map(pathOf);
    this.boundaryNames = boundaries.filter((given) => !isPath(given));
    const empty = paths.find((given) => !files.some((file) => isWithin(given, file)));
    if (empty) {
      throw new MigrationError(
        `${empty} holds no source file of the project in ${workspace.root}.`,
      );
    }
    const listedAs = (...listings: Listing[]): string[] =>
      [...workspace.members].flatMap(([file, { listing }]) =>
        listings.includes(listing) ? [file] : [],
      );
    const listed = listedAs('main', 'other');
    this.unlisted = paths.filter((given) => !listed.some((file) => isWithin(given, file)));
    this.packages = new Set([
      packageAt(workspace.root)?.directory,
      ...listedAs('main').map((file) => packageOf(file)?.directory),
    ]);
  }

  inPaths(file: string): boolean {
    const isGiven = this.editable?.has(file) ?? true;
    if (!this.paths.length) return isGiven && this.workspace.isAtHome(file);
    return isGiven && this.paths.some((given) => isWithin(given, file));
  }

  whyReadOnly(file: string, { defect, offLimits }: WorkspaceFile): string | undefined {
    const isGiven = this.editable?.has(file) ?? true;
    return offLimits ?? defect?.reason ?? (isGiven ? undefined : 'the file was not given');
  }

  selectsFile(file: string, member: WorkspaceFile): boolean {
    if (!this.inPaths(file) || this.whyReadOnly(file, member) !== undefined) return false;
    return (
      member.listing === 'main' ||
      (member.listing === 'other' && this.paths.length > 0) ||
      this.unlisted.some((given) => isWithin(given, file)) ||
      this.isOwnTest(file)
    );
  }

  /** The files under each given path where nothing may be edited: silence would pass for done. */
  barredFiles(): string[] {
    const { members } = this.workspace;
    return this.paths.flatMap((given) => {
      const files = [...members.keys()].filter((file) => isWithin(given, file));
      return files.every((file) => members.get(file)?.offLimits) ? files : [];
    });
  }

  private isOwnTest(file: string): boolean {
    const name = relative(this.workspace.root, file);
    const isOurs = this.paths.length > 0 || this.packages.has(packageOf(file)?.directory);
    return isOurs && isTestFile(file, this.workspace.root) && !isFixture(name);
  }

  selectsNode(site: ts.Node): boolean {
    if (this.at) return belongsTo(this.at, site);
    return !this.only.length || liesIn(site, this.only);
  }

  isBoundary(fn: ts.Node): boolean {
    const { fileName } = fn.getSourceFile();
    return (
      this.boundaryPaths.some((given) => isWithin(given, fileName)) ||
      (this.boundaryNames.length > 0 && liesIn(fn, this.boundaryNames))
    );
  }

  /** A mistyped `--only` would otherwise look like a run that found nothing to do. */
  requireNamesExist(sources: readonly ts.SourceFile[]): void {
    for (const name of [...this.only, ...this.boundaryNames]) {
      const last = name.slice(name.lastIndexOf('.') + 1);
      const declares = (node: ts.Node): boolean | undefined =>
        (nameOf(node) === last && `.${namesAround(node).join('.')}`.endsWith(`.${name}`)) ||
        ts.forEachChild(node, declares);
      if (!sources.some((source) => source.text.includes(last) && declares(source))) {
        throw new MigrationError(
          this.only.includes(name)
            ? `The project declares nothing named "${name}", which --only asks for.`
            : `"${name}", which --boundary asks for, is neither a path nor a name in the project.`,
        );
      }
    }
  }
}

/** Whether the site has the span, or is a part of what has it. A nested function is none. */
function belongsTo({ file, start, end }: SiteSpan, site: ts.Node): boolean {
  if (site.getSourceFile().fileName !== file) return false;
  const hasSpan = (node: ts.Node): boolean => node.end === end && node.getStart() === start;
  const target = ts.findAncestor(site, hasSpan);
  if (!target || target === site) return target === site;
  return !syntax.isCallable(site) && syntax.enclosingFunction(site) === target;
}

function liesIn(node: ts.Node, names: readonly string[]): boolean {
  const around = `.${namesAround(node).join('.')}.`;
  return names.some((name) => around.includes(`.${name}.`));
}

/** The names of the declarations that hold `node`, itself included, outermost first. */
function namesAround(node: ts.Node): string[] {
  const names: string[] = [];
  for (let each = node; !ts.isSourceFile(each); each = each.parent) {
    const name = nameOf(each);
    if (name !== undefined && name !== names[0]) names.unshift(name);
  }
  return names;
}

function nameOf(node: ts.Node): string | undefined {
  const isHolder =
    ts.isVariableDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertyAssignment(node);
  const isCode = ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isModuleDeclaration(node);
  return (isHolder || isCode) && node.name ? syntax.declaredNameOf(node) : undefined;
}
