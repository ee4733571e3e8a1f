import type { ResultDescription, ts } from '@turnout/analysis';
import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
import type { Catalog } from './catalog.js';
import { declaredTypeOf } from './declared-types.js';

export type Variable = TSESLint.Scope.Variable;

/** The file being linted: its text, its scopes and the types of its nodes. */
export class LintedFile {
  static readonly #bySource = new WeakMap<object, LintedFile>();

  readonly checker: ts.TypeChecker;
  readonly program: ts.Program;
  readonly #services: ParserServicesWithTypeInformation;
  readonly #types = new Map<TSESTree.Node, ts.Type>();
  #references: Map<TSESTree.Node, TSESLint.Scope.Reference> | undefined;

  private constructor(
    readonly source: Readonly<TSESLint.SourceCode>,
    readonly catalog: Catalog,
    services: ParserServicesWithTypeInformation,
  ) {
    this.checker = catalog.checker;
    this.program = services.program;
    this.#services = services;
  }

  /** The rules share one, so that no question is put to the checker twice. */
  static of(
    source: Readonly<TSESLint.SourceCode>,
    catalog: Catalog,
    services: ParserServicesWithTypeInformation,
  ): LintedFile {
    const known = LintedFile.#bySource.get(source);
    const file = known?.catalog === catalog ? known : new LintedFile(source, catalog, services);
    LintedFile.#bySource.set(source, file);
    return file;
  }

  tsNode(node: TSESTree.Node): ts.Node {
    return this.#services.esTreeNodeToTSNodeMap.get(node);
  }

  typeOf(node: TSESTree.Node): ts.Type {
    const own = this.tsNode(node);
    const type =
      this.#types.get(node) ??
      declaredTypeOf(own, this.checker) ??
      this.checker.getTypeAtLocation(own);
    this.#types.set(node, type);
    return type;
  }

  /** The type that the place where this expression stands expects of it. */
  contextualTypeOf(node: TSESTree.Node): ts.Type | undefined {
    return this.checker.getContextualType(this.tsNode(node) as ts.Expression);
  }

  describe(node: TSESTree.Node): ResultDescription | undefined {
    return this.catalog.describe(this.typeOf(node));
  }

  referenceOf(node: TSESTree.Node): TSESLint.Scope.Reference | undefined {
    // ESLint finds a scope by climbing, which is quadratic in a long `else if` chain.
    this.#references ??= new Map(
      this.source.scopeManager?.scopes.flatMap((scope) =>
        scope.references.map((reference) => [reference.identifier, reference] as const),
      ),
    );
    return this.#references.get(node);
  }

  /** The variable that an identifier reads or writes. */
  variableOf(node: TSESTree.Node): Variable | undefined {
    return this.referenceOf(node)?.resolved ?? undefined;
  }

  /** The nodes directly inside a node. */
  childrenOf(node: TSESTree.Node): TSESTree.Node[] {
    type Field = TSESTree.Node | (TSESTree.Node | null)[] | null | undefined;
    const fields = node as unknown as Record<string, Field>;
    return (this.source.visitorKeys[node.type] ?? [])
      .flatMap((key) => fields[key] ?? [])
      .filter((child) => child !== null);
  }

  /** What a `const` was set to, when `node` is its name. */
  constantValueOf(node: TSESTree.Node): TSESTree.Expression | undefined {
    const declarator = this.variableOf(node)?.defs[0]?.node;
    if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') {
      return undefined;
    }
    return declarator.parent.kind === 'const' ? (declarator.init ?? undefined) : undefined;
  }
}
