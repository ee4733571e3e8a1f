import { isReference, ts, unionMembers } from '@turnout/analysis';
import type { Project } from '../engine/codemod.js';
import { type Exposure, isOwn } from './exposure.js';
import { isPrivate, valuesOf } from './holders.js';
import type { Mentions } from './mentions.js';
import { because } from './place.js';

/** How far two types are compared side by side; what lies deeper is taken to escape. */
const DEEPEST = 6;

interface Site {
  readonly node: ts.Node;
  readonly checker: ts.TypeChecker;
}

/** Works out which members are exposed when a value of one type is seen as another. */
export class Views {
  private readonly related = new Map<ts.Type, Set<ts.Type>>();

  constructor(
    private readonly project: Project,
    private readonly mentions: Mentions,
    private readonly exposure: Exposure,
  ) {}

  relate(source: ts.Type, target: ts.Type, value: ts.Node): void {
    const site = this.siteOf(value);
    const isLoose = this.takesAnything(target, site.checker) || target.getStringIndexType();
    if (isLoose && isBroughtIntoTheOpen(value)) {
      this.markMembers(source, site, 'its object escapes to dynamic use');
    }
    this.compare(source, target, site, 0);
  }

  inherit(derived: ts.Type, base: ts.Type, clause: ts.Node): void {
    const site = this.siteOf(clause);
    this.matchMembers(derived, base, site, 0, ['an override or an interface member', 'overridden']);
  }

  index(object: ts.Type, key: ts.Expression): void {
    const site = this.siteOf(key);
    if (isPrimitive(object) || site.checker.isArrayLikeType(object)) return;
    const keyType = site.checker.getTypeAtLocation(key);
    const keys = unionMembers(site.checker.getBaseConstraintOfType(keyType) ?? keyType).filter(
      ({ flags }) => !(flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike)),
    );
    this.markMembers(object, site, 'its object is read with a computed key', ({ name }) =>
      keys.some((each) => !each.isStringLiteral() || each.value === name),
    );
  }

  spy(object: ts.Expression, spied: string): void {
    const site = this.siteOf(object);
    const type = site.checker.getTypeAtLocation(object);
    this.markMembers(type, site, 'a test spies on it', ({ name }) => name === spied);
  }

  mock(type: ts.TypeNode): void {
    const site = this.siteOf(type);
    const reason = this.reason('its type is mocked', site);
    this.exposure.markReachable(site.checker.getTypeFromTypeNode(type), site.checker, reason);
  }

  private compare(source: ts.Type, target: ts.Type, site: Site, depth: number): void {
    if (source === target || isPrimitive(source) || isPrimitive(target)) return;
    const known = this.related.get(source) ?? new Set();
    if (known.has(target)) return;
    this.related.set(source, known.add(target));

    const { checker } = site;
    if (source.isUnion()) {
      for (const member of source.types) this.compare(member, target, site, depth);
    } else if (target.isUnion()) {
      if (target.types.includes(source)) return;
      const fitting = target.types.filter((member) => checker.isTypeAssignableTo(source, member));
      for (const member of fitting.length > 0 ? fitting : target.types) {
        this.compare(source, member, site, depth);
      }
    } else if (source.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) {
      this.markMembers(target, site, 'another object may stand in for its own', (property) =>
        this.hasDouble(property, checker),
      );
    } else if (target.isTypeParameter() && target.getConstraint()) {
      this.compare(source, target.getConstraint() ?? target, site, depth);
    } else if (depth > DEEPEST || this.takesAnything(target, checker)) {
      const reason = this.reason('its object escapes to dynamic use', site);
      this.exposure.markReachable(source, checker, reason);
    } else {
      this.compareObjects(checker.getApparentType(source), target, site, depth + 1);
    }
  }

  private compareObjects(source: ts.Type, target: ts.Type, site: Site, depth: number): void {
    const { checker } = site;
    if (isReference(source) && isReference(target) && this.areContainers(source, target)) {
      const held = checker.getTypeArguments(target);
      const isList = checker.isTupleType(source) && !checker.isTupleType(target);
      checker.getTypeArguments(source).forEach((item, index) => {
        const seenAs = held[isList ? 0 : index] ?? held[0];
        if (seenAs && item !== source) this.compare(item, seenAs, site, depth);
      });
      return;
    }
    const reasons = [
      'called through another type',
      'another object stands in for its own',
    ] as const;
    this.matchMembers(source, target, site, depth, reasons);
    const entry = target.getStringIndexType();
    for (const property of entry ? checker.getPropertiesOfType(source) : []) {
      if (!isOwn(property, this.project) || property.declarations?.some(isPrivate)) continue;
      this.exposure.mark(property, checker, this.reason('its object escapes to dynamic use', site));
      if (entry) this.compare(checker.getTypeOfSymbol(property), entry, site, depth);
    }
    const ownEntry = source.getStringIndexType();
    if (entry && ownEntry) this.compare(ownEntry, entry, site, depth);
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const given = checker.getSignaturesOfType(source, kind).at(-1);
      const expected = checker.getSignaturesOfType(target, kind).at(-1);
      if (given && expected) this.compareSignatures(given, expected, site, depth);
    }
  }

  private compareSignatures(
    given: ts.Signature,
    expected: ts.Signature,
    site: Site,
    depth: number,
  ): void {
    this.compare(given.getReturnType(), expected.getReturnType(), site, depth);
    given.parameters.forEach((parameter, index) => {
      const passed = expected.parameters[index];
      if (!passed) return;
      const { checker } = site;
      this.compare(
        checker.getTypeOfSymbol(passed),
        checker.getTypeOfSymbol(parameter),
        site,
        depth,
      );
    });
  }

  /** Two declarations of one member have to keep the same signature. */
  private matchMembers(
    source: ts.Type,
    target: ts.Type,
    site: Site,
    depth: number,
    [ofSource, ofTarget]: readonly [string, string],
  ): void {
    const { checker } = site;
    for (const given of checker.getPropertiesOfType(source)) {
      const expected = target.getProperty(given.name);
      if (!expected || given === expected) continue;
      if (!isOwn(given, this.project) && !isOwn(expected, this.project)) continue;
      const [ours, theirs] = [valuesOf(given, checker), valuesOf(expected, checker)];
      if (ours.length !== theirs.length || ours.some((each) => !theirs.includes(each))) {
        this.exposure.mark(given, checker, this.reason(ofSource, site));
        this.exposure.mark(expected, checker, this.reason(ofTarget, site));
      }
      this.compare(checker.getTypeOfSymbol(given), checker.getTypeOfSymbol(expected), site, depth);
    }
  }

  /** Whether comparing type arguments says all, as for an array seen as an `Iterable`. */
  private areContainers(source: ts.TypeReference, target: ts.TypeReference): boolean {
    const isForeign = (type: ts.Type): boolean => !isOwn(type.getSymbol(), this.project);
    return source.target === target.target || (isForeign(source) && isForeign(target));
  }

  /** The project's own generic code is in sight; a dependency's may do anything with a `T`. */
  private takesAnything(type: ts.Type, checker: ts.TypeChecker): boolean {
    if (type.flags & ts.TypeFlags.TypeParameter) return !isOwn(type.getSymbol(), this.project);
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) {
      return true;
    }
    return (
      /^(Object|Function)$/.test(type.getSymbol()?.name ?? '') ||
      (checker.getPropertiesOfType(type).length === 0 &&
        checker.getIndexInfosOfType(type).length === 0 &&
        type.getCallSignatures().length + type.getConstructSignatures().length === 0)
    );
  }

  /** Whether some other object has a member of this name, as a hand-made test double would. */
  private hasDouble(property: ts.Symbol, checker: ts.TypeChecker): boolean {
    const own = valuesOf(property, checker);
    return this.mentions.named(property.name).some((mention) => {
      const { parent } = mention;
      const isMember = ts.isObjectLiteralElement(parent) || ts.isClassElement(parent);
      return isMember && parent.name === mention && !own.includes(parent);
    });
  }

  private markMembers(
    type: ts.Type,
    site: Site,
    reason: string,
    test: (property: ts.Symbol) => boolean = () => true,
  ): void {
    const { checker } = site;
    for (const member of unionMembers(type)) {
      for (const property of checker.getPropertiesOfType(checker.getApparentType(member))) {
        if (!isOwn(property, this.project) || !test(property)) continue;
        this.exposure.mark(property, checker, this.reason(reason, site));
      }
    }
  }

  private siteOf(node: ts.Node): Site {
    return { node, checker: this.project.checkerOf(node) };
  }

  private reason(text: string, { node }: Site): () => string {
    return () => because(text, node, this.project);
  }
}

export function isPrimitive(type: ts.Type): boolean {
  const { Any, Unknown, Object, NonPrimitive, Intersection, Instantiable } = ts.TypeFlags;
  const mayBeObject = Any | Unknown | Object | NonPrimitive | Intersection | Instantiable;
  return unionMembers(type).every(({ flags }) => !(flags & mayBeObject));
}

/** Whether a cast, an annotation or `Reflect` lays even private members open to a computed key. */
function isBroughtIntoTheOpen(value: ts.Node): boolean {
  let user = value.parent;
  if (ts.isCallExpression(user)) return user.expression.getText().startsWith('Reflect.');
  if (!ts.isAssertionExpression(user)) return ts.isVariableDeclaration(user);
  while (ts.isAssertionExpression(user) || ts.isParenthesizedExpression(user)) user = user.parent;
  return !ts.isPropertyAccessExpression(user);
}
