import turnout from '@turnout/eslint-plugin';

/** Each rule, its options, and the ready-made configs that turn it on. */
export function listRules(): string[] {
  return Object.entries(turnout.rules ?? {}).flatMap(([name, { meta }]) => {
    const rule = `turnout/${name}`;
    const schemas = (meta?.schema ?? []) as { properties?: object }[];
    const options = schemas.flatMap((schema) => Object.keys(schema.properties ?? {}));
    const level = turnout.configs.recommended.rules?.[rule] ?? 'off';
    return [
      `${rule}: recommended as ${String(level)}`,
      ...options.map((option) => `${rule}: option ${option}`),
    ];
  });
}
