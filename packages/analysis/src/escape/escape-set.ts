import { type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { valuesOf } from '../references/variables.js';
import {
  apparentSignaturesOf,
  genericFormOf,
  isMappedType,
  isTypeReference,
} from '../types/shapes.js';
import type { Subtypes, Typed } from './subtypes.js';
import type { Tie, Waived } from './ties.js';

/** A generic type can expand for ever; its members are the same in each expansion. */
const MOST_INSTANTIATIONS = 50;

interface Reach {
  /** What else a value of a type may really be. */
  readonly subtypes?: Subtypes;
  /** Users of a package answer for it themselves if they call what is `private`. */
  readonly publicOnly?: boolean;
  /** Users may pass objects of their own, whose members have to fit the parameter's type. */
  readonly withParameters?: boolean;
}

/** Escapes by what causes them, so that one which is waived hides no other. */
export class Escapes {
  private readonly sets = new Map<Tie | undefined, EscapeSet>();
  private readonly partners = new Map<ts.Declaration, Set<ts.Declaration>>();

  constructor(
    private readonly codebase: Codebase,
    private readonly reach?: Reach,
  ) {}

  by(tie: Tie | undefined): EscapeSet {
    const set = this.sets.get(tie) ?? new EscapeSet(this.codebase, this.reach);
    this.sets.set(tie, set);
    return set;
  }

  addPartners(member: ts.Declaration, others: readonly ts.Declaration[]): void {
    const known = this.partners.get(member) ?? new Set();
    for (const other of others) known.add(other);
    this.partners.set(member, known);
  }

  /** The other ends of a member's `contract` ties. */
  partnersOf(member: ts.Declaration): ts.Declaration[] {
    return [...(this.partners.get(member) ?? [])];
  }

  reasonFor(declarations: readonly ts.Declaration[], waived: Waived): string | undefined {
    const isWaived = (tie: Tie): boolean =>
      waived.has(tie) || (tie === 'automock' && waived.has('mock'));
    return (['contract', 'automock', 'mock', 'decorator', undefined, 'barrel'] as const)
      .map((tie) => (tie && isWaived(tie) ? undefined : this.by(tie).reasonFor(declarations)))
      .find(Boolean);
  }
}

/** The declarations that code out of our sight can reach, each with the first reason found. */
export class EscapeSet {
  private readonly reasons = new Map<ts.Declaration, () => string>();
  private readonly visited = new Set<ts.Type>();
  private readonly supplied = new Set<ts.Type>();
  private readonly instantiations = new Map<ts.Symbol, number>();

  constructor(
    private readonly codebase: Codebase,
    private readonly reach: Reach = {},
  ) {}

  reasonFor(declarations: readonly ts.Declaration[]): string | undefined {
    return declarations.map((declaration) => this.reasons.get(declaration)).find(Boolean)?.();
  }

  has(declaration: ts.Declaration): boolean {
    return this.reasons.has(declaration);
  }

  get declarations(): ts.Declaration[] {
    return [...this.reasons.keys()];
  }

  get isEmpty(): boolean {
    return this.reasons.size === 0;
  }

  mark(symbol: ts.Symbol | undefined, sema: Semantics, reason: () => string): void {
    for (const declaration of valuesOf(symbol, sema)) {
      if (!this.reasons.has(declaration)) this.reasons.set(declaration, reason);
    }
  }

  /** Marks a module's exports, or those in `names`, and all that can be got from them. */
  markModule(source: ts.SourceFile, reason: () => string, names?: readonly string[]): void {
    if (!this.codebase.fileOf(source)) return;
    const sema = this.codebase.semanticsOf(source);
    const type = moduleTypeOf(source, sema);
    if (!type) return;
    if (!names) {
      // What `export =` or `module.exports =` gives is no member of anything.
      this.markOwners(type, reason);
      this.mark(
        type.getConstructSignatures().length > 0 ? type.getSymbol() : undefined,
        sema,
        reason,
      );
      return this.markReachable(type, sema, reason);
    }
    for (const property of names.flatMap((name) => type.getProperty(name) ?? [])) {
      this.mark(property, sema, reason);
      this.markReachable(sema.typeOfSymbol(property), sema, reason);
    }
  }

  /** Marks every member that can be got from a value of this type. */
  markReachable(root: ts.Type, rootSema: Semantics, reason: () => string): void {
    const pending: Typed[] = [{ type: root, sema: rootSema }];
    for (const { type, sema } of pending) {
      if (this.visited.has(type)) continue;
      this.visited.add(type);
      const visit = (types: readonly ts.Type[]): void => {
        for (const each of types) pending.push({ type: each, sema });
      };
      visit(innerTypesOf(type, sema));
      for (const subtype of this.reach.subtypes?.of(type) ?? []) pending.push(subtype);
      // An instantiation has the members of its generic type, which are far cheaper to look at.
      const generic = genericOf(type, sema);
      if (generic !== type) visit([generic]);
      if (generic !== type || !this.hasOwnMembers(type)) continue;
      for (const property of type.getProperties()) {
        if (this.reach.publicOnly ? isPrivate(property) : isHardPrivate(property)) continue;
        this.mark(property, sema, reason);
        visit([sema.typeOfSymbol(property)]);
      }
      visit(productsOf(type, sema));
      if (!this.reach.withParameters) continue;
      this.markOwners(type, reason);
      visit(this.markSupplied(parametersOf(apparentSignaturesOf(type), sema), sema, reason));
    }
  }

  /** A `typeof load` in a public type makes the signature of `load` public. */
  private markOwners(type: ts.Type, reason: () => string): void {
    for (const { declaration } of type.getCallSignatures()) {
      if (!declaration || !syntax.isCallable(declaration)) continue;
      const owner = syntax.namingDeclarationOf(declaration) ?? declaration;
      if (!this.reasons.has(owner)) this.reasons.set(owner, reason);
    }
  }

  /** Marks the members of what a user may write itself. Returns what those members are called with. */
  private markSupplied(
    roots: readonly ts.Type[],
    sema: Semantics,
    reason: () => string,
  ): ts.Type[] {
    const handedOut: ts.Type[] = [];
    const pending = [...roots];
    for (const type of pending) {
      if (this.supplied.has(type)) continue;
      this.supplied.add(type);
      const generic = genericOf(type, sema);
      pending.push(...innerTypesOf(type, sema), generic);
      const isOwn = generic === type && this.hasOwnMembers(type);
      const properties = isOwn ? type.getProperties() : pickedFromClass(type);
      // Nothing but an instance fits a class with a private member.
      if (properties.some(isPrivate)) continue;
      for (const property of properties) {
        this.mark(property, sema, reason);
        pending.push(sema.typeOfSymbol(property));
      }
      if (!isOwn) continue;
      this.markOwners(type, reason);
      for (const signature of apparentSignaturesOf(type)) {
        pending.push(signature.getReturnType());
        // One with a default comes from the `typeof` of our own function, and is there for its tests.
        const given = signature.parameters.filter((each) => !hasDefault(each));
        handedOut.push(...given.map((each) => sema.typeOfSymbol(each)));
      }
    }
    return handedOut;
  }

  private hasOwnMembers(type: ts.Type): boolean {
    if (!(type.flags & ts.TypeFlags.Object)) return false;
    const symbol = type.getSymbol();
    if (!symbol) return !isTypeReference(type);
    const count = (this.instantiations.get(symbol) ?? 0) + 1;
    this.instantiations.set(symbol, count);
    // A mapped type is declared by the library, but has the members of the type that it maps.
    return isMappedType(type)
      ? count <= MOST_INSTANTIATIONS ** 2
      : count <= MOST_INSTANTIATIONS && isOwnSymbol(symbol, this.codebase);
  }
}

/** Only a `#name` is out of reach at run time. */
export function isHardPrivate({ name }: ts.Symbol): boolean {
  return name.startsWith('#');
}

function isPrivate(member: ts.Symbol): boolean {
  return isHardPrivate(member) || !!member.declarations?.some(syntax.isPrivateMember);
}

/** The members of `Pick<Store, 'get'>`, which any object may have, whatever else is private in `Store`. */
function pickedFromClass(type: ts.Type): ts.Symbol[] {
  const isOfClass = type.aliasTypeArguments?.some((each) => genericFormOf(each).isClass());
  return isOfClass && isMappedType(type) ? type.getProperties() : [];
}

function hasDefault({ valueDeclaration: parameter }: ts.Symbol): boolean {
  return !!parameter && ts.isParameter(parameter) && !!parameter.initializer;
}

export function isOwnSymbol(symbol: ts.Symbol | undefined, codebase: Codebase): boolean {
  return symbol?.declarations?.some((declaration) => codebase.fileOf(declaration)) ?? false;
}

/** The type of the module object, for CommonJS too. */
function moduleTypeOf(source: ts.SourceFile, sema: Semantics): ts.Type | undefined {
  const module =
    sema.symbolOf(source) ??
    sema.checker
      .getSymbolsInScope(source, ts.SymbolFlags.Variable)
      .find(({ name, flags }) => name === 'module' && flags & ts.SymbolFlags.ModuleExports);
  if (!module) return undefined;
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  return sema.typeOfSymbol(assigned ?? module);
}

function genericOf(type: ts.Type, sema: Semantics): ts.Type {
  if (isTypeReference(type)) return type.target;
  const isAliased = type.flags & ts.TypeFlags.Object && type.aliasTypeArguments;
  const declared =
    isAliased && type.aliasSymbol && sema.checker.getDeclaredTypeOfSymbol(type.aliasSymbol);
  return declared && declared.flags & ts.TypeFlags.Object ? declared : type;
}

export function innerTypesOf(type: ts.Type, sema: Semantics): readonly ts.Type[] {
  const named = type.aliasTypeArguments ?? [];
  if (type.isUnionOrIntersection()) return [...type.types, ...named];
  if (isTypeReference(type)) return [...sema.typeArgumentsOf(type), ...named];
  const constraint = type.flags & ts.TypeFlags.TypeParameter && type.getConstraint();
  return constraint ? [constraint, ...named] : named;
}

function parametersOf(signatures: readonly ts.Signature[], sema: Semantics): ts.Type[] {
  return signatures
    .flatMap(({ parameters }) => parameters)
    .map((parameter) => sema.typeOfSymbol(parameter).getNonNullableType());
}

/** What a function or class hands out: its results, and the arguments it gives to callbacks. */
function productsOf(type: ts.Type, sema: Semantics): ts.Type[] {
  const signatures = apparentSignaturesOf(type);
  const callbacks = parametersOf(signatures, sema).flatMap((each) => each.getCallSignatures());
  return [
    ...signatures.map((signature) => signature.getReturnType()),
    ...parametersOf(callbacks, sema),
    ...sema.checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}
