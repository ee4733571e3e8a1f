import { isTestFile } from '../hosts/test-code.js';
import { groupBy, lazy, memoize, memoizeWeakly, reachable, syntax, ts } from '../prelude.js';
import type { Semantics } from '../prelude.js';
import { isCallableType, isUntyped, unionMembers } from '../types/shapes.js';
import type { Codebase } from './codebase.js';
import { mentionsIn } from './mentions.js';
import type { Mention } from './names.js';
import { isExported, referencesTo } from './variables.js';

/** What gives a member its value: a method, an accessor, a field, a property, or `a.b = c`. */
export type Definition = ts.Declaration;

/** Past this many namesakes, the shape of an object says too little to be worth comparing. */
const MAX_LOOK_ALIKES = 100;

const NEW = 'new ';
const GET = 'get ';

/** Starts the key of a search for all that use a member. Any file that spells the name may. */
export const USE = 'use ';

const DEFINING_KINDS = [
  'NewExpression',
  'BinaryExpression',
  'MethodDeclaration',
  'GetAccessor',
  'SetAccessor',
  'PropertyAssignment',
  'PropertyDeclaration',
  'ShorthandPropertyAssignment',
  'Parameter',
] as const;

/** By the member's name; and each `new`, by the class's. Plain data is left out. */
const definitionsInFile = memoizeWeakly((source: ts.SourceFile): [string, Definition][] => {
  const found: [string, Definition][] = [];
  if (source.isDeclarationFile) return found;
  for (const node of syntax.nodesOfKind(source, ...DEFINING_KINDS)) {
    const name = definedName(node);
    if (name !== undefined) found.push([name, node as Definition]);
  }
  return found;
});

/** The keys by which a lookup finds the file's definitions: a name, after any `new ` or `get `. */
export function lookupKeysIn(source: ts.SourceFile): string[] {
  const keys = definitionsInFile(source).flatMap(([name, each]) =>
    ts.isAccessor(each) ? [name, GET + name] : name,
  );
  return [...new Set(keys)];
}

/** The keys looked up so far. Only through them can an answer depend on a file that is not imported. */
export const keysLookedUpIn = memoizeWeakly<ts.Program, Set<string>>(() => new Set());

function definedName(node: ts.Node): string | undefined {
  if (ts.isNewExpression(node)) return NEW + syntax.calleeName(node);
  if (ts.isBinaryExpression(node)) {
    const assigns = syntax.isAssignmentOperator(node.operatorToken) && !isData(node.right);
    return assigns ? syntax.asMember(node.left)?.key.text : undefined;
  }
  const defines =
    ((ts.isMethodDeclaration(node) || ts.isAccessor(node)) && !!node.body) ||
    (ts.isPropertyAssignment(node) && !isData(node.initializer)) ||
    ts.isPropertyDeclaration(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  return defines ? memberNameOf(node) : undefined;
}

function isData(value: ts.Expression): boolean {
  return ts.isLiteralExpression(value) || ts.isTemplateExpression(value);
}

function memberNameOf(member: ts.Declaration): string | undefined {
  return syntax.declaredNameOf(ts.isBinaryExpression(member) ? (member.left as never) : member);
}

/** The class, interface or object that declares a member. */
export function ownerOf(member: ts.Node): ts.Node {
  return ts.isParameter(member) ? member.parent.parent : member.parent;
}

/** Which of the project's members may stand behind a member of an interface or a base class. */
export class Implementations {
  readonly #byName = lazy(() =>
    groupBy(
      this.codebase.files.flatMap(({ source }) => definitionsInFile(source)),
      ([name]) => [name],
    ),
  );

  constructor(private readonly codebase: Codebase) {}

  readonly #accessors = lazy(() => {
    const likely = this.codebase.files.filter(({ source }) =>
      /\b[gs]et[\s/#'"[]/.test(source.text),
    );
    const definitions = likely.flatMap(({ source }) => definitionsInFile(source));
    return definitions.filter(([, each]) => ts.isAccessor(each));
  });

  readonly #accessorNames = lazy(() => new Set(this.#accessors().map(([name]) => name)));

  /** Whether any object literal has an accessor. Where none has, no spread needs its type. */
  readonly hasOwnAccessors = lazy(() =>
    this.#accessors().some(([, { parent }]) => ts.isObjectLiteralExpression(parent)),
  );

  readonly named = memoize((name: string): readonly Definition[] => {
    this.#noteLookUp(name);
    return (this.#byName().get(name) ?? []).map(([, each]) => each);
  });

  readonly hasAccessor = memoize((name: string) => {
    this.#noteLookUp(GET + name);
    return this.#accessorNames().has(name);
  });

  /** The mentions of a member, in any file. */
  usesOf(member: ts.Declaration, name: string): readonly Mention[] {
    this.#noteLookUp(USE + name);
    return mentionsIn(this.codebase).of(member, name);
  }

  #noteLookUp(key: string): void {
    const [file] = this.codebase.files;
    if (file) keysLookedUpIn(file.program).add(key);
  }

  readonly isInTest = memoize((source: ts.SourceFile) =>
    isTestFile(source.fileName, this.codebase.root),
  );

  /**
   * The member itself if it has a value, its overrides and implementations, and what is assigned to
   * it. One that no heritage clause or expected type ties to the member is missed: see `lookAlikes`.
   * With `trustsTypes`, so is a function that is declared to be data.
   */
  of(member: ts.Declaration, trustsTypes = false): readonly Definition[] {
    const isFunction = trustsTypes && this.#isCallable(member);
    const byContract = isFunction ? this.#functionsBy : this.#definitionsBy;
    return byContract(memberNameOf(member) ?? '').get(member) ?? [];
  }

  /** Whether one of those is a getter or a setter. */
  hasAccessorFor(member: ts.Declaration): boolean {
    return this.#accessorsBy(memberNameOf(member) ?? '').has(member);
  }

  /** Whether a member holds a function, where its declaration alone says. */
  #isCallable(member: ts.Declaration): boolean | undefined {
    if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) return true;
    const type = ts.isPropertySignature(member) ? member.type : undefined;
    if (type && ts.isFunctionTypeNode(type)) return true;
    // A dependency's file may be in any of several programs.
    if (!this.codebase.fileOf(member)) return undefined;
    const sema = this.codebase.semanticsOf(member);
    if (type) return isCallableType(sema.typeOf(type));
    const [value] = ts.isObjectLiteralElementLike(member) ? syntax.valueOfProperty(member) : [];
    if (value && syntax.isPlainValue(value))
      return syntax.isInlineFunction(syntax.skipParentheses(value));
    return value && sema.agreedByForms(value, isCallableType)?.answer;
  }

  /**
   * Namesakes whose object could pass for the member's interface. `loosely`, that is any with the
   * right names, and none is missed. Otherwise the types must fit, and some may be.
   */
  lookAlikes(
    member: ts.Declaration,
    loosely: boolean,
    counts: (each: Definition) => boolean = () => true,
  ): Definition[] {
    const contract = ownerOf(member);
    const namesakes = this.named(memberNameOf(member) ?? '');
    if (!loosely && namesakes.length > MAX_LOOK_ALIKES) return [];
    return namesakes.filter((each) => {
      if (!counts(each) || ts.isBinaryExpression(each) || syntax.isPrivateMember(each))
        return false;
      const sema = this.codebase.semanticsOf(each);
      const source = contract.getSourceFile();
      if (sema.program.getSourceFile(source.fileName) !== source) return loosely;
      const [type, wanted] = [sema.typeOf(ownerOf(each)), sema.typeOf(contract)];
      const isGeneric = ts.isInterfaceDeclaration(contract) && !!contract.typeParameters;
      if (!loosely && !isGeneric) return sema.isAssignable(type, wanted);
      // A subclass may add what its base lacks.
      if (loosely && ts.isClassLike(ownerOf(each))) return true;
      return wanted
        .getProperties()
        .every(({ name, flags }) => flags & ts.SymbolFlags.Optional || type.getProperty(name));
    });
  }

  /** Each `new` that names the class. */
  constructionsOf(type: ts.ClassLikeDeclaration): ts.NewExpression[] {
    return this.#byClass(type.name?.text ?? '').get(type) ?? [];
  }

  /** The class, and each that extends it by name, however indirectly. */
  withSubclasses(type: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
    return reachable([type], (base) =>
      (base.name ? mentionsIn(this.codebase).of(base, base.name.text) : []).flatMap((mention) => {
        const heir = ts.findAncestor(mention, ts.isHeritageClause)?.parent;
        return heir && ts.isClassLike(heir) ? [heir] : [];
      }),
    );
  }

  readonly #byClass = memoize((name: string) =>
    groupBy(
      this.named(NEW + name).filter((each) => ts.isNewExpression(each)),
      (each) => [this.codebase.semanticsOf(each).declarationOf(each.expression)],
    ),
  );

  /** The members that a definition stands behind, its own declaration included. */
  contractsOf(definition: Definition): ts.Declaration[] {
    const sema = this.codebase.semanticsOf(definition);
    if (ts.isBinaryExpression(definition))
      return sema.symbolOf(definition.left)?.declarations ?? [];
    const name = memberNameOf(definition) ?? '';
    const owner = ownerOf(definition);
    const isStatic = syntax.hasModifier(definition, ts.ModifierFlags.Static);
    const types = isStatic || syntax.isPrivateMember(definition) ? [] : this.#typesOf(owner);
    const inherited = types.flatMap((type) => type.getProperty(name)?.declarations ?? []);
    const overloads = ts.isClassLike(owner)
      ? sema.symbolOf((definition as ts.NamedDeclaration).name ?? definition)
      : undefined;
    return [...new Set([definition, ...(overloads?.declarations ?? []), ...inherited])];
  }

  // What an object stands for costs the inference of the call around it, so few namesakes are asked.
  readonly #definitionsBy = this.#byContract(() => true);
  readonly #functionsBy = this.#byContract(
    (each) => !ts.isObjectLiteralElementLike(each) || this.#isCallable(each) !== false,
  );
  readonly #accessorsBy = this.#byContract(ts.isAccessor);

  #byContract(
    counts: (each: Definition) => boolean,
  ): (name: string) => Map<ts.Declaration, Definition[]> {
    return memoize((name: string) =>
      groupBy(this.named(name).filter(counts), (each) => this.contractsOf(each)),
    );
  }

  /** Whether an object, or an instance of a class, is handed on where no type says as what. */
  mayPassUnseen(owner: ts.Node): boolean {
    return this.#valuesOf(owner).some((value) => {
      const sema = this.codebase.semanticsOf(value);
      const holder = untypedHolderOf(value);
      if (holder && isExported(holder, sema)) return true;
      return placesOf(value, sema).some((place) => {
        if (syntax.memberOn(place) || (holder && place === value)) return false;
        const expected = sema.contextualTypeOf(place);
        return !expected || isUntyped(expected) || expected === sema.typeOf(place);
      });
    });
  }

  #valuesOf(owner: ts.Node): readonly ts.Expression[] {
    return ts.isClassLike(owner) ? this.constructionsOf(owner) : [owner as ts.Expression];
  }

  /** The types that an object, or an instance of a class, is declared or seen to be used as. */
  readonly #typesOf = memoize((owner: ts.Node): ts.Type[] => {
    const sema = this.codebase.semanticsOf(owner);
    const expected = this.#valuesOf(owner).flatMap((value) =>
      this.codebase.semanticsOf(value) === sema ? expectedTypesOf(value, sema) : [],
    );
    return reachable([...heritageOf(owner, sema), ...expected.flatMap(partsOf)], (type) =>
      (type.getSymbol()?.declarations ?? []).flatMap((each) => heritageOf(each, sema)),
    );
  });
}

export const implementationsIn = memoizeWeakly(
  (codebase: Codebase) => new Implementations(codebase),
);

function partsOf(type: ts.Type): readonly ts.Type[] {
  return unionMembers(type).flatMap((member) => (member.isIntersection() ? member.types : member));
}

/** The types that a class or an interface extends or implements. */
export function heritageOf(node: ts.Node, sema: Semantics): ts.Type[] {
  if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return [];
  return (node.heritageClauses ?? []).flatMap(({ types }) =>
    types.flatMap((each) => partsOf(sema.typeOf(each))),
  );
}

function untypedHolderOf(value: ts.Expression): syntax.Variable | undefined {
  const { parent } = syntax.withWrappers(value);
  const isStored = ts.isVariableDeclaration(parent) && syntax.isVariable(parent) && !parent.type;
  return isStored ? parent : undefined;
}

/** The value itself, and each place where a variable that holds it is passed on. */
export function placesOf(value: ts.Expression, sema: Semantics): ts.Expression[] {
  const holder = untypedHolderOf(value);
  return [value, ...(holder ? referencesTo(holder, sema, (use) => !syntax.memberOn(use)) : [])];
}

/** What is expected in those places. */
function expectedTypesOf(value: ts.Expression, sema: Semantics): ts.Type[] {
  return placesOf(value, sema).flatMap((each) => {
    const type = sema.contextualTypeOf(each);
    // An async function may return the value or a promise of it.
    return type ? sema.awaited(type) : [];
  });
}

export function valuesDefinedBy(definition: Definition): ts.Node[] {
  if (ts.isBinaryExpression(definition)) return [definition.right];
  if (ts.isPropertyDeclaration(definition)) return [definition.initializer ?? []].flat();
  if (syntax.isCallable(definition)) return ts.isSetAccessor(definition) ? [] : [definition];
  if (ts.isParameter(definition)) return [definition];
  return ts.isObjectLiteralElement(definition)
    ? syntax.valueOfProperty(definition as ts.ObjectLiteralElementLike)
    : [];
}
