import { ts } from '@turnout/analysis';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { moduleGraphOf } from '@turnout/analysis/references/module-graph';
import type { Project, ProjectFile } from '../../engine/codemod.js';
import { EXPORTS } from '../api.js';
import { isNeverthrow } from '../library.js';
import { commonJsExports, isHandedOn, isRequireOfNeverthrow } from './commonjs.js';

/** Stands for the whole module, as in `export * as nt from 'neverthrow'`. */
export const WHOLE_MODULE = '*';

/** One of neverthrow's exports, as some module hands it on. */
export interface Offer {
  /** neverthrow's own name for it. */
  readonly name: string;
  /** The name under which the migrated module will export its replacement, if it will. */
  readonly after: string | undefined;
  readonly typeOnly: boolean;
  /** The barrels that it passes through. */
  readonly via: readonly ts.SourceFile[];
}

/** By the name that the module exports. */
export type Offers = ReadonlyMap<string, Offer>;

export const NEVERTHROW_OFFERS: Offers = new Map(
  [...EXPORTS].map(([name, { from, root }]) => [
    name,
    { name, after: from === CORE ? root : undefined, typeOnly: false, via: [] },
  ]),
);

const NOTHING: Offers = new Map();

/** Follows neverthrow's exports through barrels, the user's and those of dependencies. */
export class Reexports {
  private readonly known = new Map<ts.SourceFile, Offers>();

  constructor(private readonly project: Project) {}

  offeredBy(specifier: ts.Expression | undefined, importer: ProjectFile): Offers {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return NOTHING;
    if (isNeverthrow(specifier)) return NEVERTHROW_OFFERS;
    // A dependency's nodes have no parents until a checker has bound them.
    const { sema } = importer;
    const source = this.project.fileOf(specifier)
      ? moduleGraphOf(this.project).resolve(specifier)
      : sema.symbolOf(specifier)?.declarations?.find(ts.isSourceFile);
    return source ? this.offeredIn(source, importer) : NOTHING;
  }

  offeredIn(source: ts.SourceFile, importer: ProjectFile): Offers {
    if (!this.known.has(source)) {
      // Barrels may export each other.
      this.known.set(source, NOTHING);
      this.known.set(source, this.collect(source, importer));
    }
    return this.known.get(source) ?? NOTHING;
  }

  /** What an element of an export list hands on, and the name that it takes it by. */
  originOf(element: ts.ExportSpecifier, importer: ProjectFile): Offer | undefined {
    const { moduleSpecifier } = element.parent.parent;
    const { text } = element.propertyName ?? element.name;
    if (moduleSpecifier) return this.offeredBy(moduleSpecifier, importer).get(text);
    for (const statement of element.getSourceFile().statements.filter(ts.isImportDeclaration)) {
      const bindings = statement.importClause?.namedBindings;
      if (!bindings) continue;
      if (ts.isNamespaceImport(bindings)) {
        if (bindings.name.text === text) return wholeModule(statement.moduleSpecifier);
        continue;
      }
      const imported = bindings.elements.find(({ name }) => name.text === text);
      if (!imported) continue;
      const { text: name } = imported.propertyName ?? imported.name;
      const offer = this.offeredBy(statement.moduleSpecifier, importer).get(name);
      const typeOnly = ts.isTypeOnlyImportDeclaration(imported);
      return offer && { ...offer, typeOnly: offer.typeOnly || typeOnly };
    }
    return undefined;
  }

  /** Whether some `export *` of the user's hands on one of these names from elsewhere. */
  anyStarOffers(names: ReadonlySet<string>): boolean {
    return this.project.files.some((file) =>
      file.source.statements.filter(ts.isExportDeclaration).some((declaration) => {
        const { exportClause, moduleSpecifier } = declaration;
        if (exportClause || !moduleSpecifier) return false;
        const module = file.sema.symbolOf(moduleSpecifier);
        return (
          module && file.sema.checker.getExportsOfModule(module).some(({ name }) => names.has(name))
        );
      }),
    );
  }

  private collect(source: ts.SourceFile, importer: ProjectFile): Offers {
    const listed = new Map<string, Offer>();
    const starred = new Map<string, Offer>();
    for (const declaration of source.statements.filter(ts.isExportDeclaration)) {
      const { exportClause: clause, moduleSpecifier } = declaration;
      const add = (to: typeof listed, name: string, offer?: Offer, isType = false): void => {
        if (!offer) return;
        const typeOnly = offer.typeOnly || declaration.isTypeOnly || isType;
        to.set(name, { ...offer, typeOnly, via: [source, ...offer.via] });
      };
      if (!clause) {
        for (const [name, offer] of this.offeredBy(moduleSpecifier, importer)) {
          add(starred, name, offer);
        }
      } else if (ts.isNamespaceExport(clause)) {
        add(listed, clause.name.text, wholeModule(moduleSpecifier));
      } else {
        for (const element of clause.elements) {
          add(listed, element.name.text, this.originOf(element, importer), element.isTypeOnly);
        }
      }
    }
    const offers = commonJsOffers(source);
    if (!listed.size && !starred.size) return offers;

    const declared = importer.sema.symbolOf(source)?.exports;
    const isOwn = (name: string | undefined): boolean =>
      name !== undefined &&
      !listed.has(name) &&
      declared?.has(ts.escapeLeadingUnderscores(name)) === true;
    for (const [name, offer] of starred) {
      if (isOwn(name)) continue;
      offers.set(name, { ...offer, after: isOwn(offer.after) ? undefined : offer.after });
    }
    for (const [name, offer] of listed) {
      offers.set(name, { ...offer, after: nameAfter(name, offer, isOwn) });
    }
    return offers;
  }
}

/** A CommonJS barrel keeps its names. Of those, only the two that have members need following. */
function commonJsOffers(source: ts.SourceFile): Map<string, Offer> {
  const offers = new Map<string, Offer>();
  for (const value of source.isDeclarationFile ? [] : commonJsExports(source)) {
    const owner = isHandedOn(value) && /^Result(Async)?$/.test(value.text) ? value.text : undefined;
    if (owner) offers.set(owner, { name: owner, after: owner, typeOnly: false, via: [source] });
    if (!isRequireOfNeverthrow(value)) continue;
    for (const [name, offer] of NEVERTHROW_OFFERS) offers.set(name, { ...offer, via: [source] });
  }
  return offers;
}

function wholeModule(specifier: ts.Expression | undefined): Offer | undefined {
  return specifier && ts.isStringLiteralLike(specifier) && isNeverthrow(specifier)
    ? { name: WHOLE_MODULE, after: WHOLE_MODULE, typeOnly: false, via: [] }
    : undefined;
}

/** A name of the user's choosing stays. A function that became a member gives way to its owner. */
function nameAfter(
  exported: string,
  { name, after }: Offer,
  isTaken: (name: string) => boolean,
): string | undefined {
  const target = EXPORTS.get(name);
  if (!target || after === undefined) return after && exported;
  const keepsName = exported !== name || isTaken(target.root);
  if (!keepsName) return target.root;
  return target.member === undefined ? exported : undefined;
}
