import { membersOf, reshape } from '../internal/collection.js';
import type { AnyResult } from '../result/infer.js';
import type { AnyRemoteData } from './infer.js';
import { failure, idle, loading, success } from './variants.js';

export function fromResult(result: AnyResult): AnyRemoteData {
  return result.ok ? success(result.value) : failure(result.error);
}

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
