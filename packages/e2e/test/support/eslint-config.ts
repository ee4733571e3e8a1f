/** A flat config such as docs/install.md gives, valid as JavaScript and as TypeScript. */
export function eslintConfig(parserOptions: object = { projectService: true }): string {
  return `import turnout from '@turnout/eslint-plugin';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig({
  files: ['src/**/*.ts'],
  extends: [turnout.configs.recommended],
  languageOptions: { parser: tseslint.parser, parserOptions: ${JSON.stringify(parserOptions)} },
});
`;
}
