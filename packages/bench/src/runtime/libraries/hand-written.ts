import {
  buildLists,
  double,
  FAILURE,
  fails,
  increment,
  shout,
  type Answer,
  type Library,
} from '../workloads.js';

type Plain<T = number> = { ok: true; value: T } | { ok: false; error: string };

const ok = <T>(value: T): Plain<T> => ({ ok: true, value });
const err = (error: string): Plain => ({ ok: false, error });
const parse = (n: number): Plain => (fails(n) ? err(FAILURE) : ok(n));
const check = (n: number): Plain => (n < 0 ? err(FAILURE) : ok(n));
const list = buildLists(ok, err);

function continueChain(parsed: Plain): Plain {
  const checked = parsed.ok ? check(increment(parsed.value)) : parsed;
  return checked.ok ? check(double(checked.value)) : err(shout(checked.error));
}

function all(n: number): Plain<unknown[]> {
  const values: unknown[] = list(n).slice();
  for (let index = 0; index < values.length; index++) {
    const result = values[index] as Plain;
    if (!result.ok) return result;
    values[index] = result.value;
  }
  return ok(values);
}

function gen(n: number): Plain {
  const a = check(1);
  if (!a.ok) return a;
  const b = check(2);
  if (!b.ok) return b;
  const c = parse(n);
  if (!c.ok) return c;
  const d = check(3);
  if (!d.ok) return d;
  const e = check(4);
  return e.ok ? ok(a.value + b.value + c.value + d.value + e.value) : e;
}

async function asyncGen(n: number): Promise<Plain> {
  const a = await Promise.resolve(check(1));
  if (!a.ok) return a;
  const b = await Promise.resolve(check(2));
  if (!b.ok) return b;
  const c = await Promise.resolve(parse(n));
  if (!c.ok) return c;
  const d = await Promise.resolve(check(3));
  if (!d.ok) return d;
  const e = await Promise.resolve(check(4));
  return e.ok ? ok(a.value + b.value + c.value + d.value + e.value) : e;
}

/** Plain `{ ok, value }` objects and early returns: the limit for any library. */
export const library: Library = {
  operations: {
    create: parse,
    chain: (n) => continueChain(parse(n)),
    all,
    gen,
    fn: gen,
    asyncChain: (n) => Promise.resolve(parse(n)).then(continueChain),
    asyncGen,
    success: check,
    mapSuccess(n) {
      const checked = check(n);
      return checked.ok ? ok(increment(checked.value)) : checked;
    },
  },
  read: (result: Plain<Answer>) => (result.ok ? result.value : result.error),
};
