import { exceptionsIn, strictExceptionsIn } from '../../src/exceptions/index.js';
import { codebaseOf } from '../../src/references/codebase.js';
import { table } from '../support.js';
import { options, summary } from './support.js';

const JOBS = `
abstract class Job { run() { return this.step(); } protected abstract step(): number; }
class Both extends Job { protected step() { if (due) throw new Missing(); return lock(); } }
class Finds extends Job { protected step() { return find(); } }
class Heir extends Finds {}
class Idle extends Job { protected step() { return 1; } }`;
const job = (type) => `${JOBS} «function f(job: ${type}) { job.run(); }»`;

const STORES = `
interface Store<T> { get(): T; clear(): void }
class Texts implements Store<string> { get() { find(); return text; } clear() {} }
class Counts implements Store<number> { get() { return lock(); } clear() { lock(); } }
interface TextStore extends Store<string> { size?: number }`;
const store = (type, call = 'get') =>
  `${STORES} «function f<T>(store: ${type}) { store.${call}(); }»`;

table(
  'the implementations that a receiver may have',
  (fn, sema) => summary(exceptionsIn(codebaseOf(sema)).ofFunction(fn)),
  {
    'a base class': [job('Job'), 'Locked, Missing'],
    'a subclass whose step is clean': [job('Idle'), ''],
    'a subclass with a longer way to the same error': [job('Finds'), 'Missing'],
    'a subclass that inherits its step': [job('Heir'), 'Missing'],
    'one type argument': [store('Store<string>'), 'Missing'],
    'a method that does not mention it': [store('Store<string>', 'clear'), ''],
    'an interface that fixes it': [store('TextStore'), 'Missing'],
    'a union of them': [store('Store<string | number>'), 'Locked, Missing'],
    'a type parameter': [store('Store<T>'), 'Locked, Missing'],
    'one that nothing implements': [store('Store<Date>'), 'Locked, Missing'],
  },
  options,
);

table(
  'a proof counts them all',
  (fn, sema) => summary(strictExceptionsIn(codebaseOf(sema)).ofFunction(fn)).includes('Locked'),
  { 'of a base class': [job('Idle'), true], 'of an interface': [store('Store<string>'), true] },
  options,
);
