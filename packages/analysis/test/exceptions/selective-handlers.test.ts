import { exceptionsIn, strictExceptionsIn } from '../../src/exceptions/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { table } from '../support.js';
import { options, summary } from './support.js';

const HTTP = `
class Http extends Error { constructor(readonly status: number, readonly isExpected = true) { super(); }
  get isClient() { return this.status < 500; } has(status: number) { return this.status === status; } }
class NotFound extends Http { constructor() { super(404); } }
class NoRoute extends NotFound {}
class Down extends Http { constructor() { super(503, false); } }
function request() { if (due) throw new NoRoute(); throw new Down(); }`;
const CLASS = 'type Class = new () => Error;';

const unless = (test, before = '', work = 'find(); lock();') =>
  `${before}\n«function f() { try { ${work} } catch (e: any) { if (${test}) return; throw e; } }»`;
const unlessHttp = (test, before = '') => unless(test, HTTP + before, 'request();');
const unlessSoft = (before, work = 'throw new Odd();') => unless('e.soft', before, work);
const ignoring = (call) => `${CLASS}
function ignoring(type: Class, work: () => void) { try { work(); } catch (e) { if (!(e instanceof type)) throw e; } }
«function f() { ${call} }»`;

const LOOK_UPS = {
  'a list of tags': unless("['missing', 'late'].includes(e.kind)"),
  'a Set of tags': unless('KINDS.has(e.kind)', "const KINDS = new Set(['missing']);"),
  'a table of tags': unless('e.kind in STATUS', 'const STATUS = { missing: 404 };'),
  'a list of classes': unless('[Named, Missing].some((type) => e instanceof type)'),
  'a frozen list': unless('KINDS.includes(e.kind)', "const KINDS = Object.freeze(['missing']);"),
  'a table with computed keys': unless(
    'e.kind in STATUS',
    "const KEY = 'missing'; const STATUS = { [KEY]: 404 };",
  ),
  'a default class': unless(
    'isA(e)',
    `${CLASS} const isA = (e: unknown, type: Class = Missing) => e instanceof type;`,
  ),
  'the name of a class': unless('e.constructor.name === Missing.name'),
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
    'a wrapper around that wrapper': [
      ignoring(
        'const quietly = (work: () => void) => ignoring(Missing, work); quietly(find); quietly(lock);',
      ),
      'Locked',
    ],
    'a wrapper that hands the class on': [
      ignoring(
        'const on = (type: Class, work: () => void) => ignoring(type, work); on(Missing, find); on(Missing, lock);',
      ),
      'Locked',
    ],
    'a class that is not known': [ignoring('ignoring(db as unknown as Class, find);'), 'Missing'],
    'a class in a field': [
      unless('e instanceof policy.type', `${CLASS} declare const policy: { type: Class };`),
      'Locked, Missing',
    ],
    'a handler that is made for a class': [
      `${CLASS} const ignore = (type: Class) => (e: unknown) => { if (!(e instanceof type)) throw e; };
      «async function f() { await load().then(lock).catch(ignore(Missing)); }»`,
      'rejected Locked',
    ],
    'a wrapper that is given the test': [
      `function allow(work: () => void, is: (e: unknown) => boolean) { try { work(); } catch (e) { if (!is(e)) throw e; } }
      «function f() { allow(() => find() + lock(), (e) => e instanceof Missing); }»`,
      'Locked',
    ],
    'a static test of its own class': [
      unless(
        'A.is(e)',
        'class Base extends Error { static is(e: unknown) { return e instanceof this; } } class A extends Base {} class B extends Base {}',
        'if (due) throw new A(); throw new B();',
      ),
      'B',
    ],
    'an assertion that throws the error again': [
      `function only(e: unknown): asserts e is Missing { if (!e) throw new Named(); if (!(e instanceof Missing)) throw e; }
      «function f() { try { find(); lock(); } catch (e) { only(e); } }»`,
      'Locked',
    ],
    'a Set that is added to': [
      unless('!kinds.has(e.kind)', "const kinds = new Set(['late']); kinds.add(text);"),
      'Locked, Missing',
    ],
    'a limit on the left': [unlessHttp('500 > e.status'), 'Down'],
    'a status with a fallback': [unlessHttp('(e.status ?? 500) < 500'), 'Down'],
    'the type of a tag': [unlessHttp("typeof e.status === 'number'"), ''],
    'a getter of the error': [unlessHttp('e instanceof Http && e.isClient'), 'Down'],
    'a method of the error': [unlessHttp('e instanceof Http && e.has(404)'), 'Down'],
    'an option from super': [
      unlessSoft(
        'class Base extends Error { soft; constructor({ soft = false }) { super(); this.soft = soft; } } class Odd extends Base { constructor() { super({ soft: true }); } }',
      ),
      '',
    ],
    'a flag that a method sets': [
      unlessSoft('class Odd extends Error { soft?: boolean; mark() { this.soft = true; } }'),
      'Odd',
    ],
    'a flag that is set behind a test': [
      unlessSoft(
        'class Odd extends Error { soft?: boolean; constructor() { super(); if (due) this.soft = true; } }',
      ),
      'Odd',
    ],
    'a flag that is copied over': [
      unlessSoft(
        'class Odd extends Error { soft = true; constructor() { super(); Object.assign(this, db); } }',
      ),
      'Odd',
    ],
    'a flag that is set after new': [
      unlessSoft(
        'class Odd extends Error { soft = true; }',
        'const odd = new Odd(); odd.soft = due; throw odd;',
      ),
      'Odd',
    ],
    'an error that a method gives back': [
      unless(
        'e instanceof Odd',
        'class Base extends Error { note() { return this; } } class Odd extends Base {}',
        'throw new Odd().note();',
      ),
      '',
    ],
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
