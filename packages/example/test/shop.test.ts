import { err, ok } from 'neverthrow';
import { expect, test, vi } from 'vitest';
import { priceTag } from '../src/catalog.js';
import { Shop } from '../src/shop.js';

function openShop() {
  const gateway = { charge: vi.fn(async () => 'charge-1'), refund: vi.fn(async () => {}) };
  const stock = new Map([
    ['tea', 5],
    ['mug', 1],
  ]);
  return { shop: new Shop(gateway, stock), gateway, stock };
}

test('charges the total and takes the goods from stock', async () => {
  const { shop, gateway, stock } = openShop();
  expect(await shop.checkout('2 x tea, 1 x mug')).toEqual(ok('charge-1'));
  expect(gateway.charge).toHaveBeenCalledWith(2100);
  expect(Object.fromEntries(stock)).toEqual({ tea: 3, mug: 0 });
});

test('names the line that it cannot read', async () => {
  const outcome = await openShop().shop.checkout('1 x tea, some mugs');
  expect(outcome).toEqual(err({ kind: 'invalid-order', detail: 'some mugs' }));
});

test('charges nothing for an unknown product', async () => {
  const { shop, gateway } = openShop();
  expect(await shop.checkout('1 x pot')).toEqual(err({ kind: 'unknown-product', sku: 'pot' }));
  expect(gateway.charge).not.toHaveBeenCalled();
});

test('keeps the stock when the card is declined', async () => {
  const { shop, gateway, stock } = openShop();
  gateway.charge.mockRejectedValue('declined');
  const outcome = await shop.checkout('1 x tea');
  expect(outcome._unsafeUnwrapErr()).toEqual({ kind: 'payment-failed', cause: 'declined' });
  expect(stock.get('tea')).toBe(5);
});

test('refunds an order that it cannot fill', async () => {
  const { shop, gateway } = openShop();
  expect(await shop.checkout('2 x mug')).toEqual(err({ kind: 'out-of-stock', sku: 'mug' }));
  expect(gateway.refund).toHaveBeenCalledWith('charge-1');
});

test('quotes only an order that it can read', () => {
  const { shop } = openShop();
  expect([shop.canQuote('1 x tea'), shop.canQuote('tea')]).toEqual([true, false]);
});

test('prints a price tag', () => {
  expect(priceTag('tea')).toBe('tea: $4.50');
});
