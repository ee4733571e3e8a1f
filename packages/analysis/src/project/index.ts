export { installedMajor } from './installed.js';
export * from './git.js';
export * from './list-files.js';
export * from './manifest.js';
export * from './paths.js';
export * from './workspaces.js';
