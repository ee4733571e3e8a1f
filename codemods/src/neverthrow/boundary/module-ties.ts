import { syntax, ts } from '@turnout/analysis';
import { withoutExtension } from '@turnout/analysis/paths';
import type { CodeFile } from '@turnout/analysis/references/codebase';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import { moduleUsesIn } from '@turnout/analysis/references/module-uses';
import type { Project } from '../../engine/codemod.js';
import { isNeverthrow } from '../library.js';
import type { Survey } from '../survey.js';
import { isUntypedLoad } from './dependencies.js';
import type { Flows } from './flows.js';

/** Ties the files that share Results through a whole module, where the checker sees nothing. */
export class ModuleTies {
  private readonly exposers: ReadonlySet<CodeFile>;
  private readonly scripts = new Map<string, CodeFile>();

  constructor(
    private readonly project: Project,
    surveys: readonly Survey[],
  ) {
    this.exposers = new Set(surveys.filter(exposesLibrary).map(({ file }) => file));
    for (const file of project.files) {
      if (/\.[cm]?js$/.test(file.path)) this.scripts.set(withoutExtension(file.path), file);
    }
  }

  add({ file, sites, barrel, usesLibrary, fakes }: Survey, flows: Flows): void {
    const tie = (site: ts.Node, others: readonly CodeFile[]): void =>
      others.forEach((other) => flows.tie(site, other.source));
    const [first = file.source] = sites;
    for (const source of barrel.upstream) flows.tie(first, source);
    if (fakes[0]) tie(fakes[0], moduleGraphOf(this.project).closureOf([file]));

    for (const use of moduleUsesIn(file.source)) {
      const { specifier, kind } = use;
      const named = moduleGraphOf(this.project).filesNamedBy(specifier);
      const isBlind = isUntypedLoad(use) || !this.project.resolveModule(specifier);
      tie(
        specifier,
        named.filter((each) => this.exposers.has(each)),
      );
      if (kind.endsWith('mock') && isNeverthrow(specifier))
        tie(specifier, moduleGraphOf(this.project).closureOf([file]));
      else if (kind.endsWith('mock') && usesLibrary) tie(specifier, named);
      else if (isBlind && sites.length)
        tie(specifier, moduleGraphOf(this.project).closureOf(named));
      else if (isBlind) for (const each of named) flows.sources.add(each.source);
    }

    const script = file.source.isDeclarationFile && this.scripts.get(withoutExtension(file.path));
    if (script) tie(first, [script]);
    const mocked = /^(.*)\/__mocks__\/(.+)\.\w+$/.exec(file.path);
    if (mocked)
      tie(
        first,
        this.project.files.filter(({ path }) => path.startsWith(`${mocked[1]}/${mocked[2]}.`)),
      );
  }
}

/** `module.exports = { ok }` or `export default ok`: its users reach neverthrow without a trace. */
function exposesLibrary({ references }: Survey): boolean {
  const exposed = [
    ...references.all.map(({ node }) => node),
    ...references.specifiers.map(({ parent }) => parent),
  ];
  return exposed.some((node) => {
    const { parent } = node;
    const holder = ts.isObjectLiteralElement(parent) ? parent.parent.parent : parent;
    return (
      ts.isExportAssignment(holder) ||
      (syntax.isOperation(holder, ts.SyntaxKind.EqualsToken) &&
        /^(module\.)?exports\b/.test(holder.left.getText()))
    );
  });
}
