import { type Semantics, ts } from '@turnout/analysis';
import { isWritten } from '@turnout/analysis/syntax/bindings';
import { asMember } from '@turnout/analysis/syntax/calls';
import { awaitOf } from '@turnout/analysis/syntax/positions';
import { skipParentheses } from '@turnout/analysis/syntax/wrappers';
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
  readonly semantics: Semantics;
  /** Arguments that a crossing already accounts for. */
  readonly settled = new Set<ts.Node>();
  private readonly ties: TypeTies;

  constructor(
    readonly survey: Survey,
    readonly homes: ResultHomes,
  ) {
    ({ source: this.source, semantics: this.semantics } = survey.file);
    this.ties = new TypeTies(this.semantics, homes, this.flows);
  }

  /** The end at `home`, if that is another file and there is a Result at all. */
  endAt(home: ts.SourceFile | undefined, side: Side | undefined): KnownEnd | undefined {
    return home && side && home !== this.source ? { side, home } : undefined;
  }

  receive(expression: ts.Expression, from: KnownEnd): void {
    const type = this.semantics.typeOf(expression);
    // A bridge in the middle of `a?.b().c` would cut the chain short.
    const canWrap = !isWritten(expression) && !ts.isOptionalChain(expression);
    if (canWrap && this.homes.shapeOf(type) === 'value') {
      this.flows.crossingAt(awaitOf(expression) ?? expression).from = from;
    } else if (this.homes.loose(type) ?? isWritten(expression)) {
      this.tie(expression, from);
    }
  }

  send(value: ts.Expression, to: KnownEnd): void {
    const type = this.semantics.typeOf(value);
    if (ts.isArrayLiteralExpression(value)) {
      for (const element of value.elements) this.send(skipParentheses(element), to);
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
    return inside ? skipParentheses(inside) : value;
  }

  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const { semantics } = this;
    return semantics.resolveAlias(semantics.symbolOf(asMember(node)?.key ?? node));
  }

  /** The file of a variable such as `const parse = fromThrowable(…)`, whose Results are loose. */
  ownerOf(expression: ts.Expression): ts.SourceFile | undefined {
    const symbol = this.symbolOf(skipParentheses(expression));
    return symbol && this.homes.homeOfMember(symbol);
  }
}
