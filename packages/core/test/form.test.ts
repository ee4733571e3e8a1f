import { err, none, ok, some } from '@turnout/core';
import { field, parseField, validateFields } from '@turnout/core/form';
import { describe, expect, it } from 'vitest';
import { explode } from './support/helpers.js';

const trim = (text: string) => ok(text.trim());
const filled = (text: string) => (text === '' ? err('required') : ok());
const numeric = (text: string) => (/^\d+$/.test(text) ? ok(Number(text)) : err('not a number'));

describe('field', () => {
  it('passes each value on to the next validator', () => {
    expect([field(' 0 ', trim, filled, numeric), field('a', filled)]).toEqual([ok(0), ok('a')]);
  });

  it('collects every error', () => {
    expect(field(' ', trim, filled, numeric)).toEqual(err(['required', 'not a number']));
  });

  it('checks an optional field only when it is there', () => {
    expect([field(none, explode), field(some(''), filled)]).toEqual([ok(), err(['required'])]);
  });

  it('does not take a missing value for an optional field', () => {
    expect(field(undefined, () => err('required'))).toEqual(err(['required']));
  });
});

describe('validateFields', () => {
  it('gives the record, without absent fields', () => {
    const form = validateFields({
      age: field('0', numeric),
      note: field(none),
      spouse: field(null),
    });
    expect(form).toStrictEqual(ok({ age: 0, spouse: null }));
  });

  it('gives the errors of every field that failed', () => {
    const form = validateFields({
      name: field('', filled),
      city: field('Oslo', filled),
      age: field('x', numeric),
    });
    expect(form).toStrictEqual(err({ name: ['required'], age: ['not a number'] }));
  });

  it('keeps a field named __proto__ as data', () => {
    expect(JSON.stringify(validateFields({ ['__proto__']: field({ admin: true }) }))).toBe(
      '{"ok":true,"value":{"__proto__":{"admin":true}}}',
    );
  });
});

describe('parseField', () => {
  const filled = (text: string) => (text === '' ? err('required') : ok());
  const whole = (text: string) => (/^\d+$/.test(text) ? ok(Number(text)) : err('not whole'));
  const age = (input: string) =>
    parseField(input, filled, whole, (n) => (n < 150 ? ok() : err('too high')));

  it('checks what it has parsed, and stops at the first error', () => {
    expect(['0', '', 'x', '200'].map(age)).toEqual([
      ok(0),
      err(['required']),
      err(['not whole']),
      err(['too high']),
    ]);
  });

  it('passes none, and looks inside a Some', () => {
    expect(
      validateFields({ a: parseField(none, () => err('unused')), b: parseField(some('1'), whole) }),
    ).toEqual(ok({ b: 1 }));
  });
});
