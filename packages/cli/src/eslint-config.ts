import type { FileConfig } from '@turnout/analysis/project/eslint-configs';
import plugin from '@turnout/eslint-plugin';

export const TYPESCRIPT_GLOB = '**/*.{ts,tsx,mts,cts}';

/** The name that a resolved config gives to our plugin, if it has it. */
export function pluginNameIn({ plugins = {} }: FileConfig): string | undefined {
  return Object.keys(plugins).find((name) => plugins[name]?.meta?.name === plugin.meta?.name);
}
