import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Semantics, syntax, ts } from '../src/index.js';
import { CompilerHost } from '../src/project/compiler.js';
import { readConfigs } from '../src/project/tsconfig.js';

export type Files = Record<string, string>;

const installed = path.join(import.meta.dirname, '../node_modules');
const OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2023', 'dom', 'esnext.disposable'],
  module: 'preserve',
  moduleDetection: 'force',
  jsx: 'preserve',
  types: [],
};

/** A temporary folder with these files. The caller removes it. */
export function folderWith(files: Files): string {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'turnout analysis ')));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  return root;
}

/** One program over the files, which sees the real Result libraries, for the tests of a suite. */
export function useProgram(files: Files) {
  let root: string, sema: Semantics;
  beforeAll(() => {
    root = folderWith({ 'tsconfig.json': JSON.stringify({ compilerOptions: OPTIONS }), ...files });
    fs.symlinkSync(installed, path.join(root, 'node_modules'), 'junction');
    const config = readConfigs(path.join(root, 'tsconfig.json')).at(-1)!;
    sema = Semantics.of(
      new CompilerHost([config]).compilerFor(config, config.parsed.fileNames)().program,
    );
  });
  afterAll(() => fs.rmSync(root, { recursive: true }));
  return (name: string) => ({ sema, source: sema.program.getSourceFile(path.join(root, name))! });
}

/** Code by what it shows, and the answer. `«…»` marks the nodes that are asked about. */
type Cases<Answer> = Record<string, readonly [code: string, answer: Answer]>;

/** Makes a test of each case: it compiles, and `ask` gives its answer. */
export function table<Node extends ts.Node, Answer>(
  title: string,
  ask: (node: Node, sema: Semantics, ...others: ts.Node[]) => Answer,
  cases: Cases<Answer>,
  { header = '', files = {} as Files } = {},
) {
  describe(title, () => {
    const rows = Object.entries(cases).map(([name, [code, answer]], index) => {
      const marked = header + code;
      return { name, answer, marked, file: `${index}.ts`, text: marked.replace(/[«»]/g, '') };
    });
    const open = useProgram({
      ...files,
      ...Object.fromEntries(rows.map(({ file, text }) => [file, text])),
    });

    test.each(rows)('$name', ({ file, marked, answer }) => {
      const { sema, source } = open(file);
      expect(sema.program.getSemanticDiagnostics(source).map((each) => each.messageText)).toEqual(
        [],
      );
      const [node, ...others] = [...marked.matchAll(/«(.*?)»/gs)].map(
        ({ index, 1: text }, count) => {
          const start = index - 2 * count;
          const isMarked = (each: ts.Node): each is ts.Node =>
            each.getStart() === start && each.end === start + text!.length;
          return syntax.findAll(source, isMarked).at(-1)!;
        },
      );
      expect(ask(node as Node, sema, ...others)).toEqual(answer);
    });
  });
}
