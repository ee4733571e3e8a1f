import { ts } from '@turnout/analysis';
import type { Group, ProjectFile } from '../../engine/codemod.js';
import { placeImports } from '../../engine/edit/import-place.js';
import { moduleSyntaxOf } from '../../engine/edit/module-syntax.js';
import { firstFree, identifiersNamed, localDeclaration } from '../../engine/edit/names.js';
import { span } from '../../engine/parts.js';
import { COMPAT, CORE, EXPORTS, isTypeOnly, NEVERTHROW } from '../api.js';
import { isNeverthrow } from '../modules.js';
import { editList, removeStatement, replaceText } from './list-edits.js';
import { type Element, isListOwner, type NameList, type References } from './references.js';

/** A name that the edited file has to import. */
export interface Request {
  readonly from: string;
  readonly name: string;
  readonly at: ts.Node;
  readonly typeOnly: boolean;
  /** The element that the code used until now. */
  readonly origin?: Element | undefined;
}

interface Want {
  readonly from: string;
  readonly name: string;
  readonly local: string;
  /** The pattern or JSDoc import that binds it; undefined for the file's imports. */
  readonly scope: NameList | undefined;
  readonly origins: Set<Element>;
  typeOnly: boolean;
}

/**
 * Rewrites the lists that import from neverthrow, in place. The engine can only add to imports,
 * and would take the names that are about to go for names that are taken.
 */
export class ImportPlan {
  private readonly wants: Want[] = [];
  private readonly kept = new Set<Element>();
  private readonly lists: readonly NameList[];
  private readonly listOf = new Map<Element, NameList>();
  /** The identifiers whose meaning is being replaced, so that they take no name. */
  private readonly leaving = new Set<ts.Node>();

  /** In a file that stays on neverthrow, only the imports of bridges may go. */
  constructor(
    private readonly file: ProjectFile,
    references: References,
    private readonly moves: boolean,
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

  /** Leaves an element as it is. */
  keep(element: Element): void {
    this.kept.add(element);
  }

  nameFor(request: Request): string {
    const { from, name, at, origin } = request;
    const list = origin && this.listOf.get(origin);
    const scope = list && !isModuleLevel(list) && this.canHold(list, from) ? list : undefined;
    const typeOnly = request.typeOnly && (isTypeOnly(name) || !origin || importsType(origin));
    const alike = this.wants.filter((each) => each.from === from && each.name === name);
    const own = origin && this.ownName(origin, name);
    const known = alike.find(
      (each) =>
        each.scope === scope &&
        (own === undefined ? this.isVisible(each.local, at) : each.local === own),
    );
    const want = known ?? {
      from,
      name,
      scope,
      typeOnly,
      local: own ?? this.chooseName(request, scope),
      origins: new Set<Element>(),
    };
    if (!known) this.wants.push(want);
    want.typeOnly &&= typeOnly;
    if (origin) want.origins.add(origin);
    return want.local;
  }

  write(group: Group): void {
    const homeless = new Set(this.wants.filter((want) => !this.isProvided(want)));
    const plans = this.lists.map((list) => {
      const from = this.destinationOf(list);
      const fits = (want: Want): boolean =>
        want.from === from &&
        want.scope === (isModuleLevel(list) ? undefined : list) &&
        (isTypeClause(list) ? want.typeOnly : !want.typeOnly || ts.isNamedImports(list.node));
      const texts = list.node.elements.map((element: Element) => {
        if (this.stays(element, list)) return element.getText();
        const want = [...homeless].find(
          (each) => fits(each) && each.local === element.name.getText(),
        );
        return want && homeless.delete(want) ? textOf(want, list) : undefined;
      });
      return { list, from, fits, texts };
    });

    const emptied: NameList[] = [];
    for (const { list, from, fits, texts } of plans) {
      const extra = list.node.elements.length ? [...homeless].filter(fits) : [];
      for (const want of extra) homeless.delete(want);
      const statement = statementOf(list);
      if (statement && !extra.length && list.managed.size && texts.every((text) => !text)) {
        emptied.push(list);
        continue;
      }
      const elements: readonly Element[] = list.node.elements;
      if (extra.length || elements.some((each, index) => each.getText() !== texts[index])) {
        editList(
          group,
          list.node,
          texts,
          extra.map((want) => textOf(want, list)),
        );
      }
      if (isListOwner(list)) replaceText(group, list.route.specifier, from);
    }
    this.addLines(group, [...homeless], emptied);
  }

  /** New imports take the place of one that goes, if there is any. */
  private addLines(group: Group, wants: readonly Want[], emptied: readonly NameList[]): void {
    const lines = [...new Set(wants.map(({ from }) => from))].sort().map((from) =>
      this.lineFor(
        from,
        wants.filter((want) => want.from === from),
      ),
    );
    for (const list of emptied) {
      const statement = statementOf(list) ?? list.node;
      const canHost = ts.isSourceFile(statement.parent) && !/\/[/*]/.test(list.node.getText());
      if (lines.length && canHost) group.replace(statement, lines.splice(0).join('\n'));
      else removeStatement(group, statement, list.node);
    }
    if (!lines.length) return;
    const last = this.lists.findLast((list) => isModuleLevel(list) && !emptied.includes(list));
    const anchor = last && statementOf(last);
    const trailing = anchor && ts.getTrailingCommentRanges(this.file.source.text, anchor.end);
    const { position, text } = anchor
      ? { position: trailing?.at(-1)?.end ?? anchor.end, text: `\n${lines.join('\n')}` }
      : placeImports(this.file.source, lines);
    group.replace(span(this.file.source, position), text);
  }

  private lineFor(from: string, wants: readonly Want[]): string {
    const { quote, semicolon } = this.file.style;
    const isRequire = moduleSyntaxOf(this.file) === 'require';
    const typeOnly = wants.every((want) => want.typeOnly);
    const names = wants
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      .map((want) => specifierText(want, isRequire, typeOnly))
      .join(', ');
    const braces = /^(import|const) (type )?\{\w/m.test(this.file.source.text)
      ? `{${names}}`
      : `{ ${names} }`;
    const module = `${quote}${from}${quote}`;
    return isRequire
      ? `const ${braces} = require(${module})${semicolon}`
      : `import ${typeOnly ? 'type ' : ''}${braces} from ${module}${semicolon}`;
  }

  private stays(element: Element, list: NameList): boolean {
    return !list.managed.has(element) || this.kept.has(element);
  }

  /** A list that holds nothing else follows its names to their new module. */
  private destinationOf(list: NameList): string {
    const { text } = list.route.specifier;
    const elements: readonly Element[] = list.node.elements;
    const hasDefault = ts.isNamedImports(list.node) && list.node.parent.name !== undefined;
    if (!this.moves || hasDefault || elements.some((each) => this.stays(each, list))) return text;
    const modules = this.wants
      .filter(({ origins }) => elements.some((element) => origins.has(element)))
      .map(({ from }) => from);
    if (isModuleLevel(list) && modules.includes(text)) return text;
    if (!isModuleLevel(list)) return isNeverthrow(list.route.specifier) ? CORE : text;
    return [CORE, COMPAT].find((each) => modules.includes(each)) ?? text;
  }

  private canHold(list: NameList, from: string): boolean {
    const { specifier, via } = list.route;
    return from === (isNeverthrow(specifier) || via.length ? CORE : specifier.text);
  }

  /** Whether an element that stays already imports it. */
  private isProvided({ from, name, local, typeOnly }: Want): boolean {
    return this.providers(from, name, typeOnly).some((each) => each.name.getText() === local);
  }

  private providers(from: string, name: string, typeOnly: boolean): Element[] {
    return [...this.listOf].flatMap(([element, list]) =>
      isModuleLevel(list) &&
      list.route.specifier.text === from &&
      importedName(element) === name &&
      this.stays(element, list) &&
      (typeOnly || !importsType(element))
        ? [element]
        : [],
    );
  }

  /** The element's local name, if it goes on meaning the same thing. */
  private ownName(element: Element, name: string): string | undefined {
    const imported = importedName(element);
    const isAliased = element.name.getText() !== imported;
    const offer = this.listOf.get(element)?.route.offers.get(imported);
    const target = offer && EXPORTS.get(offer.name);
    const isRenamed = isAliased && target?.member === undefined && offer?.after === name;
    return imported === name || isRenamed ? element.name.getText() : undefined;
  }

  private chooseName({ from, name, at, typeOnly }: Request, scope: NameList | undefined): string {
    const existing = this.providers(from, name, typeOnly)
      .map((element) => element.name.getText())
      .find((local) => this.isVisible(local, at));
    const isFree = (local: string): boolean =>
      !this.wants.some(
        (each) => each.local === local && (each.scope === scope || each.name !== name),
      ) &&
      !this.mayKeepName(local, from, name) &&
      identifiersNamed(local, this.file.source).every((each) => this.leaving.has(each));
    const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
    const prefix =
      from === NEVERTHROW ? 'Neverthrow' : name === capitalised ? 'Turnout' : 'turnout';
    return existing ?? (isFree(name) ? name : firstFree([prefix + capitalised], isFree));
  }

  /** Whether an element holds this name, and may go on to hold it for something else. */
  private mayKeepName(local: string, from: string, name: string): boolean {
    return [...this.listOf.keys()].some((element) => {
      if (element.name.getText() !== local) return false;
      const isOther = importedName(element) !== name || (from === NEVERTHROW && isTypeOnly(name));
      return this.kept.has(element) || (isOther && this.moves);
    });
  }

  /** Whether nothing hides the file's import of this name at `at`. */
  private isVisible(local: string, at: ts.Node): boolean {
    const declaration = localDeclaration(this.file, local, at);
    return !declaration || this.listOf.has(declaration as Element);
  }
}

function importedName({ name, propertyName }: Element): string {
  const key = propertyName ?? name;
  return 'text' in key ? key.text : key.getText();
}

function importsType(element: Element): boolean {
  return ts.isTypeOnlyImportDeclaration(element);
}

function isTypeClause({ node }: NameList): boolean {
  return ts.isNamedImports(node) && node.parent.isTypeOnly;
}

function statementOf(list: NameList): ts.Statement | undefined {
  const { node } = list;
  if (ts.isNamedImports(node)) {
    const { parent, name } = node.parent;
    return ts.isImportDeclaration(parent) && !name ? parent : undefined;
  }
  const declarations = node.parent.parent;
  const isAlone =
    ts.isVariableDeclarationList(declarations) && declarations.declarations.length === 1;
  return isAlone && ts.isVariableStatement(declarations.parent) ? declarations.parent : undefined;
}

/** An import, or a `require` at the top of a CommonJS file: its names serve the whole file. */
function isModuleLevel(list: NameList): boolean {
  if (ts.isNamedImports(list.node)) return ts.isImportDeclaration(list.node.parent.parent);
  const statement = statementOf(list);
  return statement !== undefined && ts.isSourceFile(statement.parent) && isListOwner(list);
}

function textOf(want: Want, list: NameList): string {
  return specifierText(want, ts.isObjectBindingPattern(list.node), isTypeClause(list));
}

function specifierText(want: Want, isPattern: boolean, inTypeClause: boolean): string {
  const { name, local, typeOnly } = want;
  const names = name === local ? name : `${name}${isPattern ? ':' : ' as'} ${local}`;
  return typeOnly && !inTypeClause && !isPattern ? `type ${names}` : names;
}
