import { type Semantics, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isTypeReference } from '../types/shapes.js';
import type { Group } from './group.js';
import { quoted, styleOf } from './style.js';
import { type TypeImport, typeNameAt } from './type-names.js';

type Piece = string | TypeImport;

/** A type as source text, whose imports are asked for only when it is printed. */
export interface TypeText {
  /** The text as it would be without aliases. */
  readonly key: string;
  print(group: Pick<Group, 'importName'>): string;
}

const DEEPEST = 4;

/** Writes types for one place in the code. It fails on `any`, and on what cannot be named there. */
export class TypeWriter {
  constructor(
    private readonly codebase: Codebase,
    private readonly sema: Semantics,
    private readonly at: ts.Node,
  ) {}

  write(type: ts.Type): TypeText | undefined {
    const pieces = this.piecesOf(type, 0);
    if (pieces.includes(undefined)) return undefined;
    const join = (name: (wanted: TypeImport) => string): string =>
      pieces.map((piece) => (typeof piece === 'object' ? name(piece) : piece)).join('');
    return {
      key: join(({ name }) => name),
      print: (group) =>
        join(({ name, from }) => group.importName(name, this.at, { from, typeOnly: true })),
    };
  }

  /** An undefined piece is a part that cannot be written. */
  private piecesOf(type: ts.Type, depth: number): (Piece | undefined)[] {
    const { sema } = this;
    const { flags } = type;
    if (depth > DEEPEST || flags & ts.TypeFlags.Any) return [undefined];
    const inner = (each: ts.Type): (Piece | undefined)[] => this.piecesOf(each, depth + 1);
    const list = (types: readonly ts.Type[], separator: string): (Piece | undefined)[] =>
      types.flatMap((each, index) => [index > 0 ? separator : '', ...inner(each)]);
    const named = (symbol: ts.Symbol, types: readonly ts.Type[] = []): (Piece | undefined)[] => [
      typeNameAt(symbol, this.at, this.codebase),
      ...(types.length > 0 ? ['<', ...list(types, ', '), '>'] : []),
    ];

    if (type.aliasSymbol) return named(type.aliasSymbol, type.aliasTypeArguments);
    if (flags & ts.TypeFlags.EnumLike) {
      const whole = sema.checker.getBaseTypeOfLiteralType(type);
      return whole === type ? named(type.symbol) : [...named(whole.symbol), `.${type.symbol.name}`];
    }
    if (type.isStringLiteral()) return [this.quoted(type.value)];
    if (flags & KEYWORDS) return [sema.checker.typeToString(type)];
    if (type.isUnion()) {
      // Object literals of one shape are different types with the same text.
      const members = membersAsWritten(type, sema).map(
        (each) => [JSON.stringify(inner(each)), each] as const,
      );
      return list([...new Map(members).values()], ' | ');
    }
    if (flags & ts.TypeFlags.TypeParameter) {
      if (type.symbol.flags & ts.SymbolFlags.TypeParameter) return named(type.symbol);
      return [type.symbol.valueDeclaration === this.at.parent ? 'this' : undefined];
    }
    if (!(flags & ts.TypeFlags.Object) || sema.checker.isTupleType(type)) return [undefined];

    const types = isTypeReference(type)
      ? sema.typeArgumentsOf(type).slice(0, type.target.typeParameters?.length ?? 0)
      : [];
    const [item] = types;
    if (item && sema.checker.isArrayType(type) && type.symbol.name === 'Array') {
      const isCompound =
        item.isUnion() && !item.aliasSymbol && !(item.flags & ts.TypeFlags.Boolean);
      return isCompound ? ['(', ...inner(item), ')[]'] : [...inner(item), '[]'];
    }
    if (isTypeReference(type) || type.isClassOrInterface()) return named(type.symbol, types);
    const properties = type.getProperties();
    const isRecord =
      type.getSymbol()?.flags === ts.SymbolFlags.ObjectLiteral ||
      type.getSymbol()?.flags === ts.SymbolFlags.TypeLiteral;
    const hasMore =
      type.getCallSignatures().length + sema.checker.getIndexInfosOfType(type).length > 0;
    if (!isRecord || hasMore || properties.length === 0) return [undefined];
    const fixed = readonlyNamesOf(type, sema);
    const fields = properties.flatMap((property, index) => [
      index > 0 ? '; ' : '{ ',
      fixed.includes(property.name) ? 'readonly ' : '',
      /^[a-z_$][\w$]*$/i.test(property.name) ? property.name : undefined,
      property.flags & ts.SymbolFlags.Optional ? '?: ' : ': ',
      ...inner(sema.typeOfSymbol(property)),
    ]);
    return [...fields, ' }'];
  }

  private quoted(text: string): string | undefined {
    return /^[\w .:/-]*$/.test(text) ? quoted(text, styleOf(this.at.getSourceFile())) : undefined;
  }
}

/** What `as const` makes has no modifier in the code, so the checker is asked to write it. */
function readonlyNamesOf(type: ts.Type, { checker }: Semantics): string[] {
  const node = checker.typeToTypeNode(type, undefined, ts.NodeBuilderFlags.NoTruncation);
  const members: readonly ts.Node[] = node && ts.isTypeLiteralNode(node) ? node.members : [];
  return members
    .filter(ts.isPropertySignature)
    .filter(({ modifiers }) =>
      modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword),
    )
    .flatMap(({ name }) => (ts.isIdentifier(name) || ts.isStringLiteral(name) ? name.text : []));
}

const KEYWORDS =
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.NumberLiteral |
  ts.TypeFlags.BigInt |
  ts.TypeFlags.Boolean |
  ts.TypeFlags.BooleanLiteral |
  ts.TypeFlags.ESSymbol |
  ts.TypeFlags.Void |
  ts.TypeFlags.Undefined |
  ts.TypeFlags.Null |
  ts.TypeFlags.Never |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.NonPrimitive;

/** The checker holds `boolean` as two members, and puts `undefined` and `null` first. */
function membersAsWritten({ types }: ts.UnionType, sema: Semantics): ts.Type[] {
  const rank = ({ flags }: ts.Type): number =>
    Number(!!(flags & ts.TypeFlags.Null)) + 2 * Number(!!(flags & ts.TypeFlags.Undefined));
  const booleans = types.filter(({ flags }) => flags & ts.TypeFlags.BooleanLiteral);
  const members =
    booleans.length === 2
      ? [...types.filter((each) => !booleans.includes(each)), sema.checker.getBooleanType()]
      : types;
  return members.toSorted((a, b) => rank(a) - rank(b));
}
