import type { AnyOption } from '../option/infer.js';
import { none, some } from '../option/variants.js';
import type { AnyRemoteData } from './infer.js';
import type { RemoteDataCases, RemoteDataMethods } from './methods.js';

type Fn<Returns = unknown> = (payload: unknown) => Returns;
type Cases = Partial<RemoteDataCases<unknown, unknown>> & { readonly _?: () => unknown };

/** The behaviour behind `RemoteDataMethods`, which has the precise types and the documentation. */
class RemoteData implements Record<keyof RemoteDataMethods, unknown> {
  constructor(readonly status: AnyRemoteData['status']) {}

  isIdle(): boolean {
    return this.status === 'idle';
  }
  isLoading(): boolean {
    return this.status === 'loading';
  }
  isSuccess(): boolean {
    return this.status === 'success';
  }
  isFailure(): boolean {
    return this.status === 'failure';
  }
  map(this: AnyRemoteData, fn: Fn): AnyRemoteData {
    if (this.status === 'success') return success(fn(this.value));
    return this.status === 'loading' && this.previous !== undefined
      ? loading(fn(this.previous))
      : this;
  }
  mapErr(this: AnyRemoteData, fn: Fn): AnyRemoteData {
    return this.status === 'failure' ? failure(fn(this.error)) : this;
  }
  andThen(this: AnyRemoteData, fn: Fn<AnyRemoteData>): AnyRemoteData {
    if (this.status === 'success') return fn(this.value);
    return this.status === 'loading' ? loading() : this;
  }
  tap(this: AnyRemoteData, fn: Fn): AnyRemoteData {
    if (this.status === 'success') fn(this.value);
    return this;
  }
  toOption(this: AnyRemoteData): AnyOption {
    return this.status === 'success' ? some(this.value) : none;
  }
  match(this: AnyRemoteData, cases: Cases): unknown {
    if (this.status === 'idle' && cases.idle) return cases.idle();
    if (this.status === 'loading' && cases.loading) return cases.loading(this.previous);
    if (this.status === 'success' && cases.success) return cases.success(this.value);
    if (this.status === 'failure' && cases.failure) return cases.failure(this.error);
    if (cases._) return cases._();
    throw new TypeError(`match has no case for "${this.status}"`);
  }
}

function state(status: AnyRemoteData['status'], payload?: object): AnyRemoteData;
function state(status: AnyRemoteData['status'], payload?: object): unknown {
  return Object.assign(new RemoteData(status), payload);
}

export const idle: AnyRemoteData = Object.freeze(state('idle'));

export function loading(previous?: unknown): AnyRemoteData {
  return state('loading', { previous });
}

export function success(value: unknown): AnyRemoteData {
  return state('success', { value });
}

export function failure(error: unknown): AnyRemoteData {
  return state('failure', { error });
}
