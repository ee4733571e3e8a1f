import { expect, test } from 'vitest';
import { migrate } from '../support/index.js';

const STORE = `export function load(id: number): number {
  if (id < 0) throw new RangeError('negative');
  return id;
}
export function find(id: number): number | undefined {
  return id > 0 ? id : undefined;
}
`;
const vue = (script: string, template: string) =>
  `<template>\n  <p>${template}</p>\n</template>\n\n<script setup lang="ts">\n${script}\n</script>\n\n<style>p { color: red }</style>\n`;

test('a caller in a script is updated, and the markup comes back byte for byte', async () => {
  const asWindows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const component = (call: string) =>
    asWindows(vue(`import { load } from './store';\nconst n = ${call};`, '{{ n }} é 🙂'));
  const { files } = await migrate('throws', {
    'src/store.ts': STORE,
    'src/A.vue': component('load(1)'),
  });
  expect(files['src/A.vue']).toBe(component('load(1).orThrow()'));
});

test.each([
  ['an import', `import { load } from './store';`, '{{ load(1) }}'],
  ['an import under another name', `import { load as get } from './store';`, '{{ get(1) }}'],
  ['a name that the framework imports', 'const n = load(1);', '{{ n }}'],
])('a function that the template reaches by %s is left alone', async (_, script, template) => {
  const { report } = await migrate('throws', {
    'src/store.ts': STORE,
    'src/A.vue': vue(script, template),
  });
  expect(report.changed).toEqual([]);
});

test('a function of the script is left alone if the template or a parent can call it', async () => {
  const fn = (name: string) =>
    `function ${name}(id: number) {\n    if (id < 0) throw new RangeError('no');\n    return id;\n  }`;
  const script = `<script lang="ts">\n  ${fn('shown')}\n  export ${fn('open')}\n  ${fn('own')}\n  const n = own(1);\n</script>\n\n{shown(n)}\n`;
  const { files } = await migrate('throws', {
    'src/main.ts': 'export {};',
    'src/A.svelte': script,
  });
  expect(files['src/A.svelte']).toMatch(/^<script lang="ts">\n {2}import \{ err, ok, .*\} from/);
  expect(files['src/A.svelte']).toContain(`${fn('shown')}\n  export ${fn('open')}`);
  expect(files['src/A.svelte']).toContain('const n = own(1).orThrow();\n</script>\n\n{shown(n)}\n');
});

test('a variable that the template shows keeps its value', async () => {
  const script = `import { find } from './store';\nconst n = find(1);\nif (n !== undefined) console.log(n);`;
  const { files } = await migrate('nullable', {
    'src/store.ts': STORE,
    'src/A.vue': vue(script, '{{ n }}'),
  });
  expect(files['src/A.vue']).toMatch(/const n = find\(1\)(\.toUndefined\(\))?;/);
  expect(files['src/A.vue']!.includes('toUndefined')).toBe(
    files['src/store.ts']!.includes('Option'),
  );
});

test('a component stays on neverthrow only if its template uses an old name', async () => {
  const script = (from: string) => `import { ok } from '${from}';\nconst r = ok(1);`;
  const stays = vue(script('neverthrow'), '{{ r._unsafeUnwrap() }}');
  const { files } = await migrate('neverthrow', {
    'src/main.ts': 'export {};',
    'src/A.vue': vue(script('neverthrow'), '{{ r.isOk() }}'),
    'src/B.vue': stays,
  });
  expect([files['src/A.vue'], files['src/B.vue']]).toEqual([
    vue(script('@turnout/core'), '{{ r.isOk() }}'),
    stays,
  ]);
});
