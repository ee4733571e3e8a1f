import { syntax, ts } from '@turnout/analysis';
import { CORE } from '@turnout/analysis/libraries/turnout';
import type { ModuleUse } from '@turnout/analysis/references/module-uses';
import { usesOf } from '@turnout/analysis/references/variables';
import type { ProjectFile } from '../../engine/codemod.js';
import { COMPAT } from '../api.js';
import { isNeverthrow, mockAround } from '../library.js';
import type { Translation } from '../translate/translation.js';
import { commonJsExports } from './commonjs.js';
import { type Element, isListOwner, type NameList, type Route } from './lists.js';
import { NEVERTHROW_OFFERS, type Offer, type Offers, WHOLE_MODULE } from './reexports.js';

/** A use of one of neverthrow's exports. */
export interface Reference {
  /** A local name, a member of the module, or the qualifier of an `import()` type. */
  readonly node: ts.Node;
  readonly offer: Offer;
  readonly route: Route;
  readonly element: Element | undefined;
  /** Whether `node` is a constant of the user's, as in `const Async = ResultAsync`. */
  readonly isCopy?: boolean;
}

const BRIDGES = ['fromNeverthrow', 'toNeverthrow'] as const;
export type BridgeName = (typeof BRIDGES)[number];

/** Finds every way in which one file reaches neverthrow's exports, and the bridges that it has. */
export class References {
  readonly all: Reference[] = [];
  readonly lists: NameList[] = [];
  /** The specifiers that name neverthrow itself and bind no list, so that they simply change. */
  readonly specifiers: ts.StringLiteralLike[] = [];
  readonly bridges = new Map<ts.CallExpression, { name: BridgeName; element: Element }>();
  /** Elements that the code uses in some other way, and that therefore stay as they are. */
  readonly pinned = new Set<Element>();

  private readonly file: ProjectFile;

  constructor(private readonly translation: Translation) {
    this.file = translation.file;
  }

  /** The module specifier of each list that takes something of neverthrow's. */
  get libraryLists(): ts.StringLiteralLike[] {
    return this.lists
      .filter(({ route, managed }) => route.offers.size > 0 && managed.size > 0)
      .map(({ route }) => route.specifier);
  }

  add({ specifier, kind }: ModuleUse, offers: Offers): void {
    const isTurnout = specifier.text === CORE || specifier.text === COMPAT;
    // The edits of a barrel cover its exports.
    if ((!offers.size && !isTurnout) || ts.isExportDeclaration(specifier.parent)) return;
    const route = { specifier, offers, via: [] };
    const listsBefore = this.lists.length;
    if (kind === 'import' || kind === 'type') this.fromDeclaration(specifier.parent, route);
    else if (kind === 'load') this.fromModule(specifier.parent, route, true);
    else if (kind === 'load-async') this.fromPromise(specifier.parent, route);
    const isListed = this.lists.slice(listsBefore).some((list) => isListOwner(list));
    if (isNeverthrow(specifier) && !isListed) this.specifiers.push(specifier);
  }

  private fromDeclaration(declaration: ts.Node, route: Route): void {
    if (ts.isExternalModuleReference(declaration)) {
      this.fromName(declaration.parent.name, route);
    } else if (ts.isImportTypeNode(declaration.parent)) {
      const { qualifier } = declaration.parent;
      let first = qualifier;
      while (first && ts.isQualifiedName(first)) first = first.left;
      if (first) this.use(first, route.offers.get(first.text), route, undefined);
    } else if ('importClause' in declaration) {
      const { name, namedBindings } = (declaration as ts.ImportDeclaration).importClause ?? {};
      if (name && isNeverthrow(route.specifier)) this.fromDefaultImport(name, route);
      if (!namedBindings) return;
      if (ts.isNamespaceImport(namedBindings)) this.fromName(namedBindings.name, route);
      else this.fromList(namedBindings, route);
    }
  }

  /** neverthrow has no default export, but CommonJS interop makes the module one. */
  private fromDefaultImport(name: ts.Identifier, route: Route): void {
    if ((name.parent as ts.ImportClause).namedBindings) {
      return this.translation.block(name, 'imports neverthrow both by default and by name');
    }
    this.translation.edit(({ group }) => group.wrap(name, '* as ', ''));
    this.fromName(name, route);
  }

  private fromPromise(promise: ts.Node, route: Route): void {
    const { parent } = syntax.withWrappers(promise);
    if (ts.isAwaitExpression(parent)) return this.fromModule(parent, route, true);
    const member = syntax.memberOn(promise);
    const callback =
      member?.key.text === 'then' ? syntax.callOf(member.node)?.arguments[0] : undefined;
    if (callback && syntax.isInlineFunction(callback)) {
      for (const { name } of callback.parameters.slice(0, 1)) this.fromName(name, route);
    } else if (!ts.isExpressionStatement(parent) && mockAround(promise) !== promise.parent) {
      this.escapes(promise, route);
    }
  }

  /** `module` is an expression or a type name that stands for the whole module. */
  private fromModule(module: ts.Node, route: Route, isLoad = false): void {
    const member = syntax.memberOn(module);
    const { parent } = syntax.withWrappers(module);
    if (member) {
      if (member.key.text === 'default') this.escapes(member.node, route);
      this.use(member.node, route.offers.get(member.key.text), route, undefined);
    } else if (
      ts.isVariableDeclaration(parent) &&
      !syntax.hasModifier(parent, ts.ModifierFlags.Export)
    ) {
      this.fromName(parent.name, route);
    } else if (isLoad ? !ts.isExpressionStatement(parent) : !ts.isExportSpecifier(parent)) {
      // A factory hands the real module on, as in `{ ...jest.requireActual('neverthrow'), ok: spy }`.
      const isBarrel = isLoad && commonJsExports(this.file.source).some((each) => each === module);
      if (!isBarrel && !mockAround(module)) this.escapes(module, route);
    }
  }

  private fromName(name: ts.BindingName, route: Route): void {
    if (ts.isObjectBindingPattern(name)) this.fromList(name, route);
    else if (ts.isIdentifier(name))
      for (const use of usesOf(name, this.file.sema)) this.fromModule(use, route);
  }

  private fromList(node: NameList['node'], route: Route): void {
    const managed = new Set<Element>();
    for (const element of node.elements) {
      const { name, propertyName = name } = element;
      const taken = 'text' in propertyName ? propertyName.text : undefined;
      const offer = taken === undefined ? undefined : route.offers.get(taken);
      const bridge = BRIDGES.find((each) => each === taken && route.specifier.text === COMPAT);
      if (ts.isBindingElement(element) && !isPlain(element)) {
        if (offer || isNeverthrow(route.specifier)) this.escapes(element, route);
      } else if (!ts.isIdentifier(name)) {
        continue;
      } else if (offer?.name === WHOLE_MODULE) {
        for (const use of usesOf(name, this.file.sema)) this.use(use, offer, route, undefined);
      } else if (offer) {
        managed.add(element);
        for (const use of usesOf(name, this.file.sema)) this.use(use, offer, route, element);
      } else if (bridge) {
        managed.add(element);
        for (const call of usesOf(name, this.file.sema).map(syntax.callOf)) {
          if (call) this.bridges.set(call, { name: bridge, element });
          else this.pinned.add(element);
        }
      } else if (isNeverthrow(route.specifier)) {
        this.translation.block(element, `imports an unknown name from neverthrow: ${taken}`);
      }
    }
    if (managed.size || route.specifier.text.startsWith(CORE)) {
      this.lists.push({ node, route, managed });
    }
  }

  private use(node: ts.Node, offer: Offer | undefined, route: Route, element?: Element): void {
    if (offer?.name === WHOLE_MODULE) {
      this.fromModule(node, { ...route, offers: NEVERTHROW_OFFERS, via: offer.via });
    } else if (offer) {
      this.all.push({ node, offer, route, element });
    }
  }

  private escapes(module: ts.Node, route: Route): void {
    if (route.offers !== NEVERTHROW_OFFERS) return;
    this.translation.block(module, 'uses the neverthrow module as a value', 'imports');
  }
}

function isPlain(element: ts.BindingElement): boolean {
  const { name, propertyName, dotDotDotToken, initializer } = element;
  const isComputed = propertyName !== undefined && ts.isComputedPropertyName(propertyName);
  return (
    ts.isIdentifier(name) &&
    !dotDotDotToken &&
    !initializer &&
    !isComputed &&
    !syntax.hasModifier(element, ts.ModifierFlags.Export)
  );
}
