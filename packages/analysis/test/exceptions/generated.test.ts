import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exceptionsIn, strictExceptionsIn } from '../../src/exceptions/index.js';
import { Semantics, syntax, ts } from '../../src/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { useProgram } from '../support.js';

// Each program is run on many outcomes of `coin()`, and what really leaves each function is compared
// with what was predicted.

const CLASSES = ['A', 'B', 'SubB', 'C'];
const FUNCTIONS = 5;
const RUNS = 400;
const HEADER = `declare function coin(): boolean;
class A extends Error { readonly tag = 'a'; }
class B extends Error { readonly tag = 'b'; }
class SubB extends B {}
class C extends Error { readonly tag = 'c'; }
const isB = (e: unknown): e is B => e instanceof B;
const timed = <T>(work: () => T): T => work();
const quiet = (p: Promise<void>) => (p.catch(() => {}), p); // A finally may drop it.
function fail(e: Error): never { throw e; }
function unlessA(e: unknown) { if (!(e instanceof A)) throw e; }
`;

const errorClass = fc.constantFrom(...CLASSES);
const index = fc.nat(FUNCTIONS - 1);
const handler = fc.oneof(
  errorClass.map((name) => `if (!(e instanceof ${name})) throw e;`),
  fc
    .tuple(errorClass, errorClass)
    .map(([from, to]) => `if (e instanceof ${from}) throw new ${to}(); throw e;`),
  fc.constantFrom(
    '',
    'throw e;',
    'unlessA(e);',
    'if (isB(e)) throw e;',
    "switch (e.tag) { case 'c': break; default: throw e; }",
  ),
);

function statements(isAsync: boolean, depth: number): fc.Arbitrary<string> {
  const simple = [
    errorClass.map((name) => `if (coin()) throw new ${name}();`),
    errorClass.map((name) => `if (coin()) fail(new ${name}());`),
    index.map((n) => `if (coin()) s${n}();`),
    index.map((n) => `if (coin()) [1].forEach(s${n});`),
    ...(isAsync
      ? [
          index.map((n) => `if (coin()) await a${n}();`),
          index.map((n) => `if (coin()) return quiet(a${n}());`),
          index.map((n) => `if (coin()) await Promise.allSettled([a${n}()]);`),
          index.map((n) => `if (coin()) await Promise.all([1].map(() => timed(a${n})));`),
          fc
            .tuple(index, handler)
            .map(([n, code]) => `if (coin()) await a${n}().catch((e) => { ${code} });`),
          errorClass.map(
            (name) => `await new Promise<void>((yes, no) => (coin() ? no(new ${name}()) : yes()));`,
          ),
        ]
      : []),
  ];
  if (depth === 0) return fc.oneof(...simple);
  const [inner, sync] = [statements(isAsync, depth - 1), statements(false, depth - 1)];
  const nested = [
    fc
      .tuple(inner, handler)
      .map(([code, catches]) => `try { ${code} } catch (e: any) { ${catches} }`),
    fc.tuple(inner, sync).map(([code, last]) => `try { ${code} } finally { ${last} }`),
    sync.map((code) => `timed(() => { ${code} });`),
    sync.map((code) => `{ function* steps() { ${code} yield 1; } if (coin()) [...steps()]; }`),
    sync.map((code) => `{ const box = { get value() { ${code} return 1; } }; box.value; }`),
    sync.map((code) => `new (class { constructor() { ${code} } })();`),
  ];
  return fc
    .array(fc.oneof(...simple, ...nested, nested[0]!), { minLength: 1, maxLength: 2 })
    .map((list) => list.join(' '));
}

const bodies = (isAsync: boolean) =>
  fc.array(statements(isAsync, 2), { minLength: FUNCTIONS, maxLength: FUNCTIONS });
const programs = fc
  .sample(fc.tuple(bodies(false), bodies(true)), { seed: 12, numRuns: 40 })
  .map(
    ([sync, later]) =>
      HEADER +
      [
        ...sync.map((code, n) => `function s${n}(): void { ${code} }`),
        ...later.map((code, n) => `async function a${n}(): Promise<void> { ${code} }`),
      ].join('\n'),
  );
const NAMES = ['s', 'a'].flatMap((kind) => Array.from({ length: FUNCTIONS }, (_, n) => kind + n));
const TOSSES = fc.sample(fc.array(fc.boolean(), { minLength: 24, maxLength: 24 }), {
  seed: 12,
  numRuns: RUNS,
  unbiased: true,
});

/** Each `function class` that happens. */
async function observe(program: string): Promise<Set<string>> {
  const { outputText } = ts.transpileModule(program, {
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
  });
  let left: boolean[] = [];
  const functions = new Function('coin', 'Error', `${outputText}; return { ${NAMES.join()} };`)(
    () => left.pop() ?? false,
    class {},
  );
  const seen = new Set<string>();
  for (const name of NAMES) {
    for (const tosses of TOSSES) {
      left = [...tosses];
      try {
        await functions[name]();
      } catch (error) {
        seen.add(`${name} ${(error as object).constructor.name}`);
      }
    }
  }
  return seen;
}

describe('on generated programs', () => {
  const open = useProgram(Object.fromEntries(programs.map((text, n) => [`${n}.ts`, text])));
  const functionsIn = (source: ts.SourceFile) =>
    syntax
      .findAll(source, syntax.isCallable)
      .filter(({ name }) => NAMES.includes(name?.getText() ?? ''));

  test('every error that happens is predicted, and few others are', async () => {
    let [predictions, unseen] = [0, 0];
    for (const [n, program] of programs.entries()) {
      const { sema, source } = open(`${n}.ts`);
      const observed = await observe(program);
      const [predicted, strictly] = [exceptionsIn, strictExceptionsIn].map((analyse) => {
        const errorsOf = (fn: syntax.Callable) =>
          analyse(codebaseOf(sema))
            .ofFunction(fn)
            .map(({ type }) => `${fn.name!.getText()} ${type.name}`);
        return new Set(functionsIn(source).flatMap(errorsOf));
      }) as [Set<string>, Set<string>];
      expect(
        [...observed].filter((pair) => !predicted.has(pair) || !strictly.has(pair)),
        program,
      ).toEqual([]);
      predictions += predicted.size;
      unseen += predicted.size - observed.size;
    }
    expect(predictions).toBeGreaterThan(500);
    // Every handler is taken to run, even one for an error that never gets to it.
    expect(unseen / predictions).toBeLessThan(0.1);
  });

  test('no path depends on the order of the questions', () => {
    for (const n of programs.keys()) {
      const { sema, source } = open(`${n}.ts`);
      const [forwards, backwards] = [false, true].map((isReversed) => {
        const fresh = Semantics.of(sema.program, {}, [`${n} ${isReversed}`]);
        const order = isReversed ? functionsIn(source).reverse() : functionsIn(source);
        const ways = order.flatMap((fn) => exceptionsIn(codebaseOf(fresh)).ofFunction(fn));
        return ways
          .map(
            ({ type, path }) =>
              `${type.name} ${path.node.pos} ${path.next?.node.pos} ${path.origin.pos}`,
          )
          .sort();
      });
      expect(backwards).toEqual(forwards);
    }
  });
});
