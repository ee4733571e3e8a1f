import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { createProject, writeFiles } from './support/files.js';
import { droppedIn, findings } from './support/findings.js';
import { installation, type InstallationName } from './support/installations.js';
import { neverthrowSources, projectFiles, type ModuleType } from './support/samples.js';
import { shell } from './support/shell.js';

const cases: [InstallationName, ModuleType][] = [
  ['npm, TypeScript 6.0, ESLint 10', 'module'],
  ['npm, TypeScript 6.0, ESLint 10', 'commonjs'],
  ['npm, TypeScript 5.9, ESLint 9', 'commonjs'],
  ['pnpm, TypeScript 5.4, ESLint 10.0', 'module'],
  ['pnpm, TypeScript 7', 'commonjs'],
  ['git URL, TypeScript 5.9', 'commonjs'],
  ['git URL, TypeScript 7', 'module'],
];

/** Preloaded into the CLI: notes each copy of the compiler that the process has loaded. */
const compilerProbe = `process.on('exit', () => {
  const copies = Object.keys(require.cache).filter((file) => /[\\\\/]typescript\\.js$/.test(file));
  for (const copy of copies) require('node:fs').appendFileSync('out/compilers', copy + '\\n');
});
`;

describe.each(cases)('installed with %s, in a %s project', (name, type) => {
  let folder: string;
  beforeAll(async () => {
    folder = await installation(name);
  });

  it('checks and migrates with one compiler, and the program prints the same', async () => {
    const project = await createProject(folder, projectFiles(neverthrowSources, type));
    await writeFiles(project, { 'out/probe.cjs': compilerProbe });
    const run = shell(project);
    const bin = join(folder, 'node_modules/@turnout/cli/bin/turnout.js');
    const probed = ['node', '--require', './out/probe.cjs', bin];
    async function compileAndRun() {
      await run`tsc`;
      return (await run`node out/main.js`).stdout;
    }
    const before = await compileAndRun();
    expect(before).toBe('charging 500\npaid 500\nonly 0 left');

    expect(await findings(project, ...probed, 'check')).toEqual(droppedIn('main.ts'));
    await run`${probed} migrate neverthrow`;

    const compilers = (await readFile(join(project, 'out/compilers'), 'utf8')).trim().split('\n');
    expect(new Set(compilers).size).toBe(1);
    expect(await readFile(join(project, 'src/stock.ts'), 'utf8')).not.toContain("'neverthrow'");
    expect(await compileAndRun()).toBe(before);
    expect((await findings(project, 'turnout', 'check')).found).toEqual([
      expect.stringMatching(/^main\.ts:\d turnout\/must-handle-result$/),
    ]);
  });

  it("leaves the project's own compiler in place", async () => {
    const { stdout } = await shell(folder)`tsc --version`;
    expect(stdout).toContain(`Version ${/TypeScript ([\d.]+)/.exec(name)?.[1]}.`);
  });
});
