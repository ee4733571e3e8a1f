import { ts } from '@turnout/analysis';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Progress } from '../../src/index.js';
import { inProject, tsconfig, writeFiles } from '../support/temp-project.js';
import { forEach, isMarker, plan, planIn } from './toy-codemods.js';

const toText = forEach(isMarker, (node, group) => group.replace(node, "String('x')"));

test('only the group that adds an error is dropped, and the error is named', async () => {
  const { changed, report } = await plan(toText, 'trace(42);\nMath.abs(42);\ntrace(42);\n');
  expect(changed['main.ts']).toBe("trace(String('x'));\nMath.abs(42);\ntrace(String('x'));\n");
  expect(report.converted).toBe(2);
  expect(report.skipped).toMatchObject([
    {
      file: 'main.ts',
      line: 2,
      reason:
        "would add a type error: TS2345 in main.ts: Argument of type 'string' is not assignable to parameter of type 'number'.",
    },
  ]);
});

test('the nearest edit is not blamed for an error that a distant one causes', async () => {
  const { changed } = await plan(toText, {
    'far.ts': 'export const far = 42;\nexport const fine = 42;\n',
    'barrel.ts': "export * from './far';\n",
    'main.ts': "import { far } from './barrel';\ntrace(Math.abs(far), 42);\n",
  });
  expect(changed['far.ts']).toBe("export const far = 42;\nexport const fine = String('x');\n");
  expect(changed['main.ts']).toContain("Math.abs(far), String('x')");
});

test('a cause that no name in the failing statement leads to is still found', async () => {
  const { changed } = await plan(toText, {
    'a.ts': 'const a = 42;\nexport const b = () => a;\ntrace(42);\n',
    'b.ts': "import { b } from './a';\nexport function c() {\n  return b();\n}\ntrace(42);\n",
    'main.ts': "import { c } from './b';\nMath.abs(c());\n",
  });
  expect(changed['a.ts']).toBe("const a = 42;\nexport const b = () => a;\ntrace(String('x'));\n");
  expect(changed['b.ts']).toContain("trace(String('x'))");
});

test('an error reached through a global is seen', async () => {
  const { report } = await plan(toText, {
    'tsconfig.json': tsconfig({ moduleDetection: 'legacy' }),
    'global.ts': 'const shared = 42;\n',
    'main.ts': 'export const a = Math.abs(shared);\n',
  });
  expect(report.changed).toEqual([]);
});

test('errors that were there before do not block, though they move or name another type', async () => {
  const text = 'const a: boolean[] = [42];\nconst b: string = 1;\ntrace(a, b);\n';
  expect((await plan(toText, text)).report).toMatchObject({ converted: 1, skipped: [] });
});

test('an old error does not hide a new one with the same words', async () => {
  const { report } = await plan(toText, "Math.abs(String('x'));\nMath.abs(42);\n");
  expect(report).toMatchObject({ converted: 0, skipped: [{ line: 2 }] });
});

test('an edit that does not parse is dropped, in JavaScript too', async () => {
  const garble = forEach(isMarker, (node, group) => group.replace(node, '('));
  const files = { 'tsconfig.json': tsconfig({ allowJs: true }), 'main.js': 'trace(42);\n' };
  expect((await plan(garble, files)).report).toMatchObject({ changed: [], skipped: [{ line: 1 }] });
});

test('an error that only declaration output shows counts', async () => {
  const isZero = (node: ts.Node): node is ts.NumericLiteral =>
    ts.isNumericLiteral(node) && node.text === '0';
  const hide = forEach(isZero, (node, group) => group.replace(node, 'class { private a = 1 }'));
  const files = {
    'tsconfig.json': tsconfig({ declaration: true }),
    'main.ts': 'export const a = 0;',
  };
  expect((await plan(hide, files)).report.skipped[0]?.reason).toContain('TS4094');
});

test('forty failing groups cost a few checks, not forty', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, i) => [`f${i}.ts`, 'Math.abs(42);\ntrace(42);\n']),
  );
  let checks = 0;
  const onProgress = ({ step, done }: Progress) =>
    void (checks += +(step === 'verifying' && !done));
  const { report } = await plan(toText, files, { onProgress });
  expect([report.converted, report.skipped.length]).toEqual([40, 40]);
  expect(checks).toBeLessThanOrEqual(5);
});

test('exactly the harmful groups are dropped, and a second run changes nothing', async () => {
  const value = fc.record({
    home: fc.nat(2),
    user: fc.nat(2),
    hops: fc.nat(4),
    harmful: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(value, { minLength: 1, maxLength: 7 }), (values) => {
    const texts = [0, 1, 2].map(() => [0, 1, 2].map((n) => `import * as m${n} from './m${n}';`));
    values.forEach(({ home, user, hops, harmful }, i) => {
      texts[home]!.push(`export const v${i}_0 = 42;`);
      for (let hop = 0; hop < hops; hop++)
        texts[home]!.push(`export const v${i}_${hop + 1} = v${i}_${hop};`);
      texts[user]!.push(
        `export const use${i} = () => ${harmful ? 'Math.abs' : 'trace'}(m${home}.v${i}_${hops});`,
      );
    });
    const files = Object.fromEntries(texts.map((lines, n) => [`m${n}.ts`, lines.join('\n')]));
    return inProject(files, async (root) => {
      const { changed } = await planIn(root, toText);
      const after = Object.values({ ...files, ...changed }).join('\n');
      expect(values.map((_, i) => after.includes(`v${i}_0 = 42`))).toEqual(
        values.map((each) => each.harmful),
      );
      writeFiles(root, changed);
      expect((await planIn(root, toText)).changed).toEqual({});
    });
  });
  await fc.assert(property, { seed: 5, numRuns: 8 });
});

test('where sites are skipped, imports without types are named', async () => {
  const missing =
    "import { a } from 'not-installed';\nimport { b } from 'nor-this';\ntrace(a, b);\n";
  const stepsFor = async (text) => (await plan(toText, text)).nextSteps.join('\n');
  expect(await stepsFor(`${missing}Math.abs(42);\n`)).toContain(
    'found no types for not-installed and 1 more',
  );
  expect(await stepsFor(`${missing}trace(42);\n`)).not.toContain('found no types');
  expect(await stepsFor('Math.abs(42);\n')).not.toContain('found no types');
});

test("a package manager's own code is neither converted nor reported", async () => {
  const { report } = await plan(toText, { 'main.ts': 'trace(42);\n', '.pnp.cjs': 'not { code' });
  expect(report).toMatchObject({ changed: ['main.ts'], skipped: [] });
});
