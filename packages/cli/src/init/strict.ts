import { ts } from '@turnout/analysis';
import { STRICT_RULE } from '../check/rule-settings.js';
import { CliError } from '../errors.js';
import { ConfigSource } from './config-source.js';
import { PLUGIN } from './survey.js';

/** The config with `configs.strict` wherever it has the plugin's `configs.recommended`. */
export function madeStrict(source: ConfigSource): ConfigSource {
  const plugin = source.nameOf(PLUGIN) ?? 'turnout';
  const usesOf = (config: string): ts.PropertyAccessExpression[] =>
    source
      .find(ts.isPropertyAccessExpression)
      .filter((each) => each.getText().replace(/\s/g, '') === `${plugin}.configs.${config}`);
  const uses = usesOf('recommended');
  if (uses.length === 0 && usesOf('strict').length > 0) return source;
  if (uses.length === 0) {
    throw new CliError(
      `${source.name} does not use ${plugin}.configs.recommended, so it was left as it is.`,
      `Add '${plugin}/${STRICT_RULE}': 'error' to its rules.`,
    );
  }
  const text = uses.reduceRight(
    (rest, { name }) => `${rest.slice(0, name.getStart())}strict${rest.slice(name.end)}`,
    source.text,
  );
  return new ConfigSource(source.name, text);
}
