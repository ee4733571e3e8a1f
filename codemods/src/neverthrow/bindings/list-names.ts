import { ts } from '@turnout/analysis';
import { firstFree } from '@turnout/analysis/edit/fresh-names';
import { importAliasOf } from '@turnout/analysis/edit/import-names';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { identifiersNamed } from '@turnout/analysis/references/names';
import { localDeclaration } from '@turnout/analysis/references/variables';
import type { ProjectFile } from '../../engine/codemod.js';
import { EXPORTS, isTypeOnly, NEVERTHROW } from '../api.js';
import { isNeverthrow } from '../library.js';
import { type Element, importedName, isModuleLevel, type NameList } from './lists.js';
import type { References } from './references.js';

/** A name that the edited file has to import. */
interface Request {
  readonly from: string;
  readonly name: string;
  readonly at: ts.Node;
  readonly typeOnly: boolean;
  /** The element that the code used until now. */
  readonly origin?: Element | undefined;
}

export interface Want {
  readonly from: string;
  readonly name: string;
  readonly local: string;
  /** The pattern or JSDoc import that binds it; undefined for the file's imports. */
  readonly scope: NameList | undefined;
  readonly origins: Set<Element>;
  typeOnly: boolean;
}

const OLD_PREFIX = 'Neverthrow';

/**
 * Chooses the local names of a file whose lists import from neverthrow. The engine can only add to
 * imports, and would take the names that are about to go for names that are taken.
 */
export class ListNames {
  readonly lists: readonly NameList[];
  private readonly wants: Want[] = [];
  private readonly kept = new Set<Element>();
  private readonly listOf = new Map<Element, NameList>();
  /** The identifiers whose meaning is being replaced, so that they take no name. */
  private readonly leaving = new Set<ts.Node>();

  constructor(
    readonly file: ProjectFile,
    references: References,
    /** In a file that stays on neverthrow, only the imports of bridges change. */
    readonly moves: boolean,
  ) {
    this.lists = references.lists;
    for (const list of this.lists) {
      for (const element of list.node.elements) this.listOf.set(element, list);
      for (const element of list.managed) this.leaving.add(element.name);
    }
    for (const { node } of references.all) this.leaving.add(node);
    for (const call of references.bridges.keys()) this.leaving.add(call.expression);
    for (const element of references.pinned) this.keep(element);
  }

  /** What no element that stays already imports. */
  get missing(): Want[] {
    return this.wants.filter(
      (want) => !this.providers(want).some(({ name }) => name.getText() === want.local),
    );
  }

  /** Leaves an element as it is. */
  keep(element: Element): void {
    this.kept.add(element);
  }

  stays(element: Element): boolean {
    return !this.listOf.get(element)?.managed.has(element) || this.kept.has(element);
  }

  nameFor(request: Request): string {
    const { from, name, at, origin } = request;
    const list = origin && this.listOf.get(origin);
    const scope = list && !isModuleLevel(list) && canHold(list, from) ? list : undefined;
    const wasType = !origin || ts.isTypeOnlyImportDeclaration(origin);
    const typeOnly = request.typeOnly && (wasType || isTypeOnly(name));
    const own = origin && this.ownName(origin, name);
    const known = this.wants.find(
      (each) =>
        each.from === from &&
        each.name === name &&
        each.scope === scope &&
        (own === undefined ? this.isVisible(each.local, at) : each.local === own),
    );
    const local = known?.local ?? own ?? this.existingName(request) ?? this.newName(request, scope);
    const want = known ?? { from, name, local, scope, typeOnly, origins: new Set<Element>() };
    if (!known) this.wants.push(want);
    want.typeOnly &&= typeOnly;
    if (origin) want.origins.add(origin);
    return local;
  }

  /** The element's local name, if it goes on meaning the same thing. */
  private ownName(element: Element, name: string): string | undefined {
    const [imported, local] = [importedName(element), element.name.getText()];
    const offer = this.listOf.get(element)?.route.offers.get(imported);
    const isUsersOwn = local !== imported && local !== OLD_PREFIX + imported;
    const becomesName = offer?.after === name && EXPORTS.get(offer.name)?.member === undefined;
    const isStandIn = local === OLD_PREFIX + imported;
    return (imported === name && !isStandIn) || (isUsersOwn && becomesName) ? local : undefined;
  }

  /** A name by which the file imports this already, or will once its list has moved. */
  private existingName(request: Request): string | undefined {
    const { from, name, at } = request;
    const moving = [...this.listOf].flatMap(([element, list]) => {
      const follows =
        this.moves && !this.stays(element) && isModuleLevel(list) && canHold(list, from);
      return follows && this.ownName(element, name) ? element : [];
    });
    const asType = this.providers({ from, name, typeOnly: true }).filter((each) =>
      this.kept.has(each),
    );
    const found = [...this.providers(request), ...moving, ...asType].find((element) =>
      this.isVisible(element.name.getText(), at),
    );
    // An import of the type is written anew, as one of the value.
    if (found && !request.typeOnly && ts.isTypeOnlyImportDeclaration(found))
      this.kept.delete(found);
    return found?.name.getText();
  }

  private newName({ from, name }: Request, scope: NameList | undefined): string {
    const clashes = (other: string, otherScope: NameList | undefined): boolean =>
      other !== name || (otherScope !== scope && blockOf(otherScope) === blockOf(scope));
    const isHeld = (local: string): boolean =>
      [...this.listOf].some(([element, list]) => {
        if (element.name.getText() !== local) return false;
        const changesHands = from === NEVERTHROW && isTypeOnly(name);
        const holder = isModuleLevel(list) ? undefined : list;
        return (
          this.kept.has(element) ||
          (this.moves && (changesHands || clashes(importedName(element), holder)))
        );
      });
    const isFree = (local: string): boolean =>
      !this.wants.some(
        (each) => each.local === local && (each.scope === scope || clashes(each.name, each.scope)),
      ) &&
      !isHeld(local) &&
      identifiersNamed(local, this.file.source).every((each) => this.leaving.has(each));

    const own = importAliasOf(name);
    const alias = from === NEVERTHROW ? own.replace(/^turnout/i, OLD_PREFIX) : own;
    return isFree(name) ? name : firstFree([alias], isFree);
  }

  private providers({ from, name, typeOnly }: Omit<Request, 'at'>): Element[] {
    return [...this.listOf].flatMap(([element, list]) => {
      const matches = list.route.specifier.text === from && importedName(element) === name;
      const suffices = typeOnly || !ts.isTypeOnlyImportDeclaration(element);
      return matches && suffices && isModuleLevel(list) && this.stays(element) ? element : [];
    });
  }

  /** Whether nothing hides the file's import of this name at `at`. */
  private isVisible(local: string, at: ts.Node): boolean {
    const declaration = localDeclaration(this.file, local, at);
    return !declaration || this.listOf.has(declaration as Element);
  }
}

function canHold({ route }: NameList, from: string): boolean {
  return from === (isNeverthrow(route.specifier) || route.via.length ? CORE : route.specifier.text);
}

function blockOf(scope: NameList | undefined): ts.Node | undefined {
  return ts.findAncestor(scope?.node, (node) => ts.isBlock(node) || ts.isFunctionLike(node));
}
