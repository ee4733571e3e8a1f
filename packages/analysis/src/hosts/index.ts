export * from './detached.js';
export * from './hooks.js';
export * from './json.js';
export * from './registry.js';
export * from './test-files.js';
