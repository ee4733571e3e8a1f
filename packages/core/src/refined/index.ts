export { DateString, ReadonlyDate, Timestamp, ValidDate, type DateInput } from './dates.js';
export { NonEmptyArray } from './non-empty-array.js';
export { refine, RefinementError, type Brand, type Branded, type Refinement } from './refine.js';
export { Tuple } from './tuple.js';
