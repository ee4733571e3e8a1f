/**
 * One module of a generated application, in the style that each codemod starts from. Every module
 * has sites to convert and calls into two earlier ones, so that edits cross files.
 */
export function neverthrowModule(n: number): string {
  return `import { err, errAsync, ok, okAsync, Result, ResultAsync } from 'neverthrow';
${importsOf(n, 'load')}
${model(n)}
const readJson = Result.fromThrowable(
  (text: string): unknown => JSON.parse(text),
  (): Problem${n} => ({ kind: 'malformed' }),
);

export function parse${n}(text: string): Result<Order${n}, Problem${n}> {
  return readJson(text).andThen((data) => {
    if (!isOrder(data)) return err<Order${n}, Problem${n}>({ kind: 'malformed' });
    return ok(data);
  });
}

export function price${n}(order: Order${n}): Result<number, Problem${n}> {
  const prices = order.lines.map((line): Result<number, Problem${n}> =>
    line.quantity > 0 ? ok(line.quantity * line.cents) : err({ kind: 'empty', sku: line.sku }),
  );
  return Result.combine(prices).map((all) => all.reduce((sum, cents) => sum + cents, 0));
}

export function load${n}(id: string): ResultAsync<number, string> {
  return ResultAsync.fromPromise(fetchText(id), () => 'offline')
    .andThen((text) => parse${n}(text).andThen(price${n}).mapErr((problem) => problem.kind))
    .andThen((cents) => (cents > ${n} ? okAsync(cents) : errAsync('too small')));
}

export async function describe${n}(id: string): Promise<string> {
  const own = await load${n}(id);
  if (own.isErr()) return own.error;
${earlier(n)
  .map((m) => `  const from${m} = await load${m}(id).unwrapOr(0);\n`)
  .join('')}  return format([own.value${earlier(n)
    .map((m) => `, from${m}`)
    .join('')}]);
}
`;
}

export function plainModule(n: number): string {
  return `${importsOf(n, 'price', 'find')}
${model(n)}
export function find${n}(order: Order${n}, sku: string): Line${n} | undefined {
  for (const line of order.lines) {
    if (line.sku === sku) return line;
  }
  return undefined;
}

export function price${n}(order: Order${n}): number {
  if (order.lines.length === 0) throw new RangeError('the order is empty');
  return order.lines.reduce((sum, line) => sum + line.quantity * line.cents, 0);
}

function read(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return {};
  }
}

export async function describe${n}(id: string): Promise<string> {
  let text: string;
  try {
    text = await fetchText(id);
  } catch (cause) {
    return String(cause);
  }
  const order = read(text);
  if (!isOrder(order)) return 'malformed';
  const line = find${n}(order, id);
  if (line === undefined) return 'missing';
  const amounts = [line.cents, price${n}(order)];
${earlier(n)
  .map((m) => `  amounts.push(price${m}(order), find${m}(order, id)?.cents ?? 0);\n`)
  .join('')}  return format(amounts);
}
`;
}

export function layeredModule(n: number): string {
  return `${importsOf(n, 'price')}
${model(n)}
export class Empty${n} extends Error {}

export function price${n}(order: Order${n}): number {
  if (order.lines.length === 0) throw new Empty${n}(order.id);
  return order.lines.reduce((sum, line) => sum + line.quantity * line.cents, 0);
}

async function total(id: string): Promise<number> {
  const order: unknown = JSON.parse(await fetchText(id));
  if (!isOrder(order)) return 0;
  let cents = price${n}(order);
${earlier(n)
  .map((m) => `  cents += price${m}(order);\n`)
  .join('')}  return cents;
}

export async function describe${n}(id: string): Promise<string> {
  try {
    return format([await total(id)]);
  } catch (error) {
    if (error instanceof Empty${n}) return 'empty';
    throw error;
  }
}
`;
}

function earlier(n: number): number[] {
  return [...new Set([n >> 1, n >> 2])].filter((m) => m < n);
}

function importsOf(n: number, ...stems: string[]): string {
  return earlier(n)
    .map((m) => `import { ${stems.map((stem) => stem + m).join(', ')} } from './m${m}.js';\n`)
    .join('');
}

function model(n: number): string {
  return `export interface Line${n} {
  readonly sku: string;
  readonly quantity: number;
  readonly cents: number;
}

export interface Order${n} {
  readonly id: string;
  readonly lines: readonly Line${n}[];
}

export type Problem${n} = { kind: 'malformed' } | { kind: 'empty'; sku: string };

function isOrder(data: unknown): data is Order${n} {
  return typeof data === 'object' && data !== null && 'lines' in data && Array.isArray(data.lines);
}

async function fetchText(id: string): Promise<string> {
  return JSON.stringify({ id, lines: [] });
}

function format(amounts: readonly number[]): string {
  return amounts.map((cents) => (cents / 100).toFixed(2)).join(' + ');
}
`;
}
