import { type Semantics, ts } from '@turnout/analysis';
import { isTypeReference, isStructured, signaturesOf } from '@turnout/analysis/types/shapes';
import type { Flows } from './flows.js';
import { MOST_DEPTH, type ResultHomes } from './result-homes.js';

/** A type, and the file that its loose Results belong to. */
interface Placed {
  readonly type: ts.Type;
  readonly home: ts.SourceFile;
}

/** Ties the files whose members meet when a value of one type is taken for another. */
export class TypeTies {
  private readonly seen = new Map<ts.Type, Set<ts.Type>>();

  constructor(
    private readonly sema: Semantics,
    private readonly homes: ResultHomes,
    private readonly flows: Flows,
  ) {}

  /** The loose Results of the two types themselves are the caller's concern. */
  relate(site: ts.Node, given: Placed, expected: Placed, depth = 0): void {
    const [a, b] = [given.type, expected.type];
    if (a === b || depth > MOST_DEPTH || !isStructured(a) || !isStructured(b)) return;
    const partners = this.seen.get(a) ?? new Set();
    if (partners.has(b)) return;
    this.seen.set(a, partners.add(b));

    const next = (from: ts.Type, to: ts.Type): void =>
      this.relate(site, { ...given, type: from }, { ...expected, type: to }, depth + 1);
    const [partsOfA, partsOfB] = [this.homes.componentsOf(a), this.homes.componentsOf(b)];
    if (!(a.flags & ts.TypeFlags.Object)) return partsOfA.forEach((part) => next(part, b));
    if (!(b.flags & ts.TypeFlags.Object)) return partsOfB.forEach((part) => next(a, part));
    const isAligned = partsOfA.length === partsOfB.length;
    for (const [index, from] of partsOfA.entries()) {
      for (const to of isAligned ? partsOfB.slice(index, index + 1) : partsOfB) next(from, to);
    }
    if (isTypeReference(a) && isTypeReference(b) && a.target === b.target) return;
    this.relateMembers(site, given, expected, depth);
    this.relateSignatures(site, given, expected, depth);
  }

  private relateMembers(site: ts.Node, given: Placed, expected: Placed, depth: number): void {
    const indexed = expected.type.getStringIndexType();
    for (const member of this.homes.membersOf(given.type)) {
      const partner = expected.type.getProperty(member.name);
      if (partner === member) continue;
      const to = partner
        ? this.placeMember(partner, expected)
        : indexed && { ...expected, type: indexed };
      if (to) this.meet(site, this.placeMember(member, given), to, depth);
    }
  }

  private placeMember(member: ts.Symbol, owner: Placed): Placed {
    const type = this.sema.typeOfSymbol(member);
    const home = this.homes.loose(type) && this.homes.homeOfMember(member);
    return { type, home: home ?? owner.home };
  }

  private relateSignatures(site: ts.Node, given: Placed, expected: Placed, depth: number): void {
    for (const from of signaturesOf(given.type)) {
      for (const to of signaturesOf(expected.type)) {
        const homeOfFrom = this.homes.homeOfSignature(from) ?? given.home;
        const homeOfTo = this.homes.homeOfSignature(to) ?? expected.home;
        const partners = this.homes.partsOf(to);
        for (const [index, type] of this.homes.partsOf(from).entries()) {
          const partner = partners[index];
          if (!partner || partner.flags & ts.TypeFlags.Void) continue;
          this.meet(site, { type, home: homeOfFrom }, { type: partner, home: homeOfTo }, depth);
          const takesOne = index > 0 && this.homes.loose(type) === 'neverthrow';
          if (takesOne && this.homes.isVague(partner)) this.flows.sinks.add(homeOfFrom);
          const givesOne = index === 0 && this.homes.loose(partner) === 'neverthrow';
          if (givesOne && this.homes.isVague(type)) this.flows.sinks.add(homeOfTo);
        }
      }
    }
  }

  private meet(site: ts.Node, a: Placed, b: Placed, depth: number): void {
    const [inA, inB] = [a, b].map(({ type }) => this.homes.loose(type) === 'neverthrow');

    if (inB && (inA || this.homes.isVague(a.type))) this.flows.tie(site, a.home, b.home);
    else if (inA && this.homes.isVague(b.type)) this.flows.sources.add(a.home);
    this.relate(site, a, b, depth + 1);
  }
}
