import fc from 'fast-check';
import { expect, test } from 'vitest';
import { feasibilityIn } from '../../../src/exceptions/feasible-paths.js';
import { exceptionsIn } from '../../../src/exceptions/index.js';
import { syntax, ts } from '../../../src/index.js';
import { codebaseOf } from '../../../src/references/codebase.js';
import { useProgram } from '../../support.js';

// Each program is run on every input. Where the last call of `main` throws, its error must be kept.

const PROGRAMS = 3000;
const NUMBERS = [0, 1, -1, NaN];
const PARAMETERS = 'x: number, y: number, o: { a: number }, flag: boolean';

/** A program has few tests, so that they often meet again. */
function programWith(tests: readonly string[]): fc.Arbitrary<string> {
  const condition = fc.constantFrom(...tests.flatMap((each) => [each, `!(${each})`]));
  const given = fc.oneof(
    { weight: 4, arbitrary: fc.constant('x, y, o, flag') },
    fc.constantFrom('y, x, o, flag', 'o.a, y, o, false', 'x, m, { a: x }, true', 'x, y, p, !flag'),
  );
  const change = fc.constantFrom(
    'o.a = y;',
    'm = y;',
    'x = y;',
    'p.a = y;',
    'poke(y);',
    'flag = !flag;',
  );
  const statements = (callee?: string): fc.Arbitrary<string> => {
    const call = callee ? given.map((list) => `${callee}(${list})`) : condition;
    const simple = fc.oneof(
      { weight: 3, arbitrary: condition.map((each) => `if (${each}) throw new Error();`) },
      fc.tuple(condition, fc.boolean()).map(([each, value]) => `if (${each}) return ${value};`),
      call.map((each) => `${each};`),
      call.map((each) => `if (!(${each})) return false;`),
      change,
    );
    const compound = fc
      .tuple(condition, simple, simple)
      .chain(([each, a, b]) =>
        fc.constantFrom(
          `if (${each}) { ${a} ${b} }`,
          `if (${each}) { ${a} } else { ${b} return true; }`,
          `try { ${a} } catch { ${b} }`,
          `try { ${a} ${b} } catch { return false; }`,
          `for (const _ of [1, 2]) { ${a} ${b} }`,
        ),
      );
    const statement = fc.oneof({ weight: 3, arbitrary: simple }, compound);
    return fc.array(statement, { minLength: 1, maxLength: 2 }).map((all) => all.join(' '));
  };
  const last = fc.tuple(fc.constantFrom('low', 'high'), given);
  return fc.tuple(statements(), statements('low'), statements('high'), condition, last).map(
    ([low, high, main, answer, [callee, list]]) => `let m = 0; const p = { a: 0 };
      function poke(n: number) { m = n; p.a = n; }
      function low(${PARAMETERS}): boolean { ${low} return ${answer}; }
      function high(${PARAMETERS}): boolean { ${high} return true; }
      function main(${PARAMETERS}) { ${main} /* last */ return ${callee}(${list}); }`,
  );
}

const TESTS = [
  'x',
  'x > 0',
  'x <= 0',
  'x === 0',
  'x < y',
  'o.a',
  'o.a > 0',
  'm',
  'flag',
  'x && o.a',
  'm || flag',
];
const programs = fc.sample(fc.subarray(TESTS, { minLength: 1, maxLength: 2 }).chain(programWith), {
  seed: 12,
  numRuns: PROGRAMS,
});

function throwsAtLast(program: string): boolean {
  const script = program
    .replaceAll(PARAMETERS, 'x, y, o, flag')
    .replace(/: (boolean|number)/g, '')
    .replace('/* last */', 'isLast = true;');
  const run = new Function(
    'x, y, a, start, flag, isShared',
    `let isLast = false; ${script} poke(start);
    try { main(x, y, isShared ? p : { a }, flag); } catch { return isLast; }`,
  ) as (...given: unknown[]) => boolean | undefined;
  const choices = [NUMBERS, NUMBERS, NUMBERS, NUMBERS, [true, false], [true, false]];
  const inputs = choices.reduce<unknown[][]>(
    (lists, values) => lists.flatMap((list) => values.map((value) => [...list, value])),
    [[]],
  );
  return inputs.some((input) => run(...input));
}

const open = useProgram({ 'all.ts': programs.map((text) => `{ ${text} }`).join('\n') });

test('no error that happens is ruled out, and many others are', () => {
  const { sema, source } = open('all.ts');
  const codebase = codebaseOf(sema);
  let ruledOut = 0;
  for (const [n, program] of programs.entries()) {
    const site = syntax.findAll(source.statements[n]!, ts.isCallExpression).at(-1)!;
    const errors = exceptionsIn(codebase).ofCall(site);
    if (errors.length === 0 || errors.some((error) => feasibilityIn(codebase)(error))) continue;
    ruledOut++;
    expect(throwsAtLast(program), program).toBe(false);
  }
  expect(ruledOut).toBeGreaterThan(PROGRAMS / 20);
});
