import path from 'node:path';
import * as parser from '@typescript-eslint/parser';
import { ESLint, type Linter } from 'eslint';
import * as svelteParser from 'svelte-eslint-parser';
import { beforeAll, describe, expect, test } from 'vitest';
import * as vueParser from 'vue-eslint-parser';
import turnout from '../src/index.js';
import { MARKER, withMarkers } from './support/cases.js';
import { LIBRARIES, SHOP } from './support/libraries.js';
import { applySuggestion, writeProject } from './support/project.js';

const IMPORT = "import { charge, refund, id, ids, due, log, type Payment } from './shop';";
const vue = (script: string, template: string, tag = 'script setup') =>
  `<template>\n${template}\n</template>\n\n<${tag} lang="ts">\n${IMPORT}\nimport { defineComponent, ref } from 'vue';\n${script}\n</script>\n`;
const svelte = (script: string, template: string) =>
  `<script lang="ts">\n${IMPORT}\n${script}\n</script>\n\n${template}\n`;

const CASES: Record<string, string> = {
  'mistakes in the script.vue': vue(
    `«dropped»charge(id); const «neverHandled»r = charge(id); log(ref(charge(id)).value.«unproved»unwrap());
     const { last } = defineProps<{ last: Payment }>();`,
    '<p />',
  ),
  'handled by the template alone.vue': vue(
    'const r = charge(id), s = ref(charge(id)), t = charge(id);',
    `<p v-if="r.isOk() &amp;&amp; s.isOk()" @click="log(s.unwrap())">{{ r.unwrap() }}</p>
     <!-- no value --><p v-else-if="r.isErr()">{{ r.unwrapErr() }}</p><Receipt :payment="t" v-slot="{ r }">{{ r.unwrap() }}</Receipt>`,
  ),
  'mistakes in the template.vue': vue(
    'const s = ref(charge(id)), all = ids.map(charge); defineProps<{ last: Payment }>();',
    `<p v-if="«tested»s">{{ s.«unproved»unwrap() }} {{ last.«unproved»unwrap() }} {{ «rendered»s.map(String) }}</p>
     <b @click="«dropped»charge(id)" @keyup="«handedOver»refund" @blur="() => «ignored»charge(id)" />
     <i v-for="(each, n) in all" :key="n">{{ each.«unproved»unwrap() }}<b v-if="each.isOk()">{{ each.unwrap() }}</b></i>`,
  ),
  'hooks and watchers.vue': vue(
    `import { onMounted, onUnmounted, watch } from 'vue';
     const pay = () => charge(id);
     onMounted(() => «ignored»refund(id)); onUnmounted(«handedOver»pay); watch(ref(id), «handedOver»refund);
     onMounted(() => pay().tapErr(log)); watch(pay, log); watch(() => charge(id), log);`,
    '<p />',
  ),
  'hooks.svelte': svelte(
    `import { onMount } from 'svelte';
     onMount(() => «ignored»refund(id)); onMount(() => () => log());
     { const onDestroy = <T>(work: () => T): T => work(); log(onDestroy(() => charge(id))); }`,
    '<p></p>',
  ),
  'the options API.vue': vue(
    'export default defineComponent({ data: () => ({ r: charge(id) }), methods: { pay: () => charge(id) } });',
    '<p @click="«dropped»pay()">{{ r.«unproved»unwrap() }}</p>',
    'script',
  ),
  'the hooks and watchers among options.vue': vue(
    `const pay = () => charge(id);
     export default defineComponent({
       mixins: [{ created: () => «ignored»refund(id) }],
       data: () => ({ n: 1, all: { click: pay } }),
       mounted() { return «ignored»this.pay(); }, updated: «handedOver»pay, activated: () => «unusedAnswer»pay().isOk(),
       beforeMount() { this.$watch('n', () => «ignored»pay()); return pay().tapErr(log); },
       watch: { n() { return «ignored»pay(); }, all: { deep: true, handler: «handedOver»pay } },
       methods: { pay, created: pay, handler: pay },
     });`,
    '<p v-on="«listener»all" />',
    'script',
  ),
  'the getter of a watcher.vue': vue(
    `export default defineComponent({ mounted() { this.$watch(() => charge(id).isOk(), log); this.$watch(() => charge(id), log); } });`,
    '<p />',
    'script',
  ),
  'options that have no type.vue': vue(
    `log({ mounted: () => charge(id), watch: { n: () => charge(id) } });
     export default { mounted: () => «ignored»charge(id), watch: { n: () => «ignored»charge(id) }, methods: { mounted: () => charge(id) } };`,
    '<p />',
    'script',
  ),
  'tables of listeners.vue': vue(
    `const pay = () => charge(id), all = { click: pay }, seen = { click: () => pay().tapErr(log) }, attrs = { onClick: pay };`,
    `<p v-on="{ click: «handedOver»pay, blur: [log, «handedOver»pay], keyup: due ? «handedOver»pay : null, focus() { return «ignored»pay() } }" />
     <Receipt v-on="«listener»all" /><p v-on="seen" v-bind="all" />
     <p v-bind="«listener»attrs" :onBlur="«handedOver»pay" /><p v-bind="{ id, onClick: «handedOver»pay }" />
     <Receipt :onPay="pay" v-bind="attrs" /><slot :onPay="pay" /><component :is="id" v-bind="attrs" />`,
  ),
  'a handler that assigns.vue': vue(
    `const r = ref(charge(id)), s = ref<Payment>(), last = defineModel<Payment>();`,
    `<div v-if="r.isOk()"><b @click="r = charge(id)" />{{ r.unwrap() }}</div>
     <b @click="s = charge(id)" @blur="last = charge(id)" /><p v-if="s">{{ s.isOk() }}</p>`,
  ),
  'tables of listeners.svelte': svelte(
    'const pay = () => charge(id), attrs = { onclick: pay }, data = { pay };',
    `<p {...«listener»attrs} {...data} {...{ onblur: «handedOver»pay }} onkeyup={due ? «handedOver»pay : null}></p>
     <input bind:value={() => id, (text) => «ignored»charge(text)} />
     <Receipt {...attrs} /><svelte:component this={Receipt} onpay={pay} />`,
  ),
  'a template in Pug.vue': vue(
    'const r = charge(id), «neverHandled»s = charge(id);',
    'p {{ r.isOk() }}',
  ).replace('<template>', '<template lang="pug">'),
  'mistakes in the script.svelte': svelte(
    `«dropped»charge(id); const «neverHandled»r = charge(id); let s = $state(charge(id)); log(s.«unproved»unwrap());
     let { last }: { last: Payment } = $props();`,
    '<p></p>',
  ),
  'handled by the template alone.svelte': svelte(
    'const r = charge(id), t = charge(id), all = ids.map(charge), p = refund(id);',
    `{#if r.isErr()}no{:else if due}{r.unwrap()}{/if}<Receipt {t} onpay={charge} />
     {#each all as each, n (n)}{#if each.isOk()}{each.unwrap()}{/if}{/each}
     {#await p then paid}{paid.isOk()}{/await}{#await p then paid}{#if due}{paid.isOk()}{/if}{/await}
     {#each ids as each}{@const paid = charge(each)}{#if due}{paid.isOk()}{/if}{/each}`,
  ),
  'mistakes in the template.svelte': svelte(
    "import { writable } from 'svelte/store';\nconst store = writable(charge(id));\n$: r = charge(id);",
    `{#if «tested»r}{r.«unproved»unwrap()} {$store.«unproved»unwrap()} {@const «neverHandled»s = charge(id)}{/if}
     <b on:click={() => «ignored»charge(id)} on:keyup={«handedOver»refund}></b>
     {#await refund(id) then paid}{paid.«unproved»unwrap()}{/await}
     {#await «dropped»refund(id) then}paid{/await}{#await refund(id) then «neverHandled»paid}paid{/await}`,
  ),
};

describe.each([{ projectService: true }, { project: 'tsconfig.json' }])(
  'stock ESLint with %j',
  (options) => {
    const messages = new Map<string, Linter.LintMessage[]>();
    const isFull = 'projectService' in options;
    const cases = Object.entries(CASES).filter(
      ([name]) => isFull || name.startsWith('mistakes in the template'),
    );
    const files = Object.fromEntries(cases.map(([name, text]) => [name, text.replace(MARKER, '')]));

    beforeAll(async () => {
      const compilerOptions = { strict: true, module: 'preserve', lib: ['es2022'], types: [] };
      const cwd = writeProject({
        'tsconfig.json': JSON.stringify({ compilerOptions }),
        'barrel.ts': LIBRARIES.turnout.barrel,
        'shop.ts': SHOP,
        ...files,
      });
      const parserOptions = {
        ...options,
        parser,
        extraFileExtensions: ['.vue', '.svelte'],
        tsconfigRootDir: cwd,
      };
      const overrideConfig = [
        turnout.configs.recommended,
        { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions } },
        { files: ['**/*.svelte'], languageOptions: { parser: svelteParser, parserOptions } },
      ];
      const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles(
        '.',
      );
      for (const result of results) messages.set(path.basename(result.filePath), result.messages);
    });

    test.each(cases)('%s', (name, marked) => {
      expect(withMarkers(files[name]!, messages.get(name)!)).toBe(marked);
    });

    test('puts a suggestion where it belongs in the component', () => {
      const name = 'mistakes in the template.vue';
      const [suggestion] = messages
        .get(name)!
        .find(({ messageId }) => messageId === 'dropped')!.suggestions!;
      expect(applySuggestion(files[name]!, suggestion!)).toBe(
        files[name]!.replace('"charge(id)"', '"void charge(id)"'),
      );
    });
  },
);
