import { closest, distance } from 'fastest-levenshtein';
import { CliError } from './errors.js';

/** Gives `word` if it is one of `choices`, and otherwise fails with the likeliest of them. */
export function choose<Choice extends string>(
  kind: string,
  word: string,
  choices: readonly Choice[],
): Choice {
  const chosen = choices.find((choice) => choice === word);
  if (chosen !== undefined) return chosen;
  const likeliest = resembling(word, choices);
  const question = likeliest === undefined ? '' : ` Did you mean "${likeliest}"?`;
  throw new CliError(
    `Unknown ${kind} "${word}".${question}`,
    `The ${kind}s are ${choices.join(', ')}.`,
  );
}

function resembling(word: string, choices: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const nearest = closest(typed, choices);
  const letters = typed.replace(/^-+/, '').length;
  if (distance(typed, nearest) <= Math.min(2, letters / 2)) return nearest;
  if (letters < 3) return undefined;
  return choices.find((choice) => choice.startsWith(typed) || typed.startsWith(choice));
}
