import { expect, it } from 'vitest';
import { createProject } from './support/files.js';
import { current, installation } from './support/installations.js';
import { neverthrowSources, projectFiles } from './support/samples.js';
import { shell } from './support/shell.js';

it('the installed jscodeshift transform makes the same changes as the CLI', async () => {
  const folder = await installation(current);
  async function changesOf(...command: string[]) {
    const run = shell(await createProject(folder, projectFiles(neverthrowSources)));
    await run`${command}`;
    return (await run`git diff`).stdout;
  }

  const transform = `${folder}/node_modules/@turnout/codemods/transforms/neverthrow.cjs`;
  const flags = ['--run-in-band', '--extensions=ts', '--fail-on-error'];
  const byTransform = await changesOf('jscodeshift', '-t', transform, ...flags, 'src');

  expect(byTransform).toContain("from '@turnout/core'");
  expect(byTransform).toBe(await changesOf('turnout', 'migrate', 'neverthrow'));
});
