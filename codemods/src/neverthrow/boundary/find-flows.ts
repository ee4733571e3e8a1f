import { ts } from '@turnout/analysis';
import { skipBrackets } from '../../syntax/brackets.js';
import { branchesOf } from '../../syntax/thenables.js';
import { isUse } from '../bindings/uses.js';
import type { Survey } from '../survey.js';
import { callOf, nodesOf } from '../syntax.js';
import type { Flows } from './flows.js';
import { type Holdings, signaturesOf } from './holdings.js';
import { isInvocation, traceCall } from './trace-calls.js';
import { isTypeName, traceHeritage, traceType } from './trace-types.js';
import { Tracer } from './tracer.js';
import { UntypedFlows } from './untyped.js';

/**
 * Within a file, all Results are of one library. So it is enough to look where the file uses a
 * declaration of another: what it reads and calls, what it passes, and the types that it names.
 */
export function findFlows(
  survey: Survey,
  holdings: Holdings,
  isForeign: (source: ts.SourceFile) => boolean,
): Flows {
  const tracer = new Tracer(survey, holdings);
  const { checker, flows } = tracer;
  const untyped = new UntypedFlows(survey, holdings, flows, isForeign);

  for (const node of nodesOf(survey.file.source)) {
    if (isInvocation(node)) traceCall(tracer, node);
    else if (ts.isBindingElement(node)) traceBinding(tracer, node);
    else if (ts.isJsxAttributes(node)) traceProps(tracer, node);
    else if (ts.isHeritageClause(node)) traceHeritage(tracer, node);
    else if (isTypeName(node)) traceType(tracer, node);
    else if (isRead(node)) traceRead(tracer, node);
    else if (ts.isExpression(node)) traceAlternatives(tracer, node);

    if (!isValue(node) || tracer.settled.has(node)) continue;
    untyped.visit(node);
    const expected = checker.getContextualType(node);
    if (!expected) continue;
    const given = checker.getTypeAtLocation(node);
    tracer.relate(node, given, expected);
    untyped.convert(node, given, expected);
  }
  return flows;
}

function traceRead(tracer: Tracer, node: ts.Expression): void {
  const { checker, holdings, flows } = tracer;
  const symbol = tracer.symbolOf(node);
  if (!symbol) {
    if (ts.isElementAccessExpression(node)) traceComputedKey(tracer, node, node.expression);
    return;
  }
  tieDeclarations(tracer, node, symbol);
  const home = holdings.homeOfMember(symbol);
  if (!home) return;
  const type = checker.getTypeOfSymbol(symbol);
  const from = tracer.endAt(home, holdings.loose(type));
  const isCalled =
    callOf(node) !== undefined || (tracer.settled.has(node) && flows.crossings.has(node));
  if (!from || (isCalled && type.getCallSignatures().length)) return;
  if (ts.isShorthandPropertyAssignment(node.parent)) tracer.tie(node, from);
  else tracer.receive(node, from);
}

/** `results[key]` names no member, so its Result may be that of any. */
function traceComputedKey(
  { checker, holdings, flows }: Tracer,
  read: ts.Node,
  owner: ts.Node,
): void {
  if (holdings.loose(checker.getTypeAtLocation(read)) !== 'neverthrow') return;
  for (const member of holdings.membersOf(
    checker.getNonNullableType(checker.getTypeAtLocation(owner)),
  )) {
    const home = holdings.homeOfMember(member);
    if (home) flows.tie(read, home);
  }
}

/** The checker gives `a ? find : fallback` and `[find, fallback]` the type of only one of the two. */
function traceAlternatives(tracer: Tracer, node: ts.Expression): void {
  const { checker, holdings } = tracer;
  const isList = ts.isArrayLiteralExpression(node);
  const parts = isList ? node.elements : (branchesOf(node) ?? []);
  if (parts.length < 2) return;
  const type = checker.getTypeAtLocation(node);
  const shared = isList ? !checker.isTupleType(type) && type.getNumberIndexType() : type;
  for (const part of parts) {
    const given = checker.getTypeAtLocation(part);
    if (shared && holdings.homes(given).size) tracer.relate(part, given, shared);
  }
}

/** A member of a union is declared once for each of its types, and they have to agree. */
function tieDeclarations(
  { checker, holdings, flows }: Tracer,
  site: ts.Node,
  symbol: ts.Symbol,
): void {
  const { declarations = [] } = symbol;
  if (declarations.length < 2 || symbol.flags & ts.SymbolFlags.Module) return;
  const [first, ...others] = declarations
    .filter((declaration) => holdings.mayDeclare(declaration.getSourceFile()))
    .filter((declaration) => {
      const type = checker.getTypeAtLocation(declaration);
      const sides = [
        holdings.loose(type),
        ...signaturesOf(type).map((each) => holdings.looseIn(each)),
      ];
      return sides.includes('neverthrow');
    })
    .map((declaration) => declaration.getSourceFile());
  if (first) for (const other of others) flows.tie(site, first, other);
}

function traceBinding(tracer: Tracer, element: ts.BindingElement): void {
  const { checker, holdings } = tracer;
  const key = element.propertyName ?? element.name;
  if (ts.isComputedPropertyName(key)) return traceComputedKey(tracer, element, element.parent);
  if (!ts.isObjectBindingPattern(element.parent) || !('text' in key)) return;
  const member = checker.getTypeAtLocation(element.parent).getProperty(key.text);
  const home = member && holdings.homeOfMember(member);
  const from = home && tracer.endAt(home, holdings.loose(checker.getTypeOfSymbol(member)));
  if (from) tracer.tie(element, from);
}

/** The props of a JSX element are the arguments of its component. */
function traceProps(tracer: Tracer, attributes: ts.JsxAttributes): void {
  const { checker, holdings } = tracer;
  const props = checker.getContextualType(attributes);
  for (const attribute of attributes.properties.filter(ts.isJsxAttribute)) {
    const { name, initializer } = attribute;
    const prop = props?.getProperty(name.getText());
    const home = prop && holdings.homeOfMember(prop);
    const to = home && tracer.endAt(home, holdings.loose(checker.getTypeOfSymbol(prop)));
    const value = initializer && ts.isJsxExpression(initializer) && initializer.expression;
    if (to && value) tracer.send(skipBrackets(value), to);
  }
}

/** A variable or a member that is used as a value. */
function isRead(node: ts.Node): node is ts.Expression {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return true;
  if (!ts.isIdentifier(node) || !isUse(node)) return false;
  const { parent } = node;
  return !ts.isTypeNode(parent) && !ts.isQualifiedName(parent) && !ts.isExportSpecifier(parent);
}

/** An expression that can have a type of its own which differs from the one expected of it. */
function isValue(node: ts.Node): node is ts.Expression {
  return (
    isRead(node) ||
    isInvocation(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isAwaitExpression(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword
  );
}
