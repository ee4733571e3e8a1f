import { moduleUsesIn } from '@turnout/analysis/references/module-uses';
import { count } from '../terminal/text.js';
import type { Survey } from './survey.js';

export interface Advice {
  readonly command: string;
  readonly reason: string;
  /** How many functions it concerns. */
  readonly gain: number;
}

const MAX_CLASSES = 2;

/** The commands worth running next, the one that concerns most functions first. */
export function adviceFor({ files, units, errors }: Survey): Advice[] {
  // An error that nothing handles would only be thrown again at the boundary.
  const handled = errors.filter(
    ({ type, handlers, leaves }) =>
      handlers.length > 0 && leaves.length > 0 && /^\w+$/.test(type.name),
  );
  const own = handled.filter(({ type }) => type.declaration);
  const worthwhile = own.length > 0 ? own : handled.filter(({ type }) => type.name === 'Error');
  // A class that never gets as far as an entry point becomes a value all the way.
  const contained = worthwhile.toSorted(
    (a, b) => Number(a.entries.length > 0) - Number(b.entries.length > 0),
  );
  const classes = contained.slice(0, MAX_CLASSES).map(({ type, leaves, handlers }) => ({
    command: `turnout migrate exceptions --errors ${type.name}`,
    reason: `${count(leaves.length, 'function')} can throw it, and it has ${count(handlers.length, 'handler')}`,
    gain: leaves.length,
  }));
  const concerned = new Set(own.flatMap(({ leaves }) => leaves)).size;
  const everything = {
    command: 'turnout migrate exceptions',
    reason: `${count(concerned, 'function')} can throw one of the ${own.length} classes that the project declares and handles`,
    gain: own.length > 1 ? concerned : 0,
  };
  const onNeverthrow = files.filter(({ source }) =>
    moduleUsesIn(source).some(({ specifier }) => specifier.text === 'neverthrow'),
  );
  const leaky = units.filter(({ returnsResult, throws }) => returnsResult && throws.length > 0);
  const others = [
    {
      command: 'turnout migrate neverthrow',
      reason: `neverthrow is imported by ${count(onNeverthrow.length, 'file')}`,
      gain: onNeverthrow.reduce((sum, file) => sum + file.returnResults, 0),
    },
    {
      command: 'turnout check --strict',
      reason: `${count(leaky.length, 'function')} can throw in spite of returning a Result`,
      gain: leaky.length,
    },
  ];
  return [everything, ...classes, ...others]
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain);
}
