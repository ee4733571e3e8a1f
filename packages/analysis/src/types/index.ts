export * from './accepting.js';
export * from './declared-types.js';
export * from './falsy.js';
export * from './narrowing.js';
export * from './promises.js';
export * from './result-functions.js';
export * from './results.js';
export * from './shapes.js';
