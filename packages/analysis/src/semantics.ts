import type { ResultKind } from './libraries/record.js';
import type { Library } from './libraries/registry.js';
import { memoize, memoizeWeakly } from './memoize.js';
import { type Settings, SPECIFIER_LISTS } from './settings.js';
import * as syntax from './syntax/index.js';
import { type CustomTypes, resolveCustomTypes, specifies } from './types/custom-types.js';
import { arrowBehind, declaredTypeOf } from './types/declared-types.js';
import { declaredForms } from './types/forms.js';
import { describeResult, type ResultDescription } from './types/results.js';
import {
  apparentSignaturesOf,
  genericFormOf,
  isPrimitiveType,
  isTypeReference,
  unionMembers,
} from './types/shapes.js';
import { ts } from './typescript.js';

const MAX_FORM_DEPTH = 200;

const allSignaturesOf = memoizeWeakly((type: ts.Type) =>
  unionMembers(type).flatMap(apparentSignaturesOf),
);

const byChecker = new WeakMap<ts.TypeChecker, Map<string, Semantics>>();

/** One program's checker under one team's settings. Every typed question starts here. */
export class Semantics {
  readonly checker: ts.TypeChecker;
  readonly #settings: Settings;
  readonly #folders: readonly string[];
  readonly #customTypes: CustomTypes;
  readonly #descriptions = new Map<ts.Type, ResultDescription | undefined>();
  readonly #quickTypes = new Map<ts.Node, ts.Type>();
  readonly #forms = new Map<ts.Node, readonly ts.Type[] | null>();
  readonly #symbols = new Map<ts.Node, ts.Symbol | null>();

  #depth = 0;

  private constructor(
    readonly program: ts.Program,
    settings: Settings,
    roots: readonly string[],
  ) {
    this.checker = program.getTypeChecker();
    this.#settings = settings;
    this.#folders = [...roots, program.getCurrentDirectory()];
    this.#customTypes = resolveCustomTypes(settings.resultTypes ?? [], program, this.#folders);
  }

  /** Paths in the settings start from one of `roots`, or from the program's own folder. */
  static of(
    program: ts.Program,
    settings: Settings = {},
    roots: readonly string[] = [],
  ): Semantics {
    const checker = program.getTypeChecker();
    const known = byChecker.get(checker) ?? new Map<string, Semantics>();
    const key = JSON.stringify([roots, SPECIFIER_LISTS.map((list) => settings[list] ?? [])]);
    const sema = known.get(key) ?? new Semantics(program, settings, roots);
    byChecker.set(checker, known.set(key, sema));
    return sema;
  }

  /** The type of an expression, a declaration or a written type. */
  typeOf(node: ts.Node): ts.Type {
    const isWrittenType = ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
    return isWrittenType
      ? this.checker.getTypeFromTypeNode(node)
      : this.checker.getTypeAtLocation(node);
  }

  /** Far cheaper for a call of a named function, but blind to a narrowed receiver's subclass. */
  quickTypeOf(node: ts.Node): ts.Type {
    let type = this.#quickTypes.get(node);
    if (!type) this.#quickTypes.set(node, (type = declaredTypeOf(node, this) ?? this.typeOf(node)));
    return type;
  }

  /** See `declaredForms`. */
  formsOf(node: ts.Node): readonly ts.Type[] | undefined {
    const known = this.#forms.get(node);
    if (known !== undefined) return known ?? undefined;
    // A variable may be defined by itself, and constants by each other further than the stack goes.
    if (this.#depth > MAX_FORM_DEPTH) return undefined;
    this.#depth++;
    try {
      const forms = declaredForms(node, this);
      this.#forms.set(node, forms ?? null);
      return forms;
    } finally {
      this.#depth--;
    }
  }

  /** The ways to call or construct a value, by its forms where those are known. */
  declaredSignaturesOf(callee: ts.Node): readonly ts.Signature[] {
    const forms = this.formsOf(callee) ?? [this.quickTypeOf(callee)];
    const [only, other] = forms;
    return only && !other ? allSignaturesOf(only) : forms.flatMap(allSignaturesOf);
  }

  /** The types that those take, with the element type for a list or a rest parameter. */
  declaredParametersOf(callee: ts.Node): ts.Type[] {
    return this.declaredSignaturesOf(callee)
      .flatMap(({ parameters }) => parameters.map((each) => this.typeOfSymbol(each)))
      .map((type) => (this.checker.isArrayType(type) && type.getNumberIndexType()) || type);
  }

  /** The answer that all the value's forms give to a question, if they agree. */
  agreedByForms<A>(node: ts.Node, ask: (type: ts.Type) => A): { answer: A } | undefined {
    let agreed: { answer: A } | undefined;
    for (const form of this.formsOf(node) ?? []) {
      for (const type of form.isUnion() ? [form, ...form.types] : [form]) {
        const answer = ask(type);
        if (agreed && agreed.answer !== answer) return undefined;
        agreed ??= { answer };
      }
    }
    return agreed;
  }

  /** Asks about the outer form of a value's type, and has it inferred only if its forms disagree. */
  askOfForm<A>(node: ts.Node, ask: (type: ts.Type) => A): A {
    const agreed = this.agreedByForms(node, ask);
    return agreed ? agreed.answer : ask(this.quickTypeOf(node));
  }

  /** Whether the value's form passes a test, or the subtype that a guard has narrowed it to. For a proof. */
  mayHaveForm(node: ts.Node, passes: (type: ts.Type) => boolean): boolean {
    if (this.askOfForm(node, passes)) return true;
    const value = ts.isExpression(node) ? syntax.skipWrappers(node) : node;
    const mayBeNarrowed =
      ts.isIdentifier(value) || syntax.isAccess(value) || value.kind === ts.SyntaxKind.ThisKeyword;
    return (
      mayBeNarrowed && !this.formsOf(node)?.every(isPrimitiveType) && passes(this.quickTypeOf(node))
    );
  }

  /** The type that the place where an expression stands expects of it. */
  contextualTypeOf(node: ts.Expression): ts.Type | undefined {
    return this.checker.getContextualType(node);
  }

  typeOfSymbol(symbol: ts.Symbol): ts.Type {
    return this.checker.getTypeOfSymbol(arrowBehind(symbol, this) ?? symbol);
  }

  typeArgumentsOf(type: ts.Type): readonly ts.Type[] {
    return isTypeReference(type) ? this.checker.getTypeArguments(type) : [];
  }

  /** The declared or inferred return type. */
  returnTypeOf(fn: ts.SignatureDeclaration): ts.Type | undefined {
    return this.checker.getSignatureFromDeclaration(fn)?.getReturnType();
  }

  readonly awaited = memoize((type: ts.Type): ts.Type => {
    const isPlain = (member: ts.Type): boolean =>
      isTypeReference(member) || member.isClassOrInterface()
        ? !genericFormOf(member).getProperty('then')
        : isPrimitiveType(member);
    return unionMembers(type).every(isPlain) ? type : (this.checker.getAwaitedType(type) ?? type);
  });

  /** The constraint of a generic type, or else the type itself. */
  constraintOf(type: ts.Type): ts.Type {
    return this.checker.getBaseConstraintOfType(type) ?? type;
  }

  isAssignable(source: ts.Type, target: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(source, target);
  }

  /** What a name refers to in its own file. In `{ a }` and `export { a }`, that is the variable. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    let symbol = this.#symbols.get(node);
    if (symbol === undefined) this.#symbols.set(node, (symbol = this.#findSymbol(node) ?? null));
    return symbol ?? undefined;
  }

  #findSymbol(node: ts.Node): ts.Symbol | undefined {
    const { parent } = node;
    if (ts.isIdentifier(node) && ts.isShorthandPropertyAssignment(parent) && parent.name === node) {
      return this.checker.getShorthandAssignmentValueSymbol(parent);
    }
    return ts.isIdentifier(node) && ts.isExportSpecifier(parent)
      ? this.checker.getExportSpecifierLocalTargetSymbol(parent)
      : this.checker.getSymbolAtLocation(node);
  }

  /** The symbol behind any imports and exports. */
  resolveAlias(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** The declaration of the value that a name refers to, in whichever file. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    return this.resolveAlias(this.symbolOf(node))?.valueDeclaration;
  }

  /** The declaration of the signature that a call resolves to. An override may run instead. */
  calleeOf(call: ts.CallLikeExpression): ts.SignatureDeclaration | undefined {
    const declaration = this.checker.getResolvedSignature(call)?.declaration;
    return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
  }

  /** Whether TypeScript's own library declares it. */
  isBuiltIn(declaration: ts.Node): boolean {
    return this.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  /** Whether one of the team's lists has the declaration, under any of these names. */
  isListed(
    list: (typeof SPECIFIER_LISTS)[number],
    declaration: ts.Node,
    names: () => readonly string[],
  ): boolean {
    return !!this.#settings[list]?.some((specifier) =>
      names().some((name) => specifies(specifier, name, declaration, this.program, this.#folders)),
    );
  }

  /** Whether the type is a Result, an async Result, a Task or an Option; a team's own included. */
  describe(type: ts.Type): ResultDescription | undefined {
    if (!this.#descriptions.has(type)) {
      const options = { customTypes: this.#customTypes };
      this.#descriptions.set(type, describeResult(type, this.checker, options));
    }
    return this.#descriptions.get(type);
  }

  /** The same for the value of an expression. */
  describeValue(node: ts.Node): ResultDescription | undefined {
    const agreed = this.agreedByForms(node, (type) => !!this.describe(type));
    return agreed?.answer === false ? undefined : this.describe(this.quickTypeOf(node));
  }

  /** The `kind` of `describeValue`, at far less cost. */
  resultKindOf(node: ts.Node): ResultKind | undefined {
    return this.askOfForm(node, (type) => this.describe(type)?.kind);
  }

  /** The `library` of `describeValue`, at far less cost. */
  resultLibraryOf(node: ts.Node): Library | undefined {
    return this.askOfForm(node, (type) => this.describe(type)?.library);
  }

  /** Describes a Result of any kind, or the one that a promise holds. An Option is not one. */
  describeEventual(type: ts.Type): ResultDescription | undefined {
    // The checker would make an `Awaited<T>` of it, and work out that type's constraint.
    if (type.isTypeParameter() && !type.getConstraint()) return undefined;
    const result = this.describe(type) ?? this.describe(this.awaited(type));
    return result?.kind === 'option' ? undefined : result;
  }
}
