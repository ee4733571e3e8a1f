/** What a workload must come to for input `n`: a number, a list of them, or an error. */
export type Answer = number | number[] | string;

const LIST_LENGTH = 100;
const LISTS = 10;
export const FAILURE = 'failed';

/** One input in ten fails. */
export const fails = (n: number): boolean => n % 10 === 9;
export const increment = (n: number): number => n + 1;
export const double = (n: number): number => n * 2;
export const shout = (error: string): string => (error === FAILURE ? 'FAILED' : error);

/** Ten lists of 100 Results. The last has a failure half-way along. */
export function buildLists<R>(ok: (n: number) => R, err: (error: string) => R): (n: number) => R[] {
  const lists = Array.from({ length: LISTS }, (_, list) =>
    Array.from({ length: LIST_LENGTH }, (_, at) =>
      fails(list) && at === LIST_LENGTH / 2 ? err(FAILURE) : ok(at),
    ),
  );
  return (n) => lists[n % LISTS] ?? [];
}

const chained = (n: number): Answer => (fails(n) ? 'FAILED' : (n + 1) * 2);
const summed = (n: number): Answer => (fails(n) ? FAILURE : n + 10);

export const workloads = {
  create: { title: 'create', answer: (n) => (fails(n) ? FAILURE : n) },
  chain: { title: 'chain of five steps', answer: chained },
  all: {
    title: '`all` of 100',
    answer: (n) => (fails(n) ? FAILURE : [...Array(LIST_LENGTH).keys()]),
  },
  gen: { title: 'inline `gen`, five yields', answer: summed },
  fn: { title: 'the same with `Result.fn`', answer: summed },
  asyncChain: { title: 'async chain of five steps', answer: chained },
  asyncGen: { title: 'async `gen`, five yields', answer: summed },
  success: { title: '`/unboxed`: create a success', answer: (n) => n },
  mapSuccess: { title: '`/unboxed`: create and map it', answer: increment },
} satisfies Record<string, { title: string; answer: (n: number) => Answer }>;

export type Workload = keyof typeof workloads;

/** One library's way of doing each workload that it can, and of reading what comes out. */
export interface Library {
  readonly operations: Partial<Record<Workload, (n: number) => unknown>>;
  read(outcome: never): Answer;
}

export const libraries = [
  'turnout',
  'neverthrow',
  'true-myth',
  'better-result',
  'hand-written',
] as const;

export type LibraryName = (typeof libraries)[number];

export async function loadLibrary(name: string): Promise<Library> {
  return ((await import(`./libraries/${name}.js`)) as { library: Library }).library;
}

/** The workloads whose outcomes are also weighed. */
export const sizedWorkloads: readonly Workload[] = ['create', 'success', 'mapSuccess'];
