import { wayOf } from '../../../src/exceptions/describe.js';
import { feasibilityIn } from '../../../src/exceptions/feasible-paths.js';
import { exceptionsIn } from '../../../src/exceptions/index.js';
import type { Semantics, syntax } from '../../../src/index.js';
import { codebaseOf } from '../../../src/references/codebase.js';
import { table } from '../../support.js';

const HELPERS = `import { err, ok, type Result } from 'neverthrow';
export declare const due: boolean;
export declare function read(): string;
export declare function pause(): Promise<Result<void, never>>;
export function need(id: string | undefined) { if (!id) throw new Error(); }
export function relay(id: string) { need(id); }
export function must(value: unknown) { if (value === undefined || value === null) throw new Error(); }
export function root(n: number) { if (n < 0) throw new Error(); }
export function positive(n: number) { if (!(n > 0)) throw new Error(); }
export function first(list: string[]) { if (list.length === 0) throw new Error(); }
export function mail(user: { email?: string }) { if (!user.email) throw new Error(); }
export async function mailLater(user: { email?: string }) { await pause(); mail(user); }
export function unpack({ id }: { id?: string }) { need(id); }
export function trimmed(id: string) { id = id.trim(); need(id); }
export function pair(a: string, b: string) { if (!a || !b) throw new Error(); }
export function twoWays(id: string) {
  if (!id) throw new Error();
  root(read().length - 1);
}
export function check(n: number): Result<number, string> { return n < 0 ? err('low') : ok(n); }
export function loosely(n: number): Result<number, string> { if (due) return ok(n); return check(n); }
export function isUrl(text: string) { try { new URL(text); } catch { return false; } return true; }
export function isUrlOrEmpty(text: string) { if (!text) return true; return isUrl(text); }
export function link(path: string) { return new URL(path, 'https://a.example'); }
export function flaky(id: string) { if (read() === id) throw new Error(); }
export const isLate = (time: number) => Date.now() > time;
export function onTime(time: number) { if (isLate(time)) throw new Error(); }
export class Email {
  constructor(readonly text: string) { if (!Email.isValid(text)) throw new Error(); }
  static isValid(text: string) { return text.includes('@'); }
}
export class Seeded { seed = JSON.parse(read()); constructor(id: string) { if (!id) throw new SyntaxError(); } }
export class Socket {
  #state = 'open';
  get isOpen() { return this.#state === 'open'; }
  get port() { if (!this.isOpen) throw new Error(); return 1; }
  close() { this.#state = 'closed'; }
  send() { if (this.#state !== 'open') throw new Error(); }
}
export function makeCell() {
  let value: string | undefined;
  return { has() { return !!value; }, get() { if (!value) throw new Error(); }, set(next: string) { value = next; } };
}
export interface Store { take(id: string): void }
export class Strict implements Store { take(id: string) { need(id); } }
export class Picky implements Store { take(id: string) { if (id === 'x') throw new Error(); } }
export type Shape = { kind: 'circle' } | { kind: 'square' } | { kind: 'blob' };
export function area(shape: Shape) {
  switch (shape.kind) { case 'circle': case 'square': return String(shape); default: throw new Error(); }
}
export function double(shape: Shape) { return [area(shape), shape]; }
export function named(shape: { kind: 'a' } | { kind: 'b' }) { if (shape.kind === 'a' || shape.kind === 'b') return; throw new Error(); }
export function parse(strict: boolean) { if (strict) throw new Error(); }
export function load(strict = false) { parse(strict); }
export function generic<T extends boolean>(strict: T) { load(strict); }
export function inverted(strict: boolean) { strict = !strict; parse(strict); }
export function configured(options: { strict?: boolean } = { strict: true }) { if (options.strict) throw new Error(); }
export function forward(options: { strict?: boolean }) { configured(options); }
export function optional(options?: { strict?: boolean }) { configured(options); }
export function tighten(options: { strict?: boolean }) { Object.assign(options, { strict: true }); configured(options); }
`;
const names = [...HELPERS.matchAll(/^export (?:declare |async )?(?:function|const|class) (\w+)/gm)];
const options = {
  header: `import { ${names.map(([, name]) => name).join()}, type Shape, type Store } from './helpers.js';\n`,
  files: { 'helpers.ts': HELPERS },
};

/** The ways that are left at the marked site. The inference alone must have one. */
function waysLeft(site: syntax.Call, sema: Semantics): string[] | 'never inferred' {
  const codebase = codebaseOf(sema);
  const errors = exceptionsIn(codebase)
    .ofCode(site.parent)
    .filter((error) => error.site === site);
  if (errors.length === 0) return 'never inferred';
  return errors
    .flatMap((error) => feasibilityIn(codebase)(error) ?? [])
    .map((error) => wayOf(error)?.split(',')[0] ?? 'here');
}

const PARAMETERS =
  'id: string, other: string, n: number, list: string[], user: { email?: string }, socket: Socket, shape: Shape, store: Store';
const left = (code: string, ...ways: string[]): [string, string[]] => [
  `export async function f(${PARAMETERS}) { ${code} }`,
  ways,
];

table(
  'a test in a caller',
  waysLeft,
  {
    'rules out the same test in the callee': left('if (!id) return; «need(id)»;'),
    'and in its callee': left('if (id) «relay(id)»;'),
    'but not of another value': left('if (id) «need(other)»;', 'need'),
    'nor the opposite': left('if (!id) «need(id)»;', 'need'),
    'nor of a parameter that is assigned': left('if (id) «trimmed(id)»;', 'trimmed → need'),
    'nor of a variable that is assigned since': left(
      'if (!id) return; id = read(); «need(id)»;',
      'need',
    ),
    'of a constant, across an await': left('if (n < 0) return; await pause(); «root(n)»;'),
    'in other words': left('if (n >= 0) «root(n)»;'),
    'but not where NaN gets through': left('if (n <= 0) return; «positive(n)»;', 'positive'),
    'of a length': left('if (list.length > 0) «first(list)»;'),
    'but not once the list has shrunk': left(
      'if (!list.length) return; list.pop(); «first(list)»;',
      'first',
    ),
    'nor in a loop that shrinks it': left(
      'if (list.length) for (;;) { «first(list)»; list.pop(); }',
      'first',
    ),
    'for truth, of a missing value': left('if (user.email) «must(user.email)»;'),
    'of both sides of an or': left('if (id && other) «pair(id, other)»;'),
    'but not of one': left('if (id) «pair(id, other)»;', 'pair'),
    'of a member': left('if (!user.email) { read(); return; } console.log(id); «mail(user)»;'),
    'but not across an await': left(
      'if (!user.email) return; await pause(); «mail(user)»;',
      'mail',
    ),
    'nor one in the callee': left('if (user.email) await «mailLater(user)»;', 'mailLater → mail'),
    'nor across unknown code': left('if (!user.email) return; read(); «mail(user)»;', 'mail'),
    'nor across a delete': left(
      'if (!user.email) return; delete user.email; «mail(user)»;',
      'mail',
    ),
    'nor in a callback': left('if (user.email) setTimeout(() => { «mail(user)»; });', 'mail'),
    'of what goes into an object': left('if (id) «unpack({ id })»;'),
    'by the constructor’s own predicate': left('if (Email.isValid(id)) «new Email(id)»;'),
    'by a named test': left(
      'const isValid = Email.isValid(id); await pause(); if (isValid) «new Email(id)»;',
    ),
    'but not by the clock': left('if (!isLate(n)) «onTime(n)»;', 'onTime'),
    'by a getter, of its object': left('if (socket.isOpen) «socket.send()»;'),
    'of a getter': left('if (socket.isOpen) void «socket.port»;'),
    'but not of another object': left(
      'const next = new Socket(); if (next.isOpen) «socket.send()»;',
      'Socket.send',
    ),
    'nor after a method that writes': left(
      'if (!socket.isOpen) return; socket.close(); «socket.send()»;',
      'Socket.send',
    ),
    'nor of another closure': left(
      'const a = makeCell(), b = makeCell(); if (a.has()) «b.get()»;',
      'get',
    ),
    'leaves the next way to the same error': left('if (id) «twoWays(id)»;', 'twoWays → root'),
    'and that of a field': left('if (id) «new Seeded(id)»;', 'JSON.parse', 'JSON.parse'),
    'and that of another implementation': left(
      'if (id === "x") return; «store.take(id)»;',
      'Strict.take → need',
    ),
  },
  options,
);

table(
  'an earlier call',
  waysLeft,
  {
    'that has passed the same guard': left('need(id); «relay(id)»;'),
    'but not for another value': left('need(read()); «need(read())»;', 'need'),
    'nor one that may be skipped': left('if (due) need(id); «need(id)»;', 'need'),
    'of a built-in, in a try that leaves': left(
      'try { JSON.parse(id); } catch { return; } «JSON.parse(id)»;',
    ),
    'but not in one that goes on': left(
      'try { JSON.parse(id); } catch { read(); } «JSON.parse(id)»;',
      'here',
    ),
    'nor one that asks the world': left('flaky(id); «flaky(id)»;', 'flaky'),
    'in a predicate': left('if (isUrl(id)) «new URL(id)»;'),
    'but not in one that failed': left('if (!isUrl(id)) «new URL(id)»;', 'here'),
    'nor in one with another way to say yes': left('if (isUrlOrEmpty(id)) «new URL(id)»;', 'here'),
    'of a validator that gave an Ok': left('const r = check(n); if (r.isErr()) return; «root(n)»;'),
    'or that the chain begins with': left('check(n).map(() => { «root(n)»; });'),
    'but not one that gave an Err': left('if (check(n).isErr()) «root(n)»;', 'root'),
    'nor on the failing side of a chain': left('check(n).mapErr(() => { «root(n)»; });', 'root'),
    'nor one whose answer is dropped': left('check(n); «root(n)»;', 'root'),
    'nor one with another way to succeed': left('if (loosely(n).isOk()) «root(n)»;', 'root'),
  },
  options,
);

table(
  'an argument, through several calls',
  waysLeft,
  {
    'a default': left('«load()»;'),
    'a type parameter': left('«generic(false)»;'),
    'but not the other value': left('«generic(true)»;', 'generic → load → parse'),
    'nor one that is assigned on the way': left('«inverted(false)»;', 'inverted → parse'),
    'a narrowed discriminant': left('if (shape.kind !== "blob") «double(shape)»;'),
    'a literal one': left('«double({ kind: "circle" })»;'),
    'but not an open one': left('«double(shape)»;', 'double → area'),
    'nor one that may defy its type': left(
      '«named(JSON.parse(id) as Parameters<typeof named>[0])»;',
      'named',
    ),
    'an option': left('«forward({ strict: false })»;'),
    'but not one that may change': left('«tighten({ strict: false })»;', 'tighten → configured'),
    'nor one that a default brings': left('«optional()»;', 'optional → configured'),
    'a valid literal for a built-in': left('«link("/users")»;'),
    'but not a wrong one': left('«link("//")»;', 'link → new URL'),
  },
  options,
);
