import type { Rule } from 'eslint';

export interface Pedantic {
  readonly pedantic?: boolean;
}

/** The schema of a rule whose one option is a switch, and off by default. */
export function switchOption(
  name: string,
  description: string,
): Pick<Rule.RuleMetaData, 'schema' | 'defaultOptions'> {
  return {
    schema: [
      {
        type: 'object',
        properties: { [name]: { type: 'boolean', description } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ [name]: false }],
  };
}
