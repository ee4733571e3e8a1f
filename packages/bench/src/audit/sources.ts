/** One file of a layered application that throws. Each calls the one before it, in runs of ten. */
export function throwingModule(n: number): string {
  const previous =
    n % 10 === 0
      ? 'const lookUp = async (id: string): Promise<string> => id;'
      : `import { describe${n - 1} as lookUp } from './m${n - 1}.js';`;
  return `import { ok, type Result } from '@turnout/core';
${previous}

export interface Order${n} { id: string; total: number; lines: string[] }
export class Missing${n} extends Error { readonly kind = 'missing'; }
export class Locked${n} extends Error { readonly kind = 'locked'; }
declare const db: { query(id: string): Promise<string | undefined> };

interface Store { get(id: string): Promise<Order${n}> }

class SqlStore implements Store {
  async get(id: string): Promise<Order${n}> {
    const row = await db.query(id);
    if (row === undefined) throw new Missing${n}(id);
    return JSON.parse(row) as Order${n};
  }
}

const store: Store = new SqlStore();
const timed = <T>(work: () => T): T => work();

function check(order: Order${n}): Order${n} {
  if (order.total < 0) throw new Locked${n}(order.id);
  return { ...order, lines: order.lines.map((line) => line.trim()) };
}

export async function describe${n}(id: string): Promise<string> {
  try {
    const order = check(await timed(() => store.get(id)));
    return \`\${await lookUp(id)}: \${order.lines.join(', ')}\`;
  } catch (error) {
    if (error instanceof Missing${n}) return 'missing';
    throw error;
  }
}

export async function report${n}(ids: string[]): Promise<Result<string[], Error>> {
  return ok(await Promise.all(ids.map((id) => describe${n}(id))));
}
`;
}

export const LEAKS_PER_MODULE = 1;

/** Functions that each call the next. The last throws, and in a cycle also calls the first. */
export function chainModule(length: number, isCycle: boolean): string {
  const calls = Array.from(
    { length },
    (_, n) => `export function f${n}(): void { f${n + 1}(); }\n`,
  );
  return `${calls.join('')}function f${length}(): void { ${isCycle ? 'f0(); ' : ''}throw new Error(); }\n`;
}
