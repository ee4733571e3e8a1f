import { readFileSync } from 'node:fs';
import { err, InvalidJSON, ok, Option, Result } from '@turnout/core';
import * as neverthrow from 'neverthrow';
import { describe, expect, it } from 'vitest';
import { NotFound } from './support/helpers.js';

type Samples = Record<'results' | 'bareResults' | 'options', { stored: unknown; opens: string }[]>;

// Users have data like this on disk: add to these samples, but never change one.
const samples: Samples = JSON.parse(
  readFileSync(new URL('samples/json-0.1.json', import.meta.url), 'utf8'),
);

describe('stored JSON', () => {
  it.each(samples.results)('opens as $opens, and is written back the same', ({ stored, opens }) => {
    const result = Result.fromJSON(stored).unwrap();
    expect([String(result), JSON.stringify(result)]).toEqual([opens, JSON.stringify(stored)]);
  });

  it.each(samples.bareResults)('with no flag opens as $opens', ({ stored, opens }) => {
    expect(Result.fromJSON(stored).map(String)).toEqual(ok(opens));
  });

  it.each(samples.options)('opens as $opens, and is written back the same', ({ stored, opens }) => {
    const option = Option.fromJSON(stored).unwrap();
    expect([String(option), JSON.stringify(option)]).toEqual([opens, JSON.stringify(stored)]);
  });
});

describe('fromJSON', () => {
  it('revives what structuredClone and neverthrow leave', () => {
    const left = [
      structuredClone(ok()),
      structuredClone(err(1)),
      JSON.parse(JSON.stringify(neverthrow.err(2))),
    ];
    expect(Result.traverse(left, Result.fromJSON)).toEqual(ok([ok(), err(1), err(2)]));
  });

  it.each([
    [null],
    ['{"ok":true}'],
    [[]],
    [{}],
    [{ ok: 1 }],
    [{ ok: true, error: 1 }],
    [{ value: 1, error: 2 }],
    [{ value: 1, unit: 'kg' }],
    [{ some: false, value: 1 }],
    [Object.create({ ok: true, some: true })],
  ])('refuses %j', (data) => {
    for (const error of [Result.fromJSON(data).unwrapErr(), Option.fromJSON(data).unwrapErr()]) {
      expect(error).toBeInstanceOf(InvalidJSON);
      expect(error.data).toBe(data);
      expect(error.toJSON()).toHaveProperty('data', data);
    }
  });

  it('keeps __proto__ as data', () => {
    const text = '{"ok":true,"value":{"__proto__":{"admin":true}}}';
    expect(Result.fromJSON(JSON.parse(text)).map((result) => JSON.stringify(result))).toEqual(
      ok(text),
    );
  });
});

it('a plain Error loses its message in JSON, and a tagged one its fields in structuredClone', () => {
  expect(JSON.stringify(err(new Error('lost')))).toBe('{"ok":false,"error":{}}');
  expect({ ...structuredClone(err(new NotFound({ id: 'a' }))).error }).toEqual({});
});
