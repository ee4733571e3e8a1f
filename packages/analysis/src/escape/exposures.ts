import { type Semantics, syntax, ts } from '../prelude.js';
import { because, type Codebase } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';
import { valuesOf } from '../references/variables.js';
import { isErrorType, isPrimitiveType, isTypeReference } from '../types/shapes.js';
import { Escapes, isHardPrivate, isOwnSymbol, innerTypesOf } from './escape-set.js';
import { Subtypes, type Typed } from './subtypes.js';
import type { Tie } from './ties.js';

/** Where something happens to a value, and what to call it. */
export interface Cause {
  readonly node: ts.Node;
  readonly reason: string;
  readonly tie?: Tie | undefined;
}

interface Selection {
  /** Which members; by default, all. */
  readonly test?: (member: ts.Symbol, sema: Semantics) => boolean;
  /** Whether what they hold is open too. */
  readonly deep?: boolean;
}

/**
 * Takes down what is done to the values of a type, and once all conversions are known, applies it
 * to everything that such a value may really be.
 */
export class Exposures {
  readonly subtypes: Subtypes;
  private readonly escapes: Escapes;
  private readonly pending: (() => void)[] = [];
  private readonly members = new Map<ts.Type, ts.Symbol[]>();
  private readonly forged = new Map<Tie | undefined, Set<ts.Type>>();

  constructor(private readonly codebase: Codebase) {
    this.subtypes = new Subtypes(codebase);
    this.escapes = new Escapes(codebase, { subtypes: this.subtypes });
  }

  finish(): Escapes {
    for (const apply of this.pending) apply();
    return this.escapes;
  }

  /** This very member is bound to another. */
  bind(member: ts.Symbol, cause: Cause): void {
    this.escapes.by(cause.tie).mark(member, this.semaOf(cause), this.reasonOf(cause));
  }

  /** Two declarations of one member meet. */
  pair(ours: readonly ts.Declaration[], theirs: readonly ts.Declaration[]): void {
    for (const each of ours) this.escapes.addPartners(each, theirs);
    for (const each of theirs) this.escapes.addPartners(each, ours);
  }

  /** Code that we do not see gets the value, and all that it leads to. */
  escape(type: ts.Type, cause: Cause): void {
    this.pending.push(() =>
      this.escapes.by(cause.tie).markReachable(type, this.semaOf(cause), this.reasonOf(cause)),
    );
  }

  /** Members of the value are read in a way that does not name their declarations. */
  expose(type: ts.Type, cause: Cause, { test = () => true, deep = false }: Selection = {}): void {
    this.pending.push(() => {
      const set = this.escapes.by(cause.tie);
      for (const each of this.subtypes.closureOf({ type, sema: this.semaOf(cause) })) {
        const { sema } = each;
        // Every instantiation has the members of its generic type, and differs only in what they hold.
        const typed = !deep && isTypeReference(each.type) ? { type: each.type.target, sema } : each;
        for (const member of this.membersOf(typed).filter((one) => test(one, sema))) {
          set.mark(member, sema, this.reasonOf(cause));
          if (deep) set.markReachable(sema.typeOfSymbol(member), sema, this.reasonOf(cause));
        }
      }
    });
  }

  /**
   * A value of this type comes from where no type is checked, so it may be another implementation.
   * A real one could only get there by escaping, which binds its members just the same.
   */
  forge(type: ts.Type, cause: Cause): void {
    this.pending.push(() => {
      const visited = this.forged.get(cause.tie) ?? new Set();
      this.forged.set(cause.tie, visited);
      const set = this.escapes.by(cause.tie);
      const pending: Typed[] = [{ type, sema: this.semaOf(cause) }];
      for (const typed of pending) {
        const { type: each, sema } = typed;
        if (visited.has(each) || pending.length > MOST_FORGED) continue;
        visited.add(each);
        const inner = [
          ...innerTypesOf(each, sema),
          ...each.getCallSignatures().map((one) => one.getReturnType()),
        ];
        if (each.isTypeParameter()) pending.push(...this.subtypes.of(each));
        const entry = each.getStringIndexType();
        if (entry) inner.push(entry);
        // An error gets to where types are not checked by being thrown.
        const isError = isErrorType(each);
        for (const member of this.membersOf(typed)) {
          if (member.declarations?.some(syntax.isPrivateMember)) continue;
          if (!isError || this.hasDouble(member, sema))
            set.mark(member, sema, this.reasonOf(cause));
          inner.push(sema.typeOfSymbol(member));
        }
        pending.push(...inner.map((one) => ({ type: one, sema })));
      }
    });
  }

  /** A cast to a type with more members is honest only if such a value ever had the poorer type. */
  downcast(source: ts.Type, target: ts.Type, cause: Cause): void {
    this.pending.push(() => {
      const isHonest = this.subtypes.includes({ type: source, sema: this.semaOf(cause) }, target);
      if (!isHonest) this.forge(target, cause);
    });
  }

  private membersOf(typed: Typed): ts.Symbol[] {
    const members = this.members.get(typed.type) ?? this.findMembers(typed);
    this.members.set(typed.type, members);
    return members;
  }

  private findMembers({ type, sema }: Typed): ts.Symbol[] {
    const isList = sema.checker.isArrayType(type) || sema.checker.isTupleType(type);
    if (isPrimitiveType(type) || type.isUnion() || isList) return [];
    return sema.checker
      .getPropertiesOfType(sema.checker.getApparentType(type))
      .filter((member) => !isHardPrivate(member) && isOwnSymbol(member, this.codebase));
  }

  /** Whether some other object has a member of this name, as a hand-made test double would. */
  private hasDouble(member: ts.Symbol, sema: Semantics): boolean {
    const own = valuesOf(member, sema);
    return mentionsIn(this.codebase)
      .named(member.name)
      .some((mention) => {
        const { parent } = mention;
        return (
          ts.isObjectLiteralElement(parent) && parent.name === mention && !own.includes(parent)
        );
      });
  }

  private semaOf({ node }: Cause): Semantics {
    return this.codebase.semanticsOf(node);
  }

  private reasonOf({ node, reason }: Cause): () => string {
    return () => because(reason, node, this.codebase);
  }
}

/** A generic type can expand for ever; its members are the same in each expansion. */
const MOST_FORGED = 5000;
