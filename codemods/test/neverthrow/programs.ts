import fc from 'fast-check';

/** Every generated expression is a `Sync` or an `Async`, so the pieces fit in any order. */
const PRELUDE = `import { err, errAsync, fromAsyncThrowable, fromPromise, fromThrowable, Ok, ok, okAsync, Result, ResultAsync, safeTry } from 'neverthrow';
const see = <T>(label: number, value: T): T => (trace(label, value), value);
const risky = (label: number, n: number): number => {
  if (see(label, n) % 3 === 0) throw \`thrown \${label}\`;
  return n + 1;
};
const slowly = async (label: number, n: number): Promise<number> => (await null, risky(label, n));
`;

const SYNC = 'Result<number, string>';
const ASYNC = 'ResultAsync<number, string>';

/** `callees` are the names of functions of other files, for the program to call and to pass on. */
function expressions(callees: readonly string[]) {
  const label = fc.integer({ min: 1, max: 999 });
  const digit = fc.nat(9);
  const call = (suffix: string) =>
    callees.map((name) => digit.map((n) => `${name}${suffix}(${n})`));

  return fc.letrec<{ sync: string; async: string; syncLeaf: string; asyncLeaf: string }>((tie) => {
    const [sync, async] = [tie('sync'), tie('async')];
    const form = (
      make: (l: number, a: string, b: string) => string,
      a = sync,
      b = fc.constant<string>(''),
    ) => fc.tuple(label, a, b).map((parts) => make(...parts));
    const shared = (self: typeof sync) => [
      form((l, a) => `${a}.map((n) => see(${l}, n) + 1)`, self),
      form((l, a) => `${a}.map((n) => risky(${l}, n))`, self),
      form((l, a) => `${a}.mapErr((e) => see(${l}, e) + '!')`, self),
      form((l, a) => `${a}.andTee((n) => risky(${l}, n))`, self),
      form((l, a) => `${a}.orTee((e) => risky(${l}, e.length))`, self),
      form((l, a, b) => `${a}.andThen((n) => (see(${l}, n), ${b}))`, self, self),
      form((l, a, b) => `${a}.orElse((e) => (see(${l}, e), ${b}))`, self, self),
      form((l, a, b) => `${a}.andThrough((n) => (see(${l}, n), ${b}))`, self, sync),
      ...callees.map((name) => form((_, a) => `${a}.andThen(${name}Sync)`, self)),
    ];
    const depth = { maxDepth: 3, depthIdentifier: 'expression' };
    return {
      syncLeaf: fc.oneof(
        digit.map((n) => `ok<number, string>(${n})`),
        digit.map((n) => `new Ok<number, string>(${n})`),
        digit.map((n) => `err<number, string>('e${n}')`),
        fc.tuple(label, digit).map(([l, n]) => `fromThrowable(risky, String)(${l}, ${n})`),
        ...call('Sync'),
      ),
      asyncLeaf: fc.oneof(
        digit.map((n) => `okAsync<number, string>(${n})`),
        digit.map((n) => `errAsync<number, string>('e${n}')`),
        fc.tuple(label, digit).map(([l, n]) => `fromPromise(slowly(${l}, ${n}), String)`),
        fc.tuple(label, digit).map(([l, n]) => `fromAsyncThrowable(slowly, String)(${l}, ${n})`),
        fc
          .tuple(label, digit)
          .map(([l, n]) => `ResultAsync.fromSafePromise<number, string>(slowly(${l}, ${n}))`),
        ...call('Async'),
      ),
      sync: fc.oneof(
        depth,
        tie('syncLeaf'),
        ...shared(sync),
        form((_, a, b) => `Result.combine([${a}, ${b}]).map(([x, y]) => x * 10 + y)`, sync, sync),
        form(
          (_, a, b) =>
            `Result.combineWithAllErrors([${a}, ${b}]).map(([x]) => x).mapErr((all) => all.join())`,
          sync,
          sync,
        ),
        form(
          (l, a, b) =>
            `safeTry(function* () { const n = yield* ${a}; return ok(see(${l}, n) + (yield* ${b}.safeUnwrap())); })`,
          sync,
          sync,
        ),
      ),
      async: fc.oneof(
        depth,
        tie('asyncLeaf'),
        ...shared(async),
        form((l, a) => `${a}.andTee((n) => slowly(${l}, n))`, async),
        form((l, a) => `${a}.map((n) => slowly(${l}, n))`, async),
        form((l, a) => `${a}.asyncMap((n) => slowly(${l}, n))`),
        form((l, a, b) => `${a}.asyncAndThen((n) => (see(${l}, n), ${b}))`, sync, async),
        form((l, a, b) => `${a}.asyncAndThrough((n) => (see(${l}, n), ${b}))`, sync, async),
        form((_, a) => `new ResultAsync(Promise.resolve(${a}))`),
        // Chains that run side by side may interleave differently, so only one of them traces.
        form(
          (l, a) =>
            `ResultAsync.combine([${a}, errAsync<number, string>('e${l}')]).map(([x]) => x)`,
          async,
        ),
        form(
          (l, a, b) =>
            `safeTry(async function* () { const n = yield* ${a}; return ok(see(${l}, n) + (yield* ${b})); })`,
          async,
          sync,
        ),
      ),
    };
  });
}

/** A file of `count` pairs of functions, with a `<name>Sync` and a `<name>Async` for other files. */
function file(name: string, callees: readonly string[], count: number) {
  const { sync, async } = expressions(callees);
  const imports = callees.map(
    (each) => `import { ${each}Async, ${each}Sync } from '../${each}/index';\n`,
  );
  const list = (items: fc.Arbitrary<string>) =>
    fc.array(items, { minLength: count, maxLength: count });
  return fc.tuple(list(sync), list(async)).map(
    ([syncs, asyncs]) => `${imports.join('')}${PRELUDE}
const syncs: (() => ${SYNC})[] = [\n${syncs.map((each) => `  () => ${each},\n`).join('')}];
const asyncs: (() => ${ASYNC})[] = [\n${asyncs.map((each) => `  () => ${each},\n`).join('')}];
export const ${name}Sync = (n: number): ${SYNC} => syncs[n % ${count}]!();
export const ${name}Async = (n: number): ${ASYNC} => asyncs[n % ${count}]!();
export async function ${name}Run() {
  for (const make of [...syncs, ...asyncs]) {
    try {
      const started = make();
      trace('started');
      const result = await started;
      trace(result, result.isOk() ? result._unsafeUnwrap() : result._unsafeUnwrapErr(), result.unwrapOr(-1));
    } catch (thrown) {
      trace('caught', thrown);
    }
  }
}
`,
  );
}

/** Three folders, each of which calls those before it. */
export function programs(count: number) {
  return fc
    .tuple(file('low', [], count), file('mid', ['low'], count), file('top', ['low', 'mid'], count))
    .map(([low, mid, top]) => ({
      'low/index.ts': low,
      'mid/index.ts': mid,
      'top/index.ts': top,
      'main.ts': `import { lowRun } from './low/index';
import { midRun } from './mid/index';
import { topRun } from './top/index';
export async function main() {
  for (const run of [lowRun, midRun, topRun]) await run();
}
`,
    }));
}
