import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export type Files = Record<string, string>;

export const DEFAULT_OPTIONS = {
  target: 'es2022',
  lib: ['es2022', 'esnext.disposable'],
  module: 'preserve',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  strict: true,
  types: [],
  jsx: 'react',
  noEmit: true,
  skipLibCheck: true,
};

const INSTALLED = path.resolve(import.meta.dirname, '../../node_modules');

export function asFiles(input: Files | string): Files {
  return typeof input === 'string' ? { 'main.ts': input } : input;
}

export function tsconfig(options = {}, rest = {}) {
  return JSON.stringify({ compilerOptions: { ...DEFAULT_OPTIONS, ...options }, ...rest });
}

export function writeFiles(root: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

/** Runs `use` in a temporary project, whose path has a space in it, and then removes it. */
export async function inProject<T>(
  files: Record<string, string | Buffer>,
  use: (root: string) => T | Promise<T>,
  packages = ['neverthrow', '@turnout/core'],
): Promise<T> {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'turnout project ')));
  try {
    writeFiles(root, {
      'tsconfig.json': tsconfig(),
      'trace.d.ts': 'declare function trace(...values: unknown[]): void;\n',
      ...files,
    });
    for (const name of packages) {
      const link = path.join(root, 'node_modules', name);
      if (fs.existsSync(link)) continue;
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(fs.realpathSync(path.join(INSTALLED, name)), link, 'junction');
    }
    return await use(root);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
