import type { TypeSpecifier } from './types/custom-types.js';

/** What `settings.turnout` may hold. */
export interface Settings {
  /** A team's own Result types, as typescript-eslint type specifiers. */
  readonly resultTypes?: readonly TypeSpecifier[];
  /** Whether no-unsafe-unwrap leaves test files alone. The recommended config sets it. */
  readonly allowUnwrapInTests?: boolean;
}

/** The settings, or a sentence that says what is wrong with them. */
export function readSettings(value: unknown): Settings | string {
  if (value === undefined) return {};
  if (!isRecord(value)) return '`settings.turnout` must be an object.';
  const { resultTypes = [], allowUnwrapInTests = false, ...others } = value;

  const [unknownKey] = Object.keys(others);
  if (unknownKey !== undefined) {
    return `\`settings.turnout.${unknownKey}\` is not a setting. There are \`resultTypes\` and \`allowUnwrapInTests\`.`;
  }
  if (typeof allowUnwrapInTests !== 'boolean') {
    return '`settings.turnout.allowUnwrapInTests` must be true or false.';
  }
  if (!Array.isArray(resultTypes) || !resultTypes.every(isSpecifier)) {
    return "`settings.turnout.resultTypes` must be an array of type specifiers, such as `{ from: 'file', name: 'Outcome', path: 'src/outcome.ts' }` or `{ from: 'package', name: 'Either', package: 'fp-ts' }`.";
  }
  return { resultTypes, allowUnwrapInTests };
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
