import { ts } from '@turnout/analysis';
import type { ProjectFile } from '../../engine/codemod.js';
import { lazy } from '../../engine/memoize.js';
import { variableOf } from '../../syntax/effects.js';
import { COMPAT, CORE } from '../api.js';
import { isNeverthrow, type ModuleUse } from '../modules.js';
import { asMember, callOf, memberOn, nodesOf, withWrappers } from '../syntax.js';
import type { Translation } from '../translate/translation.js';
import { NEVERTHROW_OFFERS, type Offer, type Offers, WHOLE_MODULE } from './reexports.js';

/** A module through which a file reaches neverthrow: the library itself, or a barrel. */
export interface Route {
  readonly specifier: ts.StringLiteralLike;
  readonly offers: Offers;
  /** The barrels that it goes through, whatever is taken from it. */
  readonly via: readonly ts.SourceFile[];
}

export type Element = ts.ImportSpecifier | ts.BindingElement;

/** The braces of an import, or of a destructured `require` or `import()`. */
export interface NameList {
  readonly node: ts.NamedImports | ts.ObjectBindingPattern;
  readonly route: Route;
  /** The elements that bind something of neverthrow's, or a bridge. */
  readonly managed: ReadonlySet<Element>;
}

/** A use of one of neverthrow's exports. */
export interface Reference {
  /** A local name, a member of the module, or the qualifier of an `import()` type. */
  readonly node: ts.Node;
  readonly offer: Offer;
  readonly route: Route;
  readonly element: Element | undefined;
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
  private readonly identifiers = lazy(() => nodesOf(this.file.source).filter(ts.isIdentifier));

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
    if (!offers.size && !isTurnout) return;
    const route = { specifier, offers, via: [] };
    const listsBefore = this.lists.length;
    if (kind === 'declaration') this.fromDeclaration(specifier.parent, route);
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
    const { parent } = withWrappers(promise);
    if (ts.isAwaitExpression(parent)) return this.fromModule(parent, route, true);
    const member = memberOn(promise);
    const callback = member?.key.text === 'then' ? callOf(member.node)?.arguments[0] : undefined;
    if (callback && (ts.isArrowFunction(callback) || ts.isFunctionExpression(callback))) {
      for (const { name } of callback.parameters.slice(0, 1)) this.fromName(name, route);
    } else if (!ts.isExpressionStatement(parent) && !isMockedModule(promise)) {
      this.escapes(promise, route);
    }
  }

  /** `module` is an expression or a type name that stands for the whole module. */
  private fromModule(module: ts.Node, route: Route, isLoad = false): void {
    const member = memberOn(module);
    const { parent } = withWrappers(module);
    if (member) {
      if (member.key.text === 'default') this.escapes(member.node, route);
      this.use(member.node, route.offers.get(member.key.text), route, undefined);
    } else if (ts.isVariableDeclaration(parent) && !isExported(parent)) {
      this.fromName(parent.name, route);
    } else if (isLoad ? !ts.isExpressionStatement(parent) : !ts.isExportSpecifier(parent)) {
      if (!isInMockFactory(module)) this.escapes(module, route);
    }
  }

  private fromName(name: ts.BindingName, route: Route): void {
    if (ts.isObjectBindingPattern(name)) this.fromList(name, route);
    else if (ts.isIdentifier(name))
      for (const use of this.usesOf(name)) this.fromModule(use, route);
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
        for (const use of this.usesOf(name)) this.use(use, offer, route, undefined);
      } else if (offer) {
        managed.add(element);
        for (const use of this.usesOf(name)) this.use(use, offer, route, element);
      } else if (bridge) {
        managed.add(element);
        for (const call of this.usesOf(name).map(callOf)) {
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

  private usesOf(name: ts.Identifier): ts.Identifier[] {
    const { checker } = this.file;
    const symbol = checker.getSymbolAtLocation(name);
    return this.identifiers().filter(
      (each) =>
        each.text === name.text &&
        each !== name &&
        mayBeVariable(each) &&
        (variableOf(each, checker) === symbol || resolvesTo(each, symbol, checker)),
    );
  }
}

/** Whether the list is the only thing that its module specifier binds, so that both can change. */
export function isListOwner({ node, route }: NameList): boolean {
  if (ts.isNamedImports(node)) return true;
  const { parent } = node;
  const source = ts.isVariableDeclaration(parent) ? parent.initializer : undefined;
  return (
    source !== undefined && source.pos <= route.specifier.pos && route.specifier.end <= source.end
  );
}

/** Rules out, without the checker, the names of members and of other imports. */
function mayBeVariable(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) {
    return (
      !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === identifier
    );
  }
  if (asMember(parent)?.key === identifier) return false;
  if (ts.isJSDocLinkLike(parent)) return false;
  const { name, propertyName, qualifier } = parent as {
    [key in 'name' | 'propertyName' | 'qualifier']?: ts.Node;
  };
  return ![name, propertyName, qualifier].includes(identifier);
}

/** In a type, a name whose import does not resolve has no symbol of its own. */
function resolvesTo(
  name: ts.Identifier,
  symbol: ts.Symbol | undefined,
  checker: ts.TypeChecker,
): boolean {
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  return (
    ts.isPartOfTypeNode(name) && checker.resolveName(name.text, name, meaning, false) === symbol
  );
}

function isPlain(element: ts.BindingElement): boolean {
  const { name, propertyName, dotDotDotToken, initializer } = element;
  const isComputed = propertyName !== undefined && ts.isComputedPropertyName(propertyName);
  return (
    ts.isIdentifier(name) && !dotDotDotToken && !initializer && !isComputed && !isExported(element)
  );
}

function isExported(declaration: ts.Declaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) !== 0;
}

/** `vi.mock(import('neverthrow'), …)`. */
function isMockedModule(promise: ts.Node): boolean {
  return mockAround(promise) === promise.parent;
}

/** A factory hands the real module on, as in `{ ...jest.requireActual('neverthrow'), ok: spy }`. */
function isInMockFactory(module: ts.Node): boolean {
  return mockAround(module) !== undefined;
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
