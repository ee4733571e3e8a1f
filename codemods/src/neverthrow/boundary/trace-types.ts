import { ts } from '@turnout/analysis';
import { signaturesOf } from './holdings.js';
import type { Tracer } from './tracer.js';

export function isTypeName(node: ts.Node): node is ts.TypeNode {
  return (
    ts.isTypeReferenceNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isImportTypeNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent))
  );
}

/** An alias of a Result, or a type that is cut out of a declaration, follows its own file. */
export function traceType(tracer: Tracer, node: ts.TypeNode): void {
  const { checker, holdings } = tracer;
  const name = nameOf(node);
  const symbol = name && tracer.symbolOf(name);
  const home = symbol?.declarations?.[0]?.getSourceFile();
  if (symbol && home && holdings.mayDeclare(home)) {
    const isType = symbol.flags & ts.SymbolFlags.Type && !ts.isTypeQueryNode(node);
    const written = isType
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : checker.getTypeOfSymbol(symbol);
    const end = tracer.endAt(home, holdings.loose(written));
    if (end) tracer.tie(node, end);
  }

  const type = checker.getTypeFromTypeNode(node);
  if (holdings.loose(type) !== 'neverthrow') return;
  const isIndexed = ts.isIndexedAccessTypeNode(node);
  const operands = isIndexed ? [node.objectType] : (node as ts.NodeWithTypeArguments).typeArguments;
  for (const whole of (operands ?? []).map((each) => checker.getTypeFromTypeNode(each))) {
    const isTakenApart =
      signaturesOf(whole).length > 0 && !holdings.componentsOf(type).includes(whole);
    if (isIndexed || isTakenApart)
      for (const each of holdings.homes(whole)) tracer.flows.tie(node, each);
  }
}

/** A member that implements or overrides another is called by that one's contract. */
export function traceHeritage(tracer: Tracer, clause: ts.HeritageClause): void {
  const { checker } = tracer;
  const type = checker.getTypeAtLocation(clause.parent);
  const instance = type.getConstructSignatures()[0]?.getReturnType() ?? type;
  for (const base of clause.types) tracer.relate(base, instance, checker.getTypeAtLocation(base));
}

function nameOf(node: ts.TypeNode): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}
