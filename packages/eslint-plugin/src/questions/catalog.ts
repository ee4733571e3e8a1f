import { describeResult, resolveCustomTypes, unionMembers } from '@turnout/analysis';
import type { CustomTypes, ResultDescription, ts, TypeSpecifier } from '@turnout/analysis';

/** What is known of one program's types under one list of specifiers. Files and rules share it. */
export class Catalog {
  static readonly #byChecker = new WeakMap<ts.TypeChecker, Map<string, Catalog>>();

  readonly checker: ts.TypeChecker;
  readonly #customTypes: CustomTypes;
  readonly #descriptions = new Map<ts.Type, ResultDescription | undefined>();

  private constructor(program: ts.Program, specifiers: readonly TypeSpecifier[], cwd: string) {
    this.checker = program.getTypeChecker();
    const roots = [cwd, program.getCurrentDirectory()];
    this.#customTypes = resolveCustomTypes(specifiers, program, roots);
  }

  static of(program: ts.Program, specifiers: readonly TypeSpecifier[], cwd: string): Catalog {
    const checker = program.getTypeChecker();
    const catalogs = Catalog.#byChecker.get(checker) ?? new Map<string, Catalog>();
    const key = JSON.stringify([cwd, specifiers]);
    const catalog = catalogs.get(key) ?? new Catalog(program, specifiers, cwd);
    Catalog.#byChecker.set(checker, catalogs.set(key, catalog));
    return catalog;
  }

  describe(type: ts.Type): ResultDescription | undefined {
    if (!this.#descriptions.has(type)) {
      const options = { customTypes: this.#customTypes };
      this.#descriptions.set(type, describeResult(type, this.checker, options));
    }
    return this.#descriptions.get(type);
  }

  /** Describes a Result of any kind, or the one that a promise holds. An Option is not one. */
  describeEventual(type: ts.Type): ResultDescription | undefined {
    const result = this.describe(type) ?? this.describe(this.awaited(type));
    return result?.kind === 'option' ? undefined : result;
  }

  awaited(type: ts.Type): ts.Type {
    const mayWait = unionMembers(type).some((member) => this.isThenable(member));
    return (mayWait ? this.checker.getAwaitedType(type) : undefined) ?? type;
  }

  isThenable(type: ts.Type): boolean {
    if (this.describe(type)?.kind === 'result' && !type.isUnion()) return false;
    return this.checker.getApparentType(type).getProperty('then') !== undefined;
  }
}
