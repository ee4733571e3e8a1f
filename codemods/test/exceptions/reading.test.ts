import { expect, it } from 'vitest';
import { convert, ERRORS, FIND, trying } from './convert.js';

const handling = (code: string) => `
function route(n: number) {
  try {
    ${code}
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying('route(n)')}`;

it('leaves no `;` on a line of its own in a handler without semicolons', async () => {
  const { text } = await convert(
    `${FIND}${handling('return find(n)')}`
      .replace(/;$/gm, '')
      .replace(
        'return 404',
        "{\n      trace('a')\n      ;[1].forEach((it) => trace(it))\n      return 404\n    }",
      ),
  );
  expect(text).toContain("      trace('a')\n      ;[1].forEach(");
});

it('keeps a `;` that is the body of a loop', async () => {
  const handler = '{\n      while (n++ < 3)\n        ;\n      trace(n)\n      return 404\n    }';
  const { report } = await convert(
    `${FIND}${handling('return find(n)')}`.replace(/;$/gm, '').replace('return 404', handler),
  );
  expect(report.changed).toEqual(['main.ts']);
});

it('does not return an error that an outer catch handles', async () => {
  const inner =
    'try { return find(n); } catch (error) { if (error instanceof Locked) return 423; throw error; }';
  const { text, boundaries } = await convert(FIND + handling(inner));
  expect(text).toContain('function route(n: number) {');
  expect(boundaries).toEqual([]);
});

it('keeps the words of a `throw` that its own catch replaces', async () => {
  const { text } = await convert(`${ERRORS}function parse(n: number): number {
  try {
    if (n === -1) throw new Missing('no such number');
    return JSON.parse(n === -3 ? '{' : '1');
  } catch {
    throw new Missing('invalid');
  }
}${handling('return parse(n);')}`);
  expect(text).toContain("throw new Missing('no such number');");
  expect(text).toContain("return err(new Missing('invalid'));");
});

it('drops the cast that only a caught `unknown` needed', async () => {
  const { text } = await convert(
    FIND + handling('return find(n);').replace('404', '(error as Error).name'),
  );
  expect(text).toContain('findResult.error.name');
});

const SIGN = `${ERRORS}function sign(n: number): -1 | 1 {
  if (n === -1) throw new Missing();
  return n < 0 ? -1 : 1;
}
`;

it.each([
  [
    'a side of a choice',
    'function pick(n: number): -1 | 1 { const got = n < 1 ? sign(n) : -1; trace(got); return got; }',
    'ok(-1 as const)',
  ],
  [
    'a union of two primitives',
    'function pick(n: number): string | -1 { if (sign(n) < 0) return -1; return "none"; }',
    'return ok(-1); return ok("none");',
  ],
  [
    'a long union that was inferred',
    `function pick(n: number) { if (sign(n) < 0) return 'less-than-nothing-at-all'; return 'more-than-nothing-at-all'; }`,
    "Result<'less-than-nothing-at-all' | 'more-than-nothing-at-all', Missing>",
  ],
])('keeps the type of a literal in %s', async (_, code, wanted) => {
  const { text, reasons } = await convert(SIGN + code + handling('trace(pick(n));'));
  expect(reasons).toEqual([]);
  expect(text).toContain(wanted);
});

it('keeps the name of a variable that already says `Result`', async () => {
  const code = 'const ownResult = sign(n); trace(ownResult); return 200;';
  expect((await convert(SIGN + handling(code))).text).toContain('trace(ownResult.value)');
});

it.each([
  ["n < 5 ? new Missing('a') : new Missing('b')", '(error as Error).message'],
  ["n < 5 ? new Missing('a') : new Missing('b')", 'error.message'],
  ['new Missing', 'error.name'],
])('keeps `%s` whole where the handler reads %s', async (thrown, read) => {
  const code = `if (n === 1) throw ${thrown};\n    return find(n);`;
  const { report } = await convert(FIND + handling(code).replace('404', `trace(${read})`));
  expect(report.changed).toEqual(['main.ts']);
});
