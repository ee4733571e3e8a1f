import { join } from 'node:path';
import * as core from '@turnout/core';
import * as refined from '@turnout/core/refined';
import { RemoteData } from '@turnout/core/remote-data';
import { Task } from '@turnout/core/task';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { createConsumer } from './support/consumer.js';

const { AsyncResult, Option, Result } = core;
const namespaces = { AsyncResult, Option, Result, Task, RemoteData, ...refined };

it("typescript-eslint's unbound-method lets every static function be passed on", async () => {
  const functions = Object.entries(namespaces).flatMap(([name, members]) =>
    Object.keys(members).map((key) => `${name}.${key}`),
  );
  const root = createConsumer({
    'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'nodenext', types: [] } }),
    'index.ts': `export const method = ok(1).map;
      import { AsyncResult, InvalidJSON, ok, Option, Result } from '@turnout/core';
      import { ${Object.keys(refined)} } from '@turnout/core/refined';
      import { RemoteData } from '@turnout/core/remote-data';
      import { Task } from '@turnout/core/task';
      export const passed = [InvalidJSON.is, Result.codec({}).decode, ${functions}];`,
  });
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['*.ts'],
      languageOptions: {
        parser: tseslint.parser,
        parserOptions: { project: join(root, 'tsconfig.json') },
      },
      plugins: { '@typescript-eslint': tseslint.plugin },
      rules: { '@typescript-eslint/unbound-method': 'error' },
    },
  });
  const [result] = await eslint.lintFiles('index.ts');
  expect(functions).toContain('NonEmptyArray.last');
  expect(result?.messages).toMatchObject([{ line: 1, messageId: 'unbound' }]);
});
