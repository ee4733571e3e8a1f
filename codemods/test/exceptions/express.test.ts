import { expect, it } from 'vitest';
import { migrate, migrateAndCompare } from '../support/index.js';
import { FIND } from './convert.js';

const TYPINGS = `export interface Request { n: number }
export interface Response { send(value: number): void }
export type NextFunction = (error?: unknown) => void;
export type Handler = (req: Request, res: Response, next: NextFunction) => unknown;
export interface Router { get(path: string, handler: Handler): Router }
export function Router(): Router;
`;

const app = (version: number, code: string) => ({
  'node_modules/express/package.json': `{ "name": "express", "version": "${version}.0.0" }`,
  'node_modules/@types/express/index.d.ts': TYPINGS,
  'node_modules/express-promise-router/index.d.ts': "export { Router as default } from 'express';",
  'main.ts': `import type { Request, Response, Router } from 'express';\n${FIND}${code}\n`,
});

it('gives the error to next, as the router did with the rejection', async () => {
  const { files, report } = await migrateAndCompare(
    'exceptions',
    app(
      5,
      `export async function main() {
  const runs: ((n: number) => Promise<unknown>)[] = [];
  const next = (error: unknown) => trace('next', error);
  const router: Router = {
    get(_, handler) {
      runs.push((n) => Promise.resolve(handler({ n }, { send: trace }, next)).catch(next));
      return router;
    },
  };
  route(router);
  for (const run of runs) for (const n of [-3, -2, -1, 0, 1]) await run(n);
}
async function show(req: Request, res: Response) {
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
