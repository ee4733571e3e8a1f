// Lints the project in the current folder with one set of rules, and fails unless it gets the
// expected number of reports. Arguments: the set's name, and that number.
import turnout from '@turnout/eslint-plugin';
import { ESLint, type Linter } from 'eslint';
import tseslint from 'typescript-eslint';

const [ruleSet, expected] = process.argv.slice(2);

const baseline: Linter.Config = {
  plugins: { '@typescript-eslint': tseslint.plugin },
  rules: { '@typescript-eslint/no-floating-promises': 'error' },
};

const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [
    {
      files: ['**/*.ts'],
      languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
    },
    ruleSet === 'strict' || ruleSet === 'recommended' ? turnout.configs[ruleSet] : baseline,
  ],
});

const messages = (await eslint.lintFiles('.')).flatMap((result) => result.messages);
if (messages.length !== Number(expected) || messages.some(({ fatal }) => fatal)) {
  console.error(`Expected ${expected} reports, got ${messages.length}:`, messages.slice(0, 5));
  process.exitCode = 1;
}
