export { err, ok } from './result/variants.js';
export { Result, type Err, type Ok } from './result/result.js';
export { AsyncResult, type AnyAsyncResult } from './async/async-result.js';
export { none, some } from './option/variants.js';
export { Option, type None, type Some } from './option/option.js';
export { TaggedError } from './errors/tagged-error.js';
export { matchError } from './errors/match-error.js';
export { UnwrapError } from './errors/unwrap-error.js';
export { InvalidJSON } from './errors/invalid-json.js';

// Helper types. They appear in inferred types, so a consumer's declarations must be able to name them.
export type { AnyResult, InferErr, InferOk } from './result/infer.js';
export type { AnyOption, InferSome } from './option/infer.js';
export type { AsyncResultFunctions } from './async/functions.js';
export type { AsyncReceiver, AsyncResultMethods } from './async/methods.js';
export type { Suspended, Suspension } from './async/suspend.js';
export type { TransactionOf, TransactionWitness } from './async/transaction.js';
export type { JSONIssue } from './errors/invalid-json.js';
export type { ErrorOf, ErrorSpec, FittingSchemas } from './errors/revive.js';
export type {
  CaseResult,
  ErrorCases,
  GenericErrorCases,
  NoOtherCases,
  RequiredCases,
  Unmatched,
} from './errors/match-error.js';
export type {
  CarryingTag,
  ErrorClass,
  TagOf,
  WithoutClass,
  WithoutTag,
  WithTag,
} from './errors/select.js';
export type { Tagged, TaggedErrorClass, TaggedErrorOptions } from './errors/tagged-error.js';
export type {
  AnyIfErased,
  AnyValue,
  ErrorHint,
  IsErased,
  IsSame,
  InferenceHint,
  KeepLiteral,
  OnlyForStrings,
  OpaqueToInference,
  ReturnHint,
  TagsOf,
  ThisOfCall,
  UndeclaredThis,
  UnknownIfNotGiven,
} from './internal/hints.js';
export type {
  BodyMistake,
  CasesMistake,
  OptionBodyMistake,
  ResultBodyMistake,
} from './internal/mistakes.js';
export type {
  Clash,
  Clashing,
  GuardOrNothing,
  Joined,
  OverridableGuard,
  TagGuard,
} from './errors/tag-guard.js';
export type { ConcurrencyOptions } from './internal/pool.js';
export type { OptionFunctions } from './option/functions.js';
export type { SomeValues, SomeValuesByShape } from './option/infer.js';
export type { OptionMethods } from './option/methods.js';
export type { ResultCodec } from './result/codec.js';
export type { ErrorJSON, ResultJSON } from './result/json.js';
export type { ResultFunctions } from './result/functions.js';
export type {
  LengthOf,
  IsGenericRecord,
  Members,
  RecordParts,
  Values,
} from './internal/records.js';
export type {
  AsyncOutcome,
  AsyncPayloads,
  Awaitable,
  Collection,
  ErrByShape,
  ErrIfGiven,
  MemberByShape,
  MemberOf,
  NotGiven,
  OkArguments,
  OkHint,
  OkByShape,
  OkValues,
  OkValuesByShape,
  PromisedResult,
} from './result/infer.js';
export type { ResultMethods } from './result/methods.js';
export type { SchemaIssue, SchemaVerdict, StandardSchema } from './result/schema.js';
