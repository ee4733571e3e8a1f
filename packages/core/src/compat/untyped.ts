/** What neverthrow's signatures give to a value that has no type. Migrated code relies on it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- With `unknown`, that code would not compile.
export type Untyped = any;
