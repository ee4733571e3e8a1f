import { type Semantics, ts } from '@turnout/analysis';
import { isLibraryTypeName, roleIn } from '@turnout/analysis/libraries/registry';
import {
  isTypeReference,
  isStructured,
  isUntyped,
  signaturesOf,
  unionMembers,
} from '@turnout/analysis/types/shapes';
import { promisedType } from '@turnout/analysis/types/promises';
import { type Side, sideOfDeclaration } from '../library.js';

/** What a bridge can convert. */
type Shape = 'value' | 'function';

/** Types can expand without end. Results that lie deeper than this are left to verification. */
export const MOST_DEPTH = 5;

/**
 * Answers, for one checker's types, where the Results inside them are written.
 *
 * The Result of `interface Repo { find(): Result<…> }` belongs to the file that declares `find`, its
 * home, wherever a Repo goes. Those of `Result<…>` or `Map<string, Result<…>>` are loose: they
 * belong to whatever is declared with that type.
 */
export class ResultHomes {
  private readonly looseByType = new Map<ts.Type, Side | undefined>();
  private readonly homesByType = new Map<ts.Type, ReadonlySet<ts.SourceFile>>();

  constructor(
    private readonly sema: Semantics,
    /** Whether a file's declarations can mention a Result at all. */
    readonly mayDeclare: (source: ts.SourceFile) => boolean,
  ) {}

  /** The library of the loose Results in a type; neverthrow if it has some of each. */
  loose(type: ts.Type, depth = 0): Side | undefined {
    if (!isStructured(type) || depth > MOST_DEPTH * 2) return undefined;
    if (!this.looseByType.has(type)) {
      this.looseByType.set(type, undefined);
      const inner = this.looseParts(type).map((part) => this.loose(part, depth + 1));
      this.looseByType.set(type, strongest([sideOfType(type), ...inner]));
    }
    return this.looseByType.get(type);
  }

  /** The file that writes the loose Results in a member's type; none if they were filled in. */
  homeOfMember(member: ts.Symbol): ts.SourceFile | undefined {
    const declaration = member.valueDeclaration ?? member.declarations?.[0];
    if (!declaration || !this.mayDeclare(declaration.getSourceFile())) return undefined;
    if (ts.isSourceFile(declaration)) return undefined;
    const typed = ts.isExportAssignment(declaration) ? declaration.expression : declaration;
    return this.loose(this.sema.typeOf(typed)) && declaration.getSourceFile();
  }

  /** The signature as it is written, before its type parameters are filled in. */
  declared({ declaration }: ts.Signature): ts.Signature | undefined {
    if (!declaration?.parent || ts.isJSDocSignature(declaration)) return undefined;
    return this.mayDeclare(declaration.getSourceFile())
      ? this.sema.checker.getSignatureFromDeclaration(declaration)
      : undefined;
  }

  /** The library of the loose Results that a signature takes or returns. */
  looseIn(signature: ts.Signature): Side | undefined {
    return strongest(this.partsOf(signature).map((part) => this.loose(part)));
  }

  homeOfSignature(signature: ts.Signature): ts.SourceFile | undefined {
    const declared = this.declared(signature);
    return declared && this.looseIn(declared) && declared.getDeclaration().getSourceFile();
  }

  /** The homes of all of neverthrow's Results that can be reached from a value of this type. */
  reachableFrom(root: ts.Type): ReadonlySet<ts.SourceFile> {
    const known = this.homesByType.get(root);
    if (known) return known;
    const homes = new Set<ts.SourceFile>();
    const depths = new Map([[root, 0]]);
    for (const [type, depth] of depths) {
      if (!isStructured(type) || depth > MOST_DEPTH) continue;
      const parts = [...this.componentsOf(type)];
      for (const member of this.membersOf(type)) {
        const held = this.sema.typeOfSymbol(member);
        const home = this.loose(held) === 'neverthrow' && this.homeOfMember(member);
        if (home) homes.add(home);
        parts.push(held);
      }
      for (const signature of signaturesOf(type)) {
        const home = this.looseIn(signature) === 'neverthrow' && this.homeOfSignature(signature);
        if (home) homes.add(home);
        parts.push(...this.partsOf(signature));
      }
      for (const part of parts) if (!depths.has(part)) depths.set(part, depth + 1);
    }
    this.homesByType.set(root, homes);
    return homes;
  }

  /** Whether a Result could hide in it, as in an `object` or a `Promise<unknown>`. */
  isVague(type: ts.Type, depth = 0): boolean {
    if (isUntyped(type) || type.flags & ts.TypeFlags.NonPrimitive) return true;
    if (depth === MOST_DEPTH || type.flags & ts.TypeFlags.Instantiable || this.loose(type))
      return false;
    return this.componentsOf(type).some((part) => this.isVague(part, depth + 1));
  }

  /** How a bridge would take a value of this type, if it can. */
  shapeOf(type: ts.Type): Shape | undefined {
    if (this.isBridgeable(type)) return 'value';
    const [signature, overload] = type.getCallSignatures();
    if (!signature || overload || type.isUnion() || type.getProperties().length) return undefined;
    const canWrap = !this.takesResults(signature) && this.isBridgeable(signature.getReturnType());
    return canWrap ? 'function' : undefined;
  }

  takesResults(signature: ts.Signature): boolean {
    return this.partsOf(signature).some((part, index) => index > 0 && this.loose(part));
  }

  /** The members that could hold a Result; those of arrays, promises and the like cannot. */
  membersOf(type: ts.Type): ts.Symbol[] {
    if (!(type.flags & ts.TypeFlags.Object) || sideOfType(type)) return [];
    const owner = type.getSymbol()?.declarations?.[0];
    if (owner && isTypeReference(type) && !this.mayDeclare(owner.getSourceFile())) return [];
    return type.getProperties().filter(({ declarations }) => {
      const [declaration] = declarations ?? [];
      return !declaration || this.mayDeclare(declaration.getSourceFile());
    });
  }

  /** The members of a union or an intersection, a constraint, or the type arguments. */
  componentsOf(type: ts.Type): readonly ts.Type[] {
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.Instantiable) {
      const constraint = this.sema.checker.getBaseConstraintOfType(type);
      return constraint && constraint !== type ? [constraint] : [];
    }
    const indexed = this.sema.checker.getIndexInfosOfType(type).map((info) => info.type);
    return isTypeReference(type) ? this.sema.typeArgumentsOf(type) : indexed;
  }

  /** The return type, then those of the parameters. */
  partsOf(signature: ts.Signature): ts.Type[] {
    const parameters = signature.getParameters().map((each) => this.sema.typeOfSymbol(each));
    return [signature.getReturnType(), ...parameters];
  }

  private looseParts(type: ts.Type): readonly ts.Type[] {
    const components = this.componentsOf(type);
    if (!(type.flags & ts.TypeFlags.Object) || sideOfType(type)) return components;
    const target = isTypeReference(type) ? type.target : type;
    if (target.isClassOrInterface()) {
      const owner = target.getSymbol()?.declarations?.[0];
      const isOpen = owner && this.mayDeclare(owner.getSourceFile());
      return isOpen ? [...components, ...this.sema.checker.getBaseTypes(target)] : components;
    }
    if (isTypeReference(type)) return components;
    const isFilledIn =
      (type as ts.ObjectType).objectFlags & (ts.ObjectFlags.Instantiated | ts.ObjectFlags.Mapped);
    const members = isFilledIn
      ? type.getProperties().filter((each) => !this.homeOfMember(each))
      : [];
    const signatures = signaturesOf(type).filter(
      (each) => (isFilledIn || isOfLibrary(each)) && !this.homeOfSignature(each),
    );
    return [
      ...components,
      ...members.map((each) => this.sema.typeOfSymbol(each)),
      ...signatures.flatMap((each) => this.partsOf(each)),
    ];
  }

  private isBridgeable(type: ts.Type): boolean {
    const members = unionMembers(type);
    const isSync = (each: ts.Type): boolean => /^(Ok|Err)$/.test(each.getSymbol()?.name ?? '');
    const [first] = members;
    if (!first || members.some((each) => isSync(each) !== isSync(first))) return false;
    return members.every((each) => {
      const payloads = this.sema.typeArgumentsOf(each);
      if (sideOfType(each)) return !payloads.some((payload) => this.loose(payload));
      const [promised] = members.length === 1 && promisedType(each, this.sema) ? payloads : [];
      return (
        promised !== undefined &&
        unionMembers(promised).every(isSync) &&
        this.isBridgeable(promised)
      );
    });
  }
}

/** The library of a type that is itself an Ok, an Err or an async Result. */
function sideOfType(type: ts.Type): Side | undefined {
  const { name = '', declarations: [declaration] = [] } = type.getSymbol() ?? {};
  const side =
    declaration && isLibraryTypeName(name) && isTypeReference(type)
      ? sideOfDeclaration(declaration)
      : undefined;
  return side && roleIn(side, name)?.kind.endsWith('result') ? side : undefined;
}

function isOfLibrary({ declaration }: ts.Signature): boolean {
  return declaration !== undefined && sideOfDeclaration(declaration) !== undefined;
}

function strongest(sides: readonly (Side | undefined)[]): Side | undefined {
  return sides.includes('neverthrow') ? 'neverthrow' : sides.find(Boolean);
}
