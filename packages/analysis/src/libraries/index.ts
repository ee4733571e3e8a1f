export * from './operations.js';
export * from './record.js';
export * from './registry.js';
export * from './turnout.js';
