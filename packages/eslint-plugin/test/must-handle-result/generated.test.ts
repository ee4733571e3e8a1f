import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HEADER, LIBRARIES, SHOP } from '../support/libraries.js';
import { Project } from '../support/project.js';

// Random control flow is run for every outcome of its conditions, and the rule must report a
// Result exactly when one of those runs loses it.

const statement = (depth: number, inLoop: boolean): fc.Arbitrary<string> => {
  const jumps = inLoop ? ['break;', 'continue;', 'continue outer;'] : [];
  const simple = fc.constantFrom(
    ...['use(r);', 'use(r);', 'r = charge(id);', 'coin() && use(r);', 'coin() || use(r);'],
    ...['return;', 'return err(id);', 'break whole;', ...jumps].map(
      (jump) => `if (coin()) ${jump}`,
    ),
  );
  if (depth === 0) return simple;
  const block = (loop = inLoop) =>
    fc.array(statement(depth - 1, loop), { maxLength: 2 }).map((all) => `{ ${all.join(' ')} }`);
  const label = inLoop ? '' : 'outer: ';
  return fc.oneof(
    simple,
    fc.tuple(block(), block()).map(([a, b]) => `if (coin()) ${a} else ${b}`),
    fc.tuple(block(), block()).map(([a, b]) => `switch (+coin()) { case 0: ${a} default: ${b} }`),
    fc
      .tuple(block(), fc.constantFrom('use(r);', 'log();'))
      .map(([a, b]) => `try ${a} finally { ${b} }`),
    block(true).map((body) => `${label}while (coin()) ${body}`),
    block(true).map((body) => `${label}do ${body} while (coin());`),
  );
};

const bodies = fc
  .array(statement(2, false), { minLength: 1, maxLength: 3 })
  .map((all) => `let r = charge(id); whole: { ${all.join(' ')} }`)
  .chain((body) => fc.constantFrom(body, `${body} use(r);`));

/** After this many tosses a run is cut short; it is enough to reach every statement twice. */
const MAX_TOSSES = 14;

function someRunLosesIt(body: string): boolean {
  const run = new Function('id', 'charge', 'use', 'log', 'err', 'coin', body);
  const scripts: boolean[][] = [[]];
  for (const script of scripts) {
    let isOpen = false;
    let isLost = false;
    let tosses = 0;
    const charge = () => {
      isLost ||= isOpen;
      isOpen = true;
    };
    const coin = () => {
      if (tosses === MAX_TOSSES) throw new RangeError('cut short');
      if (tosses === script.length) {
        scripts.push([...script, true]);
        script.push(false);
      }
      return script[tosses++];
    };
    try {
      const outcome: unknown = run(
        '',
        charge,
        () => (isOpen = false),
        String,
        () => 'err',
        coin,
      );
      isLost ||= isOpen && outcome !== 'err';
    } catch (thrown) {
      if (!(thrown instanceof RangeError)) throw thrown;
    }
    if (isLost) return true;
  }
  return false;
}

test('reports agree with running the code on every path', () => {
  const samples = fc.sample(bodies, { seed: 4, numRuns: 500 });
  const text = HEADER + samples.map((body, n) => `export function f${n}() { ${body} }`).join('\n');
  const project = new Project({
    'barrel.ts': LIBRARIES.turnout.barrel,
    'shop.ts': SHOP,
    'a.ts': text,
  });
  const messages = project.lint('a.ts', { rules: { 'turnout/must-handle-result': 'error' } });
  const reported = new Set(messages.map(({ line }) => samples[line - 2]));
  const losing = new Set(samples.filter(someRunLosesIt));

  expect(reported).toEqual(losing);
  expect(losing.size).toBeGreaterThan(100);
  expect(new Set(samples).size - losing.size).toBeGreaterThan(100);
});

test('a function with 2,000 branches, and 500 in one else-if chain, gets its one report', () => {
  const branches = (count: number, glue: string) =>
    Array.from({ length: count }, (_, n) => `if (id === '${n}') use(r);`).join(glue);
  const text = `${HEADER}export function f() { const r = charge(id); ${branches(2000, '\n')} ${branches(500, ' else ')} }`;
  const project = new Project({
    'barrel.ts': LIBRARIES.turnout.barrel,
    'shop.ts': SHOP,
    'a.ts': text,
  });
  expect(project.lint('a.ts', { rules: { 'turnout/must-handle-result': 'error' } })).toMatchObject([
    { messageId: 'partlyHandled', line: 2 },
  ]);
});
