import { membersOf, reshape } from '../internal/collection.js';
import type { AnyResult, Collection, InferErr, InferOk, MemberOf } from '../result/infer.js';
import type { AnyRemoteData, DataValues, InferFailure } from './infer.js';
import type { RemoteData } from './remote-data.js';
import { failure, idle, loading, success } from './variants.js';

/**
 * The state after a request that gave this Result.
 *
 * @example
 * RemoteData.fromResult(ok(1)); // => RemoteData.success(1)
 */
export function fromResult<R extends AnyResult>(result: R): RemoteData<InferOk<R>, InferErr<R>>;
export function fromResult(result: AnyResult): AnyRemoteData {
  return result.ok ? success(result.value) : failure(result.error);
}

/**
 * One state for several requests: the first failure, else loading if any is, else idle if any is,
 * else every value. While loading, `previous` is there if every request has a value to show.
 */
export function all<C extends Collection<AnyRemoteData, C>>(
  states: C,
): RemoteData<DataValues<C>, InferFailure<MemberOf<C>>>;
export function all(states: object): AnyRemoteData {
  const values: unknown[] = [];
  let anyLoading = false;
  let anyMissing = false;
  for (const state of membersOf<AnyRemoteData>(states)) {
    if (state.status === 'failure') return state;
    anyLoading ||= state.status === 'loading';
    if (state.status === 'success') values.push(state.value);
    else if (state.status === 'loading' && state.previous !== undefined)
      values.push(state.previous);
    else anyMissing = true;
  }
  if (anyMissing) return anyLoading ? loading() : idle;
  return anyLoading ? loading(reshape(states, values)) : success(reshape(states, values));
}
