import type { TypeSpecifier } from './types/custom-types.js';

/** What `settings.turnout` may hold. */
export interface Settings {
  /** A team's own Result types, as typescript-eslint type specifiers. */
  readonly resultTypes?: readonly TypeSpecifier[];
  /** Error classes that stand for bugs, with their subclasses. They may be thrown anywhere. */
  readonly panics?: readonly TypeSpecifier[];
  /** Functions, methods or whole classes that can throw, though nothing else shows it. */
  readonly throwingCalls?: readonly TypeSpecifier[];
  /** Functions, methods or whole classes that are taken never to throw or reject. */
  readonly safeCalls?: readonly TypeSpecifier[];
  /** Whether no-unsafe-unwrap leaves test files alone. The recommended config sets it. */
  readonly allowUnwrapInTests?: boolean;
  /** Whether every rule leaves test files alone. */
  readonly ignoreTests?: boolean;
}

/** The settings that list specifiers, each with examples for a message. */
const EXAMPLES = {
  resultTypes:
    "`{ from: 'file', name: 'Outcome', path: 'src/outcome.ts' }` or `{ from: 'package', name: 'Either', package: 'fp-ts' }`",
  panics: "`{ from: 'file', name: 'InvariantError' }` or `{ from: 'lib', name: 'RangeError' }`",
  throwingCalls: "`{ from: 'package', name: 'verify', package: 'jsonwebtoken' }`",
  safeCalls: "`{ from: 'package', name: 'delay', package: 'es-toolkit' }`",
};

export const SPECIFIER_LISTS = Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[];

/** The settings, or a sentence that says what is wrong with them. */
export function readSettings(value: unknown): Settings | string {
  if (value === undefined) return {};
  if (!isRecord(value)) return '`settings.turnout` must be an object.';
  const { allowUnwrapInTests = false, ignoreTests = false, ...lists } = value;

  const unknownKey = Object.keys(lists).find((key) => !Object.hasOwn(EXAMPLES, key));
  if (unknownKey !== undefined) {
    const known = SPECIFIER_LISTS.map((key) => `\`${key}\``).join(', ');
    return `\`settings.turnout.${unknownKey}\` is not a setting. There are ${known}, \`allowUnwrapInTests\` and \`ignoreTests\`.`;
  }
  if (typeof allowUnwrapInTests !== 'boolean') {
    return '`settings.turnout.allowUnwrapInTests` must be true or false.';
  }
  if (typeof ignoreTests !== 'boolean')
    return '`settings.turnout.ignoreTests` must be true or false.';
  for (const key of SPECIFIER_LISTS) {
    const { [key]: list = [] } = lists;
    if (!Array.isArray(list) || !list.every(isSpecifier)) {
      return `\`settings.turnout.${key}\` must be an array of type specifiers, such as ${EXAMPLES[key]}.`;
    }
  }
  return { resultTypes: [], ...lists, allowUnwrapInTests, ignoreTests };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isSpecifier(value: unknown): value is TypeSpecifier {
  if (typeof value === 'string') return true;
  if (!isRecord(value) || ![value.name].flat().every((name) => typeof name === 'string')) {
    return false;
  }
  if (value.from === 'package') return typeof value.package === 'string';
  if (value.from === 'file') return value.path === undefined || typeof value.path === 'string';
  return value.from === 'lib';
}
