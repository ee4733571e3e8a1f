type Class = abstract new (...args: never) => object;

/**
 * Makes `instanceof` hold for instances of the same class from another copy of the package, such as
 * the CommonJS build beside the ESM one. A subclass keeps the ordinary test.
 */
export function shareAcrossCopies(shared: Class, name: string): void {
  const brand = Symbol.for(`turnout.class.${name}`);
  Object.defineProperty(shared.prototype, brand, { value: true });
  Object.defineProperty(shared, Symbol.hasInstance, {
    configurable: true,
    value(this: Class, value: unknown): boolean {
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      return this === shared && brand in Object(Object.getPrototypeOf(Object(value)));
    },
  });
}

/** The one value under `name` for all copies of the package. The first to ask makes it. */
export function sharedState<T>(name: string, create: () => T): T {
  const key = Symbol.for(`turnout.${name}`);
  const value = (Reflect.get(globalThis, key) as T | undefined) ?? create();
  // Where the global object is frozen, this does nothing, and each copy has its own.
  Reflect.defineProperty(globalThis, key, { value });
  return value;
}
