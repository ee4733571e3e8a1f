import { kindOf } from '../internal/kind.js';
import type { AnyOption } from './infer.js';

export function is(value: unknown): value is AnyOption {
  const kind = kindOf(value);
  return kind === 'Some' || kind === 'None';
}

export function equals(a: AnyOption, b: AnyOption, same = Object.is): boolean {
  return a.some ? b.some && same(a.value, b.value) : !b.some;
}
