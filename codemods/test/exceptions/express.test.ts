import { expect, it } from 'vitest';
import { migrate, migrateAndCompare } from '../support/index.js';
import { FIND, trying } from './convert.js';

const TYPINGS = `export interface Request<P = unknown, Sent = number> { n: number; params?: P; sent?: Sent }
export interface Response<Sent = number> { send(value: Sent): void }
export type NextFunction = (error?: unknown) => void;
export interface RequestHandler<P = unknown, Sent = number> { (req: Request<P, Sent>, res: Response<Sent>, next: NextFunction): void | Promise<void> }
export type Handler = (req: Request, res: Response, next: NextFunction) => unknown;
export interface Router { get(path: string, handler: Handler | Handler[]): Router }
export function Router(): Router;
`;

const app = (version: number, code: string) => ({
  'node_modules/express/package.json': `{ "name": "express", "version": "${version}.0.0" }`,
  'node_modules/@types/express/index.d.ts': TYPINGS,
  'node_modules/express-promise-router/index.d.ts': "export { Router as default } from 'express';",
  'main.ts': `import type { Request, RequestHandler, Response, Router } from 'express';\n${FIND}${code}\n`,
});

const MAIN = `export async function main() {
  const runs: ((n: number) => Promise<unknown>)[] = [];
  const next = (error: unknown) => trace('next', error);
  const router: Router = {
    get(_, handlers) {
      for (const handler of [handlers].flat()) runs.push((n) => Promise.resolve(handler({ n }, { send: trace }, next)).catch(next));
      return router;
    },
  };
  route(router);
  for (const run of runs) for (const n of [-3, -2, -1, 0, 1]) await run(n);
}
`;

it('gives the error to next, as the router did with the rejection', async () => {
  const { files, report } = await migrateAndCompare(
    'exceptions',
    app(
      5,
      `${MAIN}async function show(req: Request, res: Response) {
  if (req.n === 0) throw new Http(400);
  res.send(find(req.n));
}
function route(router: Router) {
  router.get('/a', show).get('/b', async (req, res) => {
    const found = find(req.n);
    res.send(found + 1);
  });
}`,
    ),
  );
  expect(files['main.ts']).toContain('show(req: Request, res: Response, next: NextFunction) {');
  expect(files['main.ts']).toContain('async (req, res, next) => {');
  expect(files['main.ts']).toContain('if (findResult.isErr()) return next(findResult.error);');
  expect(files['main.ts']).toContain('if (req.n === 0) return next(new Http(400));');
  expect(report.callers).toEqual({ propagate: 2, handle: 0, orThrow: 0 });
});

const ROUTES = `${MAIN}const show: RequestHandler<unknown, number> = async (req, res) => {
  if (req.n === 0) throw new Http(400);
  res.send(find(req.n));
};
async function close(req: Request, res: Response) {
  try {
    return res.send(find(req.n));
  } finally {
    trace('closed');
  }
}
const refuse = async (req: Request, res: Response): Promise<void> => {
  if (req.n > 0) throw new Http(403);
  res.send(0);
};
function route(router: Router) {
  router.get('/a', show).get('/b', close).get('/c', refuse).get('/d', show);
}`;

it('lets three handlers of one router return Results, through one adapter', async () => {
  const { files, report } = await migrateAndCompare('exceptions', app(5, ROUTES));
  const text = files['main.ts']!;
  expect(text).toContain(".get('/b', withNext(close)).get('/c', withNext(refuse))");
  expect(text.match(/function withNext/g)).toHaveLength(1);
  expect(text).toMatch(/show = async \(\s*req: Request<unknown, number>,\s*res: Response<number>/);
  expect(text).toContain('if (req.n === 0) return err(new Http(400));');
  expect(text).toContain('Promise<Result<void, Http>>');
  expect(report.callers).toEqual({ propagate: 2, handle: 0, orThrow: 0 });
  expect(report.skipped).toEqual([]);
});

it('follows handlers through the lists that a router gets', async () => {
  const listed = ROUTES.replace("'/b', close", "'/b', [close]")
    .replace("'/c', refuse", "'/c', [...guards]")
    .replace('function route', 'const guards = [refuse];\n$&');
  const { files } = await migrateAndCompare('exceptions', app(5, listed));
  expect(files['main.ts']).toContain("get('/b', [withNext(close)])");
  expect(files['main.ts']).toContain('const guards = [withNext(refuse)];');
});

it.each([
  ['', ''],
  [', under another name for Result', 'type Result = 1; type NextFunction = 2;\n'],
])('gives a later handler to the adapter that is there%s', async (_, namesakes) => {
  const { files } = await migrate('exceptions', app(5, namesakes + ROUTES));
  const later = `${files['main.ts']!.replace("get('/d',", "get('/e', late).$&")}
async function late(req: Request, _: Response) { if (req.n > 0) throw new Http(410); }`;
  const again = await migrateAndCompare('exceptions', { ...files, 'main.ts': later });
  expect(again.files['main.ts']).toContain("get('/e', withNext(late))");
  expect(again.files['main.ts']!.match(/function withNext/g)).toHaveLength(1);
});

it.each([
  ['is also called', 'function route', 'void refuse({ n: 0 }, { send: trace });\n$&'],
  [
    'may resolve to a word for its router',
    ': Promise<void> => {',
    " => { if (req.n < 0) return 'next';",
  ],
  ['takes next', 'res: Response): Promise', 'res: Response, next: () => void): Promise'],
])('writes no adapter for two handlers, where the third %s', async (_, old, replacement) => {
  const { files } = await migrateAndCompare('exceptions', app(5, ROUTES.replace(old, replacement)));
  expect(files['main.ts']).not.toContain('withNext');
  expect(files['main.ts']).toContain('return next(findResult.error);');
});

it('writes no adapter for Express 4, which does not hand a rejection to next', async () => {
  const { files } = await migrate('exceptions', app(4, ROUTES));
  expect(files['main.ts']).not.toContain('withNext');
});

const SHOW = 'const show = async (req: Request, res: Response) => { res.send(find(req.n)); };';
const PLAIN = "declare const router: Router; router.get('/', show);";

it.each([
  [
    4,
    `import make from 'express-promise-router'; ${SHOW} const router = make(); router.get('/', show);`,
    true,
  ],
  [5, `${SHOW.replace('show', "show: import('express').Handler")} ${PLAIN}`, true],
  [4, `${SHOW} ${PLAIN}`, false],
  [5, `${SHOW} ${PLAIN} void show({ n: 1 }, { send: trace });`, false],
  [5, `${SHOW} ${PLAIN} trace(show);`, false],
  [5, `${SHOW} const all = [show]; ${PLAIN.replace('show', 'all')}`, true],
  [5, `${SHOW} const all = [show]; ${PLAIN.replace('show', 'all')} trace(all[0]);`, false],
  [5, `${SHOW.replace(/res\.send.*;(?= })/, 'try { $& } finally { trace(1); }')} ${PLAIN}`, false],
])('on Express %i, in %s, calls next: %s', async (version, code, calls) => {
  const { files } = await migrate('exceptions', app(version, code));
  expect(files['main.ts']).toContain(calls ? 'return next(' : 'find(req.n).orThrow()');
});

it.each([
  ['next(error);', 'next(foundResult.error);\n      return;'],
  ['res.send(500);', 'res.send(500);\n      return;'],
  ['report(error);', undefined],
])('tests for the Err inside a route whose catch says %s', async (reply, branch) => {
  const { files } = await migrate(
    'exceptions',
    app(
      4,
      `declare const router: Router; declare function report(error: unknown): void;
router.get('/', async (req, res, next) => {
  try {
    const found = find(req.n);
    res.send(found);
  } catch (error) {
    ${reply}
  }
});`,
    ),
  );
  expect(/isErr\(\)\) \{\s*([^}]*;)/.exec(files['main.ts']!)?.[1]).toBe(branch);
});

const CONTROLLER = `class Orders {
  show: RequestHandler = async (req, res, next) => {
    try {
      res.send(find(req.n));
    } catch (error) {
      if (error instanceof Missing) error.message = 'no such order';
      return next(error);
    }
  };
}`;

it("trusts the next of a controller's field, whatever other callbacks throw", async () => {
  const { files } = await migrateAndCompare(
    'exceptions',
    app(
      4,
      `${MAIN}export const jobs = [() => { throw new Http(500); }];
${CONTROLLER}
function route(router: Router) {
  router.get('/a', new Orders().show);
}`,
    ),
  );
  expect(files['main.ts']).toContain('return next(findResult.error);');
});

it("does not run twice a next of the project's own that throws", async () => {
  const { files } = await migrateAndCompare(
    'exceptions',
    app(
      4,
      `${CONTROLLER}
async function run(n: number) {
  for (const handler of [new Orders().show])
    await handler({ n }, { send: trace }, (error) => { trace('next', error); throw new Http(500); });
}${trying('run(n)')}`,
    ),
  );
  expect(files['main.ts']).not.toContain('next(findResult.error)');
});

it('converts the layers beneath a route in an asyncHandler, which is their boundary', async () => {
  const { files } = await migrateAndCompare(
    'exceptions',
    app(
      4,
      `${MAIN}const asyncHandler = (handle: (req: Request, res: Response) => Promise<void>): RequestHandler =>
  (req, res, next) => handle(req, res).catch(next);
class Service {
  async pay(n: number): Promise<number> {
    const order = find(n);
    if (order === 1) throw new Locked();
    return order;
  }
}
function route(router: Router) {
  router.get('/a', asyncHandler(async (req, res) => {
    if (req.n === 0) throw new Http(400);
    res.send(await new Service().pay(req.n));
  }));
}`,
    ),
  );
  expect(files['main.ts']).toContain('function find(n: number): Result<number, Missing | Locked>');
  expect(files['main.ts']).toContain('res.send((await new Service().pay(req.n)).orThrow());');
});
