import { describe, expect, it } from 'vitest';
import { eslintConfig } from './support/eslint-config.js';
import { createProject, writeFiles } from './support/files.js';
import { besideEslint, installation } from './support/installations.js';
import { openInEditor } from './support/language-server.js';
import { droppedResult, projectFiles } from './support/samples.js';
import { shell } from './support/shell.js';

describe.each(besideEslint)('the ESLint language server, with %s', (name) => {
  it('marks a dropped Result, and its first suggestion mends the code', async () => {
    const files = projectFiles({
      'src/start.ts': droppedResult,
      'eslint.config.js': eslintConfig(),
    });
    const project = await createProject(await installation(name), files);
    const editor = await openInEditor(project, 'src/start.ts');

    const diagnostics = await editor.diagnostics();
    expect(diagnostics).toMatchObject([
      { code: 'turnout/must-handle-result', range: { start: { line: 3, character: 2 } } },
    ]);

    const [suggestion] = await editor.suggestions(diagnostics[0]!);
    await editor.apply(suggestion!);
    expect(editor.text()).toContain('.isErr()) return');
    expect(await editor.diagnostics()).toEqual([]);

    await writeFiles(project, { 'src/start.ts': editor.text() });
    await shell(project)`tsc --noEmit`;
  });
});
