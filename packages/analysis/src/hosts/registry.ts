import { memoize } from '../prelude.js';
import * as builtIns from './built-ins.js';
import * as frameworks from './frameworks.js';
import type { Host } from './record.js';
import * as testing from './testing.js';

export const HOSTS: Readonly<Record<string, Host>> = { ...builtIns, ...testing, ...frameworks };

/** A language server meets new names for as long as it runs. */
const MOST_REMEMBERED = 5000;

const patternsOf = memoize((trait: keyof Host) => {
  const patterns = Object.values(HOSTS).flatMap((host) => host[trait] ?? []);
  const known = new Map<string, RegExp | undefined>();
  return memoize((name: string) => {
    if (known.size >= MOST_REMEMBERED) known.clear();
    return patterns.find((pattern) => pattern.test(name));
  }, known);
});

/** The pattern by which some host gives this trait to a name. */
export function hostPattern(trait: keyof Host, name: string): RegExp | undefined {
  return patternsOf(trait)(name);
}

export function hostHas(trait: keyof Host, name: string | undefined): boolean {
  return name !== undefined && hostPattern(trait, name) !== undefined;
}

/** Whether a trait's pattern is found in a file's text, which is too long to remember. */
export function hostFinds(trait: keyof Host, text: string): boolean {
  return Object.values(HOSTS).some((host) => host[trait]?.test(text));
}
