import { isParsedJson } from '../hosts/json.js';
import { memoize, type Semantics, syntax, ts } from '../prelude.js';
import { relative, stemOf } from '../project/paths.js';
import type { FunctionReferences } from '../references/calls.js';
import { because, type Codebase } from '../references/codebase.js';
import { mentionsIn, receiverTypeOf } from '../references/mentions.js';
import type { Mention } from '../references/names.js';
import type { Waived } from './ties.js';

const UNTYPED = 'may be called on an untyped value';

/**
 * Finds a member's name read through `any`, or through an interface that its object fits. An
 * object that gets there by assignment is also found by its flow, but not one that is cast.
 */
export class LookAlikes {
  constructor(private readonly codebase: Codebase) {}

  reasonFor(members: readonly ts.Declaration[], waived: Waived): string | undefined {
    for (const member of members) {
      const sema = this.codebase.semanticsOf(member);
      for (const [receiver, mention] of this.looseReceivers(syntax.declaredNameOf(member) ?? '')) {
        if (receiver.flags & ts.TypeFlags.Any) {
          return because(UNTYPED, mention, this.codebase);
        }
        const isComparable = !waived.has('contract') && sema === this.codebase.semanticsOf(mention);
        if (isComparable && sema.isAssignable(ownerType(member, sema), receiver)) {
          return because('may be called through another type', mention, this.codebase);
        }
      }
    }
    return undefined;
  }

  /** The members of the interfaces that the member's object fits, and through which it may be called. */
  partnersOf(member: ts.Declaration): ts.Declaration[] {
    const sema = this.codebase.semanticsOf(member);
    return [...this.looseReceivers(syntax.declaredNameOf(member) ?? '')]
      .filter(([, mention]) => sema === this.codebase.semanticsOf(mention))
      .filter(([receiver]) => sema.isAssignable(ownerType(member, sema), receiver))
      .flatMap(([, mention]) => mentionsIn(this.codebase).resolve(mention));
  }

  /** The types, other than classes and literals, from which a property of this name is read. */
  private readonly looseReceivers = memoize((name: string) => {
    const isOwnSignature = (meaning: ts.Declaration): boolean =>
      ts.isTypeElement(meaning) && this.codebase.fileOf(meaning) !== undefined;
    const receivers = new Map<ts.Type, Mention>();
    for (const mention of name.startsWith('#') ? [] : mentionsIn(this.codebase).named(name)) {
      const meanings = mentionsIn(this.codebase).resolve(mention);
      if (meanings.length > 0 && !meanings.some(isOwnSignature)) continue;
      const sema = this.codebase.semanticsOf(mention);
      const declared = receiverTypeOf(mention, sema);
      // JavaScript may read a member that only a subclass declares.
      const isUndeclared = declared && meanings.length === 0 && syntax.isInJavaScript(mention);
      const receiver = isUndeclared ? sema.checker.getAnyType() : declared;
      if (!receiver || receivers.has(receiver)) continue;
      const isUntyped = receiver.flags & ts.TypeFlags.Any && !isForeign(mention, sema);
      if (isUntyped || meanings.length > 0) receivers.set(receiver, mention);
    }
    return receivers;
  });
}

/** `JSON.parse(text).find`, or `fs.read` where `fs` has no typings, is no method of the project's. */
function isForeign({ parent }: Mention, sema: Semantics): boolean {
  if (!ts.isPropertyAccessExpression(parent)) return false;
  if (isParsedJson(parent.expression, sema)) return true;
  if (!ts.isIdentifier(parent.expression)) return false;
  const declaration = sema.symbolOf(parent.expression)?.declarations?.[0];
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return !!from && ts.isStringLiteral(from) && /^\w/.test(from.text);
}

function ownerType(member: ts.Declaration, sema: Semantics): ts.Type {
  const type = sema.typeOf(member.parent);
  const symbol = type.getSymbol();
  if (!symbol || !ts.isClassLike(member.parent)) return type;
  return syntax.hasModifier(member, ts.ModifierFlags.Static)
    ? sema.typeOfSymbol(symbol)
    : sema.checker.getDeclaredTypeOfSymbol(symbol);
}

/** A file that no checker reads, such as a `.vue` file, uses whatever it spells the name of. */
export function opaqueUseOf(
  references: FunctionReferences,
  codebase: Codebase,
): string | undefined {
  const { declarations, exportedAs } = references;
  const words = [
    ...[...exportedAs].filter((name) => name !== 'default'),
    ...declarations.flatMap(
      (declaration) =>
        (syntax.isMember(declaration) &&
          !syntax.isPrivateMember(declaration) &&
          syntax.declaredNameOf(declaration)) ||
        [],
    ),
    ...(exportedAs.has('default') ? declarations : []).map((declaration) =>
      stemOf(declaration.getSourceFile().fileName),
    ),
  ];
  const user = codebase.opaqueFiles.find(({ text, absent }) =>
    words.some((word) => absent === 'unknown' || spells(text, word)),
  );
  if (user?.absent)
    return `may be used in a file that the sparse checkout leaves out: ${relative(codebase.root, user.path)}`;
  return user && `may be used in a file that cannot be read: ${relative(codebase.root, user.path)}`;
}

function spells(text: string, word: string): boolean {
  const escaped = word.replace(/\W/g, '\\$&');
  return text.includes(word) && new RegExp(`(?<![\\w$])${escaped}(?![\\w$])`).test(text);
}
