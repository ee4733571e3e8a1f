import { show } from '../internal/show.js';
import type { AnyResult } from '../result/infer.js';
import { err, ok } from '../result/variants.js';
import type { AnyEither, EitherMethods, Left, Right } from './either.js';

type Fn<Returns = unknown> = (value: unknown) => Returns;

/** The behaviour behind `EitherMethods`, which has the precise types and the documentation. */
class Either implements Record<keyof EitherMethods, unknown> {
  constructor(
    readonly side: AnyEither['side'],
    readonly value: unknown,
  ) {}

  isLeft(): boolean {
    return this.side === 'left';
  }
  isRight(): boolean {
    return this.side === 'right';
  }
  map(fn: Fn): Either {
    return this.isRight() ? new Either('right', fn(this.value)) : this;
  }
  mapLeft(fn: Fn): Either {
    return this.isLeft() ? new Either('left', fn(this.value)) : this;
  }
  andThen(fn: Fn<Either>): Either {
    return this.isRight() ? fn(this.value) : this;
  }
  swap(): Either {
    return new Either(this.isLeft() ? 'right' : 'left', this.value);
  }
  match<T>(onLeft: Fn<T>, onRight: Fn<T>): T {
    return this.isLeft() ? onLeft(this.value) : onRight(this.value);
  }
  toResult(): AnyResult {
    return this.isLeft() ? err(this.value) : ok(this.value);
  }
  toString(): string {
    return `${this.isLeft() ? 'Left' : 'Right'}(${show(this.value)})`;
  }
}

/** Makes the first of two outcomes. */
export function left<L>(value: L): Left<L>;
export function left(value: unknown): unknown {
  return new Either('left', value);
}

/** Makes the second of two outcomes, on which `map` and `andThen` work. */
export function right<R>(value: R): Right<R>;
export function right(value: unknown): unknown {
  return new Either('right', value);
}
