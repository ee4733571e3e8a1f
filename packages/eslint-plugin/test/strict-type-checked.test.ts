import fs from 'node:fs';
import path from 'node:path';
import type { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import turnout from '../src/index.js';
import { HEADER, LIBRARIES, SHOP } from './support/libraries.js';
import { applySuggestion, type Files, Project } from './support/project.js';

// What we tell people to write must not set off the rules that they already have.

const STRICT = tseslint.configs.strictTypeChecked.map(({ plugins, rules }) => ({
  ...(plugins && { plugins }),
  rules: rules ?? {},
})) as Linter.Config[];

function strictFindings(project: Project, name: string, ...extra: Linter.Config[]): string[] {
  return project
    .lint(name, ...STRICT, ...extra)
    .map(({ ruleId, line }) => `${ruleId}: ${project.files[name]!.split('\n')[line - 1]!.trim()}`);
}

const USED_BY_EXAMPLES = path.join(import.meta.dirname, '../../core/node_modules');

const MISTAKES = [
  'charge(id);',
  'await refund(id);',
  'await capture(id);',
  'maybe(id);',
  'const r = charge(id);',
  'const r = await refund(id);',
  'const r = maybe(id);',
  'ids.forEach((each) => charge(each));',
  'log(charge(id).tap(() => charge(id)));',
  'log(charge(id).unwrap());',
  'log(charge(id).mapErr(String).unwrap());',
  'log(charge(id).map(() => charge(id)));',
  'if (due) throw new Declined();',
];

describe.each(['turnout', 'neverthrow'] as const)('the suggestions for %s', (library) => {
  test('add no finding', () => {
    const { barrel, spelling } = LIBRARIES[library];
    const body = Object.entries<string>(spelling).reduce(
      (text, [ours, theirs]) => text.replaceAll(ours, theirs),
      MISTAKES.map((line) => `{\n${line}\n}`).join('\n'),
    );
    const shared = { 'barrel.ts': barrel, 'shop.ts': SHOP };
    const inputs: Files = {
      'result.ts': `${HEADER}export async function run(): Promise<Payment> {\n${body}\nreturn ok(1);\n}`,
      'plain.ts': `${HEADER}export async function run() {\n${body}\n}`,
      'a.test.ts': `${HEADER}export async function run() {\n${body}\n}`,
    };
    const before = new Project({ ...shared, ...inputs });
    // The mistakes stand apart, so one file can take the first suggestion of each, and so on.
    const outputs = Object.entries(inputs).flatMap(([name, text]) => {
      const offered = before
        .lint(name, turnout.configs.recommended)
        .map(({ suggestions = [] }) => suggestions);
      return [0, 1, 2].flatMap((n) => {
        const chosen = offered.flatMap((list) => list[n] ?? []);
        const [local, importing] = [true, false].map((isLocal) =>
          chosen.filter(({ fix }) => fix.range[0] > HEADER.length === isLocal),
        );
        const together = local!.reduceRight(applySuggestion, text);
        const all = [
          together,
          ...importing!.slice(0, 2).map((each) => applySuggestion(text, each)),
        ];
        return all
          .filter((output) => output !== text)
          .map((output, index) => ({ name, file: `${n}-${index}-${name}`, output }));
      });
    });
    const after = new Project({
      ...shared,
      ...Object.fromEntries(outputs.map(({ file, output }) => [file, output])),
    });
    const known = new Set(Object.keys(inputs).flatMap((name) => strictFindings(before, name)));

    expect(outputs.length).toBeGreaterThan(4);
    expect(
      outputs
        .flatMap(({ file }) => strictFindings(after, file))
        .filter(
          (each) => !known.has(each) && !each.includes('./shop') && !each.includes('./barrel'),
        ),
    ).toEqual([]);
  });
});

test.each([
  ['docs/guide.md', true],
  ['docs/recipes.md', false],
  ['packages/core/README.md', false],
  ['README.md', false],
  ...Object.keys(turnout.rules ?? {}).map((rule): [string, boolean] => [
    `docs/rules/${rule}.md`,
    false,
  ]),
])('the examples in %s are clean', (page, isOneProgram) => {
  const text = fs.readFileSync(new URL(`../../../${page}`, import.meta.url), 'utf8');
  const blocks = [...text.matchAll(/^```ts\n(.*?)^```$/gms)]
    .map(([, code]) => code!)
    .filter((code) => !code.includes('// reported'));
  const prelude = page.includes('/rules/')
    ? `${HEADER.trim().replaceAll('./', '../')} import { AsyncResult } from '@turnout/core';\n`
    : '';
  const examples = (isOneProgram ? [blocks.join('\n')] : blocks).map(
    (code, n) => [`examples/${n}.ts`, prelude + code] as const,
  );
  const project = new Project(
    { 'barrel.ts': LIBRARIES.turnout.barrel, 'shop.ts': SHOP, ...Object.fromEntries(examples) },
    { 'examples/node_modules': USED_BY_EXAMPLES },
  );
  // An example shows a value by naming it, and declares what only the prose goes on to use.
  const rules = {
    '@typescript-eslint/no-unused-expressions': 'off',
    '@typescript-eslint/no-unused-vars': 'off',
    // What another library deprecates changes with its version.
    '@typescript-eslint/no-deprecated': 'off',
  } as const;
  expect(examples.flatMap(([name]) => strictFindings(project, name, { rules }))).toEqual([]);
});

test('the static functions of the runtime can be passed as they are', () => {
  const project = new Project({
    'a.ts': `import { AsyncResult, Option, Result } from '@turnout/core';
      import { Task } from '@turnout/core/task';
      import { NonEmptyArray } from '@turnout/core/refined';
      export const all = [AsyncResult.ok, AsyncResult.from, Result.all, Option.fromNullable, Task.ok, NonEmptyArray.last];`,
  });
  expect([project.typeErrors('a.ts'), strictFindings(project, 'a.ts')]).toEqual([[], []]);
});
