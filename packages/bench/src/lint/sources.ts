/** One file of a project: ordinary Result code, with one mistake for each rule to find. */
export function serviceModule(n: number): string {
  const previous =
    n % 20 === 0
      ? 'const lookUp = (id: string): Result<string, Error> => ok(id);'
      : `import { describe${n - 1} as lookUp } from './m${n - 1}.js';`;
  return `import { AsyncResult, err, ok, Result } from '@turnout/core';
${previous}

export interface Order${n} { id: string; total: number; lines: string[] }
export class Invalid${n} extends Error { readonly code = ${n}; }

export function parse${n}(text: string): Result<Order${n}, Invalid${n}> {
  const [id, total, ...lines] = text.split(',').map((part) => part.trim());
  if (!id || !total) return err(new Invalid${n}('missing field'));
  if (Number.isNaN(Number(total))) throw new Invalid${n}('not a number');
  return ok({ id, total: Number(total), lines });
}

export function describe${n}(text: string): Result<string, Error> {
  const order = parse${n}(text);
  const customer = lookUp(text);
  if (order.isErr()) return order;
  return customer.map((name) => \`\${name}: \${order.value.lines.join(', ')}\`);
}

export function save${n}(order: Order${n}): AsyncResult<string, Error> {
  return AsyncResult.fromPromise(Promise.resolve(order.id), (cause) => new Error(String(cause)));
}

export async function importAll${n}(rows: string[], log: (line: string) => void): Promise<number> {
  let saved = 0;
  for (const row of rows) {
    const order = parse${n}(row);
    if (order.isErr()) {
      log(order.error.message);
      continue;
    }
    const outcome = await save${n}(order.value);
    if (outcome.isOk()) saved += 1;
  }
  rows.forEach((row) => log(row.toUpperCase()));
  return saved;
}

export async function mistakes${n}(row: string): Promise<unknown> {
  await save${n}(parse${n}(row).unwrap());
  return parse${n}(row).map((order) => lookUp(order.id));
}
`;
}

export const MISTAKES_PER_MODULE = 4;

/** One function whose branches each make a Result, while another stays unhandled through them all. */
export function branchingModule(branches: number): string {
  const branch = (n: number): string =>
    `  if (pick(${n})) { const r${n} = step(${n}); if (r${n}.isErr()) return r${n}; }\n`;
  return `import type { Result } from '@turnout/core';
declare function step(n: number): Result<number, Error>;
declare function pick(n: number): boolean;

export function long(): Result<number, Error> | undefined {
  const first = step(0);
${Array.from({ length: branches }, (_, n) => branch(n)).join('')}  if (pick(-1)) return undefined;
  return first;
}
`;
}
