import { ResultAsync } from 'neverthrow';

/** The payment provider's client, which rejects on failure. */
export interface Gateway {
  charge(cents: number): Promise<string>;
  refund(chargeId: string): Promise<void>;
}

export interface PaymentFailed {
  readonly kind: 'payment-failed';
  readonly cause: unknown;
}

const failed = (cause: unknown): PaymentFailed => ({ kind: 'payment-failed', cause });

export function charge(gateway: Gateway, cents: number): ResultAsync<string, PaymentFailed> {
  return ResultAsync.fromPromise(gateway.charge(cents), failed);
}

export function refund(gateway: Gateway, chargeId: string): ResultAsync<void, PaymentFailed> {
  return ResultAsync.fromPromise(gateway.refund(chargeId), failed);
}
