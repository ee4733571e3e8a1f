import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const coreDirectory = join(import.meta.dirname, '../..');

/** The folder of one of this package's development dependencies, or of the workspace's. */
export function packageDirectory(name: string): string {
  const folders = [coreDirectory, join(coreDirectory, '../..')];
  const found = folders.map((folder) => join(folder, 'node_modules', name)).find(existsSync);
  if (!found) throw new Error(`${name} is not installed`);
  return realpathSync(found);
}

/** A project outside the checkout with a copy of the built package, removed when the test ends. */
export function createConsumer(files: Record<string, string>, linked: string[] = []): string {
  const root = mkdtempSync(join(tmpdir(), 'turnout-core-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const place = (path: string): string => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    return join(root, path);
  };
  for (const entry of ['package.json', 'dist']) {
    cpSync(join(coreDirectory, entry), place(`node_modules/@turnout/core/${entry}`), {
      recursive: true,
    });
  }
  for (const name of linked)
    symlinkSync(packageDirectory(name), place(`node_modules/${name}`), 'junction');
  for (const [path, text] of Object.entries(files)) writeFileSync(place(path), text);
  return root;
}

/** Runs Node in `cwd`, and gives its exit code and everything that it printed. */
export function node(cwd: string, ...args: string[]): { status: number | null; output: string } {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

export const compilers = { '5.9': 'typescript-5.9', '6': 'typescript', '7': 'typescript-7' };

/** Compiles every TypeScript file of a consumer, strictly unless told otherwise. */
export function compile(
  root: string,
  version: keyof typeof compilers,
  options: object = {},
): ReturnType<typeof node> {
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    skipDefaultLibCheck: true,
    // With FORCE_COLOR, which CI sets, tsc would print in another layout.
    pretty: false,
    rootDir: '.',
    outDir: 'out',
    ...options,
  };
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return node(root, join(packageDirectory(compilers[version]), 'bin/tsc'));
}

export const clean = { status: 0, output: '' };
export const esmManifest = { 'package.json': '{ "type": "module" }' };
