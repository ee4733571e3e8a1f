import { groupBy, memoize, memoizeWeakly, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from './codebase.js';
import { isInJSDoc, type Mention, namesInFile } from './names.js';
import { valuesOf } from './variables.js';

/** Every name in the code base by its text, so that the checker is asked only about a few. */
export class Mentions {
  private readonly filesByText: Map<string, ts.SourceFile[]>;

  constructor(private readonly codebase: Codebase) {
    const sources = codebase.files.map(({ source }) => source);
    this.filesByText = groupBy(sources, (source) => [...namesInFile(source).keys()]);
  }

  readonly named = memoize((text: string): readonly Mention[] => {
    const isDefault = text === 'default';
    const sources = isDefault
      ? this.codebase.files.map(({ source }) => source)
      : (this.filesByText.get(text) ?? []);
    return sources
      .flatMap((source) => [
        ...(isDefault ? defaultImportsIn(source) : []),
        ...(namesInFile(source).get(text) ?? []),
      ])
      .filter((mention) => !isInJSDoc(mention));
  });

  /** The declarations that a mention stands for; none where the checker cannot tell. */
  readonly resolve = memoize((mention: Mention): readonly ts.Declaration[] => {
    const sema = this.codebase.semanticsOf(mention);
    return valuesOf(symbolOfMention(mention, sema), sema);
  });

  /** The mentions of `text` that stand for `declaration`. */
  of(declaration: ts.Declaration, text: string): readonly Mention[] {
    return this.byDeclaration(text).get(declaration) ?? [];
  }

  private readonly byDeclaration = memoize((text: string) =>
    groupBy(this.named(text), this.resolve),
  );
}

function defaultImportsIn(source: ts.SourceFile): ts.Identifier[] {
  return syntax
    .compositeNodesOf(source)
    .filter(ts.isImportClause)
    .flatMap(({ name }) => name ?? []);
}

/** The type of the object from which a mention reads a property, if it reads one. */
export function receiverTypeOf(mention: Mention, sema: Semantics): ts.Type | undefined {
  const { parent } = mention;
  const typeOf = (node: ts.Node): ts.Type => sema.typeOf(node).getNonNullableType();
  if (ts.isPropertyAccessExpression(parent) && parent.name === mention) {
    return typeOf(parent.expression);
  }
  if (ts.isElementAccessExpression(parent) && ts.isStringLiteralLike(mention)) {
    return typeOf(parent.expression);
  }
  if (ts.isLiteralTypeNode(parent) && ts.isIndexedAccessTypeNode(parent.parent)) {
    return typeOf(parent.parent.objectType);
  }
  const isBound = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === mention;
  return isBound && ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken
    ? typeOf(parent.parent)
    : undefined;
}

function symbolOfMention(mention: Mention, sema: Semantics): ts.Symbol | undefined {
  const { parent } = mention;
  if (
    ts.isObjectLiteralElement(parent) &&
    parent.name === mention &&
    syntax.isWritten(parent.parent)
  ) {
    return ts.isIdentifier(mention)
      ? sema.checker.getPropertySymbolOfDestructuringAssignment(mention)
      : undefined;
  }

  const receiver = ts.isPropertyAccessExpression(parent)
    ? undefined
    : receiverTypeOf(mention, sema);
  return receiver
    ? sema.checker.getApparentType(receiver).getProperty(mention.text)
    : sema.symbolOf(mention);
}

export const mentionsIn = memoizeWeakly((codebase: Codebase) => new Mentions(codebase));
