import { expect, it } from 'vitest';
import { convert, FIND, trying } from './convert.js';

const WORK = `interface Job { id: number }
function step(n: number): void { if (n === 0) throw new Missing(); }
async function work(n: number): Promise<void> { if (n === 0) throw new Missing(); }
function* steps(n: number) { if (n === 0) throw new Missing(); yield n; }
function isPending(job: Job): job is Job & Promise<void> { return 'then' in job; }
function isCallable(job: Job): job is Job & (() => void) { return typeof job === 'function'; }
`;

const route = (use: string, type = 'number', job = 'n') =>
  convert(`${FIND}${WORK}async function route(job: ${type}, n: number): Promise<number> {
  try {
    ${use};
    return find(n);
  } catch (error) {
    if (error instanceof Missing) return 404;
    throw error;
  }
}${trying(`route(${job}, n)`)}`);

it.each([
  'await Object.assign(work(n), { id: 0 })',
  "await Object.defineProperty(work(n), 'id', { value: 0 })",
  'await Object.seal(work(n))',
  "await Reflect.get({ pending: work(n) }, 'pending')",
  'trace([...Object.assign(steps(n), { id: 0 })])',
])('keeps the catch for what a built-in gives back in %s', async (use) => {
  const { text } = await route(use);
  expect(text).toContain('catch (error)');
});

it('removes the catch around a list that a built-in makes', async () => {
  const { text } = await route('trace([...Object.keys({ job })])');
  expect(text).not.toContain('catch (error)');
});

const PENDING = 'work(n) as Promise<void> & Job';
const CALLABLE = 'Object.assign(() => step(n), { id: 0 })';

it.each([
  ['Job', 'if (isPending(job)) await job', PENDING],
  ['Job & { tag?: 1 }', 'if (isPending(job)) await job', PENDING],
  ['Job', 'if (isCallable(job)) [1].forEach(job)', CALLABLE],
  ['Job & { tag?: 1 }', 'if (isCallable(job)) [1].forEach(job)', CALLABLE],
])('keeps the catch for a %s that is narrowed in %s', async (type, use, job) => {
  const { text } = await route(use, type, job);
  expect(text).toContain('catch (error)');
});
