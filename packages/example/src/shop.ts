import { err, ok, type Result } from 'neverthrow';
import { totalOf, type UnknownProduct } from './catalog.js';
import { parseOrder, type InvalidOrder, type Line } from './order.js';
import { charge, refund, type Gateway, type PaymentFailed } from './payments.js';

interface OutOfStock {
  readonly kind: 'out-of-stock';
  readonly sku: string;
}

type CheckoutError = InvalidOrder | UnknownProduct | PaymentFailed | OutOfStock;

export class Shop {
  constructor(
    private readonly gateway: Gateway,
    private readonly stock: Map<string, number>,
  ) {}

  canQuote(order: string): boolean {
    return parseOrder(order).map(totalOf).isOk();
  }

  /** Gives the id of the charge. */
  async checkout(order: string): Promise<Result<string, CheckoutError>> {
    const lines = parseOrder(order);
    if (lines.isErr()) return err(lines.error);

    const paid = await totalOf(lines.value).asyncAndThen((cents) => charge(this.gateway, cents));
    if (paid.isErr()) return err(paid.error);

    const taken = this.take(lines.value);
    if (taken.isErr()) {
      await refund(this.gateway, paid.value);
      return err(taken.error);
    }
    return ok(paid.value);
  }

  private take(lines: readonly Line[]): Result<void, OutOfStock> {
    const left = new Map(this.stock);
    for (const { sku, quantity } of lines) {
      const remaining = (left.get(sku) ?? 0) - quantity;
      if (remaining < 0) return err({ kind: 'out-of-stock', sku });
      left.set(sku, remaining);
    }
    for (const [sku, quantity] of left) this.stock.set(sku, quantity);
    return ok();
  }
}
