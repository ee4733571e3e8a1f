import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { editList, removeStatement, replaceText } from '@turnout/analysis/edit/lists';
import { span } from '@turnout/analysis/edit/parts';
import { CORE } from '@turnout/analysis/libraries/turnout';
import * as turnout from '@turnout/core';
import type { ProjectFile } from '../../engine/codemod.js';
import { EXPORTS, isTypeOnly } from '../api.js';
import { isNeverthrow } from '../library.js';
import { NEVERTHROW_OFFERS, type Offer, type Reexports, WHOLE_MODULE } from './reexports.js';

/** Names the replacement of what a local `export { … }` hands on. */
type LocalName = (element: ts.ExportSpecifier, root: string, typeOnly: boolean) => string;

/** What `export *` gains by naming Turnout: its values, and the types that projects also declare. */
const ADDED_BY_STAR = new Set(
  [
    ...Object.keys(turnout),
    'Some',
    'None',
    'AnyResult',
    'InferOk',
    'InferErr',
    'Awaitable',
    'Collection',
  ].filter((name) => !EXPORTS.has(name)),
);

/** Makes a barrel export, in place of neverthrow's names, the ones that `Offer.after` promises. */
export class BarrelEdits {
  readonly declarations: readonly ts.ExportDeclaration[];

  constructor(
    private readonly file: ProjectFile,
    private readonly reexports: Reexports,
  ) {
    this.declarations = file.source.statements
      .filter(ts.isExportDeclaration)
      .filter((declaration) => this.originsOf(declaration).length > 0);
  }

  /** The barrels that this one takes neverthrow's names from. */
  get upstream(): ts.SourceFile[] {
    return this.declarations.flatMap((each) => this.originsOf(each)).flatMap(({ via }) => via);
  }

  write(group: Group, localName: LocalName): void {
    const offers = this.reexports.offeredIn(this.file.source, this.file);
    const values = new Set(
      [...offers.values()].flatMap((each) => (each.typeOnly ? [] : each.after)),
    );
    const written = new Set<string>();

    const textOf = (element: ts.ExportSpecifier): string | undefined => {
      const origin = this.originOf(element);
      const offer = offers.get(element.name.text);
      if (!origin || !offer || origin.name === WHOLE_MODULE) return element.getText();
      const { after } = offer;
      if (!after || written.has(after) || (offer.typeOnly && values.has(after))) return undefined;
      const root = EXPORTS.get(origin.name)?.root ?? after;
      if (isTypeOnly(root) && syntax.isInJavaScript(element)) return undefined;
      written.add(after);
      const declaration = element.parent.parent;
      const typeOnly = offer.typeOnly || isTypeOnly(root);
      const source = declaration.moduleSpecifier
        ? origin.after
        : localName(element, root, typeOnly);
      const modifier = element.isTypeOnly || (isTypeOnly(root) && !declaration.isTypeOnly);
      return `${modifier ? 'type ' : ''}${source === after ? after : `${source} as ${after}`}`;
    };

    for (const declaration of this.declarations) {
      const { exportClause: clause, moduleSpecifier: specifier } = declaration;
      const texts = clause && ts.isNamedExports(clause) ? clause.elements.map(textOf) : undefined;
      if (clause && ts.isNamedExports(clause) && texts) {
        if (!texts.some(Boolean)) {
          removeStatement(group, declaration, clause);
          continue;
        }
        editList(group, clause, texts, []);
      }
      if (!specifier || !ts.isStringLiteral(specifier) || !isNeverthrow(specifier)) continue;
      replaceText(group, specifier, CORE);
      if (!clause) this.narrowStar(group, declaration);
    }
  }

  /** Turnout exports more names, which could collide with those of another `export *`. */
  private narrowStar(group: Group, declaration: ts.ExportDeclaration): void {
    const { source, sema } = this.file;
    if (!this.reexports.anyStarOffers(ADDED_BY_STAR)) return;
    const afters = new Set(
      [...this.reexports.offeredIn(source, this.file).values()].map((each) => each.after),
    );
    const own = sema.symbolOf(source)?.exports;
    const names = [...new Set([...NEVERTHROW_OFFERS.values()].flatMap(({ after }) => after ?? []))]
      .filter((name) => afters.has(name) && !own?.has(ts.escapeLeadingUnderscores(name)))
      .filter((name) => !isTypeOnly(name) || !syntax.isInJavaScript(source))
      .map((name) => (isTypeOnly(name) && !declaration.isTypeOnly ? `type ${name}` : name));
    const star = declaration.getChildren().find(({ kind }) => kind === ts.SyntaxKind.AsteriskToken);
    if (star)
      group.replace(span(declaration, star.getStart(), star.end), `{ ${names.join(', ')} }`);
  }

  private originsOf(declaration: ts.ExportDeclaration): Offer[] {
    const { exportClause: clause, moduleSpecifier } = declaration;
    if (clause && ts.isNamedExports(clause)) {
      return clause.elements.flatMap((element) => this.originOf(element) ?? []);
    }
    return [...this.reexports.offeredBy(moduleSpecifier, this.file).values()];
  }

  private originOf(element: ts.ExportSpecifier): Offer | undefined {
    return this.reexports.originOf(element, this.file);
  }
}
