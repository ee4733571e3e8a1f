import { createRequire } from 'node:module';
import type { Settings } from '@turnout/analysis';
import type { ESLint, Linter } from 'eslint';
import { mustHandleResult } from './rules/must-handle-result.js';
import { noNestedResult } from './rules/no-nested-result.js';
import { noThrowInResultFn } from './rules/no-throw-in-result-fn.js';
import { noThrowingCallInResultFn } from './rules/no-throwing-call-in-result-fn.js';
import { noUnsafeUnwrap } from './rules/no-unsafe-unwrap.js';

export type { Settings };

const { name, version } = createRequire(import.meta.url)('../package.json') as {
  name: string;
  version: string;
};

const recommendedRules = {
  'must-handle-result': mustHandleResult,
  'no-unsafe-unwrap': noUnsafeUnwrap,
  'no-throw-in-result-fn': noThrowInResultFn,
  'no-nested-result': noNestedResult,
};

const rules = { ...recommendedRules, 'no-throwing-call-in-result-fn': noThrowingCallInResultFn };

const asErrors = (names: object): Linter.RulesRecord =>
  Object.fromEntries(Object.keys(names).map((rule) => [`turnout/${rule}`, 'error']));

const recommended: Linter.Config = {
  name: 'turnout/recommended',
  // A setting rather than a rule option, so that it survives a user's own options for the rule.
  settings: { turnout: { allowUnwrapInTests: true } satisfies Settings },
  rules: asErrors(recommendedRules),
};

const strict: Linter.Config = { ...recommended, name: 'turnout/strict', rules: asErrors(rules) };

const plugin: ESLint.Plugin & { configs: Record<'recommended' | 'strict', Linter.Config> } = {
  meta: { name, version, namespace: 'turnout' },
  rules,
  configs: { recommended, strict },
};

recommended.plugins = strict.plugins = { turnout: plugin };

export default plugin;
export { plugin as 'module.exports' };
