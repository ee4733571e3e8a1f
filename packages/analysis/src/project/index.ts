// An entry point of its own, so that the lint rules load none of this.
export * from './compiler.js';
export * from './dependent-projects.js';
export * from './discovery.js';
export * from './editable-files.js';
export * from './eslint-configs.js';
export * from './git.js';
export * from './installed.js';
export * from './list-files.js';
export * from './manifest.js';
export * from './other-configs.js';
export * from './packages.js';
export * from './paths.js';
export * from './sources.js';
export * from './text-files.js';
export * from './tsconfig.js';
export * from './workspaces.js';
