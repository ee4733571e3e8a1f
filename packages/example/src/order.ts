import { err, ok, Result } from 'neverthrow';

export interface Line {
  readonly sku: string;
  readonly quantity: number;
}

export interface InvalidOrder {
  readonly kind: 'invalid-order';
  readonly detail: string;
}

/** Reads an order such as `2 x tea, 1 x mug`. */
export function parseOrder(text: string): Result<Line[], InvalidOrder> {
  if (text.trim() === '') throw new Error('The order is empty');
  return Result.combine(text.split(',').map((part) => parseLine(part.trim())));
}

function parseLine(text: string): Result<Line, InvalidOrder> {
  const [, quantity, sku] = /^([1-9]\d*) x (\w+)$/.exec(text) ?? [];
  if (!quantity || !sku) return err({ kind: 'invalid-order', detail: text });
  return ok({ sku, quantity: Number(quantity) });
}
