import { expect, test } from 'vitest';
import { ReturnsDesk, TooLate } from '../src/returns.js';

const openDesk = () => new ReturnsDesk(new Map([['charge-1', { day: 1, cents: 450 }]]));

test('refunds a sale once', () => {
  const desk = openDesk();
  expect(desk.answer('charge-1', 5)).toBe('We refund 450 cents.');
  expect(desk.answer('charge-1', 5)).toBe('We cannot find that sale.');
});

test('takes nothing back after thirty days', () => {
  expect(() => openDesk().takeBack('charge-1', 32)).toThrow(TooLate);
});
