import { expect, test } from 'vitest';
import { converted, program, USERS } from './support.js';

test('a function that builds on another hands its Option on', async () => {
  const cases = [
    ['User | null', 'find(id) || null', 'find(id)'],
    ['User | null', 'users.get(id) || null', 'Option.fromNullable(users.get(id))'],
    [
      'string | null',
      'users.get(id)?.name || null',
      'Option.fromNullable(users.get(id)?.name || null)',
    ],
    ['User | undefined', 'find(id) || find(id - 1)', 'find(id).orElse(() => find(id - 1))'],
    ['User | null', 'find(id) || find(id - 1) || null', 'find(id).orElse(() => find(id - 1))'],
    [
      'string | undefined',
      'find(id)?.nick',
      'find(id).andThen((user) => Option.fromNullable(user.nick))',
    ],
    [
      'string | null',
      'find(id)?.nick ?? null',
      'find(id).andThen((user) => Option.fromNullable(user.nick))',
    ],
  ];
  const declarations = cases.map(
    ([type, before], index) => `function f${index}(id: number): ${type} { return ${before}; }`,
  );
  const uses = cases.map((_, index) => `trace(f${index}(id), !f${index}(id));`);
  const text = await converted(program(USERS + declarations.join('\n'), uses.join('\n')));
  const returned = [...text.matchAll(/function f\d.* return (.*); \}/g)].map(([, value]) => value);
  expect(returned).toEqual(cases.map(([, , after]) => after));
});
