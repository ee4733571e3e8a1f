import { ts } from '@turnout/analysis';
import { variableOf } from '../../syntax/effects.js';
import { asMember, nodesOf, oncePerFile } from '../syntax.js';

const identifiersIn = oncePerFile((source) => {
  const byText = new Map<string, ts.Identifier[]>();
  for (const node of nodesOf(source)) {
    if (!ts.isIdentifier(node) || !isUse(node)) continue;
    if (!byText.has(node.text)) byText.set(node.text, []);
    byText.get(node.text)?.push(node);
  }
  return byText;
});

/** Every use of a declared name in its file, JSDoc included. */
export function usesOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Identifier[] {
  const namesakes = identifiersIn(name.getSourceFile()).get(name.text) ?? [];
  const symbol = checker.getSymbolAtLocation(name);
  return namesakes.filter(
    (each) => variableOf(each, checker) === symbol || isUnresolvedType(each, symbol, checker),
  );
}

/** Whether the identifier refers to a variable or a type, and does not declare one or name a member. */
export function isUse(identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) {
    const isLocal = (parent.propertyName ?? parent.name) === identifier;
    return isLocal && !parent.parent.parent.moduleSpecifier;
  }
  if (asMember(parent)?.key === identifier || ts.isJSDocLinkLike(parent)) return false;
  const holder = parent as Partial<
    Record<'name' | 'propertyName' | 'qualifier' | 'label', ts.Node>
  >;
  return ![holder.name, holder.propertyName, holder.qualifier, holder.label].includes(identifier);
}

/** In a type, a name whose import does not resolve gets a symbol of its own. */
function isUnresolvedType(
  name: ts.Identifier,
  symbol: ts.Symbol | undefined,
  checker: ts.TypeChecker,
): boolean {
  const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  const isType = ts.isTypeReferenceNode(name.parent) || ts.isQualifiedName(name.parent);
  return isType && checker.resolveName(name.text, name, meaning, false) === symbol;
}
