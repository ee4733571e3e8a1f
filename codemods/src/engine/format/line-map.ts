import { diffArrays } from 'diff';

interface Word {
  readonly text: string;
  readonly line: number;
}

/** Where each line of a text has gone after formatting, which moves words but hardly changes them. */
export function lineMap(before: string, after: string): (line: number) => number | undefined {
  let kept: (readonly [from: Word, to: Word | undefined])[] | undefined;
  return (line) => {
    if (before === after) return line;
    kept ??= keptWords(wordsOf(before), wordsOf(after));
    return kept.find(([from]) => from.line >= line)?.[1]?.line;
  };
}

function keptWords(old: Word[], now: Word[]): (readonly [Word, Word | undefined])[] {
  const comparator = (a: Word, b: Word): boolean => a.text === b.text;
  let passed = 0;
  return diffArrays(old, now, { comparator }).flatMap(({ added, removed, count, value }) => {
    const words = added ? [] : old.slice(passed, (passed += count));
    return removed ? [] : words.map((word, index) => [word, value[index]] as const);
  });
}

function wordsOf(text: string): Word[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) =>
      (line.match(/\w+/g) ?? []).map((text) => ({ text, line: index + 1 })),
    );
}
