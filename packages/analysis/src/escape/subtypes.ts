import { hostHas } from '../hosts/registry.js';
import { reachable, type Semantics, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import { isPrimitiveType, unionMembers } from '../types/shapes.js';

/** A type with the checker that it belongs to. */
export interface Typed {
  readonly type: ts.Type;
  readonly sema: Semantics;
}

/**
 * What a value of each type may really be: a subclass, an object that fits an interface, or
 * whatever a type parameter stands for. All uses of one declaration count as one, so it errs
 * towards too many.
 */
export class Subtypes {
  private readonly sources = new Map<ts.Node | ts.Type, Map<ts.Type, Typed>>();

  private readonly closures = new Map<ts.Type, Typed[]>();

  constructor(private readonly codebase: Codebase) {}

  add(source: ts.Type, target: ts.Type, sema: Semantics): void {
    if (isPrimitiveType(source) || isContainerToken(target)) return;
    for (const each of target.isIntersection() ? target.types : [target]) {
      const key = this.keyOf(each);
      if (key === this.keyOf(source)) continue;
      const known = this.sources.get(key) ?? new Map<ts.Type, Typed>();
      this.sources.set(key, known.set(source, { type: source, sema }));
    }
  }

  of(type: ts.Type): Typed[] {
    return [...(this.sources.get(this.keyOf(type))?.values() ?? [])];
  }

  /** The type, and all that it may be by any number of steps. Ask only once all have been added. */
  closureOf(root: Typed): Typed[] {
    const closure = this.closures.get(root.type) ?? this.findClosure(root);
    this.closures.set(root.type, closure);
    return closure;
  }

  private findClosure(root: Typed): Typed[] {
    const expanded = new Set<ts.Node | ts.Type>();
    const known = new Map([[root.type, root]]);
    const intern = (typed: Typed): Typed => {
      if (!known.has(typed.type)) known.set(typed.type, typed);
      return known.get(typed.type) ?? typed;
    };
    return reachable([root], ({ type, sema }) => {
      const parts = type.isUnionOrIntersection()
        ? type.types
        : unionMembers(sema.constraintOf(type));
      const sources = expanded.has(this.keyOf(type)) ? [] : this.of(type);
      expanded.add(this.keyOf(type));
      return [...parts.map((each) => ({ type: each, sema })), ...sources].map(intern);
    });
  }

  /** Whether a value of type `source` is anywhere seen as a `target`. */
  includes(target: Typed, source: ts.Type): boolean {
    return this.closureOf(target).some(({ type }) => this.keyOf(type) === this.keyOf(source));
  }

  /** A declaration is the same in every program, and in every instantiation. */
  private keyOf(type: ts.Type): ts.Node | ts.Type {
    const symbol = type.getSymbol();
    const [declaration] = symbol?.declarations ?? [];
    if (!symbol || !declaration) return type;
    // A class and its instances have one symbol, and neither is ever the other.
    const isStaticSide = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous;
    if (isStaticSide && ts.isClassLike(declaration) && declaration.name) return declaration.name;
    const isNamed = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    return isNamed || this.codebase.fileOf(declaration) ? declaration : type;
  }
}

/** A container's `Type<T>` stands for every class. What it makes of each is a flow of its own. */
function isContainerToken(type: ts.Type): boolean {
  const source = type.getSymbol()?.declarations?.[0]?.getSourceFile();
  return hostHas('containerFile', source?.fileName) && type.getConstructSignatures().length > 0;
}
