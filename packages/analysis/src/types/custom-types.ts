import path from 'node:path';
import { packageOfDeclaration } from '../libraries/declarations.js';
import type { Role, Variant } from '../libraries/record.js';
import { ts } from '../prelude.js';
import { unionMembers } from './shapes.js';

/** typescript-eslint's way to name a type. */
export type TypeSpecifier =
  | string
  | { readonly from: 'file'; readonly name: string | readonly string[]; readonly path?: string }
  | { readonly from: 'lib'; readonly name: string | readonly string[] }
  | {
      readonly from: 'package';
      readonly name: string | readonly string[];
      readonly package: string;
    };

/** A team's own Result types, and the members of those that are unions. */
export type CustomTypes = ReadonlyMap<ts.Symbol, Role>;

type TypeDeclaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration;

const ERROR_PARAMETER = /^(?:E|L|T?(?:Err|Fail|Left).*)$/;
const FAILURE_NAME = /Err|Fail|Left/;
const SUCCESS_NAME = /Ok|Success|Right/;

/**
 * Finds the declarations that the specifiers name. An alias is lost in `Result | undefined`, by
 * narrowing and under a second alias, so each member of its union is recorded as well.
 * Relative paths are tried against each of `roots`.
 */
export function resolveCustomTypes(
  specifiers: readonly TypeSpecifier[],
  program: ts.Program,
  roots: readonly string[],
): CustomTypes {
  // eslint-disable-next-line no-restricted-syntax -- `Semantics` is made from the answer.
  const checker = program.getTypeChecker();
  const roles = new Map<ts.Symbol, Role>();
  if (specifiers.length === 0) return roles;

  for (const declaration of program.getSourceFiles().flatMap(typeDeclarationsIn)) {
    const name = declaration.name?.text ?? 'default';
    if (!specifiers.some((each) => specifies(each, name, declaration, program, roots))) continue;
    const symbol = declaration.name && checker.getSymbolAtLocation(declaration.name);
    if (!symbol) continue;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    roles.set(symbol, roleOf(type, declaration.typeParameters, checker));

    for (const member of unionMembers(type)) {
      const own = member.isIntersection() ? member.aliasSymbol : member.getSymbol();
      const [origin] = own?.declarations ?? [];
      if (!own || !origin || own === symbol || member.isTypeParameter()) continue;
      // `T | Error` must not turn every Error into a Result.
      if (program.isSourceFileDefaultLibrary(origin.getSourceFile())) continue;
      const role = roleOf(member, typeParametersOf(origin), checker);
      roles.set(own, type.isUnion() ? { ...role, variant: variantOf(member, checker) } : role);
    }
  }
  return roles;
}

export function typeDeclarationsIn(node: ts.Node): TypeDeclaration[] {
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) {
    return node.statements.flatMap(typeDeclarationsIn);
  }
  if (ts.isModuleDeclaration(node)) return node.body ? typeDeclarationsIn(node.body) : [];
  return isTypeDeclaration(node) ? [node] : [];
}

function isTypeDeclaration(node: ts.Node): node is TypeDeclaration {
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassDeclaration(node)
  );
}

function typeParametersOf(node: ts.Node): readonly ts.TypeParameterDeclaration[] | undefined {
  return isTypeDeclaration(node) ? node.typeParameters : undefined;
}

/** Whether the specifier stands for this declaration of `name`. */
export function specifies(
  specifier: TypeSpecifier,
  name: string,
  declaration: ts.Node,
  program: ts.Program,
  roots: readonly string[],
): boolean {
  if (typeof specifier === 'string') return specifier === name;
  if (![specifier.name].flat().includes(name)) return false;

  const file = declaration.getSourceFile();
  switch (specifier.from) {
    case 'lib':
      return program.isSourceFileDefaultLibrary(file);
    case 'package': {
      const typings = `@types/${specifier.package.replace(/^@([^/]+)\//, '$1__')}`;
      const owner = packageOfDeclaration(declaration);
      // Node's `fs` is also `node:fs`, and is declared under either name.
      const bare = (id = ''): string => id.replace(/^node:/, '');
      return owner === typings || `${bare(specifier.package)}/`.startsWith(`${bare(owner)}/`);
    }
    case 'file': {
      const wanted = specifier.path;
      if (wanted === undefined) return !file.fileName.includes('/node_modules/');
      return roots.some((root) => path.resolve(root, wanted) === path.resolve(file.fileName));
    }
  }
}

function roleOf(
  type: ts.Type,
  parameters: readonly ts.TypeParameterDeclaration[] | undefined,
  checker: ts.TypeChecker,
): Role {
  const kind = checker.getPropertyOfType(type, 'then') ? 'async-result' : 'result';
  const error = parameters?.findIndex(({ name }) => ERROR_PARAMETER.test(name.text)) ?? -1;
  if (error === -1) return { kind };
  return parameters?.length === 2 ? { kind, error, value: 1 - error } : { kind, error };
}

/** Which side a member of a team's union is, where its name or its discriminant says so. */
function variantOf(member: ts.Type, checker: ts.TypeChecker): Variant | undefined {
  const name = (member.aliasSymbol ?? member.getSymbol())?.name ?? '';
  if (FAILURE_NAME.test(name)) return 'failure';
  if (SUCCESS_NAME.test(name)) return 'success';
  const flag = ['ok', 'success', 'isOk'].map((key) => member.getProperty(key)).find(Boolean);
  const value = flag && checker.typeToString(checker.getTypeOfSymbol(flag));
  if (value === 'true') return 'success';
  return value === 'false' ? 'failure' : undefined;
}
