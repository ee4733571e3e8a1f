import type { AnyResult, Awaitable } from '../result/infer.js';
import type { AnyAsyncResult } from './async-result.js';
import { from } from './create.js';

/**
 * What the callback of `begin` is typed as giving. It exists only for the checker, which learns the
 * type of the transaction from it.
 */
export interface TransactionWitness<Tx> {
  readonly '~transaction': Tx;
}

/** The transaction that the client passes, or `Annotated` if its types do not give that away. */
export type TransactionOf<Begun, Annotated> = [Begun] extends [TransactionWitness<infer Tx>]
  ? unknown extends Tx
    ? Annotated
    : Tx
  : Annotated;

type Work = (...args: unknown[]) => Awaitable<AnyResult>;

/** Some clients wrap what the callback threw in an error of their own. */
function isCausedBy(thrown: unknown, origin: unknown): boolean {
  const seen = new Set<unknown>();
  for (let link = thrown; link && !seen.has(link); link = (link as Error).cause) {
    if (link === origin) return true;
    seen.add(link);
  }
  return false;
}

export function transaction(
  begin: (work: (...args: unknown[]) => Promise<unknown>) => unknown,
  work: Work,
): AnyAsyncResult {
  // A client may run the work again after a conflict. Only the last attempt counts.
  let last: Promise<AnyResult> | undefined;
  let rollback: Error | undefined;

  async function attempt(...args: unknown[]): Promise<unknown> {
    rollback = undefined;
    const result = await (last = from(() => work(...args)));
    if (result.ok) return result.value;
    throw (rollback = new Error('Rolled back after an Err', { cause: result.error }));
  }

  /* eslint-disable turnout/no-throw-in-result-fn -- A failed commit or rollback is not the work's Err. */
  return from(async () => {
    try {
      await begin(attempt);
    } catch (thrown) {
      if (!isCausedBy(thrown, rollback)) throw thrown;
    }
    if (last) return last;
    throw new TypeError('begin did not run the work: write (work) => db.transaction(work)');
  });
  /* eslint-enable turnout/no-throw-in-result-fn */
}
