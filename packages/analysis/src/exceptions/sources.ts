import { escapedExportsIn } from '../escape/escaped-exports.js';
import { hostHas } from '../hosts/registry.js';
import { libraryOfDeclaration } from '../libraries/declarations.js';
import { memoize, reachable, type Semantics, syntax, ts } from '../prelude.js';
import type { Codebase } from '../references/codebase.js';
import {
  type Definition,
  heritageOf,
  type Implementations,
  implementationsIn,
  ownerOf,
  valuesDefinedBy,
} from '../references/implementations.js';
import { constantValueOf, referencesTo, valuesOf } from '../references/variables.js';
import { declaredMembers } from '../types/forms.js';
import { unionMembers } from '../types/shapes.js';
import { isCollection } from '../types/values.js';
import { baseExpressionOf } from './error-types.js';
import { argumentsAt, isDefined } from './parameters.js';
import { fittingTypeArguments } from './type-arguments.js';

/** One step back from a name or a declaration, towards where its value comes from. */
export interface Origins {
  /** Expressions, functions, classes and declarations. A collection stands for its elements. */
  readonly nodes: readonly ts.Node[];
  /** The value may also come from somewhere that we cannot follow. */
  readonly isOpen: boolean;
}

const NOWHERE: Origins = { nodes: [], isOpen: true };

/** Where the functions and promises that the project calls and awaits come from. */
export class ValueSources {
  readonly members: Implementations;

  constructor(
    readonly codebase: Codebase,
    /** Misses nothing: it counts test doubles, and whatever has the right names. */
    readonly isStrict: boolean,
  ) {
    this.members = implementationsIn(codebase);
  }

  /** The declarations that a name, a member or a part of a pattern stands for. */
  readonly declarationsOf = memoize((node: ts.Node): readonly ts.Declaration[] => {
    const sema = this.codebase.semanticsOf(node);
    if (!ts.isBindingElement(node)) {
      const evident = (this.isStrict ? evidentBuiltIn : evidentDeclarations)(node, sema);
      return (evident ?? valuesOf(sema.symbolOf(syntax.asMember(node)?.key ?? node), sema)).filter(
        (each) =>
          !ts.isModuleDeclaration(each) &&
          !ts.isIndexSignatureDeclaration(each) &&
          (!ts.isSourceFile(each) || this.isForeign(each)),
      );
    }
    const key = node.propertyName ?? node.name;
    const isNamed = ts.isIdentifier(key) || ts.isStringLiteralLike(key);
    if (!isNamed || !ts.isObjectBindingPattern(node.parent)) return [];
    return valuesOf(sema.typeOf(node.parent).getNonNullableType().getProperty(key.text), sema);
  });

  readonly #isForeignFile = memoize(
    (source: ts.SourceFile) => !this.codebase.fileOf(source) || !!libraryOfDeclaration(source),
  );

  /** Whether the code behind a declaration is not the project's to see. */
  isForeign(declaration: ts.Declaration): boolean {
    const source = declaration.getSourceFile();
    if (this.#isForeignFile(source)) return true;
    if (ts.isTypeElement(declaration) && !ts.isClassLike(declaration.parent)) return false;
    const isDeclared = (node: ts.Node): boolean =>
      syntax.hasModifier(node as ts.Declaration, ts.ModifierFlags.Ambient);
    return source.isDeclarationFile || !!ts.findAncestor(declaration, isDeclared);
  }

  /** The foreign declarations that a callee stands for, also by way of a constant. */
  foreignCallee(callee: ts.Node, depth = 0): readonly ts.Declaration[] {
    if (!isReference(callee) || depth > 5) return [];
    const declarations = this.declarationsOf(callee);
    const [first] = declarations;
    if (!first || declarations.every((each) => this.isForeign(each))) return declarations;
    if (!syntax.isVariable(first) || !syntax.isConstant(first)) return [];
    const stored = ts.isBindingElement(first) ? first : first.initializer;
    return stored ? this.foreignCallee(stored, depth + 1) : [];
  }

  /** For an identifier, a member, `super` or a part of a pattern. */
  ofReference(node: ts.Node): Origins {
    const sema = this.codebase.semanticsOf(node);
    if (node.kind === ts.SyntaxKind.SuperKeyword) {
      const type = ts.findAncestor(node, ts.isClassLike);
      const base = type && baseExpressionOf(type);
      return base ? { nodes: [base], isOpen: false } : NOWHERE;
    }
    const declarations = this.declarationsOf(node);
    if (declarations.length === 0) return this.#ofElement(node, sema);
    const receiver = syntax.isAccess(node) ? node.expression : undefined;
    const nodes = declarations.flatMap((each): readonly ts.Node[] => {
      if (!isMemberUse(node, each)) return this.isForeign(each) ? [] : [each];
      if (receiver?.kind === ts.SyntaxKind.SuperKeyword) {
        return this.isForeign(each) ? [] : valuesDefinedBy(each);
      }
      const definitions = this.definitionsOf(each);
      const possible = receiver ? this.within(receiver, each, definitions, sema) : definitions;
      // All who call the member share one list, unless the receiver rules some out.
      if (possible.length < definitions.length) return possible.flatMap(valuesDefinedBy);
      return definitions.length > 0 ? [this.#keyOf(each)] : [];
    });
    // A module whose object escapes may stand in for another of the same shape.
    const mayBeOther = (each: ts.Declaration): boolean =>
      isContract(each) ||
      (!ts.isIdentifier(node) &&
        !ts.isClassLike(each.parent) &&
        escapedExportsIn(this.codebase).has(syntax.declaredNameOf(each) ?? ''));
    const isOpen =
      nodes.length === 0 ||
      declarations.some((each) => this.isForeign(each) || (this.isStrict && mayBeOther(each)));
    const byType = nodes.length === 0 ? this.#functionsOfType(node, sema) : [];
    return { nodes: [...nodes, ...byType], isOpen: isOpen && (this.isStrict || !byType.length) };
  }

  /** For what `ofReference` gives, other than an expression, a function or a class. */
  ofDeclaration(node: ts.Node): Origins {
    const member = this.#members.get(node);
    if (member)
      return { nodes: this.definitionsOf(member).flatMap(valuesDefinedBy), isOpen: false };
    if (ts.isExportAssignment(node)) return { nodes: [node.expression], isOpen: false };
    if (ts.isFunctionDeclaration(node)) return { nodes: [], isOpen: false }; // An overload.
    if (!syntax.isVariable(node)) return NOWHERE;

    const sema = this.codebase.semanticsOf(node);
    const { initializer, parent } = node;
    const loop =
      ts.isVariableDeclaration(node) && ts.isForOfStatement(parent.parent) && parent.parent;
    const isFunction = !!initializer && syntax.isInlineFunction(initializer);
    const uses = isFunction && syntax.isConstant(node) ? [] : referencesTo(node, sema);
    const stored = uses.map(valuesStoredIn);
    const first = ts.isParameter(node) ? [] : [initializer ?? (loop ? loop.expression : [])].flat();
    const nodes = [...first, ...stored.flatMap((each) => each ?? [])];
    const isGiven = ts.isParameter(node) || ts.isBindingElement(node);
    const isOpen = stored.includes(undefined) || (nodes.length === 0 && !isGiven);
    return { nodes, isOpen: isOpen || (this.isStrict && !!loop) };
  }

  /** For what `ofReference` gives, the one function that a call of it runs. */
  soleFunctionOf(node: ts.Node): syntax.Callable | undefined {
    const isOwn = !this.isMemberKey(node) && syntax.isCallable(node);
    const { nodes, isOpen } = isOwn ? { nodes: [node], isOpen: false } : this.ofDeclaration(node);
    const [only, other] = nodes;
    const isPlain = only && syntax.isCallable(only) && !ts.isAccessor(only);
    return isPlain && !other && !isOpen && !ts.isParameter(node) && !ts.isBindingElement(node)
      ? only
      : undefined;
  }

  /** The project's definitions that a use of this member may reach. */
  readonly definitionsOf = memoize((member: ts.Declaration): readonly Definition[] => {
    const isForeign = this.isForeign(member);
    // One subclass of Map says nothing about all the other Maps.
    const isBuiltIn = /(^|\/)lib\.[\w.]+\.d\.ts$/.test(member.getSourceFile().fileName);
    if (isForeign && (isBuiltIn || !(this.isStrict || isContract(member)))) return [];
    const counts = (each: ts.Node): boolean =>
      this.isStrict || !this.#isInTest(each) || this.#isInTest(member);
    const declared = this.members.of(member, !this.isStrict).filter(counts);
    const mayHaveMore = !isForeign && isContract(member) && (this.isStrict || !declared.length);
    const alike = mayHaveMore ? this.members.lookAlikes(member, this.isStrict, counts) : [];
    return [...new Set([...declared, ...alike])];
  });

  /**
   * The getters and setters among those. Most namesakes are data, and are never looked at. As
   * evidence, a look-alike counts only if its object goes somewhere that we do not follow.
   */
  readonly accessorsOf = memoize((member: ts.Declaration): readonly Definition[] => {
    const mayHaveOne =
      this.members.hasAccessorFor(member) ||
      (isContract(member) &&
        !this.isForeign(member) &&
        this.members.lookAlikes(member, this.isStrict, ts.isAccessor).length > 0);
    const counts = (each: Definition): boolean =>
      this.isStrict ||
      this.members.contractsOf(each).includes(member) ||
      this.members.mayPassUnseen(ownerOf(each));
    return mayHaveOne ? this.definitionsOf(member).filter(ts.isAccessor).filter(counts) : [];
  });

  /** The project's definitions that `owner[key]` may reach, by the owner's type behind any cast. */
  membersByKey(node: ts.Node): readonly Definition[] {
    if (!ts.isElementAccessExpression(node) || syntax.asMember(node)) return [];
    const sema = this.codebase.semanticsOf(node);
    const keys = unionMembers(sema.constraintOf(sema.typeOf(node.argumentExpression)));
    const fits = ({ name }: ts.Symbol): boolean =>
      keys.some((key) => !key.isStringLiteral() || key.value === name);
    const owner = syntax.skipWrappers(node.expression);
    return (isCollection(owner, sema) ? [] : unionMembers(sema.constraintOf(sema.typeOf(owner))))
      .flatMap((type) => type.getProperties().filter(fits))
      .flatMap((member) => valuesOf(member, sema))
      .flatMap((each) => this.definitionsOf(each));
  }

  /** The arguments that constructions give for a parameter that the new object keeps. */
  argumentsFor(parameter: ts.ParameterDeclaration): ts.Expression[] {
    return this.#constructionsBy(parameter).flatMap((each) =>
      argumentsAt(each.arguments ?? [], parameter),
    );
  }

  /** Its default, unless every `new` gives something else. As evidence, it misses a subclass that leaves it out. */
  defaultFor(parameter: ts.ParameterDeclaration): ts.Expression | undefined {
    if (this.isStrict || !parameter.initializer) return parameter.initializer;
    const constructions = this.#constructionsBy(parameter);
    const givesOne = (each: ts.NewExpression): boolean => {
      const [value] = argumentsAt(each.arguments ?? [], parameter);
      return !!value && isDefined(value, this.codebase.semanticsOf(value));
    };
    const isUnused = constructions.length > 0 && constructions.every(givesOne);
    return isUnused ? undefined : parameter.initializer;
  }

  #constructionsBy({ parent }: ts.ParameterDeclaration): ts.NewExpression[] {
    if (!ts.isConstructorDeclaration(parent)) return [];
    return this.members
      .constructionsOf(parent.parent)
      .filter((each) => this.isStrict || !this.#isInTest(each));
  }

  /** Stands for all the definitions of a member, as opposed to the member's own. */
  readonly #keyOf = memoize((member: ts.Declaration): ts.Node => {
    // The name of a shorthand is also its value.
    const name = ts.isShorthandPropertyAssignment(member)
      ? member
      : ts.getNameOfDeclaration(member);
    const key = name ?? member;
    this.#members.set(key, member);
    return key;
  });

  readonly #members = new Map<ts.Node, ts.Declaration>();

  isMemberKey(node: ts.Node): boolean {
    return this.#members.has(node);
  }

  #isInTest(node: ts.Node): boolean {
    return this.members.isInTest(node.getSourceFile());
  }

  /** Leaves out the overrides in classes that the receiver cannot be. */
  within(
    receiver: ts.Expression,
    member: ts.Declaration,
    definitions: readonly Definition[],
    sema: Semantics,
  ): readonly Definition[] {
    if (definitions.length < 2) return definitions;
    const made = syntax.skipWrappers(constantValueOf(receiver, sema) ?? receiver);
    if (!this.isStrict && ts.isNewExpression(made)) {
      const name = syntax.declaredNameOf(member) ?? '';
      const exact: readonly ts.Node[] = valuesOf(sema.typeOf(made).getProperty(name), sema);
      const isNamedClass = this.declarationsOf(made.expression).some(ts.isClassLike);
      if (isNamedClass && exact.length > 0)
        return definitions.filter((each) => exact.includes(each) || !ts.isClassLike(ownerOf(each)));
    }
    const type = sema.constraintOf(sema.typeOf(receiver)).getNonNullableType();
    const own = type.getSymbol()?.valueDeclaration;
    if (!own || !ts.isClassLike(own) || own === ownerOf(member))
      return this.isStrict ? definitions : fittingTypeArguments(type, member, definitions, sema);
    return definitions.filter((each) => {
      const owner = ownerOf(each);
      if (each === member || !ts.isClassLike(owner)) return true;
      const basesOf = (node: ts.Node): ts.Node[] =>
        heritageOf(node, this.codebase.semanticsOf(owner)).flatMap(
          (base) => base.getSymbol()?.declarations ?? [],
        );
      return reachable<ts.Node>([owner], basesOf).includes(own);
    });
  }

  /** `handlers[key]` may be any of the collection's elements, and so may `[first]` in a pattern. */
  #ofElement(node: ts.Node, sema: Semantics): Origins {
    const holder = ts.isBindingElement(node) ? node.parent.parent.initializer : undefined;
    const collection = syntax.isAccess(node) ? node.expression : holder;
    const isUntyped = !collection || sema.typeOf(collection).flags & ts.TypeFlags.Any;
    const members = this.isStrict ? this.membersByKey(node).flatMap(valuesDefinedBy) : [];
    if (isUntyped) return { nodes: members, isOpen: true };
    const name = syntax.asMember(node)?.key.text;
    const type = sema.typeOf(collection).getNonNullableType();
    if (
      name === undefined ||
      !type.getProperty(name) ||
      sema.checker.isTupleType(type) ||
      this.isStrict
    ) {
      return { nodes: [collection, ...members], isOpen: this.isStrict };
    }
    // A member of a mapped type has no declaration, but the objects of that type spell it out.
    const isOfType = ({ parent }: ts.Node): boolean =>
      ts.isObjectLiteralExpression(parent) &&
      this.codebase.semanticsOf(parent) === sema &&
      sema.contextualTypeOf(parent) === type;
    const nodes = this.members.named(name).filter(isOfType).flatMap(valuesDefinedBy);
    return nodes.length > 0 ? { nodes, isOpen: false } : NOWHERE;
  }

  /** A value of the type `typeof load` is most likely `load`. */
  #functionsOfType(node: ts.Node, sema: Semantics): ts.Node[] {
    if (this.declarationsOf(node).every((each) => this.isForeign(each))) return [];
    return unionMembers(sema.typeOf(node))
      .flatMap((type) => type.getCallSignatures())
      .flatMap(({ declaration }) => declaration ?? [])
      .filter((each) => syntax.isCallable(each) && !this.isForeign(each));
  }
}

/** The declarations of a member, where no narrowing of its owner could make a difference. */
function evidentDeclarations(node: ts.Node, sema: Semantics): ts.Declaration[] | undefined {
  const [first, ...others] =
    declaredMembers(node, sema)?.map(({ symbol }) => valuesOf(symbol, sema)) ?? [];
  if (!first?.[0] || others.every(([each]) => each === first[0])) return first;
  const all = [...new Set([first, ...others].flat())];
  return all.every((each) => libraryOfDeclaration(each)) ? all : undefined;
}

/** The same for a built-in's member, on a value that has no name and so cannot be narrowed. */
function evidentBuiltIn(node: ts.Node, sema: Semantics): ts.Declaration[] | undefined {
  const isNameless = syntax.isAccess(node) && !isReference(syntax.skipWrappers(node.expression));
  const evident = isNameless ? evidentDeclarations(node, sema) : undefined;
  return evident?.length && evident.every((each) => sema.isBuiltIn(each)) ? evident : undefined;
}

export function isReference(node: ts.Node): boolean {
  return (
    ts.isIdentifier(node) ||
    syntax.isAccess(node) ||
    ts.isBindingElement(node) ||
    node.kind === ts.SyntaxKind.SuperKeyword
  );
}

/** A parameter property is a member only as `this.name`. */
function isMemberUse(use: ts.Node, declaration: ts.Declaration): boolean {
  if (ts.isParameter(declaration)) return !ts.isIdentifier(use);
  return (
    ts.isClassElement(declaration) ||
    ts.isTypeElement(declaration) ||
    ts.isObjectLiteralElement(declaration) ||
    ts.isBinaryExpression(declaration) ||
    syntax.isAccess(declaration)
  );
}

/** A member that only says what others must implement. */
function isContract(member: ts.Declaration): boolean {
  return (
    (ts.isTypeElement(member) && !syntax.isMember(member)) ||
    syntax.hasModifier(member, ts.ModifierFlags.Abstract)
  );
}

/** What this use of a variable puts in it, or in its collection. Undefined if that cannot be told. */
function valuesStoredIn(use: ts.Identifier): readonly ts.Expression[] | undefined {
  const step = syntax.methodCallOn(use);
  if (step) return hostHas('growingCall', step.name) ? step.arguments : [];
  const target =
    ts.isElementAccessExpression(use.parent) && use.parent.expression === use ? use.parent : use;
  if (!syntax.isWritten(target)) return [];
  const { parent } = syntax.withWrappers(target);
  return ts.isBinaryExpression(parent) ? [parent.right] : undefined;
}

/** The operands whose value an expression may have, or hold as elements. */
export function valueOperandsOf(node: ts.Node): readonly ts.Node[] | undefined {
  if (ts.isParenthesizedExpression(node) || syntax.isTypeWrapper(node)) return [node.expression];
  if (ts.isSpreadElement(node)) return [node.expression];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.flatMap<ts.Node>((each) =>
      ts.isMethodDeclaration(each) ? each : syntax.valueOfProperty(each),
    );
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = syntax.operatorOf(node) ?? '';
  if (/^(=|,|&&=?)$/.test(operator)) return [node.right];
  return syntax.isShortCircuit(node) ? [node.left, node.right] : undefined;
}
