import { describeResult, resolveCustomTypes, ts } from '@turnout/analysis';
import type { CustomTypes, ResultDescription, TypeSpecifier } from '@turnout/analysis';
import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils';

/** What is known of one program's types under one list of specifiers. Files and rules share it. */
export class TypeCatalog {
  static readonly #byChecker = new WeakMap<ts.TypeChecker, Map<string, TypeCatalog>>();

  readonly checker: ts.TypeChecker;
  readonly #customTypes: CustomTypes;
  readonly #descriptions = new Map<ts.Type, ResultDescription | undefined>();

  private constructor(program: ts.Program, specifiers: readonly TypeSpecifier[], cwd: string) {
    this.checker = program.getTypeChecker();
    const roots = [cwd, program.getCurrentDirectory()];
    this.#customTypes = resolveCustomTypes(specifiers, program, roots);
  }

  static of(program: ts.Program, specifiers: readonly TypeSpecifier[], cwd: string): TypeCatalog {
    const checker = program.getTypeChecker();
    const catalogs = TypeCatalog.#byChecker.get(checker) ?? new Map<string, TypeCatalog>();
    const key = JSON.stringify([cwd, specifiers]);
    const catalog = catalogs.get(key) ?? new TypeCatalog(program, specifiers, cwd);
    TypeCatalog.#byChecker.set(checker, catalogs.set(key, catalog));
    return catalog;
  }

  describe(type: ts.Type): ResultDescription | undefined {
    if (!this.#descriptions.has(type)) {
      const options = { customTypes: this.#customTypes };
      this.#descriptions.set(type, describeResult(type, this.checker, options));
    }
    return this.#descriptions.get(type);
  }
}

/** The type checker, asked about the nodes of one file. */
export class Types {
  constructor(
    readonly services: ParserServicesWithTypeInformation,
    readonly catalog: TypeCatalog,
  ) {}

  describe(node: TSESTree.Node): ResultDescription | undefined {
    return this.catalog.describe(this.services.getTypeAtLocation(node));
  }
}
