import { strictExceptionsIn } from '../../src/exceptions/index.js';
import { syntax, ts } from '../../src/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { table } from '../support.js';
import { options, summary } from './support.js';

const own = 'class Own extends Error {} function fail(): number { throw new Own(); }\n';
const emitter =
  'declare class Bus { on(f: () => void): void; emit(): void } declare const bus: Bus;';

table(
  'how a class of the project’s can arrive',
  (code, sema, ...except) => {
    const strict = strictExceptionsIn(codebaseOf(sema), { bugs: false });
    const type = strict.types.ofDeclaration(
      syntax.findAll(code.getSourceFile(), ts.isClassDeclaration)[0]!,
    );
    const arrivals = strict
      .ofCode(code)
      .filter((error) => !except.includes(error.site) && strict.isInstance(error, type) !== 'no');
    return [...new Set(arrivals.map(({ site }) => site.getText()))];
  },
  {
    'by a call': ['«{ fail(); find(); }»', ['fail()']],
    'behind a test that the argument’s type fails': [
      'function g(strict: boolean) { if (strict) fail(); } «{ g(false); }»',
      ['g(false)'],
    ],
    'from a default that every `new` replaces': [
      'class A { constructor(private read = fail) {} run() { this.read(); } } const a = new A(find); «{ a.run(); }»',
      ['a.run()'],
    ],
    'from a getter under a spread': [
      'const cart = { get total() { return fail(); } }; «{ const copy = { ...cart }; }»',
      ['cart'],
    ],
    'not from a dependency': [
      'async function f() «{ db.size(); await db.query(); JSON.parse(text); }»',
      [],
    ],
    'by a callback handed to unknown code': [
      '«{ db.each(() => { fail(); }); }»',
      ['db.each(() => { fail(); })', 'fail()'],
    ],
    'by a callback that unknown code has kept': [
      `${emitter} bus.on(fail); «{ bus.emit(); }»`,
      ['bus.emit()'],
    ],
    'by a function out of a collection': [
      'const m = new Map<string, () => void>(); m.set(text, fail); «{ m.get(text)!(); }»',
      ['m.get(text)!()'],
    ],
    'by a parameter that some caller fills': [
      'function f(g: () => void) «{ g(); }» f(fail);',
      ['g()'],
    ],
    'not by one that none does': ['function f(g: () => void) «{ g(); }» f(find); fail();', []],
    'by a method of an untyped object': [
      'const o = { risky() { fail(); } }; function f(x: any) «{ x.risky(); }»',
      ['x.risky()'],
    ],
    'by an assertion function': [
      'function check(c: boolean): asserts c { fail(); } «{ check(due); }»',
      ['check(due)'],
    ],
    'as a value of a wider type': [
      'declare const box: { error: Error }; «{ throw box.error; }»',
      ['throw box.error;'],
    ],
    'not past its own catch': [
      '«{ try { fail(); db.size(); } catch (e) { if (!(e instanceof Own)) throw e; } }»',
      [],
    ],
  },
  { ...options, header: options.header + own },
);

table(
  'what else can be thrown',
  (code, sema) => {
    const strict = strictExceptionsIn(codebaseOf(sema));
    const type = strict.types.ofDeclaration(
      syntax.findAll(code.getSourceFile(), ts.isClassDeclaration)[0]!,
    );
    const others = strict.ofCode(code).filter((error) => error.type !== type);
    return [summary(others), [...new Set(others.map(({ evidence }) => evidence))].sort().join()];
  },
  {
    nothing: ['«{ fail(); }»', ['', '']],
    'another class': ['«{ fail(); lock(); }»', ['Locked', 'code']],
    'a built-in’s callback, far along a chain': [
      '«{ [1].map(String).filter(() => lock()); }»',
      ['Locked, unknown', 'bug,code,unseen'],
    ],
    'a call without a body': ['declare function g(): void; «{ g(); }»', ['unknown', 'unseen']],
    'a property of a value that defies its type': ['«{ ids.length; }»', ['unknown', 'bug']],
  },
  { ...options, header: options.header + own },
);
