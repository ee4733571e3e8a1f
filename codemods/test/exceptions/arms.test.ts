import { expect, it } from 'vitest';
import { convert, FIND, trying } from './convert.js';

/** A constructor cannot return an Err, so `Http` is still thrown, for 0. */
const ID = 'class Id { constructor(readonly n: number) { if (n === 0) throw new Http(400); } }\n';

/** A caller that gains by the Err, even where no arm can go. */
const AFTER = 'function after(n: number): number { return find(n) + 1; }\n';

/** What is left of the `catch`, on one line. */
async function catchOf(handler: string, more = ID) {
  const { text } = await convert(`${FIND}${AFTER}${more}function route(n: number): number {
  try {
    return find(new Id(n).n);
  } catch (error) {
${handler}
  }
  return 0;
}${trying('route(n)', 'after(n)')}`);
  expect(text).toContain('function find(n: number): Result<');
  return /catch (?:\(error\) )?\{\n([^]*)\n {2}\}\n {2}return 0/
    .exec(text)![1]!
    .replace(/\s+/g, ' ')
    .trim();
}

it.each([
  ['at the end of the catch', 'n++;\nif (error instanceof Missing) { return 404; }', 'n++;'],
  [
    'that share a line with the brace, below a comment',
    'n++; // Count it.\nif (error instanceof Missing) { return 404; } } finally {\nn--;',
    'n++; // Count it. } finally { n--;',
  ],
  [
    'of a chain with no else',
    'if (error instanceof Missing) { return 404; } else if (error instanceof Locked) { return 409; }\nreturn 500;',
    'return 500;',
  ],
  [
    'in the middle of a chain',
    'if (error instanceof Http) { return 400; } else if (error instanceof Missing) { return 404; } else if (error instanceof Locked) { return 409; } else { return 500; }',
    'if (error instanceof Http) { return 400; } else { return 500; }',
  ],
  [
    'at both ends of a chain',
    'if (error instanceof Missing) return 404;\nelse if (error instanceof Http) return 400;\nelse if (error instanceof Locked) return 409;\nreturn 500;',
    'if (error instanceof Http) return 400; return 500;',
  ],
  [
    'under a comment, and ahead of an else that declares a name',
    '// It is gone.\nif (error instanceof Missing || error instanceof Locked) { return 404; } else { const text = String(error); return text.length; }',
    'const text = String(error); return text.length;',
  ],
  [
    'that share their test with a class that is still thrown',
    'if (error instanceof Missing || error instanceof Http || error instanceof Locked) return 400;\nreturn 500;',
    'if (error instanceof Http) return 400; return 500;',
  ],
])('cuts out the arms %s', async (_, handler, left) => {
  expect(await catchOf(handler)).toBe(left);
});

it.each([
  ['it is all that the catch holds', 'if (error instanceof Missing) { return 404; }'],
  [
    'a comment stands between it and the arm before',
    'if (error instanceof Http) { return 400; }\n// Rare.\nelse if (error instanceof Missing) { return 404; }\nreturn 500;',
  ],
  [
    'the lines around it would join',
    'n = Math.abs(n)\nif (error instanceof Missing) { return 404 }\n[n] = [1]\nreturn n',
  ],
])('keeps an arm where %s', async (_, handler) => {
  expect(await catchOf(handler)).toContain('error instanceof Missing');
});

it('keeps one of two arms between lines that would join', async () => {
  const arms =
    'if (error instanceof Missing) { return 404 }\nif (error instanceof Locked) { return 409 }';
  expect(await catchOf(`n = n * 2\n${arms}\n-n\nreturn n`)).toBe(
    'n = n * 2 if (error instanceof Locked) { return 409 } -n return n',
  );
});

it.each([
  'if (error instanceof Http) { return 400; } else if (error instanceof Missing) { return 404; }\nreturn 500;',
  'if (error instanceof Http || error instanceof Missing) return 404;\nreturn 500;',
])('keeps the test for a class that a constructor still throws, in %j', async (handler) => {
  const throwing = ID.replace('Http(400)', 'Missing()');
  expect(await catchOf(handler, throwing)).toBe(handler.replace('\n', ' '));
});

it('drops the name of the error with the last test that used it', async () => {
  const { text } = await convert(`${FIND}${AFTER}function route(n: number): number {
  try {
    return find(n);
  } catch (error) {
    if (error instanceof Missing || error instanceof Locked || n < -5) return 404;
    return 500;
  }
}${trying('route(n)', 'after(n)')}`);
  expect(text).toContain('} catch {\n    if (n < -5) return 404;');
});
