import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { EscapeAnalysis } from '../src/escape/signatures.js';
import type { syntax, ts } from '../src/index.js';
import { callsOf } from '../src/references/calls.js';
import { codebaseOf } from '../src/references/codebase.js';
import { moduleGraphOf } from '../src/references/module-graph.js';
import { allModuleUsesIn } from '../src/references/module-uses.js';
import { isReassigned, usesOf, variableAt } from '../src/references/variables.js';
import { table, useProgram } from './support.js';

table('how often a name is used', (name: ts.Identifier, sema) => usesOf(name, sema).length, {
  'as a value, a shorthand and an export': ['const «a» = 1; void [a, { a }]; export { a };', 3],
  'not as a member, a key or a label': [
    'const «a» = 1; a: for (;;) { void { a: 1 }.a; break a; }',
    0,
  ],
  'not where a namesake hides it': ['const «a» = 1; void ((a: number) => a);', 0],
  'as a type': ['type «T» = 1; let t: T;', 1],
});

table(
  'whether a variable is reassigned',
  (name, sema) => isReassigned(variableAt(name, sema)!, sema),
  {
    'in a closure': ['let a = 1; void (() => a++); void «a»;', true],
    'in a pattern': ['let a = 1; ({ a } = { a: 2 }); void «a»;', true],
    'by a loop': ['let a = 1; for (a of [2]); void «a»;', true],
    'not by a write to its property': ['let a = { n: 1 }; a.n = 2; void «a»;', false],
  },
);

table(
  'the calls of a function, and why there may be others',
  (fn: syntax.Callable, sema) => [
    callsOf(fn, codebaseOf(sema)).length,
    new EscapeAnalysis(codebaseOf(sema)).whySignatureIsFixed(fn)?.split(':')[0],
  ],
  {
    'under a second name': ['«function f() {}» const g = f; f(); g();', [2, undefined]],
    'through a property': ['«function f() {}» const api = { run: f }; api.run();', [1, undefined]],
    'beside a use as a value': ['«function f() {}» [1].map(f); f();', [1, 'used as a callback']],
  },
);

describe('modules', () => {
  const open = useProgram({
    'a.ts': `import './b'; export * from './c'; type T = import('./d').T; declare const vi: any, name: string;
      import(name); require('./e'); vi.mock('./f'); vi.unmock('./f'); vi.glob('./*'); console.log('./g');`,
    'b.ts': "import './a';",
    'c.ts': "import '~/d';",
    'd.ts': 'export type T = 1;',
    'alone.ts': "void import('./alone');",
    'global.ts': 'declare global { var shared: 1 }',
  });
  const ask = (name: string) => {
    const codebase = codebaseOf(open(name).sema);
    return { graph: moduleGraphOf(codebase), file: codebase.fileOf(open(name).source)!, codebase };
  };

  test('are named in every way, and by no other string', () => {
    expect(
      allModuleUsesIn(open('a.ts').source).map(
        ({ kind, specifier }) => `${kind} ${specifier.getText()}`,
      ),
    ).toEqual([
      ...["import './b'", "import './c'", "type './d'", 'load-async name', "load './e'"],
      ...["mock './f'", "unmock './f'", "glob './*'"],
    ]);
  });

  test.each([
    ['a.ts', true],
    ['c.ts', false],
    ['alone.ts', false],
  ])('%s is in a cycle: %s', (name, answer) => {
    expect(ask(name).graph.isInCycle(ask(name).file)).toBe(answer);
  });

  test('a change reaches the importers, also through an alias that no tsconfig has', () => {
    const { graph, file } = ask('d.ts');
    const names = graph.affectedBy([file]).map((each) => path.basename(each.path));
    expect(names.sort()).toEqual(['a.ts', 'b.ts', 'c.ts', 'd.ts']);
  });

  test('a change to a global reaches every file', () => {
    const { graph, file, codebase } = ask('global.ts');
    expect(graph.affectedBy([file])).toEqual(codebase.files);
  });
});
