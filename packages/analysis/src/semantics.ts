import { type Settings, SPECIFIER_LISTS } from './settings.js';
import { type CustomTypes, resolveCustomTypes, specifies } from './types/custom-types.js';
import { declaredTypeOf } from './types/declared-types.js';
import { describeResult, type ResultDescription } from './types/results.js';
import { isReference } from './types/shapes.js';
import { ts } from './typescript.js';

const byChecker = new WeakMap<ts.TypeChecker, Map<string, Semantics>>();

/** One program's checker under one team's settings. Every typed question starts here. */
export class Semantics {
  readonly checker: ts.TypeChecker;
  readonly #settings: Settings;
  readonly #folders: readonly string[];
  readonly #customTypes: CustomTypes;
  readonly #descriptions = new Map<ts.Type, ResultDescription | undefined>();
  readonly #quickTypes = new WeakMap<ts.Node, ts.Type>();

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
    const type =
      this.#quickTypes.get(node) ?? declaredTypeOf(node, this.checker) ?? this.typeOf(node);
    this.#quickTypes.set(node, type);
    return type;
  }

  /** The type that the place where an expression stands expects of it. */
  contextualTypeOf(node: ts.Expression): ts.Type | undefined {
    return this.checker.getContextualType(node);
  }

  typeOfSymbol(symbol: ts.Symbol): ts.Type {
    return this.checker.getTypeOfSymbol(symbol);
  }

  typeArgumentsOf(type: ts.Type): readonly ts.Type[] {
    return isReference(type) ? this.checker.getTypeArguments(type) : [];
  }

  /** The declared or inferred return type. */
  returnTypeOf(fn: ts.SignatureDeclaration): ts.Type | undefined {
    return this.checker.getSignatureFromDeclaration(fn)?.getReturnType();
  }

  awaited(type: ts.Type): ts.Type {
    return this.checker.getAwaitedType(type) ?? type;
  }

  /** The constraint of a generic type, or else the type itself. */
  constraintOf(type: ts.Type): ts.Type {
    return this.checker.getBaseConstraintOfType(type) ?? type;
  }

  isAssignable(source: ts.Type, target: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(source, target);
  }

  /** What a name refers to in its own file. In `{ a }` and `export { a }`, that is the variable. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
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
    return this.describe(this.quickTypeOf(node));
  }

  /** Describes a Result of any kind, or the one that a promise holds. An Option is not one. */
  describeEventual(type: ts.Type): ResultDescription | undefined {
    const result = this.describe(type) ?? this.describe(this.awaited(type));
    return result?.kind === 'option' ? undefined : result;
  }
}
