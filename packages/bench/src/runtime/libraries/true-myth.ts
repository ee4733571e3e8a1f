import { all, err, ok, type Result } from 'true-myth/result';
import { reject, resolve, type Task } from 'true-myth/task';
import {
  buildLists,
  double,
  FAILURE,
  fails,
  increment,
  shout,
  type Answer,
  type Library,
} from '../workloads.js';

const parse = (n: number): Result<number, string> => (fails(n) ? err(FAILURE) : ok(n));
const check = (n: number): Result<number, string> => (n < 0 ? err(FAILURE) : ok(n));
const parseAsync = (n: number): Task<number, string> => (fails(n) ? reject(FAILURE) : resolve(n));
const list = buildLists<Result<number, string>>(ok, err);

export const library: Library = {
  operations: {
    create: parse,
    chain: (n) => parse(n).map(increment).andThen(check).map(double).mapErr(shout).andThen(check),
    all: (n) => all(list(n)),
    asyncChain: (n) =>
      parseAsync(n).map(increment).andThen(check).map(double).mapRejected(shout).andThen(check),
    success: check,
    mapSuccess: (n) => check(n).map(increment),
  },
  read: (result: Result<Answer, string>) => (result.isOk ? result.value : result.error),
};
