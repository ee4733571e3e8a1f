import type { TSESLint } from '@typescript-eslint/utils';

export type Pedantic = [{ pedantic?: boolean }];

/** The one option of a rule that lets some harmless code pass by default. */
export function pedanticOption(
  description: string,
): Pick<TSESLint.RuleMetaData<never, unknown, Pedantic>, 'schema' | 'defaultOptions'> {
  return {
    schema: [
      {
        type: 'object',
        properties: { pedantic: { type: 'boolean', description } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ pedantic: false }],
  };
}
