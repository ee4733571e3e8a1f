import { libraryOfDeclaration, ts, unionMembers, type Library } from '@turnout/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from './file.js';
import { memberName, unwrapped } from './syntax.js';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

/** The name that a function has at home, whatever it was imported or stored as. */
export function calleeName({ callee }: Call, file: LintedFile): string | undefined {
  const stored = file.constantValueOf(callee);
  const isAlias = stored?.type === 'Identifier' || stored?.type === 'MemberExpression';
  const node = isAlias ? stored : unwrapped(callee);
  if (node.type === 'MemberExpression') return memberName(node);
  if (node.type !== 'Identifier') return undefined;

  const definition = file.variableOf(node)?.defs[0];
  const property = definition?.name.parent;
  if (property?.type === 'Property' && property.key.type === 'Identifier') return property.key.name;
  if (definition?.type !== 'ImportBinding') return node.name;
  const symbol = file.checker.getSymbolAtLocation(file.tsNode(node));
  if (!symbol || (symbol.flags & ts.SymbolFlags.Alias) === 0) return node.name;
  return file.checker.getAliasedSymbol(symbol).name;
}

/** The known Result library that declares the function being called. */
export function calleeLibrary(call: Call, file: LintedFile): Library | undefined {
  return calleeDeclarations(call, file).map(libraryOfDeclaration).find(Boolean);
}

/** Is this a call of one of the known libraries' functions with one of these names? */
export function isLibraryCall(
  node: TSESTree.Node,
  names: { has(name: string): boolean },
  file: LintedFile,
): boolean {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const name = calleeName(node, file);
  return name !== undefined && names.has(name) && calleeLibrary(node, file) !== undefined;
}

/** Is the function being called part of JavaScript itself, as the methods of arrays are? */
export function isBuiltInCall(call: Call, file: LintedFile): boolean {
  return calleeDeclarations(call, file).some((declaration) =>
    file.program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
  );
}

function calleeDeclarations(call: Call, file: LintedFile): ts.Declaration[] {
  return unionMembers(file.typeOf(call.callee))
    .flatMap((type) => [...type.getCallSignatures(), ...type.getConstructSignatures()])
    .flatMap(({ declaration }) => declaration ?? []);
}
