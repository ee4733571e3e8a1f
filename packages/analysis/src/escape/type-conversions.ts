import { isTestFile } from '../hosts/test-code.js';
import { type Semantics, syntax, ts } from '../prelude.js';
import { type Codebase } from '../references/codebase.js';
import { valuesOf } from '../references/variables.js';
import { isPrimitiveType, isTypeReference, isUntyped } from '../types/shapes.js';
import { isOwnSymbol } from './escape-set.js';
import type { Cause, Exposures } from './exposures.js';

/** How far two types are compared side by side; what lies deeper is taken to escape. */
const DEEPEST = 6;

export const ESCAPES = 'its object escapes to dynamic use';
const STANDS_IN = 'another object may stand in for its own';

export interface Site {
  readonly node: ts.Node;
  readonly sema: Semantics;
}

/** Works out which members are exposed when a value of one type is seen as another. */
export class TypeConversions {
  private readonly related = new Map<ts.Type, Set<ts.Type>>();

  constructor(
    private readonly codebase: Codebase,
    private readonly exposures: Exposures,
  ) {}

  relate(source: ts.Type, target: ts.Type, value: ts.Node): void {
    this.compare(source, target, this.siteOf(value), 0);
  }

  inherit(derived: ts.Type, base: ts.Type, clause: ts.Node): void {
    const site = this.siteOf(clause);
    this.exposures.subtypes.add(derived, base, site.sema);
    this.matchMembers(derived, base, site, 0, ['an override or an interface member', 'overridden']);
  }

  private compare(source: ts.Type, target: ts.Type, site: Site, depth: number): void {
    if (source === target || isPrimitiveType(source) || isPrimitiveType(target)) return;
    const known = this.related.get(source) ?? new Set();
    if (known.has(target)) return;
    this.related.set(source, known.add(target));

    const { sema } = site;
    if (source.isUnion()) {
      for (const member of source.types) this.compare(member, target, site, depth);
    } else if (target.isUnion()) {
      if (target.types.includes(source)) return;
      const fitting = target.types.filter((member) => sema.isAssignable(source, member));
      for (const member of fitting.length > 0 ? fitting : target.types) {
        this.compare(source, member, site, depth);
      }
    } else if (isUntyped(source)) {
      this.exposures.forge(target, this.cause(STANDS_IN, site, true));
    } else if (target.isTypeParameter() && isOwnSymbol(target.getSymbol(), this.codebase)) {
      this.exposures.subtypes.add(source, target, sema);
      const constraint = target.getConstraint();
      // `T extends object` says nothing of what is done with a `T`.
      if (constraint && !this.takesAnything(constraint, sema))
        this.compare(source, constraint, site, depth);
      if (!sema.isAssignable(source, target) && ts.isAssertionExpression(site.node.parent)) {
        this.exposures.downcast(source, target, this.cause(STANDS_IN, site, true));
      }
    } else if (depth > DEEPEST || this.takesAnything(target, sema)) {
      this.exposures.escape(source, this.cause(ESCAPES, site));
    } else {
      this.compareObjects(source, target, site, depth + 1);
    }
  }

  private compareObjects(given: ts.Type, target: ts.Type, site: Site, depth: number): void {
    const { sema } = site;
    const source = sema.checker.getApparentType(given);
    if (given.isTypeParameter()) this.exposures.subtypes.add(given, target, sema);
    if (isTypeReference(source) && isTypeReference(target) && this.areContainers(source, target)) {
      const held = sema.typeArgumentsOf(target);
      const isList = sema.checker.isTupleType(source) && !sema.checker.isTupleType(target);
      sema.typeArgumentsOf(source).forEach((item, index) => {
        const seenAs = held[isList ? 0 : index] ?? held[0];
        if (seenAs && item !== source) this.compare(item, seenAs, site, depth);
      });
      return;
    }
    const reasons = [
      'called through another type',
      'another object stands in for its own',
    ] as const;
    this.exposures.subtypes.add(source, target, sema);
    this.matchMembers(source, target, site, depth, reasons);
    this.matchMissing(given, target, site);
    const entry = target.getStringIndexType();
    if (entry) this.exposures.expose(given, this.cause(ESCAPES, site));
    for (const property of entry ? source.getProperties() : []) {
      if (entry && isOwnSymbol(property, this.codebase))
        this.compare(sema.typeOfSymbol(property), entry, site, depth);
    }
    const ownEntry = source.getStringIndexType();
    if (entry && ownEntry) this.compare(ownEntry, entry, site, depth);
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const actual = sema.checker.getSignaturesOfType(source, kind).at(-1);
      const expected = sema.checker.getSignaturesOfType(target, kind).at(-1);
      if (actual && expected) this.compareSignatures(actual, expected, site, depth);
    }
  }

  compareSignatures(given: ts.Signature, expected: ts.Signature, site: Site, depth: number): void {
    this.compare(given.getReturnType(), expected.getReturnType(), site, depth);
    const typesOf = ({ parameters }: ts.Signature): ts.Type[] =>
      parameters.map((each) => site.sema.typeOfSymbol(each));
    const passed = typesOf(expected);
    typesOf(given).forEach((type, index) => this.compare(passed[index] ?? type, type, site, depth));
  }

  /** Two declarations of one member have to keep the same signature. */
  private matchMembers(
    source: ts.Type,
    target: ts.Type,
    site: Site,
    depth: number,
    [ofSource, ofTarget]: readonly [string, string],
  ): void {
    const { sema } = site;
    for (const given of source.getProperties()) {
      const expected = target.getProperty(given.name);
      if (!expected || given === expected) continue;
      if (!isOwnSymbol(given, this.codebase) && !isOwnSymbol(expected, this.codebase)) continue;
      const [ours, theirs] = [valuesOf(given, sema), valuesOf(expected, sema)];
      if (ours.length !== theirs.length || ours.some((each) => !theirs.includes(each))) {
        const isOwn = [given, expected].every((each) => isOwnSymbol(each, this.codebase));
        const tie = isOwn ? 'contract' : undefined;
        if (isOwn) this.exposures.pair(ours, theirs);
        this.exposures.bind(given, { node: site.node, reason: ofSource, tie });
        this.exposures.bind(expected, { node: site.node, reason: ofTarget, tie });
      }
      this.compare(sema.typeOfSymbol(given), sema.typeOfSymbol(expected), site, depth);
    }
  }

  /** A member that the source's type lacks is one of a subtype's, or else the cast is a lie. */
  private matchMissing(source: ts.Type, target: ts.Type, site: Site): void {
    const apparent = site.sema.checker.getApparentType(source);
    const missing = new Map(
      target
        .getProperties()
        .filter(({ name }) => !apparent.getProperty(name))
        .map((each) => [each.name, each]),
    );
    if (missing.size === 0) return;
    if (!isFreshLiteral(site.node, source)) {
      this.exposures.expose(source, this.cause('called through another type', site), {
        test: ({ name, valueDeclaration }) =>
          missing.has(name) && missing.get(name)?.valueDeclaration !== valueDeclaration,
      });
    }
    const lacksRequired = [...missing.values()].some(
      ({ flags }) => !(flags & ts.SymbolFlags.Optional),
    );
    const { parent } = syntax.withParentheses(site.node as ts.Expression);
    const isCast = ts.isAssertionExpression(parent) || ts.isTypePredicateNode(parent);
    if (lacksRequired && isCast)
      this.exposures.downcast(source, target, this.cause(STANDS_IN, site, true));
  }

  /** Whether comparing type arguments says all, as for an array seen as an `Iterable`. */
  private areContainers(source: ts.TypeReference, target: ts.TypeReference): boolean {
    const isForeign = (type: ts.Type): boolean => !isOwnSymbol(type.getSymbol(), this.codebase);
    return source.target === target.target || (isForeign(source) && isForeign(target));
  }

  /** The project's own generic code is in sight; a dependency's may do anything with a `T`. */
  takesAnything(type: ts.Type, sema: Semantics): boolean {
    if (type.flags & ts.TypeFlags.TypeParameter)
      return !isOwnSymbol(type.getSymbol(), this.codebase);
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) {
      return true;
    }
    return (
      /^(Object|Function)$/.test(type.getSymbol()?.name ?? '') ||
      (type.getProperties().length === 0 &&
        sema.checker.getIndexInfosOfType(type).length === 0 &&
        type.getCallSignatures().length + type.getConstructSignatures().length === 0)
    );
  }

  private siteOf(node: ts.Node): Site {
    return { node, sema: this.codebase.semanticsOf(node) };
  }

  /** In a test, a forged value is a double. */
  private cause(reason: string, { node }: Site, isForgery = false): Cause {
    const isDouble = isForgery && isTestFile(node.getSourceFile().fileName, this.codebase.root);
    return { node, reason, tie: isDouble ? 'mock' : undefined };
  }
}

function isFreshLiteral(value: ts.Node, type: ts.Type): boolean {
  return type.getSymbol()?.valueDeclaration === value;
}
