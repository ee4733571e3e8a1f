import { err, none, ok, some } from '@turnout/core';
import { RemoteData } from '@turnout/core/remote-data';
import { describe, expect, it, vi } from 'vitest';

const { idle, loading, success, failure } = RemoteData;
const states: RemoteData<number, string>[] = [idle, loading(1), success(2), failure('no')];

describe('a method, on each of the four states', () => {
  it.each<[string, (state: (typeof states)[number]) => unknown, unknown[]]>([
    ['status', (s) => s.status, ['idle', 'loading', 'success', 'failure']],
    [
      'the guards',
      (s) => [s.isIdle(), s.isLoading(), s.isSuccess(), s.isFailure()].map(Number).join(''),
      ['1000', '0100', '0010', '0001'],
    ],
    ['map', (s) => s.map((n) => -n), [idle, loading(-1), success(-2), failure('no')]],
    ['mapErr', (s) => s.mapErr((e) => [e]), [idle, loading(1), success(2), failure(['no'])]],
    ['andThen', (s) => s.andThen(failure), [idle, loading(), failure(2), failure('no')]],
    ['toOption', (s) => s.toOption(), [none, none, some(2), none]],
    [
      'match',
      (s) => s.match({ idle: () => 0, loading: (n) => n, success: (n) => -n, failure: (e) => e }),
      [0, 1, -2, 'no'],
    ],
    ['match with _', (s) => s.match({ success: (n) => n, _: () => 0 }), [0, 0, 2, 0]],
  ])('%s', (_, apply, expected) => {
    expect(states.map(apply)).toStrictEqual(expected);
  });

  it('tap sees only a success, and map no missing previous value', () => {
    const spy = vi.fn();
    expect([states.map((state) => state.tap(spy)), loading().map(spy)]).toEqual([
      states,
      loading(),
    ]);
    expect(spy.mock.calls).toEqual([[2]]);
  });
});

it('fromResult gives a success or a failure', () => {
  expect([ok(1), err('no')].map(RemoteData.fromResult)).toEqual([success(1), failure('no')]);
});

it('all puts a failure before loading, and loading before idle', () => {
  expect(RemoteData.all(states)).toEqual(failure('no'));
  expect(RemoteData.all([idle, loading(1)])).toEqual(loading());
  expect(RemoteData.all([success(1), idle])).toEqual(idle);
  expect(RemoteData.all([loading(1), success(2)])).toEqual(loading([1, 2]));
  expect(RemoteData.all({ a: success(1) })).toEqual(success({ a: 1 }));
});
