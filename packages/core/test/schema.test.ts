import { AsyncResult, ok, Result } from '@turnout/core';
import * as v from 'valibot';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { z } from 'zod';

const partners = [
  {
    name: 'zod',
    schema: z.object({ port: z.string().transform(Number) }),
    slow: z.string().refine(async (name) => name !== 'taken', 'In use'),
  },
  {
    name: 'valibot',
    schema: v.object({ port: v.pipe(v.string(), v.transform(Number)) }),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async (name) => name !== 'taken', 'In use'),
    ),
  },
];

describe.each(partners)('fromSchema with $name', ({ schema, slow }) => {
  it('gives the typed output', () => {
    const result = Result.fromSchema(schema, { port: '80' });
    expect(result).toEqual(ok({ port: 80 }));
    expectTypeOf(result.unwrap()).toEqualTypeOf<{ port: number }>();
  });

  it('gives the issues with their paths', () => {
    const issues = Result.fromSchema(schema, { port: 80 }).unwrapErr();
    expect(
      issues.map(({ path }) => path?.map((part) => (typeof part === 'object' ? part.key : part))),
    ).toEqual([['port']]);
  });

  it('sends an async schema to AsyncResult', async () => {
    expect(() => Result.fromSchema(slow, 'free')).toThrow('use AsyncResult.fromSchema');
    expect(await AsyncResult.fromSchema(slow, 'free')).toEqual(ok('free'));
    expect((await AsyncResult.fromSchema(slow, 'taken')).unwrapErr()).toMatchObject([
      { message: 'In use' },
    ]);
  });
});
