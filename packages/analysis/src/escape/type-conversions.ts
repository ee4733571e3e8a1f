import { type Semantics, syntax, ts } from '../prelude.js';
import { because, type Codebase } from '../references/codebase.js';
import { mentionsIn } from '../references/mentions.js';
import { valuesOf } from '../references/variables.js';
import { isPrimitiveType, isReference, unionMembers } from '../types/shapes.js';
import { type EscapeSet, isOwnSymbol } from './escape-set.js';

/** How far two types are compared side by side; what lies deeper is taken to escape. */
const DEEPEST = 6;

interface Site {
  readonly node: ts.Node;
  readonly sema: Semantics;
}

/** Works out which members are exposed when a value of one type is seen as another. */
export class TypeConversions {
  private readonly related = new Map<ts.Type, Set<ts.Type>>();

  constructor(
    private readonly codebase: Codebase,
    private readonly escaped: EscapeSet,
  ) {}

  relate(source: ts.Type, target: ts.Type, value: ts.Node): void {
    const site = this.siteOf(value);
    const isLoose = this.takesAnything(target, site.sema) || target.getStringIndexType();
    if (isLoose && opensPrivateMembers(value)) {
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
    if (isPrimitiveType(object) || site.sema.checker.isArrayLikeType(object)) return;
    const keyType = site.sema.typeOf(key);
    const keys = unionMembers(site.sema.constraintOf(keyType)).filter(
      ({ flags }) => !(flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike)),
    );
    this.markMembers(object, site, 'its object is read with a computed key', ({ name }) =>
      keys.some((each) => !each.isStringLiteral() || each.value === name),
    );
  }

  spy(object: ts.Expression, spied: string): void {
    const site = this.siteOf(object);
    const type = site.sema.typeOf(object);
    this.markMembers(type, site, 'a test spies on it', ({ name }) => name === spied);
  }

  mock(type: ts.TypeNode): void {
    const site = this.siteOf(type);
    const reason = this.reason('its type is mocked', site);
    this.escaped.markReachable(site.sema.typeOf(type), site.sema, reason);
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
    } else if (source.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) {
      this.markMembers(target, site, 'another object may stand in for its own', (property) =>
        this.hasDouble(property, sema),
      );
    } else if (target.isTypeParameter() && target.getConstraint()) {
      this.compare(source, target.getConstraint() ?? target, site, depth);
    } else if (depth > DEEPEST || this.takesAnything(target, sema)) {
      const reason = this.reason('its object escapes to dynamic use', site);
      this.escaped.markReachable(source, sema, reason);
    } else {
      this.compareObjects(sema.checker.getApparentType(source), target, site, depth + 1);
    }
  }

  private compareObjects(source: ts.Type, target: ts.Type, site: Site, depth: number): void {
    const { sema } = site;
    if (isReference(source) && isReference(target) && this.areContainers(source, target)) {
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
    this.matchMembers(source, target, site, depth, reasons);
    const entry = target.getStringIndexType();
    for (const property of entry ? source.getProperties() : []) {
      if (
        !isOwnSymbol(property, this.codebase) ||
        property.declarations?.some(syntax.isPrivateMember)
      )
        continue;
      this.escaped.mark(property, sema, this.reason('its object escapes to dynamic use', site));
      if (entry) this.compare(sema.typeOfSymbol(property), entry, site, depth);
    }
    const ownEntry = source.getStringIndexType();
    if (entry && ownEntry) this.compare(ownEntry, entry, site, depth);
    for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
      const given = sema.checker.getSignaturesOfType(source, kind).at(-1);
      const expected = sema.checker.getSignaturesOfType(target, kind).at(-1);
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
        this.escaped.mark(given, sema, this.reason(ofSource, site));
        this.escaped.mark(expected, sema, this.reason(ofTarget, site));
      }
      this.compare(sema.typeOfSymbol(given), sema.typeOfSymbol(expected), site, depth);
    }
  }

  /** Whether comparing type arguments says all, as for an array seen as an `Iterable`. */
  private areContainers(source: ts.TypeReference, target: ts.TypeReference): boolean {
    const isForeign = (type: ts.Type): boolean => !isOwnSymbol(type.getSymbol(), this.codebase);
    return source.target === target.target || (isForeign(source) && isForeign(target));
  }

  /** The project's own generic code is in sight; a dependency's may do anything with a `T`. */
  private takesAnything(type: ts.Type, sema: Semantics): boolean {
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

  /** Whether some other object has a member of this name, as a hand-made test double would. */
  private hasDouble(property: ts.Symbol, sema: Semantics): boolean {
    const own = valuesOf(property, sema);
    return mentionsIn(this.codebase)
      .named(property.name)
      .some((mention) => {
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
    const { sema } = site;
    for (const member of unionMembers(type)) {
      for (const property of sema.checker.getPropertiesOfType(
        sema.checker.getApparentType(member),
      )) {
        if (!isOwnSymbol(property, this.codebase) || !test(property)) continue;
        this.escaped.mark(property, sema, this.reason(reason, site));
      }
    }
  }

  private siteOf(node: ts.Node): Site {
    return { node, sema: this.codebase.semanticsOf(node) };
  }

  private reason(text: string, { node }: Site): () => string {
    return () => because(text, node, this.codebase);
  }
}

/** Whether a cast, an annotation or `Reflect` lays even private members open to a computed key. */
function opensPrivateMembers(value: ts.Node): boolean {
  let user = value.parent;
  if (ts.isCallExpression(user)) return user.expression.getText().startsWith('Reflect.');
  if (!ts.isAssertionExpression(user)) return ts.isVariableDeclaration(user);
  while (ts.isAssertionExpression(user) || ts.isParenthesizedExpression(user)) user = user.parent;
  return !ts.isPropertyAccessExpression(user);
}
