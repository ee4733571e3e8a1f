import type { ts } from '@turnout/analysis';
import type { Side } from '../library.js';

/** The far end of a Result's way into or out of a file. */
export interface End {
  /** The library that it is declared with today. */
  readonly side: Side;
  /** Undefined for code without types, which never moves. */
  readonly home: ts.SourceFile | undefined;
}

/** An expression whose Result comes from another file, goes to one, or both. A bridge fits here. */
export interface Crossing {
  readonly expression: ts.Expression;
  from?: End;
  to?: End;
}

/** Two files that share Results in a way that no bridge can convert. */
interface Tie {
  readonly site: ts.Node;
  readonly files: readonly [ts.SourceFile, ts.SourceFile];
}

/** How Results pass between one file and others. */
export class Flows {
  /** By the expression inside any bridge that is there already. */
  readonly crossings = new Map<ts.Expression, Crossing>();
  readonly ties: Tie[] = [];
  /** The files whose Results lose their type here. */
  readonly sources = new Set<ts.SourceFile>();
  /** The files that take an untyped value for a Result here. */
  readonly sinks = new Set<ts.SourceFile>();
  /** The dependencies that hand this file untyped values, which may be neverthrow's Results. */
  readonly leaks = new Set<ts.SourceFile>();

  crossingAt(expression: ts.Expression): Crossing {
    const crossing = this.crossings.get(expression) ?? { expression };
    this.crossings.set(expression, crossing);
    return crossing;
  }

  tie(site: ts.Node, a: ts.SourceFile, b = site.getSourceFile()): void {
    if (a !== b) this.ties.push({ site, files: [a, b] });
  }
}
