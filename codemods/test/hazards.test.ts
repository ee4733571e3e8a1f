import { describe, expect, test } from 'vitest';
import { codemodNames } from '../src/index.js';
import { type Files, migrateAndCompare } from './support/index.js';
import { lint } from './support/lint.js';
import { inProject } from './support/temp-project.js';
import { traceOf } from './support/trace.js';
import { programsIn, typeErrorsOf } from './support/type-errors.js';

// Each codemod, and each suggestion, has its own idea of what to change. Here they all meet the same
// dangers: a hazard wraps a `step`, which is written in the form that the tool would convert.

/** For each tool: `step(n)`, which it would convert, and `«use»`, a use of it that gives a number. */
const STEPS: Record<string, { step: string; use: string; imports?: string }> = {
  'try-catch': {
    step: 'function step(n: number): number { try { return JSON.parse(`${bump() + n}`) as number; } catch { return 0; } }',
    use: 'step(1)',
  },
  throws: {
    step: "function step(n: number): number { if (n < 0) throw new RangeError('n'); return bump() + n; }",
    use: 'step(1)',
  },
  exceptions: {
    imports: 'class Refused extends Error {}',
    step: "function step(n: number): number { return bump() + check(n); }\nfunction check(n: number): number { if (n < 0) throw new Refused('n'); return n; }",
    use: 'step(1)',
  },
  nullable: {
    step: 'function step(n: number): number | undefined { return n < 0 ? undefined : bump() + n; }',
    use: '(step(1) ?? 0)',
  },
  neverthrow: {
    imports: "import { ok as fine, type Result as Old } from 'neverthrow';",
    step: 'function step(n: number): Old<number, string> { return fine(bump() + n); }',
    use: 'step(1).unwrapOr(0)',
  },
  suggestions: {
    step: "function step(n: number): Result<number, string> { return n < 0 ? err('n') : ok(bump() + n); }",
    use: 'step(1).unwrap()',
  },
};

const HEADER = `import { err, ok, type Result } from '@turnout/core';
const state = { n: 0, act: (n: number): number => n };
const bump = (): number => ++state.n;
const outcome = (n: number): Result<number, string> => (n < 0 ? err('n') : ok(n));
`;

const GIVE = /«give ((?:[^«»]|«use»)*)»;/g;

/** `body` runs in a function that returns a Result, and in one that throws. */
const inCallers = (body: string) => `«step»
function inResult(): Result<unknown, string> { ${body.replace(GIVE, 'return ok($1);')} }
function inPlain(n: number): unknown { if (n < 0) throw new TypeError('n'); ${body.replace(GIVE, 'return $1;')} }
trace(inResult().unwrapOr('failed'), inPlain(1), state.n, outcome(1).isOk());`;

const HAZARDS: Record<string, string> = {
  'a property that is read before the call changes it': inCallers('«give [state.n, «use»]»;'),
  'a variable that is read before the call changes it': inCallers(
    'let seen = 0; const note = () => (seen = 5); «give [seen, note() + «use»]»;',
  ),
  'a spread that is copied before the call': inCallers('«give { ...state, act: 0, next: «use» }»;'),
  'a template that is filled before the call': inCallers('«give `${state.n} ${«use»}`»;'),
  'a compound assignment': inCallers('state.n += «use»; «give state.n»;'),
  'a method that is looked up before it is replaced': inCallers(
    'const swap = () => ((state.act = (n) => -n), 0); «give state.act(swap() + «use»)»;',
  ),
  'a getter that runs first': inCallers(
    'const view = { get next() { return bump(); } }; «give [view.next, «use»]»;',
  ),
  'an operand that is not evaluated': inCallers('«give state.n < 0 && «use» > 0»;'),
  'an optional call that is not made': inCallers(
    'const hook = undefined as ((n: number) => number) | undefined; «give hook?.(«use»)»;',
  ),
  'a default that is not needed': inCallers('const { a = «use» } = { a: 1 }; «give a»;'),
  'the condition of a loop': inCallers('while («use» < 4) trace(state.n); «give 0»;'),
  'a labelled loop': inCallers(
    'outer: for (const n of [«use»]) { trace(n); continue outer; } «give 0»;',
  ),
  'a callback that runs at once': inCallers('«give [1, 2].map(() => «use»)»;'),
  'a finally that changes the value': inCallers(
    'try { «give [«use», state.n]»; } finally { bump(); }',
  ),
  'a function whose text is taken': `function far(bump: () => number) { «step» return «local»; }
trace(new Function(\`return (\${far})(() => 1)\`)());`,
  'a class whose text is taken': `class Far { run(bump: () => number) { «step» return «local»; } }
trace(new Function(\`return new (\${Far})().run(() => 1)\`)());`,
  'a worklet': `function onUi(bump: () => number) { 'worklet'; «step» return «local»; }
const send = (fn: unknown) => new Function(\`return (\${fn})(() => 1)\`)();
trace(send(onUi));`,
};

function programFor(hazard: string, tool: string): string | undefined {
  const { step, use, imports = '' } = STEPS[tool]!;
  // Code that is sent away as text cannot have used a library to begin with.
  if (hazard.includes('«local»') && /Result|Old/.test(step)) return undefined;
  return `${imports}\n${HEADER}${hazard.replace('«step»', step).replace(/«use»|«local»/g, use)}\n`;
}

function rowsFor(tool: string) {
  return Object.entries(HAZARDS).flatMap(([name, hazard]) => {
    const program = programFor(hazard, tool);
    return program ? [[name, program] as const] : [];
  });
}

describe.each(codemodNames)('%s', (codemod) => {
  test('converts the step where there is no hazard', async () => {
    const { report } = await migrateAndCompare(
      codemod,
      programFor('«step»\ntrace(«use», outcome(1).isOk());', codemod)!,
    );
    expect(report.converted).toBeGreaterThan(0);
  });

  test.each(rowsFor(codemod))('keeps what the program does beside %s', async (_, program) => {
    const { files } = await migrateAndCompare(codemod, program);
    expect(await traceOf(files)).not.toContainEqual({ thrown: expect.anything() });
  });
});

describe('suggestions', () => {
  async function suggested(program: string): Promise<string[]> {
    const messages = await inProject({ 'main.ts': program }, (root) => {
      const programs = programsIn(root);
      expect(typeErrorsOf(programs)).toEqual([]);
      return lint(root, programs, ['main.ts']);
    });
    return messages
      .flatMap(({ suggestions = [] }) => suggestions)
      .map(({ fix }) => program.slice(0, fix.range[0]) + fix.text + program.slice(fix.range[1]));
  }

  test('move the step ahead where there is no hazard', async () => {
    const outputs = await suggested(programFor(inCallers('«give [1, «use»]»;'), 'suggestions')!);
    expect(outputs.filter((output) => output.includes('[1, result.value]'))).toHaveLength(2);
  });

  test.each(rowsFor('suggestions'))(
    'keep what a successful run does beside %s',
    async (_, program) => {
      const before = await traceOf(program);
      expect(before).not.toContainEqual({ thrown: expect.anything() });
      for (const output of await suggested(program))
        expect(await traceOf(output), output).toEqual(before);
    },
  );
});

describe("a team's own Result type", () => {
  const settings = { resultTypes: [{ from: 'file', name: 'Outcome', path: 'outcome.ts' }] };
  const files: Files = {
    'eslint.config.mjs': `export default [{ settings: { turnout: ${JSON.stringify(settings)} } }];\n`,
    'outcome.ts': 'export type Outcome<T, E> = { ok: true; value: T } | { ok: false; error: E };\n',
    'main.ts': `import type { Outcome } from './outcome';
function save(n: number): Outcome<number, string> {
  if (n < 0) throw new Error('n');
  return { ok: true, value: n };
}
function find(n: number): Outcome<number, string> | undefined {
  return n > 0 ? { ok: true, value: n } : undefined;
}
trace(save(1).ok, find(1)?.ok);
`,
  };

  test.each(['throws', 'nullable'] as const)('is not wrapped by %s', async (codemod) => {
    const { report } = await migrateAndCompare(codemod, files, { settings });
    expect(report.changed).toEqual([]);
    expect(report.skipped.map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/already (returns )?a Result/),
    ]);
  });
});

describe('a hook', () => {
  const program = (call: string, header = '') => ({
    'react.d.ts': "declare module 'react' { export function use<T>(value: T): T; }\n",
    'node_modules/react/index.js': 'exports.use = (value) => value;\n',
    'main.ts': `${header}
const useUser = () => JSON.parse('1') as number;
const hooks = { useUser };
function read() { try { return ${call}; } catch { return 0; } }
trace(read(), hooks.useUser());
`,
  });

  test.each([
    ['useUser()', ''],
    ['hooks.useUser()', ''],
    ['use(1)', "import { use } from 'react';"],
  ])('stays out of a closure: %s', async (call, header) => {
    const { report } = await migrateAndCompare('try-catch', program(call, header));
    expect(report.skipped.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('React hook'),
    ]);
  });

  test('is not any function that is called `use`', async () => {
    const header = 'const use = (text: string) => JSON.parse(text) as number;';
    expect(
      (await migrateAndCompare('try-catch', program("use('1')", header))).report.converted,
    ).toBe(1);
  });
});
