import fc from 'fast-check';

// Layers of functions over a hierarchy of errors. Each function calls only those before it.

const CLASSES = `class AppError extends Error {}
class Missing extends AppError { readonly kind = 'missing'; }
class Gone extends Missing { readonly since = 1; }
class Locked extends AppError { readonly owner = 'me'; }
class Http extends Error { constructor(readonly status: number) { super(String(status)); } }
function fail(): never { throw new Locked(); }
async function timed<T>(work: () => Promise<T>): Promise<T> {
  try { return await work(); } finally { trace('timed'); }
}
`;

interface Scope {
  /** The call of an earlier function that this one may wait for. */
  call(pick: number, shift: number): string;
  name(): string;
}

type Code = (scope: Scope) => string;

const small = fc.nat(6);
const thrown = fc.constantFrom('new Missing()', 'new Gone()', 'new Locked()', 'new AppError()');
const bug = fc.constantFrom('throw new TypeError("bug");', 'JSON.parse("{");');
const tested = fc.constantFrom('Missing', 'Gone', 'Locked', 'AppError', 'Http', 'TypeError');
const call = fc.tuple(fc.nat(), small).map(
  ([pick, shift]): Code =>
    (it) =>
      it.call(pick, shift),
);

const simple: fc.Arbitrary<Code> = fc.oneof(
  fc.tuple(small, thrown).map(
    ([k, error]) =>
      () =>
        `if (n % 7 === ${k}) throw ${error};`,
  ),
  fc.tuple(small, bug).map(
    ([k, code]) =>
      () =>
        `if (n % 11 === ${k}) ${code}`,
  ),
  small.map((k) => () => `trace(${k}, sum);`),
  call.map(
    (code): Code =>
      (it) =>
        `${code(it)};`,
  ),
  call.map(
    (code): Code =>
      (it) =>
        `sum = ${code(it)} + sum;`,
  ),
  call.map((code): Code => (it) => {
    const name = it.name();
    return `const ${name} = ${code(it)};\ntrace({ ${name} });`;
  }),
  fc.tuple(small, call).map(
    ([k, code]): Code =>
      (it) =>
        `if (n % 5 === ${k}) return ${code(it)};`,
  ),
  call.map((code): Code => (it) => {
    const inner = code(it);
    return inner.startsWith('await')
      ? `sum += await timed(async () => ${inner});`
      : `trace([n, n + 1].filter(Boolean).map((n) => ${inner}));`;
  }),
  small.map((k) => () => `if (n % 13 === ${k}) fail();`),
  fc
    .tuple(small, thrown)
    .map(
      ([k, error]) =>
        () =>
          `[n].forEach((m) => {\nif (m === ${k}) throw ${error};\n});`,
    )
    .chain((code) =>
      fc.constantFrom<Code>(
        code,
        () => 'sum++;',
        () => 'sum--;',
      ),
    ),
);

const fixed =
  (code: string): Code =>
  () =>
    code;
const reaction: fc.Arbitrary<Code> = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .constantFrom(
        'return -1;',
        'throw new Http(404);',
        'throw error;',
        'trace("caught", error);\nreturn -2;',
        'sum = -3;',
      )
      .map(fixed),
  },
  fc.tuple(fc.constantFrom('return ', 'sum = ', 'sum = sum++ + ', ''), call).map(
    ([use, code]): Code =>
      (it) =>
        `${use}${code(it)};`,
  ),
);
const handler = fc
  .tuple(
    fc.array(fc.tuple(tested, reaction), { minLength: 1, maxLength: 2 }),
    fc.oneof({ weight: 3, arbitrary: fc.constant(fixed('throw error;')) }, reaction),
    fc.boolean(),
  )
  .map(([arms, last, isChain]): Code => (it) => {
    const tests = arms.map(([type, code]) => `if (error instanceof ${type}) {\n${code(it)}\n}`);
    const rest = last(it);
    return isChain ? `${tests.join(' else ')} else {\n${rest}\n}` : `${tests.join('\n')}\n${rest}`;
  });

const { statement } = fc.letrec<{ statement: Code; block: Code }>((tie) => ({
  block: fc
    .array(tie('statement'), { minLength: 1, maxLength: 3 })
    .map((parts) => (it) => `{\n${parts.map((part) => part(it)).join('\n')}\n}`),
  statement: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: simple },
    {
      weight: 3,
      arbitrary: fc
        .tuple(tie('block'), handler, fc.constantFrom('', '', ' finally {\ntrace("finally");\n}'))
        .map(
          ([block, code, last]): Code =>
            (it) =>
              `try ${block(it)} catch (error) {\n${code(it)}\n}${last}`,
        ),
    },
    tie('block').map(
      (block): Code =>
        (it) =>
          `try ${block(it)} finally {\ntrace("closed");\n}`,
    ),
    tie('block').map(
      (block): Code =>
        (it) =>
          `for (const _ of [0, 1]) ${block(it)}`,
    ),
  ),
}));

export const program = (size: number) =>
  fc
    .array(fc.array(statement, { minLength: 1, maxLength: 3 }), {
      minLength: size,
      maxLength: size,
    })
    .map((bodies) => {
      const isAsync = (index: number) => index >= size / 2;
      let names = 0;
      const functions = bodies.map((body, index) => {
        const scope: Scope = {
          name: () => `v${names++}`,
          call(pick, shift) {
            if (index === 0) return 'Math.abs(n)';
            const callee = pick % index;
            return `${isAsync(callee) ? 'await ' : ''}f${callee}(n + ${shift})`;
          },
        };
        const head = isAsync(index)
          ? `async function f${index}(n: number): Promise<number>`
          : `function f${index}(n: number): number`;
        return `${head} {\nlet sum = ${index};\n${body.map((part) => part(scope)).join('\n')}\nreturn sum;\n}`;
      });
      const runs = bodies.map((_, index) => `async (n: number) => f${index}(n)`);
      return `${CLASSES}${functions.join('\n')}
export async function main() {
  for (const run of [${runs.join(', ')}]) {
    for (let n = 0; n < 12; n++) {
      await run(n).then(
        (value) => trace(value),
        (error: Error) => trace('threw', error.constructor.name, error),
      );
    }
  }
}
`;
    });
