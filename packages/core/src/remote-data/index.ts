export { RemoteData, type Failure, type Idle, type Loading, type Success } from './remote-data.js';
export type { RemoteDataFunctions } from './functions.js';
export type { AnyRemoteData, DataValues, InferData, InferFailure } from './infer.js';
export type { CompleteCases, RemoteDataCases, RemoteDataMethods } from './methods.js';
