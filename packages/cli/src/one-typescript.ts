import Module, { createRequire } from 'node:module';

// Beside TypeScript 7, npm nests our TypeScript but hoists packages that use it, which would then
// load 7 and crash. Node has no public hook for `require` before version 22, hence the private one.
// Each thread imports this module before any other.
const analysis = createRequire(import.meta.url).resolve('@turnout/analysis/package.json');
const typescript = createRequire(analysis).resolve('typescript');
const loader = Module as unknown as {
  _resolveFilename(request: string, ...rest: unknown[]): string;
};
const resolveFilename = loader._resolveFilename;
loader._resolveFilename = function (request, ...rest) {
  return request === 'typescript' ? typescript : resolveFilename.call(this, request, ...rest);
};
