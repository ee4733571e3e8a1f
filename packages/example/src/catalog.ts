import { err, ok, Result } from 'neverthrow';
import type { Line } from './order.js';

export interface UnknownProduct {
  readonly kind: 'unknown-product';
  readonly sku: string;
}

const centsBySku = new Map([
  ['tea', 450],
  ['mug', 1200],
]);

function priceOf(sku: string): Result<number, UnknownProduct> {
  const cents = centsBySku.get(sku);
  return cents === undefined ? err({ kind: 'unknown-product', sku }) : ok(cents);
}

export function totalOf(lines: readonly Line[]): Result<number, UnknownProduct> {
  const amounts = lines.map(({ sku, quantity }) => priceOf(sku).map((cents) => cents * quantity));
  return Result.combine(amounts).map((all) => all.reduce((sum, cents) => sum + cents, 0));
}

export function priceTag(sku: string): string {
  const cents = priceOf(sku)._unsafeUnwrap();
  return `${sku}: $${(cents / 100).toFixed(2)}`;
}
