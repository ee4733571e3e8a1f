import { expect, test } from 'vitest';
import { migrate, tsconfig } from '../support/index.js';
import { describeCases } from './cases.js';

const UNAWAITED = 'returns a promise without await, which the catch does not cover';
const MAYBE_PROMISE = 'returns a value that may be a promise, without await';
const INFERRED = 'the inferred return type would change: write it out first';

describeCases('promises', {
  'the rejection of a promise returned without await still escapes the handler': {
    before: `
      export async function run(input: string) {
        try { return later(input); } catch { return 'caught'; }
      }`,
    skip: UNAWAITED,
  },
  'a function that is not async hands the promise on, and catches only a synchronous throw': {
    before: `
      export function run(input: string) {
        try { return later(input || risky('bad')); } catch { return 'caught'; }
      }`,
    after: `return Result.try(() => later(input || risky('bad'))).unwrapOr('caught');`,
  },
  'a cast does not hide the promise': {
    before: `
      export async function run(input: string) {
        try { await null; return later(input) as unknown as string; } catch { return 'caught'; }
      }`,
    skip: UNAWAITED,
  },
  'a thenable in one branch counts': {
    before: `
      export async function run(input: string) {
        const soon: PromiseLike<string> = later(input);
        try { await null; return input ? soon : ''; } catch { return 'caught'; }
      }`,
    skip: UNAWAITED,
  },
  'an any after an await may be a promise': {
    before: `
      const loose: any = later;
      export async function run(input: string) {
        try { await null; return loose(input); } catch { return 'caught'; }
      }`,
    after: `return result.value.returned;`,
  },
  'an any that was assigned to a string may be a promise': {
    before: `
      const loose: any = later;
      export async function run(input: string) {
        let text = '';
        try { await null; text = loose(input); return text || ''; } catch { return 'caught'; }
      }`,
    after: `return result.value.returned;`,
  },
  'a member that may be a promise travels in an object, under its own name': {
    before: `
      const get = async (input: string): Promise<{ data: any }> => ({ data: later(input) });
      export async function run(input: string) {
        try {
          if (!risky(input + '')) return null;
          const response = await get('bad');
          return response.data;
        } catch {
          return 'caught';
        }
      }`,
    after: `
      const result = await AsyncResult.try(async () => {
        if (!risky(input + '')) return { data: null };
        const response = await get('bad');
        return { data: response.data };
      });
      if (result.isErr()) return 'caught';
      return result.value.data;`,
  },
  'the object takes the declared type, and never the key then': {
    before: `
      async function first<T>(items: { then: T }, input: string): Promise<T | 'none'> {
        try { if (!(await later(input))) return 'none'; return items.then; } catch { return 'none'; }
      }
      export const run = async (input: string) => typeof (await first({ then: note }, input));`,
    after: `return result.value.returned;`,
  },
  'a value that may be a promise, on some paths only, travels in an Option': {
    before: `
      const loose: any = later;
      export async function run(input: string) {
        try { await null; if (input) return loose(input); } catch { return 'caught'; }
      }`,
    after: `if (result.value.isSome()) return result.value.value;`,
  },
  'an async generator awaits what it returns': {
    before: `
      const loose: any = later;
      export async function* run(input: string) {
        try { return loose(input); } catch { yield 'caught'; }
      }`,
    skip: MAYBE_PROMISE,
  },
  'an async generator also awaits a variable that it returns': {
    before: `
      export async function* run(input: string) {
        const pending = later(input);
        try { note(1); return pending; } catch { yield 'caught'; }
      }`,
    skip: UNAWAITED,
  },
  'an any is safe where nothing awaits it': {
    before: `
      const loose: any = later;
      export async function run(input: string) {
        try { return loose(input); } catch { return 'caught'; }
      }`,
    after: `return Result.try(() => loose(input)).unwrapOr('caught');`,
  },
  'parsed JSON is no promise': {
    before: `
      export async function run(input: string) {
        try { const data = JSON.parse(await later(input)); return data.items; } catch { return []; }
      }`,
  },
  'a path without an await keeps running at once': {
    before: `
      export async function run(input: string) {
        try { if (input) await later(input); } catch {}
        note('after');
      }`,
    skip: 'awaits on some paths only, and what follows would run later',
  },
  'a continue before the first await keeps the loop running at once': {
    before: `
      export async function run(input: string) {
        for (const each of ['', input]) {
          try { if (!each) continue; await later(note(each)); } catch {}
        }
      }`,
    skip: 'awaits on some paths only, and what follows would run later',
  },
  'a branch that returns without an await keeps its finally running at once': {
    before: `
      export async function run(input: string) {
        try { if (input) await later(input); else return; note(1); } catch {} finally { note(2); }
      }`,
    skip: 'awaits on some paths only, and what follows would run later',
  },
  'a loop closes its iterator only after the awaited work': {
    before: `
      function* connections() {
        try { yield 1; } finally { note('closed'); }
      }
      export async function run(input: string) {
        for (const _ of connections()) {
          try { return await later(input); } catch { return 'caught'; }
        }
      }`,
    after: `const result = await AsyncResult.try(() => later(input));`,
  },
  'a path without an await is no matter once the function has awaited': {
    before: `
      export async function run(input: string) {
        await null;
        try { if (input) await later(input); } catch {}
        note('after');
      }`,
  },
});

describeCases('control flow and scope', {
  yield: {
    before: `
      export function* run(input: string) {
        try { yield risky(input); } catch {}
      }`,
    skip: 'the try block yields',
  },
  'a bare return on some paths only': {
    before: `
      export function run(input: string) {
        try { if (risky(input)) return; } catch {}
        return note('after');
      }`,
    skip: 'a return without a value leaves the middle of the try block',
  },
  'a break from the middle': {
    before: `
      export function run(input: string) {
        for (const each of [input, 'good']) {
          try { if (!each) break; risky(each); } catch {}
        }
      }`,
    skip: 'a break or continue leaves the middle of the try block',
  },
  'a body that always throws': {
    before: `
      export function run() {
        try { throw new Error('always'); } catch (error) { return error; }
      }`,
    skip: 'the try block never finishes normally',
  },
  'a body that cannot throw': {
    before: `
      export function run() {
        try { return 1; } catch { return 2; }
      }`,
    skip: 'nothing in the try block can throw',
  },
  'a var that is read afterwards': {
    before: `
      export function run(input: string) {
        try { var text: string | undefined = risky(input); } catch {}
        return text;
      }`,
    skip: 'a var outlives the try block: text',
  },
  'a var that shares the name of the catch variable': {
    before: `
      export function run(input: string) {
        try { risky(input); } catch (e) { var e: unknown = 1; note(e); }
      }`,
    skip: 'a var redeclares the catch variable: e',
  },
  eval: {
    before: `
      export function run(input: string) {
        try { eval('var leaked = input'); } catch {}
        return input;
      }`,
    skip: 'eval can see the variables that would change',
  },
  'super()': {
    before: `
      class Base { constructor(input: string) { risky(input); } }
      class Child extends Base {
        constructor(input: string) {
          try { super(input); } catch { throw new TypeError('no child'); }
        }
      }
      export const run = (input: string) => new Child(input);`,
    skip: 'the try block calls super()',
  },
  'a string that would become a directive': {
    before: `
      export function run(input: string) {
        try { 'use server'; risky(input); } catch {}
      }`,
    skip: 'the try block starts with a directive',
  },
  'a React hook': {
    before: `
      const useText = risky;
      export function run(input: string) {
        try { return useText(input); } catch { return null; }
      }`,
    skip: 'the try block calls a React hook: useText',
  },
  'an optional module': {
    before: `
      declare const require: (name: string) => unknown;
      export function run() {
        try { return require('not-installed'); } catch { return null; }
      }`,
    skip: 'bundlers read the try as the mark of an optional module: not-installed',
  },
  'a function whose text is run elsewhere': {
    before: `
      function parse(text: string) {
        try { return JSON.parse(text); } catch { return null; }
      }
      export const run = (input: string) => new Function(\`return \${parse}\`)()(input);`,
    skip: 'the function runs apart from its imports: a template',
  },
  'a callback that a browser driver sends away': {
    before: `
      const page = { evaluate: (fn: () => unknown) => new Function('return ' + fn)()() };
      export const run = () =>
        page.evaluate(() => { try { return JSON.parse(''); } catch { return null; } });`,
    skip: 'the function runs apart from its imports: evaluate()',
  },
  'a mock factory, which is hoisted above the imports': {
    before: `
      const vi = { mock: (_: string, factory: () => unknown) => factory() };
      export const run = (input: string) =>
        vi.mock('x', () => { try { return risky(input); } catch { return null; } });`,
    skip: 'the function runs apart from its imports: mock()',
  },
});

describeCases('types', {
  'a narrowed property': {
    before: `
      export function run(input: string, options: { text?: string } = { text: input }) {
        if (options.text === undefined) return;
        try { risky(options.text); } catch {}
      }`,
    skip: 'a closure would lose the narrowing of a value: options.text',
  },
  'a narrowed variable that is assigned later': {
    before: `
      export function run(text: string | null) {
        if (text === null) return;
        try { risky(text); } catch {}
        text = null;
      }`,
    skip: 'a closure would lose the narrowing of a value: text',
  },
  'narrowing that a closure keeps or does not need': {
    before: `
      export function run(text: string | null, options: { text?: string } = {}) {
        if (text === null || options.text === undefined) return;
        try { risky(text); trace(options.text); } catch {}
      }`,
  },
  'narrowing that only the handler needs keeps the handler out of a callback': {
    before: `
      export function run(input: string, options: { text?: string } = { text: input }) {
        if (options.text === undefined) return '';
        try { return risky(input); } catch { return options.text.trim(); }
      }`,
    after: `if (result.isErr()) return options.text.trim();`,
  },
  'an assignment that later code relies on': {
    before: `
      export function run(input: string) {
        let text: string | null = null;
        try { text = risky('good'); risky(input); } catch { note('failed'); }
        return text;
      }`,
    skip: 'a closure would hide an assignment from the checker: text',
  },
  'a readonly field in the middle of the block': {
    before: `
      class Box {
        readonly text: string = '';
        constructor(input: string) {
          try { this.text = risky(input); note('set'); } catch {}
        }
      }
      export const run = (input: string) => new Box(input);`,
    skip: 'only the constructor itself can initialise a field: this.text',
  },
  'object literals whose keys the inferred type merges': {
    before: `
      export function run(input: string) {
        try { return { text: risky(input) }; } catch (error) { return { error }; }
      }`,
    skip: INFERRED,
  },
  'such a literal stays outside the closure when it only holds constants': {
    before: `
      export async function run(input: string) {
        try {
          const text = await later(input);
          note(text);
          return { success: true, text };
        } catch (error) {
          return { success: false, error };
        }
      }`,
    after: `
      const textResult = await AsyncResult.try(async () => {
        const text = await later(input);
        note(text);
        return text;
      });
      if (textResult.isErr()) return { success: false, error: textResult.error };
      const text = textResult.value;
      return { success: true, text };`,
  },
  'several constants, or a promise, leave the closure in an object': {
    before: `
      async function both(input: string) {
        try { const [a, b] = await later(input); return { a, b }; } catch (error) { return { error }; }
      }
      async function one(input: string) {
        try { const a = later(input); await null; return { a }; } catch (error) { return { error }; }
      }
      export async function run(input: string) {
        return [await both(input), await (await one(input)).a];
      }`,
    after: `const { a, b } = result.value;`,
  },
  'a literal that the inferred type keeps': {
    before: `
      export function run(input: string) {
        try { if (risky(input)) return 'full'; throw new Error('empty'); } catch { return 'none'; }
      }`,
    skip: INFERRED,
  },
  'a tuple that only the context asks for': {
    before: `
      export const run: (input: string) => [string] | null = (input) => {
        try { return [risky(input)]; } catch { return null; }
      };`,
    skip: 'the returned values take their type from the context: write the return type first',
  },
});

describeCases(
  'a project that is not strict',
  {
    'an error whose members are read': {
      before: `
        export function run(input: string) {
          try { risky(input); } catch (e) { return e.message; }
        }`,
      skip: 'the handler uses its error as an implicit any: e',
    },
    'an error that is only passed on': {
      before: `
        export function run(input: string) {
          try { return risky(input); } catch (e) { trace(e); }
        }`,
      after: `trace(result.error);`,
    },
    'a null fallback does not turn the inferred type into any': {
      before: `
        export function run(input: string) {
          try { return risky(input); } catch { return null; }
        }`,
      after: `if (result.isErr()) return null;`,
    },
    'a variable without a type stays any': {
      before: `
        export function run(input: string) {
          let text;
          try { text = risky(input); } catch { return; }
          return text.missing;
        }`,
      after: `text = textResult.value;`,
    },
  },
  { files: { 'tsconfig.json': tsconfig({ strict: false }) } },
);

describeCases(
  'JavaScript',
  {
    'needs no types, and gets none': {
      before: `
        export function run(input) {
          let text = null;
          try { text = risky(input); note(text); } catch ({ message }) { return message; }
          return text;
        }`,
      after: `const { message } = result.error;`,
    },
    'a call of a parameter may give a promise': {
      before: `
        async function attempt(job) {
          try { await null; return job(); } catch { return 'caught'; }
        }
        export const run = (input) => attempt(() => later(input));`,
      after: `return result.value.returned;`,
    },
    'a var from an inner block is still read inside the closure': {
      before: `
        export function run(input) {
          try { for (var i = 0; i < 2; i++) risky(input); return i; } catch { return -1; }
        }`,
    },
    'a var from an inner block is still assigned inside the closure': {
      before: `
        export function run(input) {
          try { if (input) { var text = input; } text = risky(text); } catch { note(1); }
        }`,
    },
    'a thrown function is not called as a method': {
      before: `
        function fail() { throw function () { return typeof this; }; }
        export function run() {
          try { fail(); } catch (e) { note((e)()); }
        }`,
      after: `const e = result.error;`,
    },
    'a lone promise that is assigned on the way is not awaited': {
      before: `
        export async function run(input) {
          let pending;
          try { await null; pending = later(input); note(1); } catch { return 'caught'; }
          return pending;
        }`,
    },
    'an await in the name of a method makes the closure async': {
      before: `
        export async function run(input) {
          try { note({ [await later(input)]() {} }); } catch { return 'caught'; }
        }`,
    },
    'a pattern in an empty handler still runs its getters': {
      before: `
        function fail() { throw { get message() { return note('read'); } }; }
        export function run() {
          try { fail(); } catch ({ message }) {}
        }`,
    },
    'assigning to a constant still throws inside': {
      before: `
        export function run(input) {
          const text = '';
          try { text = risky(input); } catch (e) { note(e.name); }
        }`,
    },
  },
  { files: { 'tsconfig.json': tsconfig({ allowJs: true }) }, ending: 'js' },
);

test('sloppy CommonJS hoists functions out of blocks, and may use with', async () => {
  const { report } = await migrate('try-catch', {
    'tsconfig.json': tsconfig({ allowJs: true }),
    'hoists.cjs': 'try { function late() {} trace(1); } catch {}\nmodule.exports = late;',
    'with.cjs': 'with (Math) { try { trace(PI); } catch {} }',
  });
  expect(report.skipped.map(({ reason }) => reason)).toEqual([
    'a function may be hoisted out of the try block: late',
    'a with statement hides which variables are meant',
  ]);
});
