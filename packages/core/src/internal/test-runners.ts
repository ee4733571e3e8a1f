import { kindOf } from './kind.js';

// Jest and Vitest take any iterable for a list, and a success has no items. Jest then compares the
// fields by cruder rules, under which any two Sets are equal. So for a runner's comparison, a Result
// or an Option is a list of one item: its fields.

type Variant = Iterable<unknown>;

/** How many sides of a comparison have yet to be iterated. */
let sidesLeft = 0;

/** Whether those sides give no item, and so are left to the cruder rules. */
let isCyclic = false;

/** The variants whose fields a runner is comparing as an item. */
const listed = /* @__PURE__ */ new WeakSet<object>();

/**
 * Makes the variants that have this class's methods compare by their payloads. Nothing changes until a
 * runner asks one for `asymmetricMatch`, which it does first in each comparison.
 */
export function awaitTestRunner({ prototype: methods }: { prototype: Variant }): void {
  Object.defineProperty(methods, 'asymmetricMatch', {
    configurable: true,
    get(): void {
      if (Reflect.deleteProperty(methods, 'asymmetricMatch')) serveTestRunner(methods);
    },
  });
}

function serveTestRunner(methods: Variant): void {
  Object.defineProperties(methods, {
    // A runner reads this just before it iterates the two sides.
    size: {
      configurable: true,
      get(this: object): void {
        sidesLeft = 2;
        isCyclic = isInPlainCycle(this);
        if (isCyclic) listed.delete(this);
        else listed.add(this);
      },
      set(this: object, value: unknown): void {
        listed.delete(this);
        // This makes an own field, as the assignment would with no getter in its way.
        Reflect.set({}, 'size', value, this);
      },
    },
    // Immutable's marker, which a runner reads last. It keeps it from comparing the fields again.
    '@@__IMMUTABLE_LIST__@@': {
      configurable: true,
      get(this: object): boolean {
        // To print a difference, Jest reads every getter in turn, and iterates nothing.
        sidesLeft = 0;
        return listed.delete(this);
      },
    },
  });

  const plain = methods[Symbol.iterator];
  function iterate(this: Variant): Iterator<unknown> {
    const own: Iterator<unknown> = Reflect.apply(plain, this, []);
    if (!sidesLeft) return own;
    sidesLeft--;
    // An array is the one place inside an iterable where `toStrictEqual` stays strict.
    const items = (isCyclic ? [] : [[{ ...this }]]).values();
    // A runner calls `next()` with no argument, whereas `yield*` always passes one.
    return { next: (...reply) => (reply.length > 0 ? own.next(...reply) : items.next()) };
  }
  methods[Symbol.iterator] = Object.assign(iterate, { call: plain.call });
}

/**
 * Whether `variant` leads back to itself, and to nothing that the cruder rules would pass over. Only
 * those rules survive a cycle: on a nested list that holds itself, Jest overflows the stack.
 */
function isInPlainCycle(variant: object): boolean {
  const reached = new Set<object>([variant]);
  let leadsBack = false;
  for (const each of reached) {
    if (Symbol.iterator in each && !Array.isArray(each) && !kindOf(each)) return false;
    for (const { value, enumerable } of Object.values(Object.getOwnPropertyDescriptors(each))) {
      if (!enumerable || typeof value !== 'object' || !value) continue;
      leadsBack ||= value === variant;
      reached.add(value);
    }
  }
  return leadsBack;
}
