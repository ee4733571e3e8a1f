import { describeCases } from './cases.js';

describeCases('a body that returns', {
  'a constant fallback becomes unwrapOr': {
    before: `
      export function run(text: string) {
        try { return JSON.parse(text); }
        catch { return null; }
      }`,
    after: `return Result.try(() => JSON.parse(text)).unwrapOr(null);`,
  },
  'a fallback with effects stays lazy': {
    before: `
      export function run(input: string) {
        try { return risky(input); } catch { return note('none'); }
      }`,
    after: `return Result.try(() => risky(input)).unwrapOrElse(() => note('none'));`,
  },
  'a fallback that is not initialised yet stays lazy': {
    before: `
      const early = run('good');
      const FALLBACK = 'none';
      export function run(input: string): string {
        try { return risky(input); } catch { return FALLBACK; }
      }
      note(early);`,
    after: `.unwrapOrElse(() => FALLBACK);`,
  },
  'a fallback that the body changes is read after it': {
    before: `
      export async function run(input: string) {
        let stage = 'start';
        try { await later('good'); stage = 'middle'; return await later(input); } catch { return stage; }
      }`,
    after: `.unwrapOrElse(() => stage);`,
  },
  'a value is built from the error': {
    before: `
      export function run(input: string) {
        try { return risky(input); } catch (e) { return String(e); }
      }`,
    after: `return Result.try(() => risky(input)).unwrapOrElse((e) => String(e));`,
  },
  'an awaited call goes to AsyncResult.try, which also catches a synchronous throw': {
    before: `
      export async function run(input: string) {
        await null;
        try { return await later(risky(input)); } catch { return ''; }
      }`,
    after: `return AsyncResult.try(() => later(risky(input))).unwrapOr('');`,
  },
  'wrap and rethrow': {
    before: `
      export function run(input: string) {
        try {
          return risky(input);
        } catch (cause) {
          throw new Error('failed', { cause });
        }
      }`,
    after: `
      const result = Result.try(() => risky(input));
      if (result.isErr()) throw new Error('failed', { cause: result.error });
      return result.value;`,
  },
  'a handler that goes on follows the successful return': {
    before: `
      export function run(input: string) {
        try {
          return risky(input);
        } catch (error) {
          note(error);
        }
        return note('after');
      }`,
    after: `
      if (result.isOk()) return result.value;
      note(result.error);
      return note('after');`,
  },
  'several returns keep their literal types': {
    before: `
      type Size = { kind: 'empty' } | { kind: 'full'; text: string } | null;
      export function run(input: string): Size {
        try {
          if (!risky(input)) return { kind: 'empty' };
          return { kind: 'full', text: input };
        } catch {
          return null;
        }
      }`,
    after: `
      return Result.try((): Size => {
        if (!risky(input)) return { kind: 'empty' };
        return { kind: 'full', text: input };
      }).unwrapOr(null);`,
  },
  'a body that runs on into a constant return repeats it': {
    before: `
      export function run(input: string) {
        try {
          if (risky(input)) return note(input);
        } catch {}
        return null;
      }`,
    after: `
      return Result.try(() => {
        if (risky(input)) return note(input);
        return null;
      }).unwrapOr(null);`,
  },
  'a constant return that only the body reached goes with it': {
    before: `
      export function run(input: string) {
        try {
          if (risky(input)) return note(input);
        } catch (error) {
          note(error);
          throw error;
        }
        return null;
      }`,
  },
  'a return on some paths only travels as an Option, so that undefined stays a value': {
    before: `
      export function run(input: string) {
        try {
          if (!risky(input)) return note(undefined);
        } catch (error) {
          note(error);
        }
        return note('after');
      }`,
    after: `
      const result = Result.try(() => {
        if (!risky(input)) return some(note(undefined));
        return none;
      });
      if (result.isErr()) note(result.error);
      if (result.isOk() && result.value.isSome()) return result.value.value;`,
  },
  'the Option keeps the literal types of a declared return type': {
    before: `
      export function run(input: string): 'empty' | 'full' {
        try { if (!risky(input)) return(note(1), 'empty'); } catch { throw new TypeError('no'); }
        return note('full');
      }`,
    after: `Result.try((): Option<'empty' | 'full'> => {`,
  },
  'a continue beside a return gives none': {
    before: `
      export function run(input: string) {
        for (const each of [input, 'last']) {
          try {
            const text = risky(each);
            if (!text) continue;
            return text;
          } catch (error) {
            note(error);
          }
        }
      }`,
    after: `
      const result = Result.try(() => {
        const text = risky(each);
        if (!text) return none;
        return some(text);
      });
      if (result.isErr()) note(result.error);
      if (result.isOk() && result.value.isSome()) return result.value.value;`,
  },
  'true or false becomes isOk after an await too': {
    before: `
      export async function run(input: string) {
        try { await later(input); return true; } catch { return false; }
      }`,
    after: `return (await AsyncResult.try(() => later(input))).isOk();`,
  },
  'true or false becomes isOk': {
    before: `
      export function run(input: string) {
        try { risky(input); return true; } catch { return false; }
      }`,
    after: `return Result.try(() => risky(input)).isOk();`,
  },
  'a last return that cannot throw leaves the closure, so the inferred type stays': {
    before: `
      async function load(input: string) {
        try {
          const data = await later(input);
          return { loaded: true, data };
        } catch (error) {
          return { loaded: false, error };
        }
      }
      export const run = async (input: string) => (await load(input)).data;`,
    after: `
      const dataResult = await AsyncResult.try(() => later(input));
      if (dataResult.isErr()) return { loaded: false, error: dataResult.error };
      const data = dataResult.value;
      return { loaded: true, data };`,
  },
  'a selective catch becomes tryOnly': {
    before: `
      export function run(input: string) {
        try {
          return JSON.parse(risky(input));
        } catch (error) {
          if (error instanceof SyntaxError) return null;
          throw error;
        }
      }`,
    after: `Result.tryOnly(SyntaxError, () =>`,
  },
  'a negated selective catch becomes tryOnly': {
    before: `
      export function run(input: string) {
        try { risky(input); } catch (e) { if (!(e instanceof TypeError)) throw e; }
      }`,
    after: `void Result.tryOnly(TypeError, () => risky(input));`,
  },
  'a selective catch that rethrows after handling is not tryOnly': {
    before: `
      export function run(input: string) {
        try { risky(input); } catch (e) { if (e instanceof RangeError) {} throw e; }
      }`,
    after: `const e = result.error;`,
  },
  'bare returns at the end of a function': {
    before: `
      export function run(input: string) {
        try {
          if (!input) return;
          risky(input);
        } catch (error) {
          note(error);
        }
      }`,
    after: `
      const result = Result.try(() => {
        if (!input) return;
        risky(input);
      });
      if (result.isErr()) note(result.error);`,
  },
  'a handler that is typed never but returns still goes on': {
    before: `
      const exit = (() => note('exit')) as () => never;
      export function run(input: string) {
        try { return risky(input); } catch { exit(); }
        return 'went on';
      }`,
  },
});

describeCases('a body that assigns', {
  'the declaration moves down and becomes a const': {
    before: `
      declare global { class URL { constructor(text: string); } }
      const invalid = (cause: unknown) => String(cause);
      export function run(text: string) {
        let url: URL;
        try { url = new URL(text); }
        catch (cause) { return invalid(cause); }
        return url;
      }`,
    after: `
      const parsed = Result.try(() => new URL(text));
      if (parsed.isErr()) return invalid(parsed.error);
      const url = parsed.value;`,
  },
  'a declared type that says more than the value stays': {
    before: `
      export function run(input: string) {
        let data: unknown;
        try { data = Date.parse(input); } catch { return; }
        return data;
      }`,
    after: `const data: unknown = parsed.value;`,
  },
  'a handler that assigns the same variable becomes unwrapOr': {
    before: `
      export async function run(input: string) {
        let text;
        try { text = await later(input); } catch { text = 'none'; }
        return text;
      }`,
    after: `const text = await AsyncResult.try(() => later(input)).unwrapOr('none');`,
  },
  'an initial value becomes the fallback': {
    before: `
      export function run(input: string) {
        let text: string | null = null;
        try { text = risky(input); } catch {}
        return text?.length;
      }`,
    after: `const text: string | null = Result.try(() => risky(input)).unwrapOr(null);`,
  },
  'a variable that the handler reads keeps its declaration': {
    before: `
      export function run(input: string) {
        let text = 'first';
        try { text = risky(input); } catch { note(text); }
        return text;
      }`,
    after: `
      if (textResult.isOk()) {
        text = textResult.value;
      } else {
        note(text);
      }`,
  },
  'a variable that a hoisted function reads keeps its declaration': {
    before: `
      export function run(input: string) {
        let text: string;
        try { text = risky(input); } catch { return peek(); }
        function peek() { return text; }
        return text;
      }`,
    after: `text = textResult.value;`,
  },
  'several variables are handed out together': {
    before: `
      export function run(input: string) {
        let text: string;
        let size;
        try {
          text = risky(input);
          size = text.length;
          note(size);
        } catch {
          return 'none';
        }
        return text + size;
      }`,
    after: `
      const result = Result.try(() => {
        const text: string = risky(input);
        const size = text.length;
        note(size);
        return { text, size };
      });
      if (result.isErr()) return 'none';
      const { text, size } = result.value;`,
  },
  'a variable that a pattern sets is declared in the closure': {
    before: `
      export async function run(input: string) {
        let length: number;
        try {
          ({ length } = await later(input));
        } catch {
          return -1;
        }
        return length;
      }`,
    after: `
      const lengthResult = await AsyncResult.try(async () => {
        let length: number;
        ({ length } = await later(input));
        return length;
      });
      if (lengthResult.isErr()) return -1;
      const length = lengthResult.value;`,
  },
  'so are variables of one statement, and those set in branches': {
    before: `
      export function run(input: string) {
        const early = note(0);
        let a: string, b: string;
        let count = 0
        try { (input ? note : risky)(input); if (input) { a = risky(input); count++; } else a = '-'; b = a; note(b); } catch { return early; }
        return [a, b, count];
      }`,
    after: `const { a, b, count } = result.value;`,
  },
  'a variable that a callback sets later stays where it is': {
    before: `
      export async function run(input: string) {
        let text: string;
        try { text = risky(input); void Promise.resolve().then(() => { text = 'late'; }); } catch { return; }
        await later('good');
        return text;
      }`,
    skip: 'a closure would hide an assignment from the checker: text',
  },
  'an initial value does not move to where its name means another variable': {
    before: `
      export function run(input: string) {
        const start = input ? 'outer' : null;
        let text = start;
        try { function start() {} if (risky(input)) text = null; note(start.name); } catch { return; }
        return text;
      }`,
    skip: 'a closure would hide an assignment from the checker: text',
  },
  'a promise that is set in branches is not awaited': {
    before: `
      export async function run(input: string) {
        let pending: Promise<string>;
        try { await null; if (input) pending = later(input); else pending = later('-'); } catch { return; }
        return pending;
      }`,
    skip: 'a closure would hide an assignment from the checker: pending',
  },
  'what was assigned before the throw stays assigned': {
    before: `
      export function run(input: string) {
        let first = '';
        let second = '';
        try { first = risky('good'); second = risky(input); } catch { note(first); }
        return [first, second];
      }`,
  },
  'a flag set last is set on success': {
    before: `
      export function run(input: string) {
        let done = false;
        try { risky(input); done = true; } catch {}
        return done;
      }`,
    after: `if (result.isOk()) done = true;`,
  },
  'a setter that throws stays covered': {
    before: `
      const box = { set text(value: string) { risky(value); } };
      export function run(input: string) {
        try { box.text = input; } catch { return 'refused'; }
      }`,
    after: `Result.try(() => { box.text = input; });`,
  },
  'destructuring that throws stays covered': {
    before: `
      export function run(input: string) {
        try {
          const { size } = JSON.parse(input ? 'null' : '{}');
          return { size };
        } catch {
          return null;
        }
      }`,
  },
  'a promise that is assigned is not awaited': {
    before: `
      export async function run(input: string) {
        let pending = Promise.resolve('');
        try { await null; pending = later(input); } catch { return 'caught'; }
        return pending;
      }`,
  },
  'a promise that is handed out is not awaited': {
    before: `
      export async function run(input: string) {
        let pending;
        let size;
        try { await null; pending = later(input); size = input.length; } catch { return 'caught'; }
        return size && pending;
      }`,
    after: `const { pending, size } = result.value;`,
  },
  'a catch variable with the name of the target is another variable': {
    before: `
      export function run(input: string) {
        let e: unknown = 'first';
        try { e = risky(input); } catch (e) { e = 'second'; }
        return e;
      }`,
  },
  'an annotation stays where its type would be left unused': {
    before: `
      type Text = string;
      export function run(input: string) {
        let text: Text;
        try { text = risky(input); } catch { return; }
        return text;
      }`,
    after: `const text: Text = textResult.value;`,
  },
  'a function keeps the name of its variable': {
    before: `
      export function run(input: string) {
        let made: new () => object = Object;
        try { made = class { static text = risky(input); }; } catch {}
        return made.name;
      }`,
  },
  'a readonly field is still set by the constructor': {
    before: `
      class Box {
        readonly text: string;
        constructor(input: string) {
          try { this.text = risky(input); } catch { throw new TypeError('no box'); }
        }
      }
      export const run = (input: string) => new Box(input);`,
    after: `this.text = result.value;`,
  },
});

describeCases('a body that only has effects', {
  'an empty handler becomes void': {
    before: `
      export function run(input: string) {
        try { risky(input); } catch {}
      }`,
    after: `void Result.try(() => risky(input));`,
  },
  'an empty handler still waits': {
    before: `
      export async function run(input: string) {
        try { await later(input); } catch {}
        note('after');
      }`,
    after: `await AsyncResult.try(() => later(input)).unwrapOr(undefined);`,
  },
  'an error that is used twice keeps its name': {
    before: `
      export function run(input: string) {
        try {
          risky(input);
        } catch (error) {
          if (error instanceof Error) note(error.message);
        }
      }`,
    after: `
      if (result.isErr()) {
        const error = result.error;
        if (error instanceof Error) note(error.message);
      }`,
  },
  'a reassigned error is a let': {
    before: `
      export function run(input: string) {
        try { risky(input); } catch (e) { e = String(e); return e; }
      }`,
    after: `let e = result.error;`,
  },
  'an error written as any stays any': {
    before: `
      export function run(input: string) {
        try { risky(input); } catch (e: any) { note(e.message); }
        try { risky(input); } catch ({ message }: any) { note(message); }
      }`,
    after: `const e: any = result.error;`,
  },
  'continue and break in the handler': {
    before: `
      export function run(input: string) {
        outer: for (const round of [1, 2]) {
          for (const each of [input, 'good']) {
            try { risky(each); } catch { if (round === 1) continue outer; break; }
            note(each);
          }
        }
      }`,
  },
  'a retry loop breaks on success': {
    before: `
      export async function run(input: string) {
        for (const each of [input, 'good', 'never']) {
          try {
            await later(each);
            break;
          } catch (error) {
            note(error);
          }
        }
      }`,
    after: `
      if (result.isOk()) break;
      note(result.error);`,
  },
  'a continue at the end of a loop becomes a return': {
    before: `
      export function run(input: string) {
        for (const each of [input, 'good']) {
          try {
            if (!each) continue;
            risky(each);
          } catch {
            note('failed');
          }
        }
      }`,
    after: `if (!each) return;`,
  },
  'a call after an await is not awaited': {
    before: `
      export async function run(input: string) {
        try { later(await Promise.resolve(input)); } catch { note('caught'); }
      }`,
  },
  'for await and using': {
    before: `
      export async function run(input: string) {
        try { for await (const each of [input]) risky(each); } catch { note('loop'); }
        try {
          using held = { [Symbol.dispose]: () => void risky(input) };
          return input;
        } catch {
          return 'not released';
        }
      }`,
  },
  'this, arguments, super and new.target keep their meaning': {
    before: `
      class Base { name() { return 'base'; } }
      class Child extends Base {
        constructor(input: string) {
          super();
          try { note([arguments[0], new.target.name, super.name(), this.name(), risky(input)]); } catch {}
        }
        override name() { return 'child'; }
      }
      export const run = (input: string) => new Child(input);`,
  },
  'a handler may yield': {
    before: `
      export function* run(input: string) {
        try { risky(input); } catch (error) { yield error; }
      }`,
    after: `if (result.isErr()) yield result.error;`,
  },
  'a var that stays inside the block': {
    before: `
      export function run(input: string) {
        try { var text = risky(input); note(text); } catch { var failed = true; }
        return failed!;
      }`,
  },
});

describeCases('the place of the statement', {
  'finally stays around the new code': {
    before: `
      export async function run(input: string) {
        try {
          return await later(input);
        } catch {
          return note('none');
        } finally {
          note('done');
        }
      }`,
    after: `
      try {
        const result = await AsyncResult.try(() => later(input));
        if (result.isErr()) return note('none');
        return result.value;
      } finally {
        note('done');
      }`,
  },
  'the body of an if, a loop, a label or a case gets braces': {
    before: `
      export function run(input: string) {
        if (input) try { risky(input); } catch { note('if'); } else note('else');
        for (const each of [input]) try { risky(each); } catch { note('for'); }
        done: try { risky(input); } catch { if (input) break done; note('label'); }
        switch (input) {
          case 'bad': try { risky(input); } catch { break; }
          default: try { risky(input); } catch { note('default'); }
        }
      }`,
  },
  'nested statements are all converted': {
    before: `
      export async function run(input: string) {
        try {
          try {
            return await later(input);
          } catch {
            return risky(input);
          }
        } catch {
          try { return risky(input); } catch { return 'none'; }
        }
      }`,
  },
  'a try inside a callback inside a try': {
    before: `
      export function run(input: string) {
        try {
          return [input, 'good'].map((each) => {
            try {
              risky(each);
            } catch (error) {
              note(error);
            }
            return risky(input);
          });
        } catch {
          return [];
        }
      }`,
  },
  'names in use are not taken or hidden': {
    before: `
      const Result = 'mine';
      const error = 'outer';
      export function run(input: string, result = 'given') {
        try { return risky(input); } catch (error) { note(error); note(error); }
        return [Result, result, error];
      }`,
    after: `const riskyResult = TurnoutResult.try(() => risky(input));`,
  },
  'a variable that leaves the block does not hide another': {
    before: `
      const text = 'outer';
      export function run(input: string) {
        try { const text = risky(input); return [text]; } catch { note(text); return [text]; }
      }`,
  },
  'at the top level and in a static block': {
    before: `
      let first = '';
      try { first = risky('bad'); } catch { first = 'none'; }
      class Holder { static { try { risky('bad'); } catch { note('static'); } } }
      export const run = () => [first, Holder.name];`,
  },
});

describeCases('a body that gives a Result', {
  'ok and err become one Result.try': {
    before: `
      import { err, ok, type Result } from '@turnout/core';
      export function run(input: string): Result<string, string> {
        try { return ok(risky(input)); } catch (e) { return err(String(e)); }
      }`,
    after: `return Result.try(() => risky(input), (e) => String(e));`,
  },
  'the error itself needs no mapping': {
    before: `
      import { err, ok } from '@turnout/core';
      export async function run(input: string) {
        try {
          const text = await later(input);
          return ok(text);
        } catch (e) {
          return err(e);
        }
      }`,
    after: `return AsyncResult.try(() => later(input));`,
  },
  "neverthrow's ok goes back around the value": {
    before: `
      import { err, ok, type Result } from 'neverthrow';
      export function run(input: string): Result<string, string> {
        try { return ok(risky(input)); } catch { return err('failed'); }
      }`,
    after: `
      if (result.isErr()) return err('failed');
      return ok(result.value);`,
  },
  'a returned Err is not taken for a throw': {
    before: `
      import { err, ok, type Result } from '@turnout/core';
      const check = async (text: string): Promise<Result<string, string>> => text ? ok(risky(text)) : err('empty');
      export async function run(input: string): Promise<Result<string, string>> {
        try { return await check(input); } catch { return err('threw'); }
      }`,
    after: `return AsyncResult.try(() => check(input)).unwrapOr(err('threw'));`,
  },
  'a rethrow stays a throw, where the lint sees it': {
    before: `
      import { ok, type Result } from '@turnout/core';
      export function run(input: string): Result<string, never> {
        try { risky(input); } catch (e) { if (!(e instanceof TypeError)) throw e; }
        return ok(input);
      }`,
    after: `if (!(e instanceof TypeError)) throw e;`,
  },
  'a dropped Result stays a statement, where the lint sees it': {
    before: `
      import { err, ok } from '@turnout/core';
      const charge = (text: string) => (text ? ok(risky(text)) : err('empty'));
      export function run(input: string) {
        try { charge(input); } catch { note('threw'); }
      }`,
    after: `Result.try(() => { charge(input); });`,
  },
});
