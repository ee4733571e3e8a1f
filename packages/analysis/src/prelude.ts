// What nearly every module of the analysis needs. None of it may import those modules.
export { groupBy } from './group-by.js';
export { lazy, memoize, memoizeWeakly } from './memoize.js';
export { postOrder } from './post-order.js';
export { reachable } from './reachable.js';
export type { Semantics } from './semantics.js';
export * as syntax from './syntax/index.js';
export { ts } from './typescript.js';
