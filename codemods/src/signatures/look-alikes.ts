import { ts } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { lazy, memoize } from '../engine/memoize.js';
import { isParsedJson } from '../syntax/thenables.js';
import { hasModifier, type Holder, nameOf } from './holders.js';
import { calleeName, type Mention, type Mentions, receiverOf } from './mentions.js';
import { because } from './place.js';

const UNTYPED = 'may be called on an untyped value';

/**
 * Finds a member's name read through `any`, or through an interface that its object fits. An
 * object that gets there by assignment is also found by its flow, but not one that is cast.
 */
export class LookAlikes {
  constructor(
    private readonly project: Project,
    private readonly mentions: Mentions,
  ) {}

  reasonFor(members: readonly Holder[]): string | undefined {
    for (const member of members) {
      const checker = this.project.checkerOf(member);
      for (const [receiver, mention] of this.looseReceivers(nameOf(member) ?? '')) {
        if (receiver.flags & ts.TypeFlags.Any) {
          return because(UNTYPED, mention, this.project);
        }
        const isComparable = checker === this.project.checkerOf(mention);
        if (isComparable && checker.isTypeAssignableTo(ownerType(member, checker), receiver)) {
          return because('may be called through another type', mention, this.project);
        }
      }
    }
    return undefined;
  }

  /** A module that is loaded by a computed name could be any, and its exports are untyped. */
  reasonForExports(names: ReadonlySet<string>): string | undefined {
    for (const name of this.loadsBlindly() ? names : []) {
      for (const [receiver, mention] of this.looseReceivers(name)) {
        if (receiver.flags & ts.TypeFlags.Any) return because(UNTYPED, mention, this.project);
      }
    }
    return undefined;
  }

  private readonly loadsBlindly = lazy(() =>
    this.mentions.specifiers.some(
      (specifier) =>
        !ts.isStringLiteralLike(specifier) &&
        /^(import|require)$/.test(calleeName(specifier.parent as ts.CallExpression)),
    ),
  );

  /** The types, other than classes and literals, from which a property of this name is read. */
  private readonly looseReceivers = memoize((name: string) => {
    const isOwnSignature = (meaning: Holder): boolean =>
      ts.isTypeElement(meaning) && this.project.fileOf(meaning) !== undefined;
    const receivers = new Map<ts.Type, Mention>();
    for (const mention of name.startsWith('#') ? [] : this.mentions.named(name)) {
      const meanings = this.mentions.resolve(mention);
      if (meanings.length > 0 && !meanings.some(isOwnSignature)) continue;
      const checker = this.project.checkerOf(mention);
      const receiver = receiverOf(mention, checker);
      if (!receiver || receivers.has(receiver)) continue;
      const isUntyped = receiver.flags & ts.TypeFlags.Any && !isForeign(mention, checker);
      if (isUntyped || meanings.length > 0) receivers.set(receiver, mention);
    }
    return receivers;
  });
}

/** `JSON.parse(text).find`, or `fs.read` where `fs` has no typings, is no method of the project's. */
function isForeign({ parent }: Mention, checker: ts.TypeChecker): boolean {
  if (!ts.isPropertyAccessExpression(parent)) return false;
  if (isParsedJson(parent.expression, checker)) return true;
  if (!ts.isIdentifier(parent.expression)) return false;
  const declaration = checker.getSymbolAtLocation(parent.expression)?.declarations?.[0];
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return !!from && ts.isStringLiteral(from) && /^\w/.test(from.text);
}

function ownerType(member: Holder, checker: ts.TypeChecker): ts.Type {
  const type = checker.getTypeAtLocation(member.parent);
  const symbol = type.getSymbol();
  if (!symbol || !ts.isClassLike(member.parent)) return type;
  return hasModifier(member, ts.ModifierFlags.Static)
    ? checker.getTypeOfSymbol(symbol)
    : checker.getDeclaredTypeOfSymbol(symbol);
}
