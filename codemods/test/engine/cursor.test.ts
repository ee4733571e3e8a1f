import fs from 'node:fs';
import path from 'node:path';
import { Semantics } from '@turnout/analysis';
import { CompilerHost } from '@turnout/analysis/project/compiler';
import { Sources } from '@turnout/analysis/project/sources';
import { withUnsaved } from '@turnout/analysis/project/text-files';
import { readConfigs } from '@turnout/analysis/project/tsconfig';
import { describe, expect, it } from 'vitest';
import { planMigration, refactoringsAt } from '../../src/index.js';
import { type Files, inProject } from '../support/temp-project.js';

/** What is offered at the `‸` of `marked`, the unsaved text of main.ts. */
function offersIn(root: string, marked: string, others: Files = {}) {
  const texts = Object.entries({ ...others, 'main.ts': marked.replace('‸', '') });
  const unsaved = new Map(texts.map(([name, text]) => [path.join(root, name), text]));
  const configs = readConfigs(path.join(root, 'tsconfig.json'));
  const host = new CompilerHost(configs, {}, new Sources(withUnsaved(unsaved)));
  const { program } = host.compilerFor(configs[0]!, configs[0]!.parsed.fileNames)();
  const source = program.getSourceFile(path.join(root, 'main.ts'))!;
  return { unsaved, offers: refactoringsAt(source, marked.indexOf('‸'), Semantics.of(program)) };
}

function refactor(codemod: string, marked: string, others: Files = {}) {
  return inProject({ 'main.ts': 'export {};\n' }, async (root) => {
    const { unsaved, offers } = offersIn(root, marked, others);
    const { options } = offers.find((each) => each.options.codemod === codemod)!;
    const { changes, report } = await planMigration({ ...options, cwd: root, unsaved, dry: true });
    expect(fs.readFileSync(path.join(root, 'main.ts'), 'utf8')).toBe('export {};\n');
    const after = changes.map((each) => [path.basename(each.path), each.after]);
    return { ...report, files: Object.fromEntries(after) as Files };
  });
}

const BODY = '{ if (!n) throw new Error(); return n; }';

describe('what is offered at a cursor', () => {
  it.each([
    [`function ‸f(n: number) ${BODY}`, 'throws', 'Make f return a Result'],
    [`‸export const f = (n: number) => ${BODY};`, 'throws', 'Make f return a Result'],
    [`class A { m‸(n: number) ${BODY} }`, 'throws', 'Make m return a Result'],
    [`export default (n: number) => ‸${BODY};`, 'throws', 'Make this function return a Result'],
    ['function f() { [1].map((n) => ‸n); throw 1; }', 'throws', 'Make f return a Result'],
    ['function ‸f() { try { throw 1; } catch {} }', 'throws', undefined],
    [`function f(n: number) ${BODY}\n\n‸`, 'throws', undefined],
    ['const f = (r: any) => r.‸orThrow();', 'exceptions', expect.stringContaining('errors of f')],
    ['const f = (r: any) => r.‸orThrow();', 'throws', undefined],
    ['const f = (a: string[]) => a.‸at(0);', 'nullable', 'Make f return an Option'],
    ['const f = (a: string[]) => a.‸length;', 'nullable', undefined],
    ['try { f(); } catch {‸}', 'try-catch', 'Turn this try/catch into a Result'],
    ['try { ‸f(); } finally {}', 'try-catch', undefined],
    ["import { ok } from 'neverthrow'; ‸", 'neverthrow', expect.stringContaining('this file')],
    ["const name = ‸'neverthrow';", 'neverthrow', undefined],
  ])('%s', (marked, codemod, title) =>
    inProject({ 'main.ts': '' }, (root) => {
      const { offers } = offersIn(root, marked);
      expect(offers.find(({ options }) => options.codemod === codemod)?.title).toEqual(title);
    }),
  );
});

describe('a plan for one site', () => {
  it('leaves a namesake and a nested function alone', async () => {
    const { files, converted } = await refactor(
      'throws',
      `class A { get(n: number) ${BODY} }
class B { ‸get(n: number) { function inner(n: number) ${BODY} if (n < 0) throw new Error(); return inner(n); } }
trace(new A().get(1), new B().get(1));`,
    );
    expect(converted).toBe(1);
    expect(files['main.ts']).toContain(`class A { get(n: number) ${BODY} }`);
    expect(files['main.ts']).toContain(`function inner(n: number) ${BODY}`);
    expect(files['main.ts']).toContain('new A().get(1), new B().get(1).orThrow()');
  });

  it.each([
    ['outer', '‸', '', "JSON.parse('2');\n  } catch"],
    ['inner', '', '‸', 'try {\n  JSON'],
  ])('converts the %s of two nested try statements', async (_, outer, inner, kept) => {
    const { files, converted } = await refactor(
      'try-catch',
      `${outer}try {
  JSON.parse('1');
} catch {
  ${inner}try {
    JSON.parse('2');
  } catch {
    trace('both');
  }
}
`,
    );
    expect(converted).toBe(1);
    expect(files['main.ts']!.match(/try \{/g)).toHaveLength(1);
    expect(files['main.ts']).toContain(kept);
  });

  it('follows a caller that was never saved', async () => {
    const { files } = await refactor('throws', `export function ‸f(n: number) ${BODY}`, {
      'new.ts': "import { f } from './main';\ntrace(f(1));\n",
    });
    expect(files['new.ts']).toContain('f(1).orThrow()');
  });

  it('says why it skips', async () => {
    const { files, skipped } = await refactor(
      'throws',
      `function ‸f(n: number) ${BODY}\ntrace([1].map(f));`,
    );
    expect(files).toEqual({});
    expect(skipped).toMatchObject([{ line: 1, reason: expect.stringContaining('main.ts:2') }]);
  });
});
