import { ts } from '@turnout/analysis';
import { skipBrackets, withBrackets } from '../../syntax/brackets.js';
import { variableOf } from '../../syntax/effects.js';
import { type Side } from '../library.js';
import type { Survey } from '../survey.js';
import { asMember } from '../syntax.js';
import { isUntyped } from '../../syntax/types.js';
import { Conversions } from './conversions.js';
import { type End, Flows } from './flows.js';
import type { Holdings } from './holdings.js';

export type KnownEnd = End & { readonly home: ts.SourceFile };

/** Takes down, for one file, the Results that come from other files and go to them. */
export class Tracer {
  readonly flows = new Flows();
  readonly source: ts.SourceFile;
  readonly checker: ts.TypeChecker;
  /** Arguments that a crossing already accounts for. */
  readonly settled = new Set<ts.Node>();
  private readonly conversions: Conversions;

  constructor(
    readonly survey: Survey,
    readonly holdings: Holdings,
  ) {
    ({ source: this.source, checker: this.checker } = survey.file);
    this.conversions = new Conversions(this.checker, holdings, this.flows);
  }

  /** The end at `home`, if that is another file and there is a Result at all. */
  endAt(home: ts.SourceFile | undefined, side: Side | undefined): KnownEnd | undefined {
    return home && side && home !== this.source ? { side, home } : undefined;
  }

  receive(expression: ts.Expression, from: KnownEnd): void {
    const type = this.checker.getTypeAtLocation(expression);
    // A bridge in the middle of `a?.b().c` would cut the chain short.
    const canWrap = !isAssigned(expression) && !ts.isOptionalChain(expression);
    if (canWrap && this.holdings.shapeOf(type) === 'value') {
      const { parent } = withBrackets(expression);
      this.flows.crossingAt(ts.isAwaitExpression(parent) ? parent : expression).from = from;
    } else if (this.holdings.loose(type) ?? isAssigned(expression)) {
      this.tie(expression, from);
    }
  }

  send(value: ts.Expression, to: KnownEnd): void {
    const type = this.checker.getTypeAtLocation(value);
    if (ts.isArrayLiteralExpression(value)) {
      for (const element of value.elements) this.send(skipBrackets(element), to);
    } else if (!ts.isSpreadElement(value) && this.holdings.shapeOf(type) === 'value') {
      this.flows.crossingAt(this.insideBridge(value)).to = to;
    } else if (this.holdings.loose(type) ?? isUntyped(type)) {
      this.tie(value, to);
    }
  }

  tie(site: ts.Node, { side, home }: KnownEnd): void {
    if (side === 'neverthrow') this.flows.tie(site, home);
  }

  /** Notes that a value of one type is taken for another, each as written in some file. */
  relate(
    site: ts.Node,
    given: ts.Type,
    expected: ts.Type,
    to = this.source,
    from = this.source,
  ): void {
    this.conversions.relate(site, { type: given, home: from }, { type: expected, home: to });
  }

  isBridge(node: ts.Node): node is ts.CallExpression {
    return ts.isCallExpression(node) && this.survey.references.bridges.has(node);
  }

  insideBridge(value: ts.Expression): ts.Expression {
    const inside = this.isBridge(value) ? value.arguments[0] : undefined;
    return inside ? skipBrackets(inside) : value;
  }

  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this;
    const symbol = ts.isIdentifier(node)
      ? variableOf(node, checker)
      : checker.getSymbolAtLocation(asMember(node)?.key ?? node);
    return symbol && symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  }

  /** The file of a variable such as `const parse = fromThrowable(…)`, whose Results are loose. */
  ownerOf(expression: ts.Expression): ts.SourceFile | undefined {
    const symbol = this.symbolOf(skipBrackets(expression));
    return symbol && this.holdings.homeOfMember(symbol);
  }
}

function isAssigned(node: ts.Expression): boolean {
  const outer = withBrackets(node);
  const { parent } = outer;
  if (!ts.isBinaryExpression(parent) || parent.left !== outer) return false;
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}
