import { exceptionsIn, strictExceptionsIn } from '../../src/exceptions/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { table } from '../support.js';
import { options, summary } from './support.js';

const HTTP = `
class Http extends Error { constructor(readonly status: number, readonly isExpected = true) { super(); } }
class NotFound extends Http { constructor() { super(404); } }
class NoRoute extends NotFound {}
class Down extends Http { constructor() { super(503, false); } }
function request() { if (due) throw new NoRoute(); throw new Down(); }`;
const CLASS = 'type Class = new () => Error;';

const unless = (test, before = '', work = 'find(); lock();') =>
  `${before}\n«function f() { try { ${work} } catch (e: any) { if (${test}) return; throw e; } }»`;
const unlessHttp = (test, before = '') => unless(test, HTTP + before, 'request();');
const ignoring = (call) => `${CLASS}
function ignoring(type: Class, work: () => void) { try { work(); } catch (e) { if (!(e instanceof type)) throw e; } }
«function f() { ${call} }»`;

const LOOK_UPS = {
  'a list of tags': unless("['missing', 'late'].includes(e.kind)"),
  'a Set of tags': unless('KINDS.has(e.kind)', "const KINDS = new Set(['missing']);"),
  'a table of tags': unless('e.kind in STATUS', 'const STATUS = { missing: 404 };'),
  'a list of classes': unless('[Named, Missing].some((type) => e instanceof type)'),
  'the constructor': unless('e.constructor === Missing'),
  "the constructor's name": unless("e.constructor.name === 'Missing'"),
  'a class that a helper is given': unless(
    'isA(e, Missing)',
    `${CLASS} const isA = (e: unknown, type: Class) => e instanceof type;`,
  ),
  'the rest of its arguments': unless(
    'isAny(e, Named, Missing)',
    `${CLASS} const isAny = (e: unknown, ...types: Class[]) => types.some((type) => e instanceof type);`,
  ),
  'a tag that a helper is given': unless(
    "has(e, 'missing')",
    'function has(e: any, kind: string) { if (!e) return false; return e.kind === kind; }',
  ),
};
const each = (expected) =>
  Object.fromEntries(Object.entries(LOOK_UPS).map(([name, code]) => [name, [code, expected]]));

table(
  'what a selective handler passes on',
  (fn, sema) => summary(exceptionsIn(codebaseOf(sema)).ofFunction(fn)),
  {
    ...each('Locked'),
    'a list that is filled later': [
      unless('!kinds.includes(e.kind)', 'const kinds: string[] = [];'),
      'Locked, Missing',
    ],
    'a list with a spread': [unless("!['late', ...ids].includes(e.kind)"), 'Locked, Missing'],
    'a subclass, by its constructor': [
      unless('e.constructor === Missing', '', 'throw new Gone();'),
      'Gone',
    ],
    'a helper that asks for more': [
      unless(
        'is(e)',
        "function is(e: any) { if (due) return false; return e.kind === 'missing'; }",
      ),
      'Locked, Missing',
    ],
    'a tag that is destructured': [
      "«function f() { try { find(); lock(); } catch (e: any) { const { kind } = e; if (kind !== 'missing') throw e; } }»",
      'Locked',
    ],
    'a rethrow behind ||': [
      'function fail(e: unknown): never { throw e; } «function f() { try { find(); lock(); } catch (e) { e instanceof Missing || fail(e); } }»',
      'Locked',
    ],
    'a status from super': [unlessHttp('e.status === 404'), 'Down'],
    'a range of statuses': [unlessHttp('e.status >= 400 && e.status < 500'), 'Down'],
    'a flag with a default': [unlessHttp('e.isExpected'), 'Down'],
    'a status that each new supplies': [
      unless('e.status === 404', HTTP, 'throw new Http(ids.length);'),
      'Http',
    ],
    'a wrapper that is given the class': [ignoring('ignoring(Missing, find);'), ''],
    'a wrapper that is given another': [ignoring('ignoring(Locked, find);'), 'Missing'],
  },
  options,
);

table(
  'a proof trusts no list, helper or constructor',
  (fn, sema) => summary(strictExceptionsIn(codebaseOf(sema)).ofFunction(fn)).includes('Missing'),
  each(true),
  options,
);

const PAGES = 'async function* pages() { yield find(); } async function* ones() { yield 1; }';

table(
  'a step of an async generator',
  (fn, sema) => summary(exceptionsIn(codebaseOf(sema)).ofFunction(fn)),
  {
    'that fails': [`${PAGES} «async function f() { await pages().next(); }»`, 'rejected Missing'],
    'that cannot fail': [
      `${PAGES} «async function f() { const it = ones(); await it.next(); await it.return(); }»`,
      '',
    ],
    'whose rejection is caught': [
      `${PAGES} «async function f() { await pages().next().catch(() => 0); }»`,
      '',
    ],
  },
  options,
);
