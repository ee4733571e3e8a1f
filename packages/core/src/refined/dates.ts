import { passable } from '../internal/passable.js';
import type { Result } from '../result/result.js';
import { ok } from '../result/variants.js';
import { invalid, refine, type Brand, type Refinement, type RefinementError } from './refine.js';

/** A `Date` without the methods that change it. */
export type ReadonlyDate = Omit<Date, `set${string}`>;

/** A `Date` that is not "Invalid Date". */
export type ValidDate = Brand<Date, 'ValidDate'>;

/** Whole milliseconds since 1970, within the range of a `Date`. */
export type Timestamp = Brand<number, 'Timestamp'>;

/** An ISO 8601 date, with or without a time, on a day that exists. */
export type DateString = Brand<string, 'DateString'>;

/** What a date can be made from: another date, milliseconds since 1970, or an ISO 8601 string. */
export type DateInput = ReadonlyDate | number | string;

const ISO_8601 = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;

function isTimestamp(value: number): boolean {
  return Number.isInteger(value) && !Number.isNaN(new Date(value).getTime());
}

function isDateString(text: string): boolean {
  const day = typeof text === 'string' ? ISO_8601.exec(text)?.[1] : undefined;
  if (day === undefined || Number.isNaN(Date.parse(text))) return false;
  // Engines turn 30 February into a day in March.
  return new Date(day).toISOString().startsWith(day);
}

function timeOf(input: DateInput): number {
  if (typeof input === 'number') return input;
  if (typeof input === 'string') return isDateString(input) ? Date.parse(input) : NaN;
  return Object.prototype.toString.call(input) === '[object Date]' ? input.getTime() : NaN;
}

function parseDate(expected: string, input: DateInput): Result<ValidDate, RefinementError> {
  const time = timeOf(input);
  return isTimestamp(time) ? ok(new Date(time) as ValidDate) : invalid(expected, input);
}

/** Makes a `ReadonlyDate`. */
export const ReadonlyDate = /* @__PURE__ */ passable({
  /** A valid date that nobody else holds, so it cannot change. */
  parse(input: DateInput): Result<ReadonlyDate, RefinementError> {
    return parseDate('ReadonlyDate', input);
  },
});

/** Makes a `ValidDate`. */
export const ValidDate = /* @__PURE__ */ passable({
  /**
   * A new `Date`, if `input` names a real instant. Only ISO 8601 strings do: engines differ on the rest.
   *
   * @example
   * ValidDate.parse('2023-02-29').isErr(); // => true
   */
  parse(input: DateInput): Result<ValidDate, RefinementError> {
    return parseDate('ValidDate', input);
  },
});

/** Checks a number as a `Timestamp`, with `parse` or `is`. */
export const Timestamp: Refinement<number, Timestamp> = /* @__PURE__ */ refine(
  'Timestamp',
  isTimestamp,
);

/**
 * Checks a string as a `DateString`, with `parse` or `is`.
 *
 * @example
 * DateString.parse('2024-02-29'); // => ok('2024-02-29')
 */
export const DateString: Refinement<string, DateString> = /* @__PURE__ */ refine(
  'DateString',
  isDateString,
);
