import { exceptionsIn } from '../../src/exceptions/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { table } from '../support.js';
import { later, options, summary, sync } from './support.js';

const ofFunction = (fn, sema) => summary(exceptionsIn(codebaseOf(sema)).ofFunction(fn));

const ALL = 'function all(...steps: (() => unknown)[]) { steps.forEach((step) => step()); }';
const SERIES =
  'async function series(steps: (() => Promise<unknown>)[]) { await Promise.all(steps.map((step) => step())); }';

table(
  'a callback that is given the elements of a list',
  ofFunction,
  {
    'calls them': [
      sync('steps.forEach((step) => step());', 'const steps = [find, lock];'),
      'Locked, Missing',
    ],
    'folds them': [sync('[find].reduce((sum, step) => sum + step(), 0);'), 'Missing'],
    'leaves them alone': [sync('[find].map((step) => step.name);'), ''],
    'of a rest parameter': [sync('all(() => 1, find);', ALL), 'Missing'],
    'of another call': [sync('all(() => 1);', `${ALL} all(find);`), ''],
    'of a parameter, awaited': [later('await series([load]);', SERIES), 'rejected Missing'],
    'of a parameter, that never reject': [later('await series([async () => 1]);', SERIES), ''],
    'of a part of a list that we see': [
      later('await Promise.all(ids.map(async () => 1).slice(1).map(async (each) => await each));'),
      '',
    ],
    'of a list that we do not see': [
      later(
        'await Promise.all(host.hooks.map((hook) => hook()));',
        'declare const host: { hooks: (() => Promise<void>)[] };',
      ),
      'rejected unknown',
    ],
    'that a list that we do not see is passed on to': [
      later(
        'await series(host.hooks);',
        `${SERIES} declare const host: { hooks: (() => Promise<void>)[] };`,
      ),
      'rejected unknown',
    ],
    'an accumulator that is awaited': [
      later('await ids.reduce(async (sum) => (await sum) + 1, Promise.resolve(0));'),
      '',
    ],
    'an accumulator that starts with a rejection': [
      later('await ids.reduce((sum) => sum.then(Number), load());'),
      'rejected Missing',
    ],
  },
  options,
);

const GUARD =
  'function guard(work: () => void, onError: (e: unknown) => void) { try { work(); } catch (e) { onError(e); } }';
const USING = 'function using(work: (get: () => number) => void) { work(find); }';

table(
  "a callback that is given the project's own arguments",
  ofFunction,
  {
    'calls one': [sync('using((get) => get());', USING), 'Missing'],
    'does not': [sync('using(() => 1);', USING), ''],
    'rethrows an error': [sync('guard(find, (e) => { throw e; });', GUARD), 'Missing'],
    'handles it': [
      sync('guard(find, (e) => { if (!(e instanceof Missing)) throw e; });', GUARD),
      '',
    ],
    'awaits a `next` that never rejects': [
      later(
        'await run(async (next) => { await next(); });',
        'const run = (step: (next: () => Promise<void>) => Promise<void>) => step(async () => {});',
      ),
      '',
    ],
    'is given itself': [
      sync('twice((g) => { g(g); find(); });', 'const twice = (g: (h: any) => void) => g(g);'),
      'Missing',
    ],
  },
  options,
);
