import type { Thrown } from '../../src/exceptions/index.js';

export const ERRORS = `
export class Missing extends Error { readonly kind = 'missing'; }
export class Gone extends Missing {}
export class Locked extends Error { readonly kind = 'locked'; }
export class Named extends Error { constructor() { super(); this.name = 'Named'; } }
export declare const due: boolean;
export declare const text: string;
export declare const ids: string[];
export declare const db: { query(): Promise<number>; size(): number; each(f: () => void): void; transaction<T>(work: () => Promise<T>): Promise<T> };
export function find(): number { if (due) throw new Missing(); return 1; }
export function lock(): number { if (due) throw new Locked(); return 1; }
export async function load(): Promise<number> { return find(); }
export function timed<T>(work: () => T): T { return work(); }
`;

export const options = {
  header:
    "import { Missing, Gone, Locked, Named, due, text, ids, db, find, lock, load, timed } from './errors.js';\n",
  files: { 'errors.ts': ERRORS },
};

/** `Locked, rejected Missing` */
export function summary(errors: readonly Thrown[]): string {
  const names = errors.map(({ type, when }) =>
    when === 'thrown' ? type.name : `${when} ${type.name}`,
  );
  return [...new Set(names)].sort().join(', ');
}

export const sync = (code: string, before = '') => `${before}\n«function f() { ${code} }»`;
export const later = (code: string, before = '') => `${before}\n«async function f() { ${code} }»`;
