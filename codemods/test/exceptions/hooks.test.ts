import { expect, it } from 'vitest';
import { convert, ERRORS, trying } from './convert.js';

const DEPENDENCIES = {
  'node_modules/orm/package.json': '{ "name": "orm", "main": "index.js" }',
  'node_modules/orm/index.js': `const hooks = [];
exports.Model = class {
  constructor(n) { this.n = n; }
  async save() { this.validate?.(); for (const hook of hooks) await hook(this.n); }
};
exports.Db = class {
  constructor({ plugins = [] } = {}) { for (const Plugin of plugins) this.use(new Plugin()); hooks.push((n) => this.onSave?.(n)); }
  before(hook) { hooks.push(hook); }
  use(plugin) { hooks.push((n) => plugin.beforeSave(n)); }
  async findOr(n, make) { if (!n) throw make(); }
  transaction(work) { return work(); }
};
exports.chain = (first, second) => (n) => first(n, async () => second(n));`,
  'node_modules/orm/index.d.ts': `export class Model { n: number; constructor(n: number); validate(): void; save(): Promise<void> }
export interface Plugin { beforeSave: (n: number) => unknown }
export class Db {
  constructor(options?: { plugins?: unknown[] });
  onSave?: (n: number) => void;
  before(hook: (n: number) => unknown): void;
  use(plugin: object): void;
  findOr(n: number, make: () => Error): Promise<void>;
  transaction<T>(work: () => T): T;
}
export function chain(first: (n: number, next: () => Promise<void>) => unknown, second: (n: number) => void): (n: number) => Promise<unknown>;`,
  'node_modules/audit/package.json':
    '{ "name": "audit", "main": "index.js", "peerDependencies": { "orm": "*" } }',
  'node_modules/audit/index.js':
    "exports.audit = (hook) => new (require('orm').Db)().before(hook);",
  'node_modules/audit/index.d.ts': 'export function audit(hook: (n: number) => unknown): void;',
  'node_modules/cron/package.json': '{ "name": "cron", "main": "index.js" }',
  'node_modules/cron/index.js': 'exports.daily = () => {};',
  'node_modules/cron/index.d.ts': 'export function daily(job: () => unknown): void;',
};
const START = `import { audit } from 'audit';
import { daily } from 'cron';
import { chain, Db, Model, type Plugin } from 'orm';
${ERRORS}function find(n: number): number { if (n < 0) throw new Missing(); return n; }
`;
const HANDLER = 'catch (error) { if (error instanceof Missing) return 404; throw error; }';

const withStep = (before: string, step = 'await new Model(n).save();') =>
  convert({
    ...DEPENDENCIES,
    'main.ts': `${START}${before}
async function route(n: number) {
  try { find(n); ${step} return 200; } ${HANDLER}
}
${trying('route(n)')}`,
  });

it.each<[string, string, string?]>([
  ['a hook', 'new Db().before((n) => find(n - 1));'],
  ['a hook that is assigned', 'const db = new Db();\ndb.onSave = (n) => void find(n - 1);'],
  ['a hook of a package that builds on it', 'audit((n) => find(n - 1));'],
  [
    'a list of hooks',
    'const rules: ((n: number) => void)[] = [];\nrules.push((n) => find(n - 1));\nrules.forEach((rule) => new Db().before(rule));',
  ],
  [
    'a hook that a wrapper registers',
    'const onSave = (hook: (n: number) => void) => new Db().before(hook);\nonSave((n) => find(n - 1));',
  ],
  [
    'a plugin from a factory',
    'function quota() { const plugin = { beforeSave: (n: number) => find(n - 1) }; return plugin; }\nnew Db().use(quota());',
  ],
  [
    'a hook that calls what it closes over',
    'function check(rule: (n: number) => void) { new Db().before((n) => rule(n)); }\ncheck((n) => find(n - 1));',
  ],
  [
    'a hook that runs what a Map holds',
    'const rules = new Map<string, (n: number) => void>();\nrules.set("known", (n) => find(n - 1));\nnew Db().before((n) => rules.get("known")?.(n));',
  ],
  [
    'a class in its options',
    'class Quota { beforeSave(n: number) { find(n - 1); } }\nconst plugins = [Quota];\nnew Db({ plugins });',
  ],
  [
    'an override',
    'class Base extends Model {}\nclass User extends Base { override validate() { find(this.n - 1); } }',
    'await new User(n).save();',
  ],
  [
    'a hook behind an interface',
    'new Db().before((n) => find(n - 1));\ninterface Row { save(): Promise<void> }',
    'const row: Row = new Model(n); await row.save();',
  ],
  [
    'a member of its interface',
    'const quota: Plugin = { beforeSave: (n) => find(n - 1) };\nnew Db().use(quota);',
    'quota.beforeSave(1); await new Model(n).save();',
  ],
  [
    'an error that hands itself over',
    'export class Stale extends Missing { report() { new Db().use(this); } }',
  ],
  ['a maker of errors', 'const gone = () => new Missing();', 'await new Db().findOr(n, gone);'],
])('keeps a catch for an error that a dependency gets from %s', async (_, before, step) => {
  const { text } = await withStep(before, step);
  expect(text).toContain('error instanceof Missing');
});

it('keeps the catch of a middleware for the errors of those after it', async () => {
  const { text } = await convert({
    ...DEPENDENCIES,
    'main.ts': `${START}const handle = chain(
  async (n, next) => { try { find(n); await next(); return 200; } ${HANDLER} },
  (n) => void find(n - 1),
);${trying('handle(n)')}`,
  });
  expect(text).toContain('error instanceof Missing');
});

it.each([
  ['another package holds the callback', 'daily(() => find(-1));'],
  [
    'a transaction is done with it',
    'export const old = () => new Db().transaction(() => find(-1));',
  ],
  [
    'the method is for the project to call',
    'class User extends Model { rename() { find(-1); } }\nexport const rename = () => new User(1).rename();',
  ],
  [
    'an error only hands itself to a serialiser',
    'export class Stale extends Missing { toJSON() { return new Db().use(this); } }',
  ],
])('takes a catch away where %s', async (_, before) => {
  const { text } = await withStep(before);
  expect(text).not.toContain('error instanceof Missing');
});
