import { err, InvalidJSON, ok, Result, TaggedError, type StandardSchema } from '@turnout/core';
import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Denied, explode, NotFound } from './support/helpers.js';

const order = z.object({ items: z.array(z.object({ count: z.number() })) });
const { decode, encode } = Result.codec({
  value: order,
  errors: [[NotFound, z.strictObject({ id: z.string() })], Denied, 'busy'],
});
const wire = (value: unknown) => JSON.parse(JSON.stringify(value));
const failure = (error: unknown) => ({ ok: false, error });

describe('a codec', () => {
  it.each([
    ok({ items: [{ count: 1 }] }),
    err(new NotFound({ id: 'a', message: 'No order' })),
    err(new Denied()),
    err('busy'),
  ])('carries %s by JSON, and by structuredClone once encoded', (result) => {
    expect(decode(wire(result))).toStrictEqual(result);
    expect(decode(structuredClone(encode(result)))).toStrictEqual(result);
  });

  it("gives the schema's output", () => {
    const dates = Result.codec({ value: z.coerce.date() });
    expect(dates.decode(wire(ok(new Date(5))))).toEqual(ok(new Date(5)));
  });

  it.each([
    ['<html>', [], 'Expected { ok: true, value }'],
    [
      { ok: true, value: { items: [{ count: '1' }] } },
      ['value', 'items', 0, 'count'],
      'value.items[0].count: ',
    ],
    [failure({ _tag: 'NotFound', id: 1 }), ['error', 'id'], 'error.id: '],
    [
      failure({ _tag: 'Denied', message: {} }),
      ['error', 'message'],
      'error.message: Expected a string',
    ],
    [failure({ _tag: 'constructor' }), ['error', '_tag'], 'one of "NotFound", "Denied", "busy"'],
    [failure({ _tag: 'InvalidJSON' }), ['error', '_tag'], 'error._tag: '],
    [failure('Denied'), ['error'], 'error: Expected one of'],
    [failure(Object.create({ _tag: 'Denied' })), ['error'], 'error: '],
  ])('refuses %j, and says where', (data, path, words) => {
    const error = decode(data).unwrapErr();
    expect(error).toBeInstanceOf(InvalidJSON);
    expect(error).toMatchObject({
      data,
      issues: [{ path }],
      message: expect.stringContaining(words),
    });
  });

  it("keeps the rejected data out of its error's JSON, and the message short", () => {
    const strings = Result.codec({ value: v.array(v.string('Not text')) });
    const error = strings.decode(wire(ok(Array(50).fill({ secret: 'hunter2' })))).unwrapErr();
    expect(error.message).toBe(
      'value[0]: Not text; value[1]: Not text; value[2]: Not text; and 47 more',
    );
    expect(JSON.stringify(error)).not.toContain('hunter2');
  });

  it('keeps __proto__ as data, and lets no field replace a method, the stack or the cause', () => {
    const text =
      '{"_tag":"Denied","__proto__":{"admin":true},"toJSON":1,"toString":1,"constructor":1,"stack":"x","cause":"x"}';
    const error = decode(failure(JSON.parse(text))).unwrapErr() as Denied;
    expect(Object.getPrototypeOf(error)).toBe(Denied.prototype);
    expect([String(error), error.constructor, 'admin' in error, 'cause' in error]).toEqual([
      'Denied: Denied',
      Denied,
      false,
      false,
    ]);
    expect(error.stack).not.toBe('x');
    expect(JSON.stringify(error)).toBe(
      '{"_tag":"Denied","message":"Denied","__proto__":{"admin":true}}',
    );
  });

  it('never throws, and makes only what is listed', () => {
    const tagged = fc
      .tuple(
        fc.constantFrom('NotFound', 'Denied', 'Other', '__proto__'),
        fc.dictionary(
          fc.constantFrom('id', 'message', 'name', '__proto__', 'toJSON'),
          fc.jsonValue(),
        ),
      )
      .map(([_tag, fields]) => failure({ ...fields, _tag }));
    const property = fc.property(
      fc.oneof(fc.jsonValue(), fc.jsonValue().map(failure), tagged),
      (data) => {
        const error = decode(wire(data)).unwrapErr();
        expect([NotFound, Denied, InvalidJSON]).toContain(Object.getPrototypeOf(error).constructor);
        expect(wire(error).message).toBeTypeOf('string');
      },
    );
    fc.assert(property, { seed: 15, numRuns: 300 });
  });

  it('gives an InvalidJSON where the data makes a schema throw', () => {
    const problem = (value: StandardSchema<unknown>, data: unknown) =>
      Result.codec({ value }).decode({ ok: true, value: data }).unwrapErr().message;
    const deep: unknown = JSON.parse('['.repeat(50_000) + ']'.repeat(50_000));
    const lists: v.GenericSchema = v.lazy(() => v.array(lists));
    const url = z.string().transform((text) => new URL(text));
    expect(problem(lists, deep)).toContain('value: The schema threw RangeError');
    expect(problem(url, 'nowhere')).toBe('value: The schema threw, or is asynchronous');

    const codec = Result.codec({ errors: [[Denied, z.object({}).refine(explode)]] });
    expect(codec.decode(wire(err(new Denied()))).unwrapErr().message).toContain(
      'error: The schema threw',
    );
  });

  it('keeps its message short, however long a key or a value is', () => {
    const long = 'x'.repeat(100_000);
    const codec = Result.codec({ value: v.record(v.string(), v.number()) });
    const { message, issues } = codec.decode({ ok: true, value: { [long]: long } }).unwrapErr();
    expect(message).toMatch(/^value\.x{194}…: Invalid type.{188}…$/);
    expect(issues?.[0]?.path).toEqual(['value', long]);
  });

  it('revives classes with constructors, initialisers and private members of their own', () => {
    class Positional extends TaggedError('Positional')<{ id: string }> {
      constructor(id: string) {
        super({ id, message: `No ${id.trim()}` });
      }
    }
    class Counted extends TaggedError('Counted')<{ ids: string[] }> {
      readonly #count = this.ids.length;
      get count() {
        return this.#count;
      }
    }
    const codec = Result.codec({ errors: [Positional, Counted] });
    expect(codec.decode(wire(err(new Positional('a'))))).toStrictEqual(err(new Positional('a')));
    expect(
      codec.decode(failure({ _tag: 'Counted', ids: ['a'], count: 9 })).unwrapErr(),
    ).toHaveProperty('count', 1);
    expect(codec.decode(failure({ _tag: 'Counted' })).unwrapErr()).toBeInstanceOf(InvalidJSON);
  });

  it('shows the tag and the message to a schema that asks for them', () => {
    const fields = z.object({ _tag: z.literal('Denied'), message: z.string().min(3) });
    const codec = Result.codec({ errors: [[Denied, fields]] });
    expect(codec.decode(wire(err(new Denied())))).toEqual(err(new Denied()));
    expect(codec.decode(wire(err(new Denied({ message: 'no' })))).unwrapErr().message).toContain(
      'error.message',
    );
  });

  it('refuses at once a list that it could not decode', () => {
    expect(() => Result.codec({ errors: [Denied, class extends Denied {}] })).toThrow(
      '"Denied" twice',
    );
    expect(() => Result.codec({ errors: [RangeError as never] })).toThrow('made by TaggedError');
  });
});
