import { describe, expect, it } from 'vitest';
import { createProject } from './support/files.js';
import { droppedIn, findings } from './support/findings.js';
import { installation } from './support/installations.js';
import { droppedResult, projectFiles } from './support/samples.js';
import { shell } from './support/shell.js';

const sources = { 'src/a.ts': droppedResult };

describe('stock ESLint after `turnout init`', () => {
  it.each([
    ['npm, TypeScript 6.0, ESLint 10', 'module'],
    ['npm, TypeScript 5.9, ESLint 9', 'commonjs'],
    ['pnpm, TypeScript 5.4, ESLint 10.0', 'module'],
    ['git URL, TypeScript 5.9', 'commonjs'],
  ] as const)('runs the rules from a new config (%s, %s)', async (name, type) => {
    const project = await createProject(await installation(name), projectFiles(sources, type));
    await shell(project)`turnout init`;
    expect(await findings(project, 'eslint', '.')).toEqual(droppedIn('a.ts'));
  });

  it("runs them beside the project's own rules, also after a second init", async () => {
    const files = projectFiles({
      ...sources,
      'src/b.ts': 'debugger;\n',
      'eslint.config.cjs': `const tseslint = require('typescript-eslint');

module.exports = [
  tseslint.configs.base,
  { files: ['src/**/*.ts'], rules: { 'no-debugger': 'error' } },
];
`,
    });
    const project = await createProject(await installation('npm, TypeScript 5.9, ESLint 9'), files);
    await shell(project)`turnout init`;
    await shell(project)`turnout init`;
    expect((await findings(project, 'eslint', '.')).found).toEqual([
      'a.ts:4 turnout/must-handle-result',
      'b.ts:1 no-debugger',
    ]);
  });
});
