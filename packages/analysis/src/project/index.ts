// An entry point of its own, so that the lint rules load none of this.
export * from './git.js';
export * from './list-files.js';
export * from './manifest.js';
export * from './paths.js';
export * from './workspaces.js';
