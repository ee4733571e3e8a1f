import { AsyncResult, err, none, ok, some } from '@turnout/core';
import { Task } from '@turnout/core/task';
import { Children, createElement, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { runExamples } from './support/examples.js';

describe('as a React child', () => {
  const render = (child: unknown) => renderToString(createElement('p', null, child as ReactNode));

  // eslint-disable-next-line turnout/no-nested-result -- nesting must not hang the render either.
  it.each([[none], [err('no')], [err(err(none))], [Task.ok(1)]])(
    '%s is refused at once',
    (child) => {
      expect(() => render(child)).toThrow('Objects are not valid as a React child');
      expect(() => render([child, child])).toThrow('Objects are not valid as a React child');
      expect(() => Children.toArray(child as ReactNode)).toThrow('Objects are not valid');
    },
  );

  it('a success renders nothing', () => {
    expect([render(ok('a')), render(some('a'))]).toEqual(['<p></p>', '<p></p>']);
  });
});

it('a loop sees a failure once, and nothing of a success or of an AsyncResult', () => {
  expect(ok(1)).toEqual(ok(1));
  expect([...ok(1), ...some(1)]).toEqual([]);
  expect([...err('no')].map((failure) => [failure.isErr(), failure.error])).toEqual([[true, 'no']]);
  expect(() => [...AsyncResult.ok(1)]).toThrow('not iterable');
});

it('a loop gets the failure itself', () => {
  for (const failure of [err('no'), none]) {
    expect([...failure][0]).toBe(failure);
    expect(Array.from<unknown>(failure)[0]).toBe(failure);
  }
});

it('`yield*` gets the failure itself where a compiler has turned it into calls', () => {
  const failure = err('no');
  const iterator = failure[Symbol.iterator].call(failure);
  expect(iterator.next(undefined).value).toBe(failure);
});

it('outside a test runner, nothing has a `size`', () => {
  const source = `import { err, none, ok, some } from '@turnout/core';
    [ok(1), err(1), some(1), none].some((variant) => 'size' in variant); // => false`;
  expect(runExamples({ source })).toBe('');
});

it('`size` can be set like any other field, and a test runner then compares every field', () => {
  for (const wrap of [ok, err, some] as ((payload: number) => object)[]) {
    const sized = (payload: number, size: number) => Object.assign(wrap(payload), { size });
    expect({ ...sized(1, 2) }).toEqual({ ...wrap(1), size: 2 });
    expect(Object.assign(sized(1, 2), { size: 3 }).size).toBe(3);
    expect(wrap(1)).toEqual(wrap(1));
    expect(sized(1, 2)).toEqual(sized(1, 2));
    expect(sized(1, 2)).not.toEqual(sized(0, 2));
    expect(Object.assign(wrap(1), { note: 1 })).not.toEqual(Object.assign(wrap(1), { note: 2 }));
  }
});

it("Hono's typed client knows the JSON of a Result and of an Option", () => {
  const source = `import { err, ok, Option, TaggedError, type Result } from '@turnout/core';
    import { Hono } from 'hono';
    import { testClient } from 'hono/testing';
    class Gone extends TaggedError('Gone')<{ id: string }> {}
    const find = (id: string): Result<{ at: Date }, Gone | 'busy'> =>
      id === '1' ? ok({ at: new Date(0) }) : err(new Gone({ id }));
    const app = new Hono()
      .get('/orders/:id', (c) => c.json(find(c.req.param('id'))))
      .get('/note', (c) => c.json(Option.fromNullable(c.req.query('text'))));
    const client = testClient(app);
    async function read(id: string): Promise<string> {
      const body = await (await client.orders[':id'].$get({ param: { id } })).json();
      // @ts-expect-error -- The value cannot be read before a check.
      body.value;
      if (body.ok) return body.value.at;
      return body.error === 'busy' ? body.error : body.error.id;
    }
    await read('1'); // => '1970-01-01T00:00:00.000Z'
    await read('2'); // => '2'
    const note = await (await client.note.$get()).json();
    const text: string | null = note.some ? note.value : null;
    text; // => null`;
  expect(runExamples({ source }, ['hono'])).toBe('');
});
