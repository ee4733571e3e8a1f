import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { eslintConfig } from './support/eslint-config.js';
import { createProject, writeFiles, type Files } from './support/files.js';
import { clean, droppedIn, findings } from './support/findings.js';
import { besideEslint, installation } from './support/installations.js';
import { droppedResult, projectFiles } from './support/samples.js';
import { shell } from './support/shell.js';

const sources = { 'src/a.ts': droppedResult, 'src/b.ts': droppedResult };

describe.each(besideEslint)('stock ESLint, installed with %s', (name) => {
  let folder: string;
  beforeAll(async () => {
    folder = await installation(name);
  });

  const projectWith = (files: Files = { 'eslint.config.js': eslintConfig() }) =>
    createProject(folder, projectFiles({ ...sources, ...files }));

  it('keeps findings in --cache, and drops those of a mended file', async () => {
    const project = await projectWith();
    const lint = () => findings(project, 'eslint', 'src', '--cache');
    expect(await lint()).toEqual(droppedIn('a.ts', 'b.ts'));
    expect(existsSync(join(project, '.eslintcache'))).toBe(true);

    await writeFiles(project, { 'src/a.ts': droppedResult.replace('  parse', '  void parse') });
    expect(await lint()).toEqual(droppedIn('b.ts'));
  });

  it('finds the same under --concurrency, with `project` in place of `projectService`', async () => {
    const project = await projectWith({ 'eslint.config.js': eslintConfig({ project: true }) });
    const outcome = await findings(project, 'eslint', 'src', '--concurrency', '2');
    expect(outcome).toEqual(droppedIn('a.ts', 'b.ts'));
  });

  it('fails only on new findings after bulk suppression, and so does `turnout check`', async () => {
    const project = await projectWith();
    expect(await findings(project, 'eslint', 'src', '--suppress-all')).toEqual(clean);

    await writeFiles(project, { 'src/new.ts': droppedResult });
    expect(await findings(project, 'eslint', 'src')).toEqual(droppedIn('new.ts'));
    expect(await findings(project, 'turnout', 'check')).toEqual(droppedIn('new.ts'));
  });

  it('loads an eslint.config.ts that type-checks, as an ES module and as CommonJS', async () => {
    const project = await projectWith({
      'eslint.config.ts': eslintConfig(),
      'eslint.config.cts': eslintConfig(),
      'tsconfig.tools.json': {
        compilerOptions: { module: 'node16', strict: true, noEmit: true, skipLibCheck: true },
        files: ['eslint.config.ts', 'eslint.config.cts'],
      },
    });
    await shell(project)`tsc --project tsconfig.tools.json`;
    expect(await findings(project, 'eslint', 'src')).toEqual(droppedIn('a.ts', 'b.ts'));
  });
});

it('runs beside TypeScript 7 through the alias that init prints, while tsc is 7', async () => {
  const folder = await installation('npm, TypeScript 7 with 6 under an alias');
  const project = await createProject(
    folder,
    projectFiles({ ...sources, 'eslint.config.js': eslintConfig() }),
  );
  expect((await shell(project)`tsc --version`).stdout).toContain('Version 7.');
  expect(await findings(project, 'eslint', 'src')).toEqual(droppedIn('a.ts', 'b.ts'));
  expect(await findings(project, 'turnout', 'check')).toEqual(droppedIn('a.ts', 'b.ts'));
});
