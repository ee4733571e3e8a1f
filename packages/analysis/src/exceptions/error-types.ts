import { libraryOfDeclaration, packageOfDeclaration } from '../libraries/declarations.js';
import { hostHas } from '../hosts/registry.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isNever, unionMembers } from '../types/shapes.js';

/** A class of errors. There is one object for each in a code base, whichever program met it. */
export interface ErrorType {
  /** `unknown` for a value of no known class. */
  readonly name: string;
  /** Set for a class that the project declares, and for no other. */
  readonly declaration: ts.ClassLikeDeclaration | undefined;
  readonly base: ErrorType | undefined;
  /** The settings say that it stands for a bug. */
  readonly isPanic: boolean;
}

export const UNKNOWN: ErrorType = {
  name: 'unknown',
  declaration: undefined,
  base: undefined,
  isPanic: false,
};

/** Whether `type` is `base` or extends it. */
export function isSubclass(type: ErrorType | undefined, base: ErrorType): boolean {
  while (type && type !== base) type = type.base;
  return type !== undefined;
}

export function isPlainError({ name, declaration, base }: ErrorType): boolean {
  return name === 'Error' && !declaration && !base;
}

/** Makes ErrorTypes. A class from outside the project is known by its name alone. */
export class ErrorTypes {
  readonly #known = new Map<ts.Node | string, ErrorType>();

  constructor(private readonly codebase: Codebase) {}

  /** The classes that a value of this type is an instance of, one for each member of a union. */
  of(type: ts.Type, sema: Semantics): ErrorType[] {
    const { Null, Undefined } = ts.TypeFlags;
    const members = unionMembers(sema.constraintOf(type)).filter(
      (member) => !isNever(member) && !(member.flags & (Null | Undefined)),
    );
    return [...new Set(members.map((member) => this.#classOf(member, sema) ?? UNKNOWN))];
  }

  /** The class that an expression names, as on the right of `instanceof`. */
  named(expression: ts.Node, sema: Semantics): ErrorType | undefined {
    const symbol = sema.resolveAlias(sema.symbolOf(expression));
    const direct = symbol && this.ofSymbol(symbol, sema);
    if (direct) return direct;
    const made = sema.typeOf(expression).getConstructSignatures()[0]?.getReturnType();
    return made && this.#classOf(made, sema);
  }

  ofSymbol(symbol: ts.Symbol, sema: Semantics): ErrorType | undefined {
    const isType = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    return isType ? this.#classOf(sema.checker.getDeclaredTypeOfSymbol(symbol), sema) : undefined;
  }

  ofDeclaration(declaration: ts.ClassLikeDeclaration): ErrorType {
    const sema = this.codebase.semanticsOf(declaration);
    const symbol = sema.typeOf(declaration).getSymbol();
    return (symbol && this.ofSymbol(symbol, sema)) ?? UNKNOWN;
  }

  /** A class that the table names: a global one, or one of the package that declares `beside`. */
  fromTable(name: string, beside: ts.Node, sema: Semantics): ErrorType {
    if (name === UNKNOWN.name) return UNKNOWN;
    const symbol = sema.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
    const known = this.#known.get(name) ?? (symbol && this.ofSymbol(symbol, sema));
    const base = (): ErrorType => this.fromTable('Error', beside, sema);
    return known ?? this.#add(name, name, beside, name === 'Error' ? undefined : base(), sema);
  }

  #classOf(type: ts.Type, sema: Semantics, depth = 0): ErrorType | undefined {
    const firstOf = (types: readonly ts.Type[]): ErrorType | undefined => {
      const classes =
        depth > 50 ? [] : types.flatMap((t) => this.#classOf(t, sema, depth + 1) ?? []);
      return classes.find((each) => !isPlainError(each)) ?? classes[0];
    };
    // A mixin's own class comes first, and says less than the class that it is applied to.
    const isMixin = (part: ts.Type): boolean =>
      !!part
        .getSymbol()
        ?.declarations?.some((it) => ts.isClassLike(it) && syntax.enclosingFunction(it));
    if (type.isIntersection())
      return firstOf(type.types.toSorted((a, b) => Number(isMixin(a)) - Number(isMixin(b))));
    const symbol = type.getSymbol();
    const { Class, Interface, Value } = ts.SymbolFlags;
    const [first] = symbol?.declarations ?? [];
    if (!symbol || !first || !(symbol.flags & (Class | Interface))) return undefined;

    const own = symbol.declarations?.filter(ts.isClassLike).find((each) => this.#isOwn(each));
    const known = this.#known.get(own ?? symbol.name);
    if (known) return known;
    const base = firstOf(sema.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? []);
    // An interface is no class, unless a constructor has its name, as the global ones do.
    const isClass =
      symbol.flags & Class ||
      (symbol.flags & Value && (base ?? hostHas('errorClass', symbol.name)));
    if (!isClass) return base;
    const named = own && (own.name ?? ts.getNameOfDeclaration(own));
    const name = named?.getText() ?? symbol.name;
    return this.#add(own ?? name, name, own ?? first, base, sema);
  }

  #isOwn(declaration: ts.ClassLikeDeclaration): boolean {
    return (
      !!this.codebase.fileOf(declaration) &&
      !libraryOfDeclaration(declaration) &&
      !(
        declaration.getSourceFile().isDeclarationFile &&
        packageOfDeclaration(declaration) !== packageOfDeclaration(declaration.getSourceFile())
      )
    );
  }

  #add(
    key: ts.ClassLikeDeclaration | string,
    name: string,
    declaration: ts.Node,
    base: ErrorType | undefined,
    sema: Semantics,
  ): ErrorType {
    // To list `Error` means plain Errors: every other class extends it.
    const inherits = !!base?.isPanic && !isPlainError(base);
    const isPanic = inherits || sema.isListed('panics', declaration, () => [name]);
    const type = { name, declaration: typeof key === 'string' ? undefined : key, base, isPanic };
    this.#known.set(key, type);
    return type;
  }
}

/** The expression after `extends`. */
export function baseExpressionOf(type: ts.ClassLikeDeclaration): ts.Expression | undefined {
  const clause = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const base = clause?.types[0]?.expression;
  return base && syntax.skipWrappers(base);
}
