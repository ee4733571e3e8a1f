import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import { CLEAN, check, placesIn, project, read, tsconfig, turnout } from './support.js';

const PARSERS = ['vue', 'vue-eslint-parser', 'svelte', 'svelte-eslint-parser'];
const FILES = {
  'tsconfig.json': tsconfig({ module: 'preserve' }),
  'src/pay.ts': CLEAN,
  'src/A.vue': `\uFEFF<script setup lang="ts">
import { pay } from './pay';
const shown = pay();
pay();
</script>
<template>
  <p @click="pay()">{{ shown.isOk() }}</p>
</template>
`.replaceAll('\n', '\r\n'),
  'src/B.svelte': `<script>
  import { pay } from './pay';
  const shown = pay();
</script>
{shown._unsafeUnwrap()}
`,
};
const FOUND = [
  'src/A.vue:4 must-handle-result',
  'src/A.vue:7 must-handle-result',
  'src/B.svelte:5 no-unsafe-unwrap',
];

describe('turnout check', () => {
  test('checks the script and the template, obeys comments there, and places a parse error', async () => {
    const root = project(
      {
        ...FILES,
        'src/C.svelte': FILES['src/B.svelte'].replace(
          '</script>',
          '$&\n<!-- eslint-disable-next-line turnout/no-unsafe-unwrap -->',
        ),
        'src/D.vue': '<script lang="ts">\nlet = = 1\n</script>',
      },
      ['neverthrow', ...PARSERS],
    );
    expect(await check(root)).toMatchObject({
      status: 1,
      stderr: '',
      found: [...FOUND, 'src/D.vue:2 parse'],
    });
  });

  test('names each parser that is missing, and the components that the tsconfig leaves out', async () => {
    const { status, stderr } = await check(project({ ...FILES, 'pages/C.vue': '' }));
    expect([status, stderr.split('\n')]).toEqual([
      0,
      [
        "turnout: Did not check 1 component that the project's tsconfigs leave out: pages/C.vue.",
        'turnout: Did not check 1 file, since vue-eslint-parser is not installed: src/A.vue.',
        'turnout: Did not check 1 file, since svelte-eslint-parser is not installed: src/B.svelte.',
        '',
      ],
    ]);
  });
});

describe('turnout init', () => {
  test('sets ESLint up to find the same, once', async () => {
    const root = project(FILES, [
      'neverthrow',
      '@turnout/eslint-plugin',
      '@typescript-eslint/parser',
      ...PARSERS,
    ]);
    await turnout(root, ['init']);
    const config = read(root, 'eslint.config.js');
    expect(placesIn(root, await new ESLint({ cwd: root }).lintFiles('src'))).toEqual(FOUND);
    expect((await turnout(root, ['init'])).stdout).toContain('already has');
    expect(read(root, 'eslint.config.js')).toBe(config);
  });

  test('says which parsers to install', async () => {
    expect((await turnout(project(FILES), ['init'])).stdout).toContain(
      'vue-eslint-parser svelte-eslint-parser',
    );
  });

  test('does not hand its entry to a preset that takes options', async () => {
    const root = project(
      {
        'src/a.ts': `${CLEAN}pay();`,
        'preset.js': 'export const defineConfig = (options = {}) => [];',
        'eslint.config.js':
          "import { defineConfig } from './preset.js';\nexport default defineConfig();\n",
      },
      ['neverthrow', '@turnout/eslint-plugin', '@typescript-eslint/parser'],
    );
    await turnout(root, ['init']);
    expect(read(root, 'eslint.config.js')).toContain('[await defineConfig(), {');
  });
});
