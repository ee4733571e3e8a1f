/** How one library spells the code that the workloads share. */
export interface Dialect {
  readonly imports: string;
  readonly AsyncResult: string;
  readonly okAsync: string;
  readonly errAsync: string;
  readonly gen: string;
  readonly all: string;
  readonly tap: string;
}

export const dialects = {
  turnout: {
    imports: "import { AsyncResult, err, ok, Result } from '@turnout/core';",
    AsyncResult: 'AsyncResult',
    okAsync: 'AsyncResult.ok',
    errAsync: 'AsyncResult.err',
    gen: 'Result.gen',
    all: 'Result.all',
    tap: 'tap',
  },
  neverthrow: {
    imports:
      "import { err, errAsync, ok, okAsync, Result, ResultAsync, safeTry } from 'neverthrow';",
    AsyncResult: 'ResultAsync',
    okAsync: 'okAsync',
    errAsync: 'errAsync',
    gen: 'safeTry',
    all: 'Result.combine',
    tap: 'andTee',
  },
} satisfies Record<string, Dialect>;

/** Each workload is the body of a module, which has the declarations of `moduleOf` in scope. */
export const workloads: Record<string, (dialect: Dialect) => string> = {
  'sync chain': () => `
    export const run = (id: string): Result<string, Failed | Denied> =>
      find(id)
        .andThen((user) => order(user))
        .map((placed) => ({ ...placed, paid: true }))
        .mapErr((error): Failed => ({ type: 'failed', cause: error }))
        .andThen((placed) => (placed.total > 0 ? ok(placed.id) : err(denied)));`,
  guards: () => `
    export function run(id: string): Result<number, Missing | Denied> {
      const user = find(id);
      if (user.isErr()) return err(user.error);
      const placed = order(user.value);
      if (placed.isErr()) return err(placed.error);
      return ok(placed.value.total);
    }`,
  generator: ({ gen }) => `
    export const run = (id: string): Result<number, Missing | Denied> =>
      ${gen}(function* () {
        const user = yield* find(id);
        const placed = yield* order(user);
        return ok(placed.total);
      });`,
  '`all`': ({ all }) => `
    export const run = (id: string, user: User) =>
      ${all}([find(id), order(user)]).map(([found, placed]) => found.name + placed.id);`,
  'async chain': ({ AsyncResult }) => `
    export const run = (id: string): ${AsyncResult}<string, Failed | Denied> =>
      findAsync(id)
        .andThen((user) => orderAsync(user))
        .map((placed) => ({ ...placed, paid: true }))
        .mapErr((error): Failed => ({ type: 'failed', cause: error }))
        .andThen((placed) => (placed.total > 0 ? ok(placed.id) : err(denied)));`,
  'async chain, inferred': () => `
    export const run = (id: string) =>
      findAsync(id)
        .andThen(orderAsync)
        .map((placed) => placed.id)
        .andThen(findAsync)
        .andThen(order)
        .mapErr((error) => ({ cause: error }));`,
  'async handler': ({ AsyncResult, okAsync, errAsync, tap }) => `
    export const run = (request: Promise<User>): Promise<number> =>
      ${AsyncResult}.fromPromise(request, (cause): Failed => ({ type: 'failed', cause }))
        .andThen((user) => (user.name ? ${okAsync}(user) : ${errAsync}(denied)))
        .${tap}((user) => user.name)
        .andThen(orderAsync)
        .map(async (placed) => placed.total)
        .orElse((error) => (error.type === 'denied' ? ok(0) : err(error)))
        .match((total) => total, () => 500);`,
  'async generator': ({ AsyncResult, gen }) => `
    export const run = (id: string): ${AsyncResult}<number, Missing | Denied> =>
      ${gen}(async function* () {
        const user = yield* findAsync(id);
        const placed = yield* orderAsync(user);
        return ok(placed.total);
      });`,
};

/** Every module declares types of its own, so that the checker cannot reuse its work on another. */
export function moduleOf(dialect: Dialect, body: string): string {
  return `${dialect.imports}
    interface User { readonly name: string }
    interface Order { readonly id: string; readonly total: number }
    interface Missing { readonly type: 'missing' }
    interface Denied { readonly type: 'denied' }
    interface Failed { readonly type: 'failed'; readonly cause: unknown }
    declare const denied: Denied;
    declare function find(id: string): Result<User, Missing>;
    declare function order(user: User): Result<Order, Denied>;
    declare function findAsync(id: string): ${dialect.AsyncResult}<User, Missing>;
    declare function orderAsync(user: User): ${dialect.AsyncResult}<Order, Denied>;
    ${body}\n`;
}
