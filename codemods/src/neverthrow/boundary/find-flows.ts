import { syntax, ts } from '@turnout/analysis';
import { signaturesOf } from '@turnout/analysis/types/shapes';
import type { Survey } from '../survey.js';
import { FlowRecorder } from './flow-recorder.js';
import type { Flows } from './flows.js';
import type { ResultHomes } from './result-homes.js';
import { traceCall } from './trace-calls.js';
import { isTypeName, traceHeritage, traceType } from './trace-types.js';
import { UntypedFlows } from './untyped.js';

/**
 * Within a file, all Results are of one library. So it is enough to look where the file uses a
 * declaration of another: what it reads and calls, what it passes, and the types that it names.
 */
export function findFlows(
  survey: Survey,
  homes: ResultHomes,
  isForeign: (source: ts.SourceFile) => boolean,
): Flows {
  const recorder = new FlowRecorder(survey, homes);
  const { sema, flows } = recorder;
  const untyped = new UntypedFlows(survey, homes, flows, isForeign);

  for (const node of syntax.nodesOf(survey.file.source)) {
    if (syntax.isInvocation(node)) traceCall(recorder, node);
    else if (ts.isBindingElement(node)) traceBinding(recorder, node);
    else if (ts.isJsxAttributes(node)) traceProps(recorder, node);
    else if (ts.isHeritageClause(node)) traceHeritage(recorder, node);
    else if (isTypeName(node)) traceType(recorder, node);
    else if (isRead(node)) traceRead(recorder, node);
    else if (ts.isExpression(node)) traceAlternatives(recorder, node);

    if (ts.isHeritageClause(node)) untyped.visitHeritage(node);
    if (!isValue(node) || recorder.settled.has(node)) continue;
    untyped.visit(node);
    // What the checker expects of a decorator is declared in no file.
    if (ts.isDecorator(syntax.withParentheses(node).parent)) continue;
    const expected = sema.contextualTypeOf(node);
    if (!expected) continue;
    const given = sema.typeOf(node);
    recorder.relate(node, given, expected);
    untyped.convert(node, given, expected);
  }
  return flows;
}

function traceRead(recorder: FlowRecorder, node: ts.Expression): void {
  const { sema, homes, flows } = recorder;
  const symbol = recorder.symbolOf(node);
  if (!symbol) {
    if (ts.isElementAccessExpression(node)) traceComputedKey(recorder, node, node.expression);
    return;
  }
  tieDeclarations(recorder, node, symbol);
  const home = homes.homeOfMember(symbol);
  if (!home) return;
  const type = sema.typeOfSymbol(symbol);
  const from = recorder.endAt(home, homes.loose(type));
  const isCalled =
    syntax.callOf(node) !== undefined || (recorder.settled.has(node) && flows.crossings.has(node));
  if (!from || (isCalled && type.getCallSignatures().length)) return;
  if (ts.isShorthandPropertyAssignment(node.parent)) recorder.tie(node, from);
  else recorder.receive(node, from);
}

/** `results[key]` names no member, so its Result may be that of any. */
function traceComputedKey(
  { sema, homes, flows }: FlowRecorder,
  read: ts.Node,
  owner: ts.Node,
): void {
  if (homes.loose(sema.typeOf(read)) !== 'neverthrow') return;
  for (const member of homes.membersOf(sema.typeOf(owner).getNonNullableType())) {
    const home = homes.homeOfMember(member);
    if (home) flows.tie(read, home);
  }
}

/** The checker gives `a ? find : fallback` and `[find, fallback]` the type of only one of the two. */
function traceAlternatives(recorder: FlowRecorder, node: ts.Expression): void {
  const { sema, homes } = recorder;
  const isList = ts.isArrayLiteralExpression(node);
  const parts = isList ? node.elements : (syntax.branchesOf(node) ?? []);
  if (parts.length < 2) return;
  const type = sema.typeOf(node);
  const shared = isList ? !sema.checker.isTupleType(type) && type.getNumberIndexType() : type;
  for (const part of parts) {
    const given = sema.typeOf(part);
    if (shared && homes.reachableFrom(given).size) recorder.relate(part, given, shared);
  }
}

/** A member of a union is declared once for each of its types, and they have to agree. */
function tieDeclarations(
  { sema, homes, flows }: FlowRecorder,
  site: ts.Node,
  symbol: ts.Symbol,
): void {
  const { declarations = [] } = symbol;
  if (declarations.length < 2 || symbol.flags & ts.SymbolFlags.Module) return;
  const [first, ...others] = declarations
    .filter((declaration) => homes.mayDeclare(declaration.getSourceFile()))
    .filter((declaration) => {
      const type = sema.typeOf(declaration);
      const sides = [homes.loose(type), ...signaturesOf(type).map((each) => homes.looseIn(each))];
      return sides.includes('neverthrow');
    })
    .map((declaration) => declaration.getSourceFile());
  if (first) for (const other of others) flows.tie(site, first, other);
}

function traceBinding(recorder: FlowRecorder, element: ts.BindingElement): void {
  const { sema, homes } = recorder;
  const key = element.propertyName ?? element.name;
  if (ts.isComputedPropertyName(key)) return traceComputedKey(recorder, element, element.parent);
  if (!ts.isObjectBindingPattern(element.parent) || !('text' in key)) return;
  const member = sema.typeOf(element.parent).getProperty(key.text);
  const home = member && homes.homeOfMember(member);
  const from = home && recorder.endAt(home, homes.loose(sema.typeOfSymbol(member)));
  if (from) recorder.tie(element, from);
}

/** The props of a JSX element are the arguments of its component. */
function traceProps(recorder: FlowRecorder, attributes: ts.JsxAttributes): void {
  const { sema, homes } = recorder;
  const props = sema.contextualTypeOf(attributes);
  for (const attribute of attributes.properties.filter(ts.isJsxAttribute)) {
    const { name, initializer } = attribute;
    const prop = props?.getProperty(name.getText());
    const home = prop && homes.homeOfMember(prop);
    const to = home && recorder.endAt(home, homes.loose(sema.typeOfSymbol(prop)));
    const value = initializer && ts.isJsxExpression(initializer) && initializer.expression;
    if (to && value) recorder.send(syntax.skipParentheses(value), to);
  }
}

/** A variable or a member that is used as a value. */
function isRead(node: ts.Node): node is ts.Expression {
  if (syntax.isAccess(node)) return true;
  if (!ts.isIdentifier(node) || !syntax.isUse(node)) return false;
  const { parent } = node;
  return !ts.isTypeNode(parent) && !ts.isQualifiedName(parent) && !ts.isExportSpecifier(parent);
}

/** An expression that can have a type of its own which differs from the one expected of it. */
function isValue(node: ts.Node): node is ts.Expression {
  return (
    isRead(node) ||
    syntax.isInvocation(node) ||
    ts.isObjectLiteralExpression(node) ||
    syntax.isInlineFunction(node) ||
    ts.isAssertionExpression(node) ||
    ts.isAwaitExpression(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword
  );
}
