import { type Semantics, syntax, ts } from '@turnout/analysis';
import { isUntyped } from '@turnout/analysis/types/shapes';
import type { Side } from '../library.js';
import type { Survey } from '../survey.js';
import { type End, Flows } from './flows.js';
import type { ResultHomes } from './result-homes.js';
import { TypeTies } from './type-ties.js';

export type KnownEnd = End & { readonly home: ts.SourceFile };

/** Takes down, for one file, the Results that come from other files and go to them. */
export class FlowRecorder {
  readonly flows = new Flows();
  readonly source: ts.SourceFile;
  readonly sema: Semantics;
  /** Arguments that a crossing already accounts for. */
  readonly settled = new Set<ts.Node>();
  private readonly ties: TypeTies;

  constructor(
    readonly survey: Survey,
    readonly homes: ResultHomes,
  ) {
    ({ source: this.source, sema: this.sema } = survey.file);
    this.ties = new TypeTies(this.sema, homes, this.flows);
  }

  /** The end at `home`, if that is another file and there is a Result at all. */
  endAt(home: ts.SourceFile | undefined, side: Side | undefined): KnownEnd | undefined {
    return home && side && home !== this.source ? { side, home } : undefined;
  }

  receive(expression: ts.Expression, from: KnownEnd): void {
    const type = this.sema.typeOf(expression);
    // A bridge in the middle of `a?.b().c` would cut the chain short.
    const canWrap = !syntax.isWritten(expression) && !ts.isOptionalChain(expression);
    if (canWrap && this.homes.shapeOf(type) === 'value') {
      this.flows.crossingAt(syntax.awaitOf(expression) ?? expression).from = from;
    } else if (this.homes.loose(type) ?? syntax.isWritten(expression)) {
      this.tie(expression, from);
    }
  }

  send(value: ts.Expression, to: KnownEnd): void {
    const type = this.sema.typeOf(value);
    if (ts.isArrayLiteralExpression(value)) {
      for (const element of value.elements) this.send(syntax.skipParentheses(element), to);
    } else if (!ts.isSpreadElement(value) && this.homes.shapeOf(type) === 'value') {
      this.flows.crossingAt(this.insideBridge(value)).to = to;
    } else if (this.homes.loose(type) ?? isUntyped(type)) {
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
    this.ties.relate(site, { type: given, home: from }, { type: expected, home: to });
  }

  isBridge(node: ts.Node): node is ts.CallExpression {
    return ts.isCallExpression(node) && this.survey.references.bridges.has(node);
  }

  insideBridge(value: ts.Expression): ts.Expression {
    const inside = this.isBridge(value) ? value.arguments[0] : undefined;
    return inside ? syntax.skipParentheses(inside) : value;
  }

  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { sema } = this;
    return sema.resolveAlias(sema.symbolOf(syntax.asMember(node)?.key ?? node));
  }

  /** The file of a variable such as `const parse = fromThrowable(…)`, whose Results are loose. */
  ownerOf(expression: ts.Expression): ts.SourceFile | undefined {
    const symbol = this.symbolOf(syntax.skipParentheses(expression));
    return symbol && this.homes.homeOfMember(symbol);
  }
}
