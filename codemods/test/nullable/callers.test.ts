import { beforeAll, describe, expect, test } from 'vitest';
import { convertedBodies, USERS } from './support.js';

const DECLARATIONS = `${USERS}
function lookUp(id: number): User | null { return users.get(id + 1) ?? null; }
function nameOf(id: number): string | undefined { return users.get(id)?.name; }
function flag(id: number): boolean | null { return id < 2 ? id === 0 : null; }
function mixed(id: number): string | number | undefined { if (id < 2) return id || 'zero'; }
function tagsOf(id: number): string[] | undefined { return users.get(id)?.tags; }
function action(id: number): (() => void) | undefined {
  if (id) return function (this: unknown) { trace(this); };
}
function kind(id: number): (new () => object) | undefined { if (id) return class {}; }
class Repo { get(id: number): User | null { return users.get(id) ?? null; } }
async function load(id: number): Promise<User | null> { return lookUp(id); }
interface Toy { put(): void | Promise<void>; use<T>(play: () => T): T }
interface Dog { toy: Toy; legs: number; sound(): string }
interface Fish { toy: Toy; fins: number; sound(): string | undefined }
const pets: (Dog | Fish)[] = [{ toy: { put() {}, use: (play) => play() }, fins: 2, sound: () => undefined }];
function pet(id: number): Dog | Fish | undefined { return pets.at(id); }
function fail(): never { throw new Error('failed'); }
function assert(value: unknown): asserts value { if (!value) fail(); }
`;

type Case = [name: string, before: string, after: string];

const CASES: Record<string, Case[]> = {
  'a test': [
    ['for truthiness', 'trace(find(id) ? 1 : 0);', 'trace(find(id).isSome() ? 1 : 0);'],
    [
      'negated, and twice',
      'trace(!find(id), !!find(id));',
      'trace(find(id).isNone(), find(id).isSome());',
    ],
    [
      'against the empty, on either side',
      'trace(null !== lookUp(id));',
      'trace(lookUp(id).isSome());',
    ],
    [
      'with Boolean',
      'const name = nameOf(id); trace(Boolean(find(id)), !Boolean(nameOf(id)), Boolean(name).toString(), Boolean(name));',
      'const name = nameOf(id).toUndefined(); trace(find(id).isSome(), !nameOf(id).isSomeAnd(Boolean), Boolean(name).toString(), Boolean(name));',
    ],
    [
      'of two calls asks each',
      'if (lookUp(id) || find(id)) trace(!(find(id) || lookUp(id)));',
      'if (lookUp(id).isSome() || find(id).isSome()) trace(!(find(id).isSome() || lookUp(id).isSome()));',
    ],
    ['with ==', 'trace(find(id) == null);', 'trace(find(id).isNone());'],
    ['with typeof', "trace(typeof find(id) === 'undefined');", 'trace(find(id).isNone());'],
    [
      'against the other empty stays false',
      'trace(find(id) === null);',
      'trace(find(id).toUndefined() === null);',
    ],
    [
      'of what may be falsy tests the value too',
      'if (nameOf(id)) trace(id);',
      'if (nameOf(id).isSomeAnd(Boolean)) trace(id);',
    ],
    [
      'keeps its comment',
      'trace(find(id) /* why */ === undefined);',
      'trace(find(id).toUndefined() /* why */ === undefined);',
    ],
    [
      'does not run on from the line above',
      'trace(id)\n!(new Repo()).get(id) && trace(id)',
      'trace(id)\n;(new Repo()).get(id).isNone() && trace(id)',
    ],
    [
      'does not fuse with a keyword',
      'trace(((): boolean => { return!find(id); })());',
      'trace(((): boolean => { return find(id).isNone(); })());',
    ],
  ],
  'a fallback': [
    [
      'that is a constant is given at once',
      'trace(find(id) ?? guest);',
      'trace(find(id).unwrapOr(guest));',
    ],
    [
      'with effects stays lazy',
      'trace(find(id) ?? effect(guest));',
      'trace(find(id).unwrapOrElse(() => effect(guest)));',
    ],
    [
      'that is an object stays one',
      'trace(find(id) ?? { ...guest });',
      'trace(find(id).unwrapOrElse(() => ({ ...guest })));',
    ],
    [
      'that is an empty array can be pushed to',
      "const tags = tagsOf(id) ?? []; trace(tags.push('x'));",
      "const tags = tagsOf(id).unwrapOr([]); trace(tags.push('x'));",
    ],
    [
      'that is destructured keeps its operator',
      'const { name } = find(id) ?? {}; trace(name);',
      'const { name } = find(id).toUndefined() ?? {}; trace(name);',
    ],
    [
      'after || replaces falsy values too',
      "trace(nameOf(id) || 'anon');",
      "trace(nameOf(id).filter(Boolean).unwrapOr('anon'));",
    ],
    [
      'after || still narrows a boolean',
      'const yes: true = flag(id) || true; trace(yes);',
      'const yes: true = flag(id).toNullable() || true; trace(yes);',
    ],
    [
      'that is the other empty converts',
      'trace(find(id) ?? null);',
      'trace(find(id).toNullable());',
    ],
    [
      'that awaits keeps its operator',
      'trace(find(id) ?? (await guest));',
      'trace(find(id).toUndefined() ?? (await guest));',
    ],
    [
      'that needs narrowing keeps its operator',
      'if (guest.nick) trace(nameOf(id) ?? guest.nick.trim());',
      'if (guest.nick) trace(nameOf(id).toUndefined() ?? guest.nick.trim());',
    ],
    [
      'that is another Option chains',
      'trace(lookUp(id) ?? find(id) ?? guest);',
      'trace(lookUp(id).orElse(() => find(id)).unwrapOr(guest));',
    ],
    [
      'that is another Option lends its empty',
      'trace(find(id) ?? lookUp(id));',
      'trace(find(id).orElse(() => lookUp(id)).toNullable());',
    ],
    [
      'after || chains only where no value is falsy',
      'trace(lookUp(id) || find(id), nameOf(id) || nameOf(0));',
      'trace(lookUp(id).orElse(() => find(id)).toUndefined(), nameOf(id).toUndefined() || nameOf(0).toUndefined());',
    ],
    [
      'nests',
      'trace(find(id) ?? (lookUp(id) ?? guest));',
      'trace(find(id).unwrapOrElse(() => lookUp(id).unwrapOr(guest)));',
    ],
    [
      'loses needless brackets',
      'trace((find(id) ?? guest).name);',
      'trace(find(id).unwrapOr(guest).name);',
    ],
  ],
  'an optional chain': [
    [
      'maps',
      'trace(find(id)?.name.length ?? -1);',
      'trace(find(id).map((user) => user.name.length).unwrapOr(-1));',
    ],
    [
      'gives undefined even for null',
      'trace(lookUp(id)?.name);',
      'trace(lookUp(id).map((user) => user.name).toUndefined());',
    ],
    [
      'that is a statement taps, with its this and lazy arguments',
      "find(id)?.greet(effect('you'));",
      "find(id).tap((user) => user.greet(effect('you')));",
    ],
    [
      'to an optional property stays a chain',
      "trace(find(id)?.nick ?? 'none');",
      "trace(find(id).toUndefined()?.nick ?? 'none');",
    ],
    [
      'to an index stays a chain',
      "trace(find(id)?.tags[1] ?? 'none');",
      "trace(find(id).toUndefined()?.tags[1] ?? 'none');",
    ],
    [
      'to a method that only one member of a union always answers stays a chain',
      "trace(pet(id)?.sound() ?? 'silent');",
      "trace(pet(id).toUndefined()?.sound() ?? 'silent');",
    ],
    [
      'to what may be a promise stays a chain',
      'pet(id)?.toy.put(); pet(id)?.toy.use(async () => id);',
      'pet(id).toUndefined()?.toy.put(); pet(id).toUndefined()?.toy.use(async () => id);',
    ],
    [
      'under delete stays a chain',
      'trace(delete find(id)?.nick);',
      'trace(delete find(id).toUndefined()?.nick);',
    ],
    [
      'before the call keeps both empties apart',
      'const repo = id ? new Repo() : undefined; trace(repo?.get(id));',
      'const repo = id ? new Repo() : undefined; trace(repo?.get(id).toNullable());',
    ],
  ],
  'a value that flows on': [
    [
      'into a template, JSON or any is the old one',
      'trace(`${lookUp(id)}`, JSON.stringify([find(id)]), nameOf(id) as any);',
      'trace(`${lookUp(id).toNullable()}`, JSON.stringify([find(id).toUndefined()]), nameOf(id).toUndefined() as any);',
    ],
    ['under ! throws as it did', 'trace(find(id)!.name);', 'trace(find(id).toUndefined()!.name);'],
    [
      'into ??= stays lazy',
      'let user = id ? guest : null; user ??= lookUp(effect(id)); trace(user);',
      'let user = id ? guest : null; user ??= lookUp(effect(id)).toNullable(); trace(user);',
    ],
    [
      'into a default keeps null apart',
      'const [user = guest] = [lookUp(id)]; trace(user);',
      'const [user = guest] = [lookUp(id).toNullable()]; trace(user);',
    ],
    ['is left alone when dropped', 'id && find(id);', 'id && find(id);'],
  ],
  'a variable': [
    [
      'is narrowed by a guard',
      'const user = find(id); if (user === undefined) return; trace(user);',
      'const user = find(id); if (user.isNone()) return; trace(user.value);',
    ],
    [
      'tested for both empties is tested once',
      'const user = find(id); if (id < 0 || user === null || user === undefined) return; trace(user.name);',
      'const user = find(id); if (id < 0 || user.isNone()) return; trace(user.value.name);',
    ],
    [
      'that may be falsy keeps the old value',
      'const name = nameOf(id); if (!name && id) return; if (name) trace(name);',
      'const name = nameOf(id).toUndefined(); if (!name && id) return; if (name) trace(name);',
    ],
    [
      'that may be falsy keeps it among other operators',
      'const name = nameOf(id); if (id > 1 || name) trace(id);',
      'const name = nameOf(id).toUndefined(); if (id > 1 || name) trace(id);',
    ],
    [
      'stays narrowed in a closure and a shorthand',
      'const user = find(id); if (user) [1].forEach(() => trace({ user }));',
      'const user = find(id); if (user.isSome()) [1].forEach(() => trace({ user: user.value }));',
    ],
    [
      'is narrowed by a call that never returns',
      'const user = find(id); if (!user) fail(); trace(user.name);',
      'const user = find(id); if (user.isNone()) fail(); trace(user.value.name);',
    ],
    [
      'is not narrowed in a hoisted function',
      'const user = find(id); show(); if (!user) return; function show() { trace(user); }',
      'const user = find(id); show(); if (user.isNone()) return; function show() { trace(user.toUndefined()); }',
    ],
    [
      'narrowed further in a closure keeps the old value',
      "const x = mixed(id); if (x === undefined) return; if (typeof x === 'string') [1].map(() => trace(x.length));",
      "const x = mixed(id).toUndefined(); if (x === undefined) return; if (typeof x === 'string') [1].map(() => trace(x.length));",
    ],
    [
      'narrowed by an assertion keeps the old value',
      'const user = find(id); trace(!user); assert(user); trace(user.name);',
      'const user = find(id).toUndefined(); trace(!user); assert(user); trace(user.name);',
    ],
    [
      'that is reassigned keeps the old value',
      'let user = find(id); if (!user) user = guest; trace(user);',
      'let user = find(id).toUndefined(); if (!user) user = guest; trace(user);',
    ],
    [
      'that is called keeps the old value, and so its this',
      'const act = action(id); if (act) act();',
      'const act = action(id).toUndefined(); if (act) act();',
    ],
    [
      'that is constructed keeps the old value',
      'const Kind = kind(id); trace(!Kind, new Kind!());',
      'const Kind = kind(id).toUndefined(); trace(!Kind, new Kind!());',
    ],
    [
      'that is only passed on keeps the old value',
      'const user = find(id); trace(user, user);',
      'const user = find(id).toUndefined(); trace(user, user);',
    ],
    [
      'with a written type keeps the old value',
      'const user: User | null = lookUp(id); if (user) trace(user);',
      'const user: User | null = lookUp(id).toNullable(); if (user) trace(user);',
    ],
    [
      'whose type is queried keeps the old value',
      'const user = find(id); const same: typeof user = guest; if (user) trace(same);',
      'const user = find(id).toUndefined(); const same: typeof user = guest; if (user) trace(same);',
    ],
  ],
  'a promise': [
    [
      'that is awaited is an Option',
      'const user = await load(id); if (user) trace(user.name);',
      'const user = await load(id); if (user.isSome()) trace(user.value.name);',
    ],
    [
      'that is awaited gets brackets',
      'trace(await load(id));',
      'trace((await load(id)).toNullable());',
    ],
    [
      'at the start of a line gets a semicolon',
      'trace(id)\nawait load(id) ?? effect(id)',
      'trace(id)\n;(await load(id)).unwrapOrElse(() => effect(id))',
    ],
    [
      'hands then an Option',
      'await load(id).then((user) => trace(user ?? guest));',
      'await load(id).then((user) => trace(user.unwrapOr(guest)));',
    ],
    [
      'that flows on promises the old value',
      'trace(await Promise.all([load(id)]));',
      'trace(await Promise.all([load(id).then((option) => option.toNullable())]));',
    ],
    [
      'is left alone when dropped',
      'void load(id); await load(id);',
      'void load(id); await load(id);',
    ],
  ],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  let bodies: unknown[];
  beforeAll(async () => {
    bodies = await convertedBodies(
      DECLARATIONS,
      cases.map(([, before]) => before),
    );
  }, 60_000);

  cases.forEach(([name, , after], index) => {
    test(name, () => expect(bodies[index]).toBe(after));
  });
});
