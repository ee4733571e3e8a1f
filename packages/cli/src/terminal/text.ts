/** What a terminal would obey rather than show: controls, line separators and text direction. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** A user's text, safe to show on one line: each such character becomes a `\u` escape. */
export function printable(text: string): string {
  return printableBut('', text);
}

/** Like `printable`, for text whose line breaks and tabs are meant. */
export function printableLines(text: string): string {
  return printableBut('\n\t', text);
}

/** JSON that is safe to show. `JSON.stringify` alone leaves all but the ASCII controls as they are. */
export function printableJSON(data: unknown): string {
  return `${printableLines(JSON.stringify(data, undefined, 2))}\n`;
}

function printableBut(kept: string, text: string): string {
  return text.replace(UNPRINTABLE, (character) =>
    kept.includes(character)
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
