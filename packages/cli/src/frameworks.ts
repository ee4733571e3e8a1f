/** A kind of component, and its ecosystem's parser for ESLint. */
export interface Framework {
  readonly extension: string;
  readonly parser: string;
  /** What a config usually calls that parser. */
  readonly localName: string;
  /** The ESLint plugin that brings the parser along. */
  readonly plugin: string;
}

export const FRAMEWORKS: readonly Framework[] = [
  {
    extension: '.vue',
    parser: 'vue-eslint-parser',
    localName: 'vueParser',
    plugin: 'eslint-plugin-vue',
  },
  {
    extension: '.svelte',
    parser: 'svelte-eslint-parser',
    localName: 'svelteParser',
    plugin: 'eslint-plugin-svelte',
  },
];

export function frameworkOf(file: string): Framework | undefined {
  return FRAMEWORKS.find(({ extension }) => file.endsWith(extension));
}
