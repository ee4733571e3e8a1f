import { syntax, ts } from '@turnout/analysis';
import type { Group } from '@turnout/analysis/edit/group';
import { replaceText } from '@turnout/analysis/edit/lists';
import type { TypeText } from '@turnout/analysis/edit/type-text';
import { CORE } from '@turnout/analysis/libraries/turnout';
import { EXPORTS, isTypeOnly, NEVERTHROW, type Target } from './api.js';
import { writeImports } from './bindings/import-edits.js';
import { ListNames } from './bindings/list-names.js';
import type { Offer } from './bindings/reexports.js';
import type { Reference } from './bindings/references.js';
import { type BridgeChange, writeBridge } from './boundary/bridges.js';
import type { Survey } from './survey.js';
import type { Writer } from './translate/translation.js';

/** Makes the edits of one file: its bridges and, if it moves to Turnout, everything else. */
export class FileWriter implements Writer {
  private readonly imports: ListNames;
  private readonly isTranslated: boolean;
  /** The specifiers that still name neverthrow. */
  private readonly specifiers: Set<ts.StringLiteralLike>;

  constructor(
    readonly group: Group,
    private readonly survey: Survey,
    private readonly moves: (source: ts.SourceFile) => boolean,
  ) {
    this.isTranslated = moves(survey.file.source) && survey.sites.length > 0;
    this.specifiers = new Set(survey.usesLibrary ? survey.references.specifiers : []);
    this.imports = new ListNames(survey.file, survey.references, this.isTranslated);
  }

  write(changes: readonly BridgeChange[]): void {
    const { translation, barrel } = this.survey;
    this.keepWhatStays(new Set(changes.map(({ existing }) => existing)));
    if (this.isTranslated) {
      for (const edit of translation.edits) edit(this);
      barrel.write(this.group, (element, root, typeOnly) =>
        this.exportedLocal(element, root, typeOnly),
      );
      for (const each of this.specifiers) replaceText(this.group, each, CORE);
    }
    for (const change of changes) writeBridge(this, change);
    writeImports(this.group, this.imports);
  }

  importName(from: string, name: string, at: ts.Node, typeOnly = false): string {
    return this.survey.references.lists.length
      ? this.imports.nameFor({ from, name, at, typeOnly })
      : this.group.importName(name, at, { from, typeOnly });
  }

  name({ from, root }: Target, at: ts.Node): string {
    const typeOnly = ts.isTypeNode(at);
    return this.importName(from, root, at, typeOnly);
  }

  type(text: TypeText): string {
    return text.print({
      importName: (name, at, options) => this.importName(options?.from ?? CORE, name, at, true),
    });
  }

  retarget(reference: Reference, target: Target, suffix = ''): void {
    const { node, element } = reference;
    const member = syntax.asMember(node);
    const offer = this.offerOf(reference, target);
    if (reference.isCopy) {
      const isSame = target.root === EXPORTS.get(reference.offer.name)?.root;
      return this.group.replace(node, (isSame ? node.getText() : this.name(target, node)) + suffix);
    }
    if (!element && offer?.after !== undefined) {
      return this.renameMember(member?.key ?? (node as ts.Identifier), offer.after, suffix);
    }
    if (!element && !member) return this.retargetImportType(reference, target, suffix);

    const text = this.localFor(reference, target) + suffix;
    if (text === node.getText()) return;
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
    this.group.replace(node, isShorthand ? `${node.getText()}: ${text}` : text);
  }

  private renameMember(
    key: ts.MemberName | ts.StringLiteralLike,
    name: string,
    suffix: string,
  ): void {
    if (!ts.isStringLiteralLike(key)) return replaceText(this.group, key, name + suffix);
    replaceText(this.group, key, name);
    if (suffix) this.group.wrap(key.parent, '', suffix);
  }

  /** `import('./barrel').Result`, where the barrel will not offer the replacement. */
  private retargetImportType({ node, route }: Reference, target: Target, suffix: string): void {
    this.specifiers.delete(route.specifier);
    replaceText(this.group, route.specifier, target.from);
    replaceText(this.group, node as ts.Identifier, target.root + suffix);
  }

  private localFor(
    reference: Reference,
    target: Target,
    typeOnly = isInType(reference.node),
  ): string {
    const { node, element, route } = reference;
    const { quote } = this.survey.file.style;
    // A JavaScript file cannot import what is only a type.
    if (typeOnly && syntax.isInJavaScript(node) && isTypeOnly(target.root)) {
      return `import(${quote}${CORE}${quote}).${target.root}`;
    }
    const offer = this.offerOf(reference, target);
    const { from, name } =
      offer?.after !== undefined && offer.via.length
        ? { from: route.specifier.text, name: offer.after }
        : { from: target.from, name: target.root };
    return element
      ? this.imports.nameFor({ from, name, at: node, typeOnly, origin: element })
      : this.importName(from, name, node, typeOnly);
  }

  /** What the reference's own module will offer in place of the target, if anything. */
  private offerOf({ node, offer, route }: Reference, target: Target): Offer | undefined {
    return [offer, ...route.offers.values()].find(
      (each) =>
        target.from === CORE &&
        EXPORTS.get(each.name)?.root === target.root &&
        each.after !== undefined &&
        (!each.typeOnly || each === offer || isInType(node)) &&
        [...each.via, ...route.via].every(this.moves),
    );
  }

  private exportedLocal(specifier: ts.ExportSpecifier, root: string, typeOnly: boolean): string {
    const reference = this.survey.references.all.find(({ node }) => node.parent === specifier);
    return reference ? this.localFor(reference, { from: CORE, root }, typeOnly) : root;
  }

  /** Keeps the imports of the bridges that stay, and in a file that stays, all that it still uses. */
  private keepWhatStays(replaced: ReadonlySet<ts.CallExpression | undefined>): void {
    const { references, inBridges } = this.survey;
    for (const [call, { element }] of references.bridges) {
      if (!replaced.has(call)) this.imports.keep(element);
    }
    const dropped = new Set<ts.Node | undefined>();
    for (const reference of references.all) {
      const { node, element, offer } = reference;
      const bridge = inBridges.get(reference);
      if (!element || (bridge ? replaced.has(bridge) : this.isTranslated)) dropped.add(element);
      else if (!this.isTranslated || !this.survey.usesLibrary) this.imports.keep(element);
      else this.keepInBridge(node, offer.name);
    }
    if (this.isTranslated && this.survey.usesLibrary) return;
    for (const { route, managed } of references.lists) {
      for (const element of route.offers.size ? managed : []) {
        if (!dropped.has(element)) this.imports.keep(element);
      }
    }
  }

  /** The file's other uses of the name become Turnout's, so the bridge may need another name. */
  private keepInBridge(node: ts.Node, name: string): void {
    const local = this.importName(NEVERTHROW, name, node);
    if (local === node.getText()) return;
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
    this.group.replace(node, isShorthand ? `${name}: ${local}` : local);
  }
}

function isInType(node: ts.Node): boolean {
  const holder = ts.findAncestor(node.parent, (each) => !ts.isQualifiedName(each));
  return holder !== undefined && ts.isTypeNode(holder) && !ts.isExpressionWithTypeArguments(holder);
}
