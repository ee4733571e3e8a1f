import { createRequire } from 'node:module';
import type { Settings } from '@turnout/analysis';
import type { ESLint, Linter } from 'eslint';
import { mustHandleResult } from './rules/must-handle-result.js';
import { noNestedResult } from './rules/no-nested-result.js';
import { noThrowInResultFn } from './rules/no-throw-in-result-fn.js';
import { noUnsafeUnwrap } from './rules/no-unsafe-unwrap.js';

export type { Settings };

const { name, version } = createRequire(import.meta.url)('../package.json') as {
  name: string;
  version: string;
};

const rules = {
  'must-handle-result': mustHandleResult,
  'no-unsafe-unwrap': noUnsafeUnwrap,
  'no-throw-in-result-fn': noThrowInResultFn,
  'no-nested-result': noNestedResult,
};

const recommended: Linter.Config = {
  name: 'turnout/recommended',
  // A setting rather than a rule option, so that it survives a user's own options for the rule.
  settings: { turnout: { allowUnwrapInTests: true } satisfies Settings },
  rules: Object.fromEntries(Object.keys(rules).map((rule) => [`turnout/${rule}`, 'error'])),
};

const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name, version, namespace: 'turnout' },
  // typescript-eslint's rule type and ESLint's own describe the same objects but do not overlap.
  rules: rules as unknown as ESLint.Plugin['rules'],
  configs: { recommended },
};

recommended.plugins = { turnout: plugin };

export default plugin;
export { plugin as 'module.exports' };
