import type { CodeFile } from '../references/codebase.js';
import { ts } from '../typescript.js';

/** Whether an import of the module in this file would find anything. */
export function isResolvable(module: string, { source, program }: CodeFile): boolean {
  const options = program.getCompilerOptions();
  const { fileName, impliedNodeFormat: mode } = source;
  return !!ts.resolveModuleName(module, fileName, options, ts.sys, undefined, undefined, mode)
    .resolvedModule;
}
