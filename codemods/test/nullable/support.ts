import { expect } from 'vitest';
import { type Files, migrateAndCompare } from '../support/index.js';

/** A nullable function for callers to use: ids 0 and 1 are found, and 2 is not. */
export const USERS = `
interface User { name: string; nick?: string; tags: string[]; greet(to: string): void }
const users = new Map<number, User>();
for (const name of ['ada', '']) users.set(users.size, { name, tags: [name], greet(to) { trace(this.name, to); } });
const guest: User = { name: 'guest', tags: [], greet() {} };
function effect<T>(value: T): T { trace('effect', value); return value; }
function find(id: number): User | undefined { return users.get(id); }
`;

/** A program that runs `body` for each id. */
export function program(declarations: string, body: string) {
  return `${declarations}
async function run(id: number): Promise<void> {
  ${body}
}
export async function main() {
  for (const id of [0, 1, 2]) await run(id).catch((error) => trace('threw', error.name));
}
`;
}

/** Migrates a program whose every nullable function must convert, and gives its main file. */
export async function converted(input: Files | string, options = {}) {
  const { files, report } = await migrateAndCompare('nullable', input, options);
  expect(report.skipped).toEqual([]);
  expect(report.converted).toBeGreaterThan(0);
  return (files['main.ts'] ?? files['main.tsx'] ?? files['main.js'])!;
}

/**
 * Migrates many snippets as one program, each the body of its own function, and gives what each
 * became. The traces of all are compared.
 */
export async function convertedBodies(declarations: string, bodies: readonly string[]) {
  const functions = bodies.map(
    (body, index) => `async function case${index}(id: number): Promise<void> {\n${body}\n} // end`,
  );
  const calls = bodies.map((_, index) => `await case${index}(id).catch(() => trace('threw'));`);
  const text = await converted(program([declarations, ...functions].join('\n'), calls.join('\n')));
  return [...text.matchAll(/function case\d+.*\n([^]*?)\n\} \/\/ end/g)].map(([, body]) => body);
}
