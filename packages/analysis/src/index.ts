export { resolveCustomTypes, type CustomTypes, type TypeSpecifier } from './custom-types.js';
export { libraryOfDeclaration } from './declarations.js';
export { describeResult, type DescribeOptions, type ResultDescription } from './describe.js';
export type { Library, ResultKind, Variant } from './libraries.js';
export { packageAt, packageOf } from './packages.js';
export { ts } from './typescript.js';
export { isReference, unionMembers } from './types.js';
export {
  type Config,
  ConfigError,
  readConfigs,
  readConfigsIfValid,
  referencesOf,
} from './tsconfig.js';
export { libraryOfPackage } from './libraries.js';
