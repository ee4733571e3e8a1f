import type { syntax } from '@turnout/analysis';

/** What a rule reports, with offsets into the text that it was given. */
export interface Finding<Id extends string = string> {
  readonly at: syntax.Range;
  readonly messageId: Id;
  readonly data?: Readonly<Record<string, string | number>>;
  readonly suggest?: readonly Suggestion<Id>[];
}

/** Its edits and data are worked out only where they will be shown. Without edits it is not offered. */
export interface Suggestion<Id extends string = string> {
  readonly messageId: Id;
  readonly edits: () => readonly Fix[] | undefined;
  readonly data?: () => Record<string, string>;
}

export interface Fix {
  readonly range: [start: number, end: number];
  readonly text: string;
}

export function suggestion<Id extends string>(
  messageId: Id,
  edits: Suggestion['edits'],
  data?: Suggestion['data'],
): Suggestion<Id> {
  return { messageId, edits, data };
}
