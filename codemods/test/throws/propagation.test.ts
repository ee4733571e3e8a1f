import { describe, expect, it } from 'vitest';
import { CHECK, convert, LOAD, trying } from './convert.js';

/** Converts a function with a throw of its own around `body`, which calls `check` or `load`. */
function inCaller(body: string, before = '') {
  const isAsync = /\bload\(/.test(body);
  return convert(`${before}
${CHECK}${isAsync ? LOAD : ''}${isAsync ? 'async ' : ''}function caller(n: number) {
  if (n > 9) throw new TypeError('large');
  ${body}
}${trying('caller(n)')}`);
}

describe('a converted caller', () => {
  it('returns a Result as it is', async () => {
    expect((await inCaller('return check(n);')).text).toContain('  return check(n);\n}');
    expect((await inCaller('return load(n);')).text).toContain('  return load(n);\n}');
  });

  it('leaves early on an Err', async () => {
    const { text } = await inCaller('check(n + 1);\n  const size = await load(n);\n  return size;');
    expect(text).toContain(`  const checkResult = check(n + 1);
  if (checkResult.isErr()) return checkResult;
  const sizeResult = await load(n);
  if (sizeResult.isErr()) return sizeResult;
  const size = sizeResult.value;
  return ok(size);`);
  });

  it('turns an orThrow() that was there into an early return', async () => {
    const { text } = await inCaller(
      `const held = Result.try(() => BigInt(n / 2));
  return held.orThrow() + Result.try(() => BigInt(n)).orThrow();`,
      `import { Result } from '@turnout/core';`,
    );
    expect(text).toContain('  if (held.isErr()) return held;\n');
    expect(text.slice(0, text.indexOf('export'))).not.toContain('orThrow');
  });

  it('evaluates only the branch that is taken', async () => {
    const { text } = await inCaller('const size = n ? check(n) : 5;\n  return size;');
    expect(text).toContain('const sizeResult = n ? check(n) : ok(5);');
  });

  it('makes a conditional of ??, || and &&', async () => {
    const { text, reasons } = await inCaller(
      `const cached = cache.get(n);
  const size = cached ?? (await load(n + 1));
  n > 0 && check(n);
  if (size === 0 || check(size)) trace(peek(n) || check(2), peek(n) && check(3));
  trace(check(n + 1) || check(4), (cached ?? check(5)).toFixed());
  return peek(n) ?? check(n);`,
      `const cache = new Map([[0, 0], [1, 7]]);
const peek = (n: number) => (trace('peek'), cache.get(n));`,
    );
    expect(reasons).toEqual([]);
    expect(text).toContain('const sizeResult = cached != null ? ok(cached) : await load(n + 1);');
    expect(text).toContain('const checkResult = n > 0 ? check(n) : ok(false);');
    expect(text).toContain('size === 0 ? ok(true) : check(size);');
    expect(text).toMatch(
      /const (\w+) = peek\(n\);\n {2}return \1 != null \? ok\(\1\) : check\(n\);/,
    );
  });

  it('adds braces where a statement becomes several', async () => {
    const { text } = await inCaller(`if (n === 0) check(1);
  else if (check(n) > 0) trace('positive');
  outer: for (const i of [check(1)]) continue outer;
  switch (n) {
    case 1:
      check(2); // two
  }`);
    expect(text).toContain('  } else {\n    const checkResult');
    expect(text).toMatch(/\n {2}outer: for \(const i of \[\w+\.value\]\)/);
    expect(text).toMatch(/case 1: \{\n.*\n.*; \/\/ two\n {4}\}/);
  });

  it('says orThrow() in a closure and in a try, where a return would mean something else', async () => {
    const { text, report } = await inCaller(`try { trace(check(n - 1)); } catch { trace('caught'); }
  const later = { run: (each: number) => check(each) };
  return later.run(1);`);
    expect(report.converted).toBe(2);
    expect(text).toContain('trace(check(n - 1).orThrow())');
    expect(text).toContain('(each: number) => check(each).orThrow()');
  });

  it.each([
    ['while (check(n) > 5) n--;', 'in a loop head, a default value or a later declarator'],
    [
      'const { a = check(n) } = { a: n || undefined }; return a;',
      'in a loop head, a default value or a later declarator',
    ],
    ['return n !== 0 && check(n) > 0;', 'that may not be evaluated'],
    ['return [n].map((each) => check(each));', 'in a callback'],
    [
      'const sum = { total: 0 }; sum.total += check(n); return sum;',
      'after an operand that it could change',
    ],
    [
      'const rows: number[][] = []; rows[0]!.push(check(n));',
      'after an operand that it could change',
    ],
    ['return check?.(n) ?? 1;', 'in an optional chain'],
  ])('keeps throwing when it cannot pass on the Err of %s', async (body, place) => {
    const { text, reasons } = await inCaller(body);
    expect(reasons).toEqual([`it cannot pass on an Err from a call ${place}`]);
    expect(text).toContain(`throw new TypeError('large')`);
    expect(text).toContain('function check(n: number): Result<number, RangeError>');
  });
});

describe('awkward syntax', () => {
  it('does not call a returned function on the Ok', async () => {
    await inCaller(
      'return pick(n)(check(1));',
      `function pick(n: number) {
  if (n < 0) throw new Error();
  return function (this: unknown, _: number) { return this === undefined; };
}`,
    );
  });

  it('converts calls among keywords, brackets, commas, targets and clashing names', async () => {
    const { report } = await convert(`${CHECK}${LOAD}
const box = (n: number) => { if (n > 9) throw new Error(); return { list: [n], size: n }; };
function a(n: number) { if (n > 9) throw(trace(n), 1); return typeof(check(n)) + (check(1), 2) }
function b(n: number) { if (n > 9) throw 1; const o = box(n); o.list[check(n)] = check(1); box(n).size += 1; return trace(0), o }
function c(n: number, ok = 1) { try { JSON.parse('' + n / n); } catch (err) { throw err } do check(n); while (n > 5); return ok }
function d(n: number) { if (n > 9) throw 1; if (n) /* why */ check(n); else // other
  check(2); for (let i = check(n); i < 1; i++) trace(i); return new Array(check(n)) }
async function e(n: number) { if (n > 9) throw 1; return n ? await load(await load(n)) : n + check(n) }
async function f(n: number) { if (n > 9) throw 1; return (await load(n)) ? Promise.resolve(1) : load(0) }
class Base { m(n: number) { if (n > 9) throw 1; return check(n) } }
class Sub extends Base { size = check(1); n(n = check(2)) { return super.m(n) } }
${trying('a(n)', 'b(n)', 'c(n)', 'd(n)', 'e(n)', 'f(n)', 'new Sub().n(n)')}`);
    expect(report.skipped.map(({ reason }) => reason.split(':')[0])).toEqual([
      'it cannot pass on an Err from a call that may not be evaluated',
    ]);
  });

  it('keeps statements apart in code without semicolons', async () => {
    const { report } = await convert(`function check(n: number) {
  if (n < 0) throw new Error()
  return [n]
}
function f(n: number) {
  let a = 0
  if (n > 9) throw new Error()
  ;[a] = check(n)
  if (a) {
    [a] = check(a + 1)
  }
  check(a)
  ;[a].forEach((each) => trace(each))
  if (a > 5) return
  [a].forEach((each) => trace(each))
  check(a)
}
export async function main() {
  trace(f(1))
  f(-1)
}`);
    expect(report).toMatchObject({ converted: 2, skipped: [] });
  });
});

describe('the order of evaluation', () => {
  it('moves an earlier call ahead too', async () => {
    const { text } = await inCaller(
      'return [stamp(), check(n)];',
      `const stamp = () => trace('stamp');`,
    );
    expect(text).toMatch(/const (\w+) = stamp\(\);\n {2}const checkResult = check\(n\);/);
  });

  it('reads a variable, a property or a getter before a call that may change it', async () => {
    const { report } = await convert(`let count = 0;
const state = { total: 0, list: [0], get seen() { trace('get'); return count; } };
function take(n: number): number {
  count++; state.total++; state.list = [count];
  if (n < 0) throw new Error();
  return n;
}
function f(n: number) {
  if (n > 9) throw new Error();
  state.list.push(take(1));
  let local = 0;
  trace(local, take(local++), state.list);
  return [count, state.total, state.seen, take(n)];
}${trying('f(n)')}`);
    expect(report.converted).toBe(2);
  });

  it('copies what is spread before a call that may change it', async () => {
    const { text, reasons } = await convert(`const user = { id: 0 };
const list = [0];
function take(n: number): number {
  list.push(++user.id);
  if (n < 0) throw new Error();
  return n;
}
function f(n: number) {
  if (n > 9) throw new Error();
  trace(...list, take(1));
  trace([user.id, { ...{ get id() { return ++user.id; } }, n: take(1) }]);
  return { ...user, size: take(n) };
}${trying('f(n)')}`);
    expect(reasons).toEqual([]);
    expect(text).toContain('const listCopy = [...list];');
    expect(text).toContain('const userCopy = { ...user };');
  });

  it('does not put off a read that may fail, or that a regular expression changes', async () => {
    const { report } = await convert(`function matches(pattern: RegExp, n: number) {
  if (n < 0) throw new RangeError();
  return pattern.test('aa');
}
const rows: { id: number }[] = [];
const byName: Record<string, { id: number }> = {};
function f(n: number, kind: number) {
  if (n > 9) throw new Error();
  const pattern = /a/g;
  if (kind === 0) return [rows[0].id, matches(pattern, n)];
  if (kind === 1) return [byName.first.id, matches(pattern, n)];
  return [pattern.lastIndex, matches(pattern, n)];
}${trying('f(n, 0)', 'f(n, 1)', 'f(n, 2)')}`);
    expect(report.converted).toBe(2);
  });

  it('leaves plain reads in place when the callee changes nothing', async () => {
    const { text } = await convert(`function port(text: string): number {
  if (!/^\\d+$/.test(text.trim())) throw new RangeError(\`bad port \${text}\`);
  return Number(text);
}
function read(raw: { host: string; port: string }) {
  if (!raw.host) throw new Error('no host');
  return { ...raw, host: raw.host, port: port(raw.port) };
}${trying(`read({ host: 'a', port: String(n) })`)}`);
    expect(text).toContain('return ok({ ...raw, host: raw.host, port: portResult.value });');
  });

  it('does not read after an await what it read before', async () => {
    await inCaller(
      'void Promise.resolve().then(() => shared++);\n  return shared + (await load(n));',
      'let shared = 0;',
    );
  });
});
