import { inAsyncFunction, testCases } from './support/cases.js';

const rule = 'no-unsafe-unwrap';
const withR = (code: string) => inAsyncFunction(`const r = charge(id); ${code}`);
const libraries = ['turnout', 'neverthrow', 'ts-results-es', 'better-result'] as const;

testCases(
  'an unwrap with no proof',
  { rule, libraries, wrap: withR },
  {
    'on a call': `return charge(id).«unproved»unwrap();`,
    'on a variable': `log(r.«unproved»unwrap());`,
    'after an await': `const n = (await refund(id)).«unproved»unwrap(); return n;`,
    'in an optional chain': `return maybe(id)?.«unproved»unwrap();`,
    'after a truthiness test': `const m = maybe(id); if (m) m.«unproved»unwrap();`,
    'after a guard on another Result': `if (charge(id).isOk()) r.«unproved»unwrap();`,
    'after a guard on an equal call': `if (charge(id).isOk()) charge(id).«unproved»unwrap();`,
    'after a guard that does not leave': `if (r.isErr()) log(); r.«unproved»unwrap();`,
    'after a guard joined by ||': `if (r.isOk() || due) r.«unproved»unwrap();`,
    'after a guard and a new value': `let m = r; if (m.isOk()) { m = charge(id); m.«unproved»unwrap(); }`,
    'after a guard and a new field': `const o = { r }; if (o.r.isOk()) { o.r = charge(id); o.r.«unproved»unwrap(); }`,
    'in a loop that replaces it': `let m = charge(id); if (m.isErr()) return; while (coin()) { m.«unproved»unwrap(); m = charge(id); }`,
    'in a closure over a changing variable': `let m = r; if (m.isOk()) use(() => m.«unproved»unwrap()); m = charge(id);`,
    'on a variable that shadows the guarded one': `if (r.isOk()) { const r = charge(id); r.«unproved»unwrap(); }`,
    'at another index': `const all = ids.map(charge); let i = 0; if (all[i].isOk()) { i++; all[i].«unproved»unwrap(); }`,
    'in a try': `try { r.«unproved»unwrap(); } catch { log(); }`,
    'in a function that can return the error': `return (): Payment => { const n = r.«unproved»unwrap(); return ok(n); };`,
    'in a generic function': `return <T, E>(x: Result<T, E>) => x.«unproved»unwrap();`,
    'after a check that is not called': `if (!r.isOk) return; r.«unproved»unwrap();`,
    'on the wrong side': `if (r.isErr()) r.«alwaysThrows»unwrap();`,
  },
);

testCases(
  'an unwrap after a guard',
  { rule, libraries, wrap: withR },
  {
    'an if': `if (r.isOk()) r.unwrap();`,
    'an else': `if (r.isErr()) log(); else r.unwrap();`,
    'an early return': `if (r.isErr()) return; r.unwrap();`,
    'a throw': `if (!r.isOk()) throw r.error; r.unwrap();`,
    'a continue': `for (const x of ids.map(charge)) { if (x.isErr()) continue; x.unwrap(); }`,
    'a call that never returns': `if (r.isErr()) crash(); r.unwrap();`,
    'a conditional and &&': `use(r.isOk() ? r.unwrap() : 0, r.isOk() && r.unwrap(), r.isErr() || r.unwrap());`,
    'a named condition': `const fine = r.isOk(); if (fine) r.unwrap();`,
    'a field': `const o = { r }; if (o.r.isOk()) o.r.unwrap();`,
    'an optional chain': `const m = maybe(id); if (m?.isOk()) m.unwrap();`,
    'a closure over a constant': `if (r.isOk()) use(() => r.unwrap());`,
    'an index that changes each turn': `const all = ids.map(charge); for (let i = 0; i < 9; i++) if (all[i].isOk()) all[i].unwrap();`,
    'a filter': `ids.map(charge).filter((x) => x.isOk()).map((x) => x.unwrap());`,
    'an assertion function': `function must(x: Payment): asserts x is Extract<Payment, { value: number }> {} must(r); r.unwrap();`,
    'an asserted condition': `function assert(c: boolean): asserts c {} assert(r.isOk()); r.unwrap();`,
    'a generic Result': `return <R extends Payment>(x: R) => { if (x.isErr()) return; x.unwrap(); };`,
    'no error to fear': `ok(1).unwrap(); sure(id).unwrap();`,
    'a fallback': `r.unwrapOr(0);`,
  },
);

const afterEach = (assertions: string[], read: string) =>
  assertions.map((each) => `{ const r = charge(id); ${each}; r.${read}(); }`).join('\n');

testCases(
  'an unwrap after an assertion library’s check',
  {
    rule,
    libraries: ['turnout', 'neverthrow'],
    wrap: (code) =>
      `declare const assert: any, expect: any, strictEqual: any, assertEquals: any, t: any;\n${withR(code)}`,
  },
  {
    'Node’s': afterEach(
      [
        "assert.equal(r.isOk(), true, 'paid')",
        'assert.strictEqual(false, r.isErr())',
        'strictEqual(r.isOk(), true)',
        'assertEquals(r.isOk(), true)',
        'assert.notStrictEqual(r.isErr(), true)',
        't.assert.deepStrictEqual(r.isOk() && due, true)',
      ],
      'unwrap',
    ),
    'chai’s': afterEach(
      [
        'assert.isTrue(r.isOk())',
        'assert.isNotOk(r.isErr())',
        'expect(r.isOk()).to.be.true',
        'expect(r.isErr()).to.not.be.ok',
        'expect(r.isErr()).to.equal(false)',
        '(r.isOk() as any).should.be.true',
      ],
      'unwrap',
    ),
    'Jest’s': afterEach(
      [
        'expect(r.isOk()).toBe(true)',
        'expect(r.isErr()).toBeFalsy()',
        'expect(r.isErr()).not.toEqual(true)',
      ],
      'unwrap',
    ),
    'of the error': `assert.equal(r.isErr(), true); r.unwrapErr();`,
    'of a whole list': `const all = ids.map(charge); assert.equal(all.every((x) => x.isOk()), true); all.map((x) => x.unwrap());`,
    'of the other side': afterEach(
      ['assert.equal(r.isOk(), false)', 'expect(r.isOk()).not.toBe(true)'],
      '«alwaysThrows»unwrap',
    ),
    'that proves nothing': afterEach(
      [
        'assert.equal(r.isOk(), due)',
        'expect.soft(r.isOk()).toBe(true)',
        'console.assert(r.isOk())',
        'expect(r.isOk())',
        'expect(r.isOk).toBeTruthy()',
        'expect(r.isOk()).toBeTruthy',
        'ok(r.isOk())',
        'use(r.isOk(), true)',
        'if (due) assert.equal(r.isOk(), true)',
        'assert.equal(r.isOk() || due, true)',
      ],
      '«unproved»unwrap',
    ),
    'and a new value': `let m = r; assert.equal(m.isOk(), true); m = charge(id); m.«unproved»unwrap();`,
  },
);

testCases(
  'an element of a checked array',
  { rule, libraries, wrap: (code) => inAsyncFunction(`const all = ids.map(charge); ${code}`) },
  {
    'after some': `if (all.some((x) => x.isErr())) return; all.map((x) => x.unwrap()); all[0].unwrap();`,
    'after every': `if (!all.every((x) => x.isOk() && due)) return; for (const x of all) x.unwrap();`,
    'after find': `const bad = all.find((x) => { return x.isErr(); }); if (bad) return; all.reduce((n, x) => n + x.unwrap(), 0);`,
    'as the fallback of a find': `use(all.find((x) => x.isErr()) ?? all.map((x) => x.unwrap()), all.find((x) => x.isOk()) ?? all.map((x) => x.«alwaysThrows»unwrap()));`,
    'after a filter that asks for more': `all.filter((x) => !x.isErr() && due).map((x) => x.unwrap());`,
    'when only some are Ok': `if (all.some((x) => x.isOk())) all.map((x) => x.«unproved»unwrap());`,
    'when the search misses some Errs': `if (all.some((x) => x.isErr() && due)) return; all.map((x) => x.«unproved»unwrap());`,
    'when another array was checked': `if (all.some((x) => x.isErr())) return; ids.map(charge).map((x) => x.«unproved»unwrap());`,
    'when it has grown since': `if (all.some((x) => x.isErr())) return; all.push(charge(id)); all.map((x) => x.«unproved»unwrap());`,
  },
);

testCases(
  'a value of a checked record',
  {
    rule,
    libraries,
    wrap: (code) =>
      inAsyncFunction(
        `const m: Record<string, Payment> = { a: charge(id) }, o = { a: charge(id) }; ${code}`,
      ),
  },
  {
    'by key': `if (Object.values(m).some((x) => x.isErr())) return; m[id].unwrap();`,
    'by name': `if (Object.values(o).every((x) => x.isOk())) o.a.unwrap();`,
    'in a second list': `if (Object.values(m).some((x) => x.isErr())) return; Object.values(m).map((x) => x.unwrap());`,
    'in an entry': `const all = Object.values(m); if (all.some((x) => x.isErr())) return; Object.entries(m).map(([, x]) => x.unwrap());`,
    'after a loop': `for (const x of Object.values(m)) if (x.isErr()) return; for (const [, x] of Object.entries(m)) x.unwrap();`,
    'of another record': `if (Object.values(m).some((x) => x.isErr())) return; o.a.«unproved»unwrap();`,
    'after a new value': `if (Object.values(m).some((x) => x.isErr())) return; m.b = charge(id); m[id].«unproved»unwrap();`,
  },
);

testCases(
  'a second unwrap',
  { rule, libraries, wrap: withR },
  {
    'after one that has run': `use(r.«unproved»unwrap()); if (due) log(r.unwrap());`,
    'after one that may not have': `if (due) r.«unproved»unwrap(); use(due && r.«unproved»unwrap()); r.«unproved»unwrap();`,
    'after one that was caught': `try { r.«unproved»unwrap(); } catch { log(); } r.«unproved»unwrap();`,
    'after one in a closure': `const f = () => r.«unproved»unwrap(); r.«unproved»unwrap();`,
    'after a new value': `let m = r; m.«unproved»unwrap(); m = charge(id); m.«unproved»unwrap();`,
    'of an equal call': `charge(id).«unproved»unwrap(); charge(id).«unproved»unwrap();`,
  },
);

testCases(
  'a cast in JSDoc',
  { rule, extension: 'js', wrap: withR, header: "import { charge, use, id } from './shop';\n" },
  {
    'to a look-alike': `use(/** @type {{ unwrap(): number }} */ (r).unwrap());`,
    'to any': `use(/** @type {any} */ (r).unwrap());`,
    'to a Result': `use(/** @type {import('./shop').Payment} */ (JSON.parse(id)).«unproved»unwrap());`,
  },
);

testCases(
  'a side that the types forget',
  { rule, libraries: ['neverthrow'], wrap: withR },
  {
    'a constant mapped from the guarded one': `if (r.isOk()) { const text = r.map(String); text.unwrap(); }`,
  },
);

testCases(
  'unwrapping the error',
  { rule, libraries: libraries.slice(0, 3), wrap: withR },
  {
    'with no guard': `r.«unproved»unwrapErr();`,
    'after a guard': `if (r.isErr()) r.unwrapErr();`,
    'on the wrong side': `if (r.isOk()) r.«alwaysThrows»unwrapErr();`,
  },
);

const withOption = (code: string) =>
  `import { Option, some } from '@turnout/core'; import { assertOk, assertSome } from '@turnout/core/testing';
  ${withR(`const o = Option.fromNullable(ids.at(0)); ${code}`)}`;

testCases(
  'Turnout’s own forms',
  { rule, wrap: withOption },
  {
    'expect and expectErr': `r.«unproved»expect('paid'); r.«unproved»expectErr('declined');`,
    'bracket access': `r[«unproved»'unwrap']();`,
    'a key in parentheses': `«unproved»r[('unwrap')]();`,
    'through call': `r.«unproved»unwrap.call(r);`,
    'an Option': `o.«unproved»unwrap(); o.«unproved»expect('some');`,
    'an Option on the wrong side': `if (o.isNone()) o.«alwaysThrows»unwrap();`,
    'a guarded Option': `if (o.isSome()) o.unwrap(); some(1).unwrap();`,
    orThrow: `r.orThrow(); await capture(id).orThrow();`,
    'the discriminant': `if (r.ok) r.unwrap(); switch (r.ok) { case true: r.expect('paid'); }`,
    isOkAnd: `if (r.isOkAnd((n) => n > 0)) r.unwrap();`,
    'isOkAnd that fails': `if (!r.isOkAnd((n) => n > 0)) r.«unproved»unwrapErr();`,
    'the testing assertions': `assertOk(r); r.unwrap(); assertSome(o); o.unwrap();`,
    'look-alikes': `const box = { unwrap: () => 1, expect: log }; box.unwrap(); box.expect(r); (r as any).unwrap();`,
  },
);

testCases(
  'allowExpect',
  { rule, wrap: withOption, options: { allowExpect: true } },
  {
    'permits expect': `r.expect('paid'); r.expectErr('declined'); o.expect('some');`,
    'still reports unwrap': `r.«unproved»unwrap();`,
  },
);

testCases(
  'better-result’s standalone unwrap',
  { rule, libraries: ['better-result'], wrap: withR },
  {
    'with no guard': `Result.«unproved»unwrap(r);`,
    destructured: `const { unwrap, unwrap: open } = Result; «unproved»unwrap(r); «unproved»open(r);`,
    'a namesake': `const unwrap = (x: Payment) => x; unwrap(r);`,
    'after a guard': `if (Result.isOk(r)) Result.unwrap(r);`,
  },
);

testCases(
  'an Option',
  {
    rule,
    libraries: ['ts-results-es'],
    wrap: (code) =>
      `import type { Option } from 'ts-results-es'; export function f(o: Option<number>) { ${code} }`,
  },
  {
    'with no guard': `return o.«unproved»unwrap();`,
    'after a guard': `if (o.isNone()) return; o.expect('some');`,
  },
);

testCases(
  'a search of the array',
  {
    rule,
    libraries: ['better-result'],
    wrap: (code) =>
      inAsyncFunction(
        `const all = ids.map(charge); ${code} all.map((x) => x.${code.includes('wrong') ? '«unproved»' : ''}unwrap());`,
      ),
  },
  {
    'by a function of the library': `if (all.some(Result.isError)) return;`,
    'by a call of it': `if (all.some((x) => Result.isError(x))) return;`,
    'by a function of the project': `const failed = (x: Payment): boolean => x.isErr(); if (all.some(failed)) return;`,
    'by a count': `if (all.filter((x) => x.isErr()).length > 0) return;`,
    'by an index': `if (all.findIndex((x) => x.isErr()) !== -1) return;`,
    'by a comparison with undefined': `const bad = all.find(Result.isError); if (bad !== undefined) return;`,
    'for the other side': `if (all.some(Result.isOk) === due) return 'wrong';`,
    'by an index that may be 0': `if (all.findIndex((x) => x.isErr()) > 0) return 'wrong';`,
  },
);

testCases(
  'a Result in a Vue ref',
  {
    rule,
    libraries: ['turnout', 'neverthrow', 'better-result'],
    wrap: (code) => `import { reactive, readonly, ref } from 'vue';\n${inAsyncFunction(code)}`,
  },
  {
    'with no guard': `use(ref(charge(id)).value.«unproved»unwrap(), reactive({ r: charge(id) }).r.«unproved»unwrap(), readonly(charge(id)).«unproved»unwrap());`,
    'after a guard': `const r = ref(charge(id)); if (r.value.isOk()) r.value.unwrap();`,
  },
);

const ASSERT = 'function check(test: unknown): asserts test { if (!test) crash(); }';

testCases(
  'more guards that the checker does not narrow by',
  { rule, wrap: withR },
  {
    'a test that is compared with false': `if (r.isOkAnd(Boolean) === false) return; r.unwrap();`,
    'but not the wrong way round': `if (r.isOkAnd(Boolean) !== false) return; r.«unproved»unwrap();`,
    'a case of switch (true)': `switch (true) { case id === '': break; case r.isOkAnd(Boolean): r.unwrap(); }`,
    'but not one that another falls into': `switch (true) { case id === '': case r.isOkAnd(Boolean): r.«unproved»unwrap(); }`,
    'a named test': `const isFine = r.isOkAnd(Boolean); if (isFine) r.unwrap();`,
    'but not of an older value': `let m = r; const isFine = m.isOkAnd(Boolean); m = charge(id); if (isFine) m.«unproved»unwrap();`,
    'an assertion': `${ASSERT} check(r.isOkAnd(Boolean)); r.unwrap();`,
    'but not any call': `use(r.isOkAnd(Boolean)); r.«unproved»unwrap();`,
    'a call that never returns, after ||': `r.isOkAnd(Boolean) || crash(); r.unwrap();`,
    'but not one that returns': `r.isOkAnd(Boolean) || log(); r.«unproved»unwrap();`,
    'one outside the closure': `if (r.isOkAnd(Boolean)) use(() => r.unwrap());`,
    'but not on a variable that changes': `let m = r; if (m.isOkAnd(Boolean)) use(() => m.«unproved»unwrap()); m = charge(id);`,
    'a search of a list that is written out': `const s = charge(id); if ([r, s].some((x) => x.isErr())) return; use(r.unwrap(), s.unwrap());`,
    'a find': `ids.map(charge).find((x) => x.isOkAnd(Boolean))?.unwrap();`,
    'a loop that leaves': `const all = ids.map(charge); for (const x of all) if (x.isErr()) return; all.map((x) => x.unwrap());`,
    'but not one that only stops': `const all = ids.map(charge); for (const x of all) if (x.isErr()) break; all.map((x) => x.«unproved»unwrap());`,
    'nor before the list grows': `const all = ids.map(charge); for (const x of all) if (x.isErr()) return; all.push(r); all[0].«unproved»unwrap();`,
  },
);

testCases(
  'a guard on a combination',
  {
    rule,
    libraries: ['neverthrow'],
    wrap: (code) => `import { Result as R } from 'neverthrow'; ${withR(code)}`,
  },
  {
    'of an array': `const all = ids.map(charge); const both = R.combine(all); if (both.isErr()) return; all.map((x) => x.unwrap());`,
    'of a list that is written out': `if (R.combine([r, charge(id)]).isOk()) r.unwrap();`,
    'but not one that failed': `if (R.combine([r, charge(id)]).isErr()) r.«unproved»unwrap();`,
  },
);
