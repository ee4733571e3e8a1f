import { hostHas, HOSTS } from '../hosts/registry.js';
import { isTestFile } from '../hosts/test-code.js';
import { syntax, ts } from '../prelude.js';
import { relative } from '../project/paths.js';
import { callsOf, type FunctionReferences } from '../references/calls.js';
import type { Codebase } from '../references/codebase.js';
import { implementationsIn } from '../references/implementations.js';
import { mentionsIn } from '../references/mentions.js';

/** Why an export looks like one that a framework, a host or a tool calls. */
export function entryPointOf(
  references: FunctionReferences,
  codebase: Codebase,
): string | undefined {
  const { declarations, exportedAs, calls } = references;
  const pathOf = (node: ts.Node): string => relative(codebase.root, node.getSourceFile().fileName);
  const isInProduct = (call: ts.Node): boolean => !isTestFile(pathOf(call), codebase.root);
  const isCalled = calls.some(isInProduct);
  const isCalledByContract = (member: ts.Declaration): boolean => {
    const members = implementationsIn(codebase);
    return (
      ts.isClassLike(member.parent) &&
      members.constructionsOf(member.parent).some(isInProduct) &&
      members
        .contractsOf(member)
        .filter((each) => codebase.fileOf(each))
        .some((each) => callsOf(each as ts.FunctionLikeDeclaration, codebase).some(isInProduct))
    );
  };
  const isRouted = (name: string): boolean =>
    Object.values(HOSTS).some(
      ({ routeExport, routeFile }) =>
        routeExport?.test(name) && exportersOf(name).some((file) => routeFile?.test(pathOf(file))),
    );
  // A route may hand on a function from elsewhere: `export { load as loader } from '../shared'`.
  const exportersOf = (name: string): ts.Node[] => [
    ...declarations,
    ...declarations
      .flatMap((each) => mentionsIn(codebase).of(each, name))
      .filter(({ parent }) => ts.isExportSpecifier(parent)),
  ];
  for (const name of exportedAs) {
    if (
      hostHas('reservedExport', name) ||
      isRouted(name) ||
      (!isCalled && hostHas('likelyExport', name))
    ) {
      return `a framework entry point: ${name}`;
    }
  }
  for (const declaration of declarations) {
    const isVisible = exportedAs.size > 0 || syntax.isMember(declaration);
    if (isServerCode(declaration, exportedAs.size > 0)) return 'a server action';
    if (isVisible && hostHas('conventionalFile', pathOf(declaration))) {
      return `a framework entry point: ${pathOf(declaration)}`;
    }
    const isOfDefault = syntax.isMember(declaration) && isDefaultExported(declaration.parent);
    if (isOfDefault && !isCalled && !isCalledByContract(declaration)) {
      return 'a framework entry point: a member of the default export';
    }
  }
  return undefined;
}

/** What a `'use server'` function returns is serialised, and would lose its methods. */
function isServerCode(declaration: ts.Node, isExported: boolean): boolean {
  const fn = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return [...(fn ? [fn] : []), ...(isExported ? [declaration.getSourceFile()] : [])]
    .flatMap(syntax.directivesOf)
    .some((directive) => hostHas('serverDirective', directive));
}

function isDefaultExported(owner: ts.Node): boolean {
  return ts.isClassDeclaration(owner)
    ? syntax.hasModifier(owner, ts.ModifierFlags.Default)
    : ts.isExportAssignment(owner.parent);
}
