// Checks and migrates a temporary copy of the example, then runs its tests without neverthrow.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { styleText } from 'node:util';

const root = path.dirname(import.meta.dirname);
const example = path.join(root, 'packages/example');
const copy = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'turnout-demo-')));

/** @type {Record<string, string>} */
const programs = {
  turnout: path.join(root, 'packages/cli/bin/turnout.js'),
  tsc: path.join(root, 'node_modules/typescript/bin/tsc'),
  vitest: path.join(root, 'node_modules/vitest/vitest.mjs'),
};

const FINDINGS = 1;

// Ctrl-C also reaches the step that is running, whose failure ends the demonstration tidily.
process.on('SIGINT', () => {});
// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {});

try {
  for (const entry of ['package.json', 'tsconfig.json', 'src', 'test']) {
    fs.cpSync(path.join(example, entry), path.join(copy, entry), { recursive: true });
  }
  install('neverthrow', path.join(example, 'node_modules/neverthrow'));
  install('vitest', path.join(root, 'node_modules/vitest'));

  heading('1. A small shop. Its returns desk throws, and this is how it can fail.');
  run('turnout audit');

  heading('2. Those errors as values, from each throw to its handler.');
  run('turnout migrate exceptions --dry');

  heading('3. The migration, and that of its checkout from neverthrow. (--force: no git here.)');
  run('turnout migrate exceptions --force');
  run('turnout migrate neverthrow --force');

  fs.unlinkSync(path.join(copy, 'node_modules/neverthrow'));
  install('@turnout/core', path.join(root, 'packages/core'));

  heading('4. The behaviour is the same, so the checkout still has its four mistakes.');
  run('turnout check', FINDINGS);

  heading('5. It type-checks, and its tests pass on Turnout.');
  run('tsc');
  run('vitest run');

  heading('Now try a project of your own: npm start -- audit <folder>');
} catch (error) {
  process.stderr.write(`The demonstration stopped: ${/** @type {Error} */ (error).message}\n`);
  process.exitCode = 1;
} finally {
  fs.rmSync(copy, { recursive: true, force: true });
}

/**
 * @param {string} name
 * @param {string} folder
 */
function install(name, folder) {
  const link = path.join(copy, 'node_modules', name);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  fs.symlinkSync(fs.realpathSync(folder), link, 'junction');
}

/** @param {string} text */
function heading(text) {
  process.stdout.write(`\n${styleText('bold', text)}\n`);
}

/**
 * @param {string} command
 * @param {number} expectedStatus
 */
function run(command, expectedStatus = 0) {
  process.stdout.write(`\n${styleText('dim', `$ ${command}`)}\n`);
  const [name = '', ...args] = command.split(' ');
  const { status, signal } = spawnSync(process.execPath, [programs[name] ?? name, ...args], {
    cwd: copy,
    // Vitest would colour a pipe.
    env: process.stdout.isTTY ? process.env : { ...process.env, NO_COLOR: '1' },
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  if (status !== expectedStatus) throw new Error(`"${command}" ended with ${signal ?? status}.`);
}
