import { isParsedJson } from '../hosts/json.js';
import { lazy, memoize } from '../memoize.js';
import { because, type Codebase } from '../references/codebase.js';
import { type Mentions, receiverTypeOf } from '../references/mentions.js';
import { allModuleUsesIn } from '../references/module-uses.js';
import type { Mention } from '../references/names.js';
import type { Semantics } from '../semantics.js';
import { declaredNameOf, hasModifier } from '../syntax/declarations.js';
import { ts } from '../typescript.js';

const UNTYPED = 'may be called on an untyped value';

/**
 * Finds a member's name read through `any`, or through an interface that its object fits. An
 * object that gets there by assignment is also found by its flow, but not one that is cast.
 */
export class LookAlikes {
  constructor(
    private readonly codebase: Codebase,
    private readonly mentions: Mentions,
  ) {}

  reasonFor(members: readonly ts.Declaration[]): string | undefined {
    for (const member of members) {
      const semantics = this.codebase.semanticsOf(member);
      for (const [receiver, mention] of this.looseReceivers(declaredNameOf(member) ?? '')) {
        if (receiver.flags & ts.TypeFlags.Any) {
          return because(UNTYPED, mention, this.codebase);
        }
        const isComparable = semantics === this.codebase.semanticsOf(mention);
        if (isComparable && semantics.isAssignable(ownerType(member, semantics), receiver)) {
          return because('may be called through another type', mention, this.codebase);
        }
      }
    }
    return undefined;
  }

  /** A module that is loaded by a computed name could be any, and its exports are untyped. */
  reasonForExports(names: ReadonlySet<string>): string | undefined {
    for (const name of this.loadsBlindly() ? names : []) {
      for (const [receiver, mention] of this.looseReceivers(name)) {
        if (receiver.flags & ts.TypeFlags.Any) return because(UNTYPED, mention, this.codebase);
      }
    }
    return undefined;
  }

  private readonly loadsBlindly = lazy(() =>
    this.codebase.files
      .flatMap(({ source }) => allModuleUsesIn(source))
      .some(({ specifier, kind }) => !ts.isStringLiteralLike(specifier) && kind.startsWith('load')),
  );

  /** The types, other than classes and literals, from which a property of this name is read. */
  private readonly looseReceivers = memoize((name: string) => {
    const isOwnSignature = (meaning: ts.Declaration): boolean =>
      ts.isTypeElement(meaning) && this.codebase.fileOf(meaning) !== undefined;
    const receivers = new Map<ts.Type, Mention>();
    for (const mention of name.startsWith('#') ? [] : this.mentions.named(name)) {
      const meanings = this.mentions.resolve(mention);
      if (meanings.length > 0 && !meanings.some(isOwnSignature)) continue;
      const semantics = this.codebase.semanticsOf(mention);
      const receiver = receiverTypeOf(mention, semantics);
      if (!receiver || receivers.has(receiver)) continue;
      const isUntyped = receiver.flags & ts.TypeFlags.Any && !isForeign(mention, semantics);
      if (isUntyped || meanings.length > 0) receivers.set(receiver, mention);
    }
    return receivers;
  });
}

/** `JSON.parse(text).find`, or `fs.read` where `fs` has no typings, is no method of the project's. */
function isForeign({ parent }: Mention, semantics: Semantics): boolean {
  if (!ts.isPropertyAccessExpression(parent)) return false;
  if (isParsedJson(parent.expression, semantics)) return true;
  if (!ts.isIdentifier(parent.expression)) return false;
  const declaration = semantics.symbolOf(parent.expression)?.declarations?.[0];
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return !!from && ts.isStringLiteral(from) && /^\w/.test(from.text);
}

function ownerType(member: ts.Declaration, semantics: Semantics): ts.Type {
  const type = semantics.typeOf(member.parent);
  const symbol = type.getSymbol();
  if (!symbol || !ts.isClassLike(member.parent)) return type;
  return hasModifier(member, ts.ModifierFlags.Static)
    ? semantics.typeOfSymbol(symbol)
    : semantics.checker.getDeclaredTypeOfSymbol(symbol);
}
