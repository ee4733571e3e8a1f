import { ts } from '@turnout/analysis';
import { signaturesOf } from '@turnout/analysis/types/shapes';
import type { FlowRecorder } from './flow-recorder.js';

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
export function traceType(recorder: FlowRecorder, node: ts.TypeNode): void {
  const { sema, homes } = recorder;
  const name = nameOf(node);
  const symbol = name && recorder.symbolOf(name);
  const home = symbol?.declarations?.[0]?.getSourceFile();
  if (symbol && home && homes.mayDeclare(home)) {
    const isType = symbol.flags & ts.SymbolFlags.Type && !ts.isTypeQueryNode(node);
    const written = isType
      ? sema.checker.getDeclaredTypeOfSymbol(symbol)
      : sema.typeOfSymbol(symbol);
    const end = recorder.endAt(home, homes.loose(written));
    if (end) recorder.tie(node, end);
  }

  const type = sema.typeOf(node);
  if (homes.loose(type) !== 'neverthrow') return;
  const isIndexed = ts.isIndexedAccessTypeNode(node);
  const operands = isIndexed ? [node.objectType] : (node as ts.NodeWithTypeArguments).typeArguments;
  for (const whole of (operands ?? []).map((each) => sema.typeOf(each))) {
    const isTakenApart =
      signaturesOf(whole).length > 0 && !homes.componentsOf(type).includes(whole);
    if (isIndexed || isTakenApart)
      for (const each of homes.reachableFrom(whole)) recorder.flows.tie(node, each);
  }
}

/** A member that implements or overrides another is called by that one's contract. */
export function traceHeritage(recorder: FlowRecorder, clause: ts.HeritageClause): void {
  const { sema } = recorder;
  const type = sema.typeOf(clause.parent);
  const instance = type.getConstructSignatures()[0]?.getReturnType() ?? type;
  for (const base of clause.types) recorder.relate(base, instance, sema.typeOf(base));
}

function nameOf(node: ts.TypeNode): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}
