import * as parser from '@typescript-eslint/parser';
import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, it } from 'vitest';
import { mustHandleResult } from '../src/rules/must-handle-result.js';
import { noNestedResult } from '../src/rules/no-nested-result.js';
import { noThrowInResultFn } from '../src/rules/no-throw-in-result-fn.js';
import { noUnsafeUnwrap } from '../src/rules/no-unsafe-unwrap.js';
import { writeProject } from './support/project.js';

// The exact text of messages and suggestions. The tables of cases check that each one compiles.

Object.assign(RuleTester, { afterAll, describe, it });

const root = writeProject({
  'file.ts': '',
  'file.test.ts': '',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'preserve', lib: ['es2022'], types: [] },
  }),
});
const tester = new RuleTester({
  languageOptions: { parser, parserOptions: { project: 'tsconfig.json', tsconfigRootDir: root } },
});

const source = (imports: string, from: string) => (code: string) =>
  `import { ${imports} } from '${from}';
declare function charge(): Result<number, Error>;
declare function refund(): Promise<Result<number, Error>>;
${code}`;
const turnout = source('ok, Result', '@turnout/core');
const turnoutWithErr = source('err, ok, Result', '@turnout/core');
const neverthrow = source('ok, Result', 'neverthrow');
const neverthrowWithErr = source('err, ok, Result', 'neverthrow');

const EXPECT = 'declare function expect(value: unknown): { toBe(other: unknown): void };\n';

const pay = (...lines: string[]) =>
  `async function pay(): Promise<Result<number, Error>> {\n  ${lines.join('\n  ')}\n  return ok(1);\n}`;
const windows = (code: string) =>
  code.replaceAll('\n', '\r\n').replaceAll('  ', '\t').replaceAll(';', '');

/** One report, with each of its suggestions and the code that it gives. */
function fixed<const Id extends string, const Fix extends string = never>(
  name: string,
  code: string,
  messageId: Id,
  outputs: Record<Fix, string>,
) {
  const suggestions = Object.entries(outputs).map(([id, output]) => ({
    messageId: id as Fix,
    output: output as string,
  }));
  return { name, code, errors: [{ messageId, suggestions }] };
}

const pointing = (name: string, code: string, line: number, exit: number) => ({
  name,
  code: turnout(code),
  errors: [
    {
      messageId: 'partlyHandled' as const,
      data: { what: 'Result', name: 'r', line: exit },
      line,
      suggestions: [
        {
          messageId: 'discardWithCall' as const,
          output: turnout(code.replace('charge();\n', 'charge();\nr.ignore();\n')),
        },
      ],
    },
  ],
});

tester.run('must-handle-result', mustHandleResult, {
  valid: [],
  invalid: [
    fixed('propagates a Turnout Err as it is', turnout(pay('charge();')), 'dropped', {
      propagateError: turnout(
        pay('const result = charge();', 'if (result.isErr()) return result;'),
      ),
      discardWithVoid: turnout(pay('void charge();')),
    }),
    fixed(
      'awaits a promise and imports neverthrow’s err',
      neverthrow(pay('refund();')),
      'dropped',
      {
        propagateError: neverthrowWithErr(
          pay('const result = await refund();', 'if (result.isErr()) return err(result.error);'),
        ),
        discardWithVoid: neverthrow(pay('void refund();')),
      },
    ),
    fixed(
      'adds braces and picks a free name',
      turnout(pay('for (const result of [1]) charge();')),
      'dropped',
      {
        propagateError: turnout(
          pay(
            'for (const result of [1]) { const result2 = charge(); if (result2.isErr()) return result2; }',
          ),
        ),
        discardWithVoid: turnout(pay('for (const result of [1]) void charge();')),
      },
    ),
    fixed('keeps CRLF, tabs and no semicolons', windows(turnout(pay('charge();'))), 'dropped', {
      propagateError: windows(
        turnout(pay('const result = charge();', 'if (result.isErr()) return result;')),
      ),
      discardWithVoid: windows(turnout(pay('void charge();'))),
    }),
    fixed('returns a forgotten Err', turnoutWithErr(pay('if (!ok) err(new Error());')), 'dropped', {
      propagateError: turnoutWithErr(pay('if (!ok) return err(new Error());')),
      discardWithVoid: turnoutWithErr(pay('if (!ok) void err(new Error());')),
    }),
    fixed('guards a variable', turnout(pay('const r = charge();')), 'neverHandled', {
      propagateError: turnout(pay('const r = charge();', 'if (r.isErr()) return r;')),
      discardWithCall: turnout(pay('const r = charge();', 'r.ignore();')),
    }),
    fixed(
      'yields in a generator',
      turnout('void Result.gen(function* () { charge(); return charge(); });'),
      'dropped',
      {
        propagateError: turnout(
          'void Result.gen(function* () { yield* charge(); return charge(); });',
        ),
        discardWithVoid: turnout(
          'void Result.gen(function* () { void charge(); return charge(); });',
        ),
      },
    ),
    fixed('only discards where no Result can be returned', turnout('await refund();'), 'dropped', {
      discardWithCall: turnout('(await refund()).ignore();'),
    }),
    fixed('discards another library’s without void', neverthrow('await refund();'), 'dropped', {
      discardWithCall: neverthrow('(await refund()).unwrapOr(undefined);'),
    }),
    fixed(
      'yields a new error into an inferred type',
      turnout('void Result.gen(async function* () { await refund(); return ok(1); });'),
      'dropped',
      {
        propagateError: turnout(
          'void Result.gen(async function* () { yield* await refund(); return ok(1); });',
        ),
        discardWithCall: turnout(
          'void Result.gen(async function* () { (await refund()).ignore(); return ok(1); });',
        ),
      },
    ),
    fixed(
      'turns tap into andThrough',
      turnout('export const r = charge().tap(() => charge());'),
      'ignored',
      {
        useAndThrough: turnout('export const r = charge().andThrough(() => charge());'),
        discardWithVoid: turnout('export const r = charge().tap(() => void charge());'),
      },
    ),
    {
      ...fixed('asserts in a test', turnout('charge();'), 'dropped', {
        assertOk: turnout('assertOk(charge());').replace(
          '\n',
          "\nimport { assertOk } from '@turnout/core/testing';\n",
        ),
        discardWithVoid: turnout('void charge();'),
      }),
      filename: 'file.test.ts',
    },
    {
      ...fixed(
        'asserts with the runner’s expect',
        neverthrow(`${EXPECT}await refund();`),
        'dropped',
        {
          assertOk: neverthrow(`${EXPECT}expect((await refund()).isOk()).toBe(true);`),
          discardWithCall: neverthrow(`${EXPECT}(await refund()).unwrapOr(undefined);`),
        },
      ),
      filename: 'file.test.ts',
    },
    pointing(
      'names the line of a return',
      'function f(a: 1) {\nconst r = charge();\nif (a)\nreturn;\nreturn r;\n}',
      5,
      7,
    ),
    pointing(
      'names the line of a continue',
      'for (const a of [1]) {\nconst r = charge();\nif (a) continue;\nBoolean(r.isOk());\n}',
      5,
      6,
    ),
    pointing(
      'names the end of the block',
      'if (Date.now()) {\nconst r = charge();\nif (Date.now()) Boolean(r.isOk());\n}\nDate.now();',
      5,
      7,
    ),
    pointing(
      'names the last line of a module',
      'const r = charge();\nif (Date.now()) Boolean(r.isOk());\n',
      4,
      5,
    ),
  ],
});

tester.run('no-unsafe-unwrap', noUnsafeUnwrap, {
  valid: [],
  invalid: [
    fixed(
      'propagates in a Result function',
      turnout(pay('const n = charge().unwrap();')),
      'unproved',
      {
        addGuard: turnout(
          pay(
            'const result = charge();',
            'if (result.isErr()) return result;',
            'const n = result.value;',
          ),
        ),
      },
    ),
    fixed(
      'throws the error elsewhere',
      turnout('const r = charge();\nconst n = r.expect("paid");'),
      'unproved',
      {
        addGuard: turnout('const r = charge();\nif (r.isErr()) throw r.error;\nconst n = r.value;'),
        useOrThrow: turnout('const r = charge();\nconst n = r.orThrow();'),
      },
    ),
    fixed(
      'moves nothing out of a condition',
      turnout('const n = Date.now() && charge().unwrap();'),
      'unproved',
      {
        useOrThrow: turnout('const n = Date.now() && charge().orThrow();'),
      },
    ),
    fixed(
      'moves nothing past another call',
      neverthrow('const n = [Date.now(), charge()._unsafeUnwrap()];'),
      'unproved',
      {},
    ),
  ],
});

tester.run('no-throw-in-result-fn', noThrowInResultFn, {
  valid: [],
  invalid: [
    fixed(
      'returns the error and keeps comments',
      turnout(pay('if (!ok) throw /* why */ new Error(); // here')),
      'throws',
      {
        returnErr: turnoutWithErr(pay('if (!ok) return /* why */ err(new Error()); // here')),
      },
    ),
    fixed(
      'imports err under another name where it is hidden',
      neverthrow(pay('for (const err of [new Error()]) throw err;')),
      'throws',
      {
        returnErr: source(
          'err as makeErr, ok, Result',
          'neverthrow',
        )(pay('for (const err of [new Error()]) return makeErr(err);')),
      },
    ),
    fixed(
      'offers nothing for an error that does not fit',
      turnout(pay('if (!ok) throw "no";')),
      'throws',
      {},
    ),
  ],
});

tester.run('no-nested-result', noNestedResult, {
  valid: [],
  invalid: [
    fixed('turns map into andThen', turnout('export const r = charge().map(charge);'), 'nested', {
      useAndThen: turnout('export const r = charge().andThen(charge);'),
    }),
    fixed(
      'turns map into andThenAsync',
      turnout('export const r = charge().map(refund);'),
      'nested',
      {
        useAndThen: turnout('export const r = charge().andThenAsync(refund);'),
      },
    ),
  ],
});
