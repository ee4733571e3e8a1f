import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { onTestFinished } from 'vitest';
import { run } from '../src/run.js';
import { outputTo } from '../src/terminal/terminal.js';

export const checkout = path.resolve(import.meta.dirname, '../../..');
export const bin = path.join(checkout, 'packages/cli/bin/turnout.js');

export type Files = Record<string, string | Buffer | undefined>;

export function tsconfig(options = {}, rest: object = { include: ['src'] }) {
  const base = { strict: true, module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [] };
  return JSON.stringify({ compilerOptions: { ...base, ...options }, ...rest });
}

/** A file that uses neverthrow, with `body` from line 2. */
export const using = (body: string) =>
  `import { ok, type Result } from 'neverthrow'; export const pay = (): Result<number, string> => ok(1);\n${body}\n`;

export const DROPPED = using('pay();');
export const CLEAN = using('void pay();');

/** Lays out a project, with a tsconfig and neverthrow unless `files` and `installed` say otherwise. */
export function project(files: Files, installed = ['neverthrow']) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'turnout cli ')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  write(root, { 'package.json': '{ "type": "module" }', 'tsconfig.json': tsconfig(), ...files });
  for (const name of installed) {
    const places = ['packages/cli', '.'].map((at) => path.join(checkout, at, 'node_modules', name));
    link(root, name, fs.realpathSync(places.find(fs.existsSync)!));
  }
  return root;
}

export function link(root: string, name: string, target: string) {
  const location = path.join(root, 'node_modules', name);
  fs.mkdirSync(path.dirname(location), { recursive: true });
  fs.symlinkSync(target, location, 'junction');
}

export function write(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue;
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

export const read = (root: string, name: string) => fs.readFileSync(path.join(root, name), 'utf8');

export function git(root: string, args: string[], input?: string) {
  const identity = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const settings = [...identity, 'core.autocrlf=false'].flatMap((setting) => ['-c', setting]);
  return execFileSync('git', [...settings, ...args], {
    cwd: root,
    input,
    stdio: 'pipe',
  }).toString();
}

export function committed(root: string) {
  write(root, { '.gitignore': 'node_modules\n' });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) git(root, args);
  return root;
}

/** Runs the CLI in this process. With `isTTY`, stdout is a terminal of 100 columns. */
export async function turnout(cwd: string, args: string[], { env = {}, isTTY = false } = {}) {
  let stdout = '';
  let stderr = '';
  const status = await run(args, {
    cwd,
    env,
    stdout: outputTo({ write: (text) => (stdout += text), isTTY, columns: 100 }, env),
    stderr: outputTo({ write: (text) => (stderr += text) }, env),
  });
  return { status, stdout, stderr };
}

/** Each message as `file:line rule`. */
export function placesIn(root: string, results: ESLint.LintResult[]) {
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId }) => {
      const file = path.relative(root, filePath).replaceAll(path.sep, '/');
      return `${file}:${line} ${ruleId?.replace('turnout/', '') ?? 'parse'}`;
    }),
  );
}

export async function check(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = await turnout(cwd, ['check', '--format', 'json', ...args]);
  const results: ESLint.LintResult[] = stdout ? JSON.parse(stdout) : [];
  return { status, stderr, results, found: placesIn(cwd, results) };
}

/** What `check` finds in each of these files when it holds `DROPPED`. */
export const droppedIn = (...files: string[]) =>
  files.map((file) => `${file}:2 must-handle-result`);
