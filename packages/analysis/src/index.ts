export * from './prelude.js';
export { sample } from './list-text.js';

export { Semantics } from './semantics.js';
export { readSettings, type Settings } from './settings.js';

// What 0.1 exported from here.
export { libraryOfDeclaration } from './libraries/declarations.js';
export type { ResultKind, Variant } from './libraries/record.js';
export { type Library, libraryOfPackage } from './libraries/registry.js';
export { packageAt, packageOf } from './project/packages.js';
export * from './project/tsconfig.js';
export * from './types/custom-types.js';
export * from './types/results.js';
export { isTypeReference, unionMembers } from './types/shapes.js';
