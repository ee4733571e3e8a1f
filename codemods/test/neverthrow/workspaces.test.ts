import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { planMigration } from '../../src/index.js';
import { inProject, tsconfig } from '../support/temp-project.js';
import { reasons } from './support.js';

function planWorkspace(exports: string) {
  const dependencies = { neverthrow: '8' };
  const files = {
    'package.json': '{ "workspaces": ["app", "lib"] }',
    'lib/package.json': JSON.stringify({ name: 'lib', private: true, exports, dependencies }),
    'lib/tsconfig.json': tsconfig(),
    'lib/src/index.ts': `import { ok } from 'neverthrow';\nexport const one = ok(1);\n`,
    'app/package.json': JSON.stringify({ dependencies: { ...dependencies, lib: '*' } }),
    'app/main.ts': `import { one } from 'lib';\ntrace(one._unsafeUnwrap());\n`,
  };
  return inProject(files, (root) => {
    fs.symlinkSync('../lib', path.join(root, 'node_modules/lib'));
    return planMigration({ codemod: 'neverthrow', cwd: root });
  });
}

it('keeps a package whose Results are used through a build that hides its sources', async () => {
  const { report } = await planWorkspace('./bundle/all.js');
  expect(report.changed).toEqual([]);
  expect(reasons(report.skipped)).toContain(
    'lib/src/index.ts: used through a build whose sources were not found: app/main.ts',
  );
});

it('does not keep neverthrow for the sake of a package that has just moved', async () => {
  const { report, nextSteps } = await planWorkspace('./dist/index.js');
  expect(report.skipped).toEqual([]);
  expect(nextSteps).toContain(
    'Remove neverthrow from app/package.json: nothing imports it any more.',
  );
});

it("asks neverthrow's own declaration for its version, wherever that lies", async () => {
  const files = {
    'tsconfig.json': tsconfig({
      paths: { neverthrow: ['./.cache/node_modules/neverthrow/index.d.ts'] },
    }),
    '.cache/node_modules/neverthrow/package.json': '{ "name": "neverthrow", "version": "4.1.0" }',
    '.cache/node_modules/neverthrow/index.d.ts':
      'export declare function combine(list: unknown[]): unknown;\n',
    'main.ts': "import { combine } from 'neverthrow';\ntrace(combine([]));\n",
  };
  const { report } = await inProject(
    files,
    (cwd) => planMigration({ codemod: 'neverthrow', cwd }),
    [],
  );
  expect(reasons(report.skipped)).toEqual([
    'main.ts: this version of neverthrow flattens arrays in combine',
  ]);
});
