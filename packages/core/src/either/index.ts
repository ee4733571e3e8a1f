export type {
  AnyEither,
  Either,
  EitherMethods,
  InferLeft,
  InferRight,
  Left,
  Right,
} from './either.js';
export { left, right } from './variants.js';
