import { AsyncResult, err, none, ok, some } from '@turnout/core';
import { Task } from '@turnout/core/task';
import { createElement, type ReactNode } from 'react';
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
