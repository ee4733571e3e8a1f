export * from './builds.js';
export * from './calls.js';
export * from './codebase.js';
export * from './module-graph.js';
export * from './module-uses.js';
export * from './names.js';
export * from './variables.js';
