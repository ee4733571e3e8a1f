import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { execaNode, execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { DROPPED, bin, checkout, project } from './support.js';

const env = { NO_COLOR: '1' };

describe('the bin', () => {
  test('keeps its exit code, and says nothing, when the pipe is closed', async () => {
    const cwd = project({ 'src/a.ts': DROPPED });
    const child = execaNode(bin, ['check'], { cwd, env, reject: false, buffer: { stdout: false } });
    child.stdout.destroy();
    expect(await child).toMatchObject({ exitCode: 1, stderr: '' });
  });

  test("gives its own TypeScript to what would find the project's", async () => {
    const cwd = project({
      'src/a.ts': DROPPED,
      'node_modules/typescript/index.js': "throw new Error('TypeScript 7 has no such API');",
      'eslint.config.cjs': "require('typescript'); module.exports = [{}];",
    });
    const outcome = await execaNode(bin, ['check'], { cwd, env, reject: false });
    expect(outcome).toMatchObject({ exitCode: 1, stderr: '' });
  });
});

describe('progress', () => {
  const module = pathToFileURL(path.join(checkout, 'packages/cli/dist/terminal/progress.js'));

  // The work blocks the thread, as the compiler does, until its input ends.
  function start(isTTY: boolean) {
    const cwd = project({
      'work.js': `import { readFileSync } from 'node:fs';
        import { withProgress } from '${module}';
        const stderr = { isTTY: ${isTTY}, columns: 80, write: (text) => process.stderr.write(text) };
        await withProgress({ stderr, env: {} }, async (show) => {
          show('Loading \\x07');
          readFileSync(0);
        });`,
    });
    return execa(process.execPath, ['work.js'], { cwd });
  }

  test('appears after a second although the thread is busy, and is erased', async () => {
    const began = performance.now();
    const child = start(true);
    let shownAt = 0;
    child.stderr.on('data', (chunk) => {
      shownAt ||= performance.now();
      if (String(chunk).includes('Loading')) child.stdin.end();
    });
    const { stdout, stderr } = await child;
    expect(shownAt - began).toBeGreaterThanOrEqual(990);
    expect(stderr).toContain(' Loading \\u0007\x1b[K');
    expect([stdout, stderr.endsWith('\r\x1b[K')]).toEqual(['', true]);
  });

  test('never appears in a pipe', async () => {
    const child = start(false);
    setTimeout(() => child.stdin.end(), 1500);
    expect(await child).toMatchObject({ stdout: '', stderr: '' });
  });
});

describe('npm start', () => {
  const start = path.join(checkout, 'scripts/start.js');

  test('runs the CLI from where npm was run', async () => {
    const INIT_CWD = project({ 'src/a.ts': DROPPED });
    const options = { cwd: checkout, env: { ...env, INIT_CWD }, reject: false };
    const { exitCode, stdout } = await execaNode(start, ['check', 'src'], options);
    expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/^src\/a.ts\n/)]);
  });

  test('audits, migrates, checks and tests a copy of the example', async () => {
    const { stdout } = await execaNode(start, { cwd: checkout, env });
    expect(stdout).toMatch(
      /TooLate.*^\+import .* from '@turnout\/core';.*^Callers: 1 propagate, 1 handle.*4 problems.*Tests +9 passed/ms,
    );
  });
});
