import type { Files } from './files.js';

export type ModuleType = 'module' | 'commonjs';

/** The files of a strict project that compiles `src` into `out`. */
export function projectFiles(sources: Files, type: ModuleType = 'module'): Files {
  return {
    'package.json': { name: 'sample', private: true, type },
    'tsconfig.json': {
      compilerOptions: {
        target: 'es2022',
        module: 'nodenext',
        strict: true,
        types: [],
        skipDefaultLibCheck: true,
        rootDir: 'src',
        outDir: 'out',
      },
      include: ['src'],
    },
    '.gitignore': 'out\nnode_modules\n',
    ...sources,
  };
}

/** A neverthrow program that prints what it does. It drops a Result in `main.ts`, on line 4. */
export const neverthrowSources = {
  'src/stock.ts': `import { err, ok, ResultAsync, type Result } from 'neverthrow';

let stock = 3;

export function reserve(count: number): Result<number, string> {
  if (count > stock) return err(\`only \${stock} left\`);
  stock -= count;
  return ok(count);
}

export function charge(cents: number): ResultAsync<string, string> {
  return ResultAsync.fromPromise(Promise.resolve(\`paid \${cents}\`), String);
}
`,
  'src/main.ts': `import { charge, reserve } from './stock.js';

async function main(): Promise<void> {
  reserve(1);
  for (const count of [2, 1]) {
    const order = await reserve(count)
      .map((reserved) => reserved * 250)
      .andTee((cents) => console.log('charging', cents))
      .asyncAndThen(charge);
    console.log(order.isOk() ? order.value : order.error);
  }
}

void main();
`,
};

/** A module on Turnout that drops a Result on line 4, and is otherwise clean. */
export const droppedResult = `import { err, ok, type Result } from '@turnout/core';

export function start(text: string): Result<string, string> {
  parsePort(text);
  return ok('started');
}

function parsePort(text: string): Result<number, string> {
  return /^\\d+$/.test(text) ? ok(Number(text)) : err('not a port');
}
`;
