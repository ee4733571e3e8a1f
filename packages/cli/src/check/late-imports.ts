import { createRequire } from 'node:module';
import { lazy } from '@turnout/analysis';
import type * as Parser from '@typescript-eslint/parser';
import type * as ESLint from 'eslint';

// Both are slow to load, and many checks need neither.
const require = createRequire(import.meta.url);

export const eslint = lazy(() => require('eslint') as typeof ESLint);
export const typescriptParser = lazy(() => require('@typescript-eslint/parser') as typeof Parser);
