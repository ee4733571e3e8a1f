import fs from 'node:fs';
import path from 'node:path';
import { ts } from '@turnout/analysis';
import * as parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { inject } from 'vitest';
import turnout from '../../src/index.js';

export type Files = Record<string, string>;

const installed = path.join(import.meta.dirname, '../../node_modules');

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.Preserve,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A temporary folder that holds these files and sees the real Result libraries. */
export function writeProject(files: Files): string {
  const root = fs.mkdtempSync(path.join(inject('scratch'), 'lint '));
  fs.symlinkSync(installed, path.join(root, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries({ 'package.json': '{"name":"shop"}', ...files })) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  }
  return root;
}

/** Parsing the standard library anew would be most of each program's cost. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** One type-checked project, whose files can be linted one by one. */
export class Project {
  readonly #root: string;
  readonly #program: ts.Program;

  /** `links` lead from a place in the project to a folder outside it. */
  constructor(
    readonly files: Files,
    links: Files = {},
  ) {
    const root = (this.#root = writeProject(files));
    for (const [name, target] of Object.entries(links))
      fs.symlinkSync(target, path.join(root, name), 'junction');
    const host = ts.createCompilerHost(OPTIONS, true);
    const read = host.getSourceFile;
    host.getCurrentDirectory = () => root;
    host.getSourceFile = (name, ...rest) => {
      if (!parsed.has(name)) parsed.set(name, read(name, ...rest));
      return parsed.get(name);
    };
    const sources = Object.keys(files).filter((name) => !name.endsWith('.json'));
    this.#program = ts.createProgram(
      sources.map((name) => path.join(root, name)),
      OPTIONS,
      host,
    );
  }

  pathOf(name: string): string {
    return path.join(this.#root, name);
  }

  /** Gives types to the project's own files, and parses any other text without. */
  readonly parser = {
    parseForESLint: (code: string, options: parser.ParserOptions) => {
      const isOwn = this.#program.getSourceFile(options.filePath ?? '')?.text === code;
      return parser.parseForESLint(code, { ...options, programs: isOwn ? [this.#program] : null });
    },
  };

  typeErrors(name: string): string[] {
    const file = this.#program.getSourceFile(path.join(this.#root, name));
    return [
      ...this.#program.getSyntacticDiagnostics(file),
      ...this.#program.getSemanticDiagnostics(file),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  }

  lint(name: string, ...configs: Linter.Config[]): Linter.LintMessage[] {
    const base: Linter.Config = {
      files: ['**/*.{ts,tsx,mts,cts,js}'],
      plugins: { turnout },
      languageOptions: { parser, parserOptions: { programs: [this.#program] } },
    };
    const linter = new Linter({ cwd: this.#root });
    return linter.verify(this.files[name]!, [base, ...configs], path.join(this.#root, name));
  }
}

export function applySuggestion(text: string, { fix }: Linter.LintSuggestion): string {
  return text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);
}
