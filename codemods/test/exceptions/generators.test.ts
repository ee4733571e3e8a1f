import { expect, it } from 'vitest';
import { convert, FIND, trying } from './convert.js';

const booking = (state: string, body: string, main = 'await Promise.all([route(1), route(1)])') =>
  convert(`class Taken extends Error {}
function must(holds: boolean): number { if (!holds) throw new Taken(); return 1; }
async function load(n: number) { if (n < 0) throw new Taken(); return n; }
${state}
async function book(n: number): Promise<number> { ${body} return 200; }
async function route(n: number) {
  try { return await book(n); } catch (error) { if (error instanceof Taken) return 409; throw error; }
}
export async function main() { trace(${main}); }
`);

it.each([
  ['a map', 'const seats = new Map<number, 1>();', 'must(!seats.has(n)); seats.set(n, 1);'],
  ['a variable', 'let next = 0;', 'const id = next; must(n > 0); next = id + 1; trace(id);'],
  ['a key', 'const free: Record<number, 1> = { 1: 1 };', 'must(n in free); delete free[n];'],
  [
    'an object that a call gives',
    'const all = [{ left: 1 }]; function get() { must(all[0]!.left > 0); return all[0]!; }',
    'const stock = get(); stock.left--;',
  ],
  [
    'a getter',
    'class Room { n = 0; get isFree() { return !this.n; } } const room = new Room(); const get = () => room;',
    'const mine = get(); must(mine.isFree); mine.n++;',
  ],
  [
    'a sum',
    'const cart = { sum: 0 }; const get = () => cart;',
    'const mine = get(); mine.sum += must(n > 0); trace(mine.sum);',
  ],
  [
    'a list that a helper changes',
    'const taken: number[] = []; function add(list: number[], n: number) { list.push(n); }',
    'must(!taken.includes(n)); add(taken, n);',
  ],
  [
    'the start of an async method',
    `interface Seats { has(n: number): boolean; save(n: number): Promise<void> }
class InMemory implements Seats { #all = new Set<number>(); has(n: number) { return this.#all.has(n); } async save(n: number) { this.#all.add(n); } }
const seats: Seats = new InMemory();`,
    'must(!seats.has(n)); await seats.save(n);',
  ],
])('lets no other task in between a check and a change of %s', async (_, state, steps) => {
  const { text } = await booking(state, `await load(n); ${steps} await load(n);`);
  expect(text).toContain('async function book(n: number): Promise<Result<number, Taken>>');
  expect(text).not.toContain('Result.gen');
});

it('frees a lock at once where a check fails', async () => {
  const { text } = await booking(
    'let isBusy = false;',
    'if (isBusy) return 0; isBusy = true; try { must(n > 1); await load(n); await load(n); } finally { isBusy = false; }',
  );
  expect(text).not.toContain('Result.gen');
});

it('does all that comes before the first await for a caller that does not wait', async () => {
  const { text } = await booking(
    "function start() { void route(1); return 'returned'; }",
    "must(n > 0); trace('started'); await load(n); await load(n);",
    'start()',
  );
  expect(text).not.toContain('Result.gen');
});

it('handles an event before it is over', async () => {
  const { text } = await booking(
    'const event = { preventDefault: () => trace("prevented") };',
    'must(n > 0); event.preventDefault(); await load(n); await load(n);',
    'await Promise.all([route(1), trace("dispatched")])',
  );
  expect(text).not.toContain('Result.gen');
});

it('uses a generator where only its own objects change, or shared ones after an await', async () => {
  const { text } = await booking(
    'const seats: number[] = [];',
    'const mine: number[] = []; must(n > 0); mine.push(n); await load(n); await load(n); seats.push(n);',
  );
  expect(text).toContain('Result.gen(async function* ()');
});

it('lets a jump out of a finally drop the error', async () => {
  const { text } = await convert(`${FIND}function run(n: number): number {
  for (const m of [n, 1]) { try { find(m); find(m); find(m); } finally { if (m < 0) continue; } }
  return 1;
}
function route(n: number) {
  try { return run(n); } catch (error) { if (error instanceof Missing) return 404; throw error; }
}${trying('route(n)')}`);
  expect(text).not.toContain('Result.gen');
});
