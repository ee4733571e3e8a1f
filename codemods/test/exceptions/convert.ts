import { type Files, migrateAndCompare } from '../support/index.js';

export const ERRORS = `class Missing extends Error { readonly kind = 'missing'; }
class Locked extends Error { readonly kind = 'locked'; }
class Http extends Error { constructor(readonly status: number) { super(String(status)); } }
`;

/** Fails as expected for -1 and -2, and by a bug for -3. */
export const FIND = `${ERRORS}function find(n: number): number {
  trace('find', n);
  if (n === -1) throw new Missing();
  if (n === -2) throw new Locked();
  if (n === -3) JSON.parse('{');
  return n;
}
`;

/** A dependency that runs the listener that it was given. */
export const EMITTER = {
  'node_modules/emitter/index.d.ts':
    'export class Emitter { on(listener: (n: number) => void): this; emit(n: number): void }',
  'node_modules/emitter/index.js':
    'exports.Emitter = class { on(listener) { this.emit = listener; return this; } };',
};

/** A `main` that traces what each expression gives or throws. */
export function trying(...expressions: string[]) {
  const steps = expressions.map((each) => `await attempt(async () => ${each});`).join(' ');
  return `
async function attempt(run: () => Promise<unknown>) {
  await run().then((value) => trace(value), (thrown) => trace('threw', thrown));
}
export async function main() { for (const n of [-3, -2, -1, 0, 1]) { ${steps} } }
`;
}

/** Migrates and compares behaviour. Gives the main file's text, and each reason's phrase. */
export async function convert(
  input: Files | string,
  options?: Parameters<typeof migrateAndCompare>[2],
) {
  const { files, report, nextSteps } = await migrateAndCompare('exceptions', input, options);
  const reasons = report.skipped.map(({ reason }) => reason.split(':')[0]);
  const boundaries = report.boundaries?.map(({ reason }) => reason) ?? [];
  return { text: files['main.ts']!, files, reasons, boundaries, report, nextSteps };
}
