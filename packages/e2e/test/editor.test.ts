import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { strFromU8, unzipSync } from 'fflate';
import { expect, inject, it } from 'vitest';
import which from 'which';
import { checkout, readManifest } from '../../../scripts/public-packages.js';
import { packExtension } from '../../../scripts/vsix.js';
import { createProject } from './support/files.js';
import { current, installation } from './support/installations.js';
import { droppedResult, projectFiles } from './support/samples.js';
import { shell } from './support/shell.js';

const manual = readFileSync(join(checkout, 'docs/editor.md'), 'utf8');

const samples = {
  'src/dropped.ts': droppedResult,
  'src/store.ts': `export class Missing extends Error {}

export function find(id: string): string {
  if (id === '') throw new Missing();
  return id;
}
`,
  'src/main.ts': "import { find } from './store.js';\n\nexport const name = find('a');\n",
};

it("Neovim, with the manual's lines, shows findings, fixes one, hovers and refactors", async ({
  skip,
}) => {
  if (!which.sync('nvim', { nothrow: true })) {
    console.warn('There is no nvim on PATH, so turnout lsp was not tested in a real editor.');
    return skip();
  }
  const project = await createProject(await installation(current), {
    ...projectFiles(samples),
    'init.lua': /```lua\n(.*?)```/s.exec(manual)![1]!,
  });
  const session = join(import.meta.dirname, 'support/neovim-session.lua');
  const flags = ['--headless', '--clean', '-n', '-u', 'init.lua', '-l', session];
  const home = join(inject('scratch'), 'neovim');
  const env = { XDG_STATE_HOME: home, XDG_CACHE_HOME: home };
  const { stdout } = await shell(project)({ env })`nvim ${flags}`;

  expect(JSON.parse(stdout)).toEqual({
    findings: ['4 turnout/must-handle-result'],
    fixed: expect.stringContaining('void parsePort(text);'),
    hover: expect.stringMatching(/Can throw:\s+- `Missing`.*find, store\.ts:4/),
    callee: expect.stringContaining('find(id: string): Result<string, Missing>'),
    caller: expect.stringContaining("find('a').orThrow()"),
  });
  expect((await shell(project)`git status --porcelain`).stdout).toBe('');
});

it('the .vsix is whole: it needs nothing but VS Code and Node', async () => {
  const vsix = await packExtension(join(inject('scratch'), 'extension'));
  expect(manual).toContain(`turnout-${readManifest(checkout).version}.vsix`);
  expect(vsix).toContain(`turnout-${readManifest(checkout).version}.vsix`);

  const files = unzipSync(readFileSync(vsix));
  const textOf = (name: string) => strFromU8(files[name]!);
  const { main, name, publisher } = JSON.parse(textOf('extension/package.json'));
  expect(textOf('extension.vsixmanifest')).toMatch(`Id="${name}"`);
  expect(textOf('extension.vsixmanifest')).toMatch(`Publisher="${publisher}"`);
  expect(textOf('extension/NOTICES.txt')).toContain('vscode-languageclient');

  // The client library extends classes of VS Code as it loads.
  const vscode = new Proxy({}, { get: () => class {} });
  const require = (id: string) => (id === 'vscode' ? vscode : process.getBuiltinModule(id));
  const module = { exports: {} };
  compileFunction(textOf(`extension/${main}`), ['module', 'require'])(module, require);
  expect(Object.keys(module.exports)).toEqual(['activate', 'deactivate']);
});
