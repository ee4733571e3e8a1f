import { err, matchError, TaggedError, UnwrapError } from '@turnout/core';
import { describe, expect, it } from 'vitest';
import { bug, Denied, NotFound } from './support/helpers.js';

describe('a tagged error', () => {
  it('is a real Error with a tag, fields, a cause and a stack', () => {
    const error = new NotFound({ id: 'a', message: 'No user', cause: bug });
    expect([error instanceof Error, error instanceof NotFound, error instanceof Denied]).toEqual([
      true,
      true,
      false,
    ]);
    expect(error).toMatchObject({ _tag: 'NotFound', name: 'NotFound', id: 'a', cause: bug });
    expect(error.stack).toMatch(/^NotFound: No user\n\s+at .*errors\.test/);
  });

  it('has its tag as its message, unless it or its class says more', () => {
    class Slow extends TaggedError('Slow')<{ ms: number }> {
      override message = `Took ${this.ms} ms`;
    }
    expect([new Denied().message, new Slow({ ms: 5 }).toJSON()]).toEqual([
      'Denied',
      { _tag: 'Slow', message: 'Took 5 ms', ms: 5 },
    ]);
  });

  it('writes its tag, message and fields to JSON, never its stack or cause', () => {
    const json = JSON.stringify(
      new NotFound({ id: 'a', message: 'No user', cause: { secret: 1 } }),
    );
    expect(json).toBe('{"_tag":"NotFound","message":"No user","id":"a"}');
  });

  it('shows its fields when it is unwrapped by mistake', () => {
    expect(() => err(new NotFound({ id: 'a' })).unwrap()).toThrow(
      new UnwrapError(
        'Called unwrap() on Err(NotFound: NotFound) with {"id":"a"}',
        new NotFound({ id: 'a' }),
      ),
    );
  });

  it('is still the cause of an UnwrapError when its own toJSON throws', () => {
    class Secret extends NotFound {
      override toJSON(): never {
        throw new TypeError('Never send this');
      }
    }
    const secret = new Secret({ id: 'a' });
    expect(() => err(secret).unwrap()).toThrow(
      new UnwrapError('Called unwrap() on Err(NotFound: NotFound)', secret),
    );
  });

  it('is recognised by is, which can be passed on, and which a look-alike does not fool', () => {
    class Archived extends NotFound {}
    const [found, archived] = [new NotFound({ id: 'a' }), new Archived({ id: 'b' })];
    const others = [
      new Denied(),
      found.toJSON(),
      Object.assign(new Error(), { _tag: 'NotFound' }),
      null,
      'NotFound',
    ];
    expect([found, archived, ...others].filter(NotFound.is)).toEqual([found, archived]);
    expect([found, archived, ...others].filter((value) => Archived.is(value))).toEqual([archived]);
  });

  it('cannot have its tag, stack or prototype replaced by its fields', () => {
    const error = new NotFound(JSON.parse('{"_tag":"Denied","stack":"x","__proto__":{"id":"a"}}'));
    expect([error._tag, error.id, error instanceof NotFound]).toEqual([
      'NotFound',
      undefined,
      true,
    ]);
    expect(JSON.stringify(error)).toBe(
      '{"_tag":"NotFound","message":"NotFound","__proto__":{"id":"a"}}',
    );
  });
});

describe('matchError', () => {
  const describeError = (error: unknown) =>
    matchError(error as NotFound | 'late' | Error, {
      NotFound: ({ id }) => id,
      late: () => 'too late',
      _: () => 'other',
    });

  it('picks the case by tag, a string being its own', () => {
    expect([new NotFound({ id: 'a' }), 'late'].map(describeError)).toEqual(['a', 'too late']);
  });

  it('gives the rest to _, even a tag that every object inherits', () => {
    expect([bug, null, { _tag: 'toString' }, '__proto__'].map(describeError)).toEqual([
      'other',
      'other',
      'other',
      'other',
    ]);
  });

  it('names a tag that has no case', () => {
    const unexpected = { _tag: 'Other' } as unknown as Denied;
    expect(() => matchError(unexpected, { Denied: () => 0 })).toThrow(
      'matchError has no case for "Other"',
    );
  });
});
