import { kindOf } from '../internal/kind.js';
import type { AnyResult } from './infer.js';

export function is(value: unknown): value is AnyResult {
  const kind = kindOf(value);
  return kind === 'Ok' || kind === 'Err';
}

export function equals(a: AnyResult, b: AnyResult, same = Object.is): boolean {
  return a.ok ? b.ok && same(a.value, b.value) : !b.ok && same(a.error, b.error);
}
