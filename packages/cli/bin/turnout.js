#!/usr/bin/env node
import Module, { createRequire } from 'node:module';
import process from 'node:process';

// Beside TypeScript 7, npm nests our TypeScript but hoists packages that use it, which would then
// load 7 and crash. Node has no public hook for `require` before version 22, hence the private one.
const analysis = createRequire(import.meta.url).resolve('@turnout/analysis/package.json');
const typescript = createRequire(analysis).resolve('typescript');
const resolveFilename = Module._resolveFilename;
Module._resolveFilename = function (request, ...rest) {
  return request === 'typescript' ? typescript : resolveFilename.call(this, request, ...rest);
};

const { run } = await import('../dist/run.js');
const { processTerminal } = await import('../dist/terminal/terminal.js');
process.exitCode = await run(process.argv.slice(2), processTerminal());
