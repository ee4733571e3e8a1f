import { ts } from '@turnout/analysis';
import { skipBrackets, withBrackets } from '../../syntax/brackets.js';
import { variableOf } from '../../syntax/effects.js';
import { isFunctionWithBody, returnedExpressions } from '../../syntax/functions.js';
import { declaredReturnType } from '../../syntax/return-type.js';
import { isUntyped, type Side } from '../library.js';
import type { Survey } from '../survey.js';
import { asMember, callOf, nodesOf } from '../syntax.js';
import { Conversions } from './conversions.js';
import { type End, Flows } from './flows.js';
import { type Holdings, isStructured, signaturesOf } from './holdings.js';
import { UntypedFlows } from './untyped.js';

type Invocation = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;
type KnownEnd = End & { readonly home: ts.SourceFile };

export function findFlows(
  survey: Survey,
  holdings: Holdings,
  isForeign: (source: ts.SourceFile) => boolean,
): Flows {
  const finder = new FlowFinder(survey, holdings, isForeign);
  for (const node of nodesOf(survey.file.source)) finder.visit(node);
  return finder.flows;
}

/**
 * Within a file, all Results are of one library. So it is enough to look where the file uses a
 * declaration of another: what it reads and calls, what it passes, and the types that it names.
 */
class FlowFinder {
  readonly flows = new Flows();
  private readonly source: ts.SourceFile;
  private readonly checker: ts.TypeChecker;
  private readonly conversions: Conversions;
  private readonly untyped: UntypedFlows;
  /** Arguments that a crossing already accounts for. */
  private readonly bridged = new Set<ts.Node>();

  constructor(
    private readonly survey: Survey,
    private readonly holdings: Holdings,
    isForeign: (source: ts.SourceFile) => boolean,
  ) {
    ({ source: this.source, checker: this.checker } = survey.file);
    this.conversions = new Conversions(this.checker, holdings, this.flows);
    this.untyped = new UntypedFlows(survey, holdings, this.flows, isForeign);
  }

  visit(node: ts.Node): void {
    if (isInvocation(node)) this.visitCall(node);
    else if (ts.isBindingElement(node)) this.visitBinding(node);
    else if (ts.isHeritageClause(node)) this.visitHeritage(node);
    else if (isTypeName(node)) this.visitType(node);
    else if (isRead(node)) this.visitRead(node);
    if (!isValue(node) || this.bridged.has(node)) return;
    this.untyped.visit(node);
    const expected = this.checker.getContextualType(node);
    if (expected) this.convert(node, expected, this.source);
  }

  private visitCall(call: Invocation): void {
    const signature = this.checker.getResolvedSignature(call);
    const isBridge = ts.isCallExpression(call) && this.survey.references.bridges.has(call);
    if (isBridge) call.arguments.forEach((each) => this.bridged.add(skipBrackets(each)));
    if (!signature || isBridge) return;
    const declared = this.holdings.declared(signature);
    const owner = this.ownerOfCallee(call);
    const endOf = (written: ts.Type | undefined, actual: ts.Type): KnownEnd | undefined => {
      const home =
        written && this.holdings.loose(written)
          ? declared?.getDeclaration().getSourceFile()
          : owner;
      const side = home && home !== this.source && this.holdings.loose(actual);
      return side ? { side, home } : undefined;
    };

    const from = endOf(declared?.getReturnType(), signature.getReturnType());
    if (from) this.receive(call, from);
    const callArguments = ts.isTaggedTemplateExpression(call) ? [] : (call.arguments ?? []);
    for (const [index, each] of callArguments.entries()) {
      const argument = skipBrackets(each);
      const written = declared && this.parameterType(declared, index);
      const actual = this.parameterType(signature, index);
      const to = actual && endOf(written, actual);
      if (actual && this.passFunction(argument, actual, to?.home ?? this.source)) continue;
      if (to) this.send(argument, to);
      if (written && written !== actual) this.convert(argument, written, to?.home ?? this.source);
    }
  }

  /** The file of a variable such as `const parse = fromThrowable(…)`, whose type is filled in. */
  private ownerOfCallee(call: Invocation): ts.SourceFile | undefined {
    const symbol = this.symbolOf(
      skipBrackets(ts.isTaggedTemplateExpression(call) ? call.tag : call.expression),
    );
    return symbol && this.holdings.homeOfMember(symbol);
  }

  private parameterType(signature: ts.Signature, index: number): ts.Type | undefined {
    const parameters = signature.getParameters();
    const last = parameters.at(-1)?.valueDeclaration;
    const isRest =
      index >= parameters.length - 1 && last && ts.isParameter(last) && ts.isRestParameter(last);
    const parameter = isRest ? parameters.at(-1) : parameters[index];
    const type = parameter && this.checker.getTypeOfSymbol(parameter);
    if (!isRest || !type) return type;
    const item = type.getProperty(String(index - parameters.length + 1));
    return item ? this.checker.getTypeOfSymbol(item) : type.getNumberIndexType();
  }

  private receive(expression: ts.Expression, from: KnownEnd): void {
    const { parent } = withBrackets(expression);
    const isAwaited = ts.isAwaitExpression(parent);
    const type = this.checker.getTypeAtLocation(expression);
    if (
      this.holdings.shapeOf(type) === 'value' &&
      !isAssigned(expression) &&
      !continuesChain(expression)
    ) {
      this.flows.crossingAt(isAwaited ? parent : expression).from = from;
    } else if (this.holdings.loose(type) ?? isAssigned(expression)) {
      this.tie(expression, from);
    }
  }

  private send(value: ts.Expression, to: KnownEnd): void {
    const type = this.checker.getTypeAtLocation(value);
    if (ts.isArrayLiteralExpression(value)) {
      for (const element of value.elements) this.send(skipBrackets(element), to);
    } else if (!ts.isSpreadElement(value) && this.holdings.shapeOf(type) === 'value') {
      this.flows.crossingAt(this.insideBridge(value)).to = to;
    } else if (this.holdings.loose(type) ?? isUntyped(type)) {
      this.tie(value, to);
    }
  }

  /** Bridges a callback that returns a Result, and says whether it did. */
  private passFunction(argument: ts.Expression, parameter: ts.Type, owner: ts.SourceFile): boolean {
    const expected = this.checker.getNonNullableType(parameter);
    const [wanted, overload] = expected.getCallSignatures();
    const side = wanted && !overload && this.holdings.loose(wanted.getReturnType());
    if (
      !side ||
      this.holdings
        .partsOf(wanted)
        .slice(1)
        .some((part) => this.holdings.loose(part))
    )
      return false;
    const fn = this.insideBridge(argument);
    const type = this.checker.getTypeAtLocation(fn);
    const [given] = type.getCallSignatures();
    if (!given || type === expected || this.holdings.shapeOf(type) !== 'function') return false;

    const to = { side, home: this.holdings.homeOfSignature(wanted) ?? owner };
    const home = this.holdings.homeOfSignature(given) ?? this.ownerOf(fn);
    const crossing = {
      from: this.endAt(home, this.holdings.looseIn(given)),
      to: this.endAt(to.home, side),
    };
    this.bridged.add(argument);
    const [returned, wantedReturn] = [given.getReturnType(), wanted.getReturnType()];
    this.conversions.relate(
      fn,
      { type: returned, home: home ?? this.source },
      { type: wantedReturn, home: to.home },
    );
    if (fn === argument && isFunctionWithBody(fn) && !declaredReturnType(fn)) {
      if (crossing.to)
        for (const each of returnedExpressions(fn)) this.send(skipBrackets(each), to);
    } else if (crossing.from ?? crossing.to) {
      Object.assign(this.flows.crossingAt(fn), crossing);
    }
    return true;
  }

  private endAt(home: ts.SourceFile | undefined, side: Side | undefined): End | undefined {
    return home && side && home !== this.source ? { side, home } : undefined;
  }

  private ownerOf(expression: ts.Expression): ts.SourceFile | undefined {
    const symbol = this.symbolOf(expression);
    return symbol && this.holdings.homeOfMember(symbol);
  }

  private visitRead(node: ts.Expression): void {
    const symbol = this.symbolOf(node);
    const home = symbol && this.holdings.homeOfMember(symbol);
    if (
      !symbol ||
      !home ||
      home === this.source ||
      (this.bridged.has(node) && this.flows.crossings.has(node))
    )
      return;
    const type = this.checker.getTypeOfSymbol(symbol);
    const side = this.holdings.loose(type);
    if (!side || (callOf(node) && type.getCallSignatures().length)) return;
    if (ts.isShorthandPropertyAssignment(node.parent) || !ts.isExpression(node))
      this.tie(node, { side, home });
    else this.receive(node, { side, home });
  }

  private visitBinding(element: ts.BindingElement): void {
    const key = element.propertyName ?? element.name;
    if (!ts.isObjectBindingPattern(element.parent) || !('text' in key)) return;
    const member = this.checker.getTypeAtLocation(element.parent).getProperty(key.text);
    const home = member && this.holdings.homeOfMember(member);
    const side = home && this.holdings.loose(this.checker.getTypeOfSymbol(member));
    if (side) this.tie(element, { side, home });
  }

  /** An alias of a Result, or a type that is cut out of a declaration, follows its own file. */
  private visitType(node: ts.TypeNode): void {
    const type = this.checker.getTypeFromTypeNode(node);
    const name = nameOfType(node);
    const symbol = name && this.symbolOf(name);
    const declaration = symbol?.declarations?.[0];
    if (symbol && declaration && this.holdings.mayDeclare(declaration.getSourceFile())) {
      const written =
        symbol.flags & ts.SymbolFlags.Type && !ts.isTypeQueryNode(node)
          ? this.checker.getDeclaredTypeOfSymbol(symbol)
          : this.checker.getTypeOfSymbol(symbol);
      const side = this.holdings.loose(written);
      if (side) this.tie(node, { side, home: declaration.getSourceFile() });
    }
    if (this.holdings.loose(type) !== 'neverthrow') return;
    const operands = ts.isIndexedAccessTypeNode(node)
      ? [node.objectType]
      : ((node as ts.NodeWithTypeArguments).typeArguments ?? []);
    for (const operand of operands) {
      const whole = this.checker.getTypeFromTypeNode(operand);
      const isCut =
        ts.isIndexedAccessTypeNode(node) ||
        (signaturesOf(whole).length > 0 && !this.holdings.componentsOf(type).includes(whole));
      if (isCut) for (const home of this.holdings.homes(whole)) this.flows.tie(node, home);
    }
  }

  private visitHeritage(clause: ts.HeritageClause): void {
    const type = this.checker.getTypeAtLocation(clause.parent);
    const instance = type.getConstructSignatures()[0]?.getReturnType() ?? type;
    for (const base of clause.types) {
      this.conversions.relate(
        base,
        { type: instance, home: this.source },
        { type: this.checker.getTypeAtLocation(base), home: this.source },
      );
    }
  }

  private convert(value: ts.Expression, expected: ts.Type, home: ts.SourceFile): void {
    const type = this.checker.getTypeAtLocation(value);
    if (isStructured(type))
      this.conversions.relate(value, { type, home: this.source }, { type: expected, home });
    if (home === this.source) this.untyped.convert(value, type, expected);
  }

  private insideBridge(value: ts.Expression): ts.Expression {
    const isBridge = ts.isCallExpression(value) && this.survey.references.bridges.has(value);
    return isBridge && value.arguments[0] ? skipBrackets(value.arguments[0]) : value;
  }

  private symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this;
    const symbol = ts.isIdentifier(node)
      ? variableOf(node, checker)
      : checker.getSymbolAtLocation(asMember(node)?.key ?? node);
    return symbol && symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  }

  private tie(site: ts.Node, { side, home }: KnownEnd): void {
    if (side === 'neverthrow') this.flows.tie(site, home);
  }
}

function isInvocation(node: ts.Node): node is Invocation {
  return ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

function isTypeName(node: ts.Node): node is ts.TypeNode {
  return (
    ts.isTypeReferenceNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isImportTypeNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent))
  );
}

function nameOfType(node: ts.TypeNode): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  return ts.isExpressionWithTypeArguments(node) ? node.expression : undefined;
}

/** A variable or a member that is used as a value. */
function isRead(node: ts.Node): node is ts.Expression {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return true;
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const { name, propertyName, label } = parent as {
    [key in 'name' | 'propertyName' | 'label']?: ts.Node;
  };
  return (
    ![name, propertyName, label].includes(node) &&
    !ts.isTypeNode(parent) &&
    !ts.isQualifiedName(parent)
  );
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

function isAssigned(node: ts.Expression): boolean {
  const outer = withBrackets(node);
  const { parent } = outer;
  if (!ts.isBinaryExpression(parent) || parent.left !== outer) return false;
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Brackets in the middle of `a?.b().c` would cut the chain short. */
function continuesChain(node: ts.Expression): boolean {
  return ts.isOptionalChain(node);
}
